package org.sedspec.conformance.cause;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sedspec.features.BadInputException;
import org.sedspec.features.steps.Trial;
import org.sedspec.reports.results.Reach;
import org.sedspec.reports.text.SafeText;

/** How many of some real commands use each construct. The suite's own table is the resource {@value #BUNDLED}. */
public final class ConstructCounts {
    private static final String BUNDLED = "constructs.tsv";
    private static final String TOTAL = "any command";
    private static final String HEADING = "commands\tshare\trarest in\tconstruct\n";

    /** By the construct's words. */
    private final Map<String, Integer> counts = new HashMap<>();

    /** For each construct, in how many commands it is the {@link #rarest}. */
    private final Map<String, Integer> asRarest = new HashMap<>();

    private final boolean usersOwn;

    private ConstructCounts(boolean usersOwn) {
        this.usersOwn = usersOwn;
    }

    public static ConstructCounts bundled() {
        ConstructCounts table = new ConstructCounts(false);
        try (InputStream in = Objects.requireNonNull(ConstructCounts.class.getResourceAsStream(BUNDLED))) {
            new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split("\t", 4))
                    .forEach(row -> {
                        table.counts.put(row[3], Integer.valueOf(row[0]));
                        table.asRarest.put(row[3], Integer.valueOf(row[2]));
                    });
        } catch (IOException e) {
            throw BadInputException.cannot("read the bundled " + BUNDLED, e);
        }
        return table;
    }

    /** Takes a trial for each command, of which there must be some. No script is run. */
    public static ConstructCounts of(List<Trial> commands, String dialect) {
        ConstructCounts table = new ConstructCounts(true);
        List<Set<Clue>> found;
        try (DryRun dryRun = new DryRun(dialect)) {
            found = commands.parallelStream().map(dryRun::clues).toList();
        }
        table.counts.put(TOTAL, commands.size());
        found.stream()
                .flatMap(clues -> clues.stream()
                        .filter(ConstructCounts::isCounted)
                        .map(Clue::words)
                        .distinct())
                .forEach(words -> table.counts.merge(words, 1, Integer::sum));
        found.forEach(
                clues -> table.rarest(clues).ifPresent(clue -> table.asRarest.merge(clue.words(), 1, Integer::sum)));
        return table;
    }

    /** A heading and a row for each construct, the commonest first, with tabs between the columns. */
    public String table() {
        return counts.keySet().stream()
                .sorted(Comparator.comparing((String words) -> -count(words)).thenComparing(Comparator.naturalOrder()))
                .map(words -> String.format(
                                Locale.ROOT,
                                "%d\t%.1f%%\t%d\t",
                                count(words),
                                100.0 * count(words) / total(),
                                asRarest.getOrDefault(words, 0))
                        + SafeText.line(words) + "\n")
                .collect(Collectors.joining("", HEADING, ""));
    }

    /** Whether a command's text shows the clue. It does not show its input or its surroundings. */
    static boolean isCounted(Clue clue) {
        return clue instanceof Construct || clue.words().endsWith(CommandLineClues.ANYWHERE);
    }

    /** Whether only the commands with this clue can meet it. Any may meet a multibyte character, in its input. */
    static boolean isInCommand(Clue clue) {
        return isCounted(clue) && !clue.equals(new Construct(Construct.Kind.MULTIBYTE_CHARACTER));
    }

    /** Of the clues in a command, the one that fewest real commands have. */
    Optional<Clue> rarest(Collection<Clue> clues) {
        return clues.stream()
                .filter(ConstructCounts::isInCommand)
                .min(Comparator.<Clue>comparingInt(this::count).thenComparing(Clue.ORDER));
    }

    int count(Clue clue) {
        return count(clue.words());
    }

    int countAsRarest(Clue clue) {
        return asRarest.getOrDefault(clue.words(), 0);
    }

    private int count(String words) {
        return counts.getOrDefault(words, 0);
    }

    Reach exactly(Clue clue) {
        return new Reach(count(clue), total(), false, usersOwn);
    }

    Reach about(double commands) {
        return new Reach((int) Math.round(Math.min(commands, total())), total(), true, usersOwn);
    }

    private int total() {
        return count(TOTAL);
    }
}
