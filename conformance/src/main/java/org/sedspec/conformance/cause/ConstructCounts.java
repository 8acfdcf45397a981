package org.sedspec.conformance.cause;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.sedspec.features.BadInputException;
import org.sedspec.reports.results.Reach;
import org.sedspec.reports.text.SafeText;

/**
 * How many of some real commands have each clue, and each pair of clues. The suite's own table is the resource {@value
 * #BUNDLED}.
 */
public final class ConstructCounts {

    static final String TOTAL = "any command";
    private static final String BUNDLED = "constructs.tsv";
    private static final String HEADING = "commands\tshare\tcapped\tconstruct";

    /** Constructs that lie in a command's input, of which its text shows nothing. */
    private static final Set<Clue> IN_INPUT =
            Set.of(new Construct(Construct.Kind.MULTIBYTE_CHARACTER), new Construct(Construct.Kind.EMPTY_FILE));

    /**
     * One clue.
     *
     * @param capped the commands, less those by which a few repositories would dominate
     * @param pairs "3:20 7:1" if 20 of those also have the clue of row 3, and one that of row 7; only earlier rows are named
     */
    record Row(int number, int commands, int capped, String words, String pairs) {
        int with(Row earlier) {
            String key = earlier.number + ":";
            int at = pairs.startsWith(key) ? 0 : pairs.indexOf(" " + key);
            if (at < 0) {
                return 0;
            }
            int start = pairs.indexOf(':', at) + 1;
            int end = pairs.indexOf(' ', start);
            return Integer.parseInt(pairs, start, end < 0 ? pairs.length() : end, 10);
        }
    }

    private final Supplier<List<Row>> source;
    private final boolean usersOwn;
    private final Map<String, Row> rows = new LinkedHashMap<>();

    private ConstructCounts(Supplier<List<Row>> source, boolean usersOwn) {
        this.source = source;
        this.usersOwn = usersOwn;
    }

    /** It is read when it is first needed, which a run with no failure never does. */
    public static ConstructCounts bundled() {
        return new ConstructCounts(ConstructCounts::readBundled, false);
    }

    private static List<Row> readBundled() {
        try (InputStream in = Objects.requireNonNull(ConstructCounts.class.getResourceAsStream(BUNDLED))) {
            String[] lines = new String(in.readAllBytes(), UTF_8).split("\n", -1);
            List<Row> rows = new ArrayList<>();
            for (int at = 1; at < lines.length - 1; at++) {
                String[] cells = lines[at].split("\t", -1);
                rows.add(new Row(at - 1, Integer.parseInt(cells[0]), Integer.parseInt(cells[2]), cells[3], cells[4]));
            }
            return rows;
        } catch (IOException e) {
            throw BadInputException.cannot("read the bundled " + BUNDLED, e);
        }
    }

    /** For a user's own commands, of which there must be some. Each counts, whatever its repository. */
    public static ConstructCounts ofOwn(List<RealCommand> commands, String dialect) {
        List<Row> rows = new Census(commands, dialect).rows(false);
        return new ConstructCounts(() -> rows, true);
    }

    /** For a sample of what people write, in which no one repository may dominate a share. */
    public static ConstructCounts ofSample(List<RealCommand> commands, String dialect) {
        List<Row> rows = new Census(commands, dialect).rows(true);
        return new ConstructCounts(() -> rows, false);
    }

    private synchronized Map<String, Row> rows() {
        if (rows.isEmpty()) {
            source.get().forEach(row -> rows.put(row.words, row));
        }
        return rows;
    }

    /** A heading and a row for each clue, the commonest first, with tabs between the columns. */
    public String table(boolean withPairs) {
        return rows().values().stream()
                .map(row -> String.format(
                                Locale.ROOT, "%d\t%.1f%%\t%d\t", row.commands, 100.0 * row.capped / total(), row.capped)
                        + SafeText.line(row.words)
                        + (withPairs ? "\t" + row.pairs : "")
                        + "\n")
                .collect(Collectors.joining("", HEADING + (withPairs ? "\tpairs\n" : "\n"), ""));
    }

    /** Whether a command's text shows the clue, so that one can say that the command uses it. */
    static boolean isInCommand(Clue clue) {
        return clue instanceof Construct
                ? !IN_INPUT.contains(clue)
                : clue.words().endsWith(CommandLineClues.ANYWHERE);
    }

    /** Whether it is a fact about the input or the surroundings, whatever the script does with them. */
    static boolean isInInput(Clue clue) {
        return IN_INPUT.contains(clue) || (clue instanceof Clue.Setting && !isInCommand(clue));
    }

    int count(Clue clue) {
        return count(clue.words());
    }

    /** The commands that have one clue, or two on the same input. */
    int count(List<Clue> clues) {
        Row one = rows().get(clues.get(0).words());
        Row other = rows().get(clues.get(clues.size() - 1).words());
        if (one == null || other == null) {
            return 0;
        }
        return one.number == other.number ? one.capped : one.number > other.number ? one.with(other) : other.with(one);
    }

    private int count(String words) {
        Row row = rows().get(words);
        return row == null ? 0 : row.capped;
    }

    Reach exactly(Clue clue) {
        return new Reach(count(clue), total(), false, usersOwn);
    }

    Reach about(double commands) {
        return new Reach((int) Math.round(Math.min(commands, total())), total(), true, usersOwn);
    }

    int total() {
        return count(TOTAL);
    }
}
