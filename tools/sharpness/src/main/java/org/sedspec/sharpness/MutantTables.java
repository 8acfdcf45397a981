package org.sedspec.sharpness;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pitest.mutationtest.ClassMutationResults;
import org.pitest.mutationtest.ListenerArguments;
import org.pitest.mutationtest.MutationResult;
import org.pitest.mutationtest.MutationResultListener;
import org.pitest.mutationtest.MutationResultListenerFactory;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.util.ResultOutputStrategy;

/**
 * Writes summary.md, with the tables for the docs, and mutants.tsv, with the status and the source line of each
 * mutant.
 */
public final class MutantTables implements MutationResultListenerFactory {
    @Override
    public MutationResultListener getListener(Properties properties, ListenerArguments arguments) {
        return new Tally(arguments.getOutputStrategy());
    }

    @Override
    public String name() {
        return "SUMMARY";
    }

    @Override
    public String description() {
        return "Counts the mutants by what killed them";
    }

    /** The dialect that alone has the mutant's class, if it is gnu or macos. */
    static Optional<String> dialectOf(MutationDetails mutant) {
        String name = mutant.getClassName().asJavaName();
        if (name.matches(".*\\.(macos\\.|Macos).*")) {
            return Optional.of("macos");
        }
        return name.matches(".*\\.(gnu\\.|Gnu|DiskRewrite).*") ? Optional.of("gnu") : Optional.empty();
    }

    private enum Status {
        JUDGED,
        OPEN,
        RUNAWAY,
        SURVIVED,
        UNREACHED;

        /** A mutant that could not be run does not count as killed here, although PIT counts it so. */
        static Status of(MutationResult result) {
            String killer = result.getKillingTest().orElse("");
            return switch (result.getStatus()) {
                case KILLED ->
                    killer.contains(ClauseTestUnit.TIMED_OUT)
                            ? RUNAWAY
                            : killer.contains(ClauseTestUnit.OPEN) ? OPEN : JUDGED;
                case TIMED_OUT, MEMORY_ERROR -> RUNAWAY;
                case NO_COVERAGE -> UNREACHED;
                default -> SURVIVED;
            };
        }
    }

    private static final class Tally implements MutationResultListener {
        private static final String HEAD = """
                | Code | Mutants | Judged | Open | Runaway | Survived | Unreached | Killed |
                |---|--:|--:|--:|--:|--:|--:|--:|
                """;

        private final ResultOutputStrategy directory;
        private final CodeList speed = new CodeList("speed-only.txt");
        private final List<MutationResult> results = new ArrayList<>();

        Tally(ResultOutputStrategy directory) {
            this.directory = directory;
        }

        @Override
        public void runStart() {}

        @Override
        public void handleMutationResult(ClassMutationResults ofClass) {
            results.addAll(ofClass.getMutations());
        }

        @Override
        public void runEnd() {
            results.sort(Comparator.comparing(
                    MutationResult::getDetails,
                    Comparator.comparing(MutationDetails::getClassName)
                            .thenComparingInt(MutationDetails::getLineNumber)));
            write("mutants.tsv", results.stream().map(this::line).collect(Collectors.joining()));
            write("summary.md", figures() + "\n" + leftOut());
        }

        private String figures() {
            StringBuilder table = new StringBuilder(HEAD);
            List<MutationResult> described =
                    results.stream().filter(result -> !isForSpeed(result)).toList();
            described.stream()
                    .collect(groupingBy(Tally::part, TreeMap::new, Collectors.toList()))
                    .forEach((part, some) -> table.append(row(part, some)));
            return table
                    + row("**All that clauses describe**", described)
                    + row(
                            "Only for speed",
                            results.stream().filter(this::isForSpeed).toList())
                    + row("**With the code for speed**", results);
        }

        private boolean isForSpeed(MutationResult result) {
            return speed.headingOf(result.getDetails()).isPresent();
        }

        private static String part(MutationResult result) {
            Optional<String> dialect = dialectOf(result.getDetails());
            if (dialect.isPresent()) {
                return "the `" + dialect.get() + "` dialect";
            }
            return result.getDetails()
                    .getClassName()
                    .asJavaName()
                    .replaceFirst("org\\.sedspec\\.(grammar|(interpreter|reference)(\\.[a-z]+)?).*", "`$1`");
        }

        private static String row(String title, List<MutationResult> some) {
            StringBuilder row = new StringBuilder("| " + title + " | " + some.size());
            long killed = 0;
            for (Status status : Status.values()) {
                long count =
                        some.stream().filter(each -> Status.of(each) == status).count();
                killed += status == Status.SURVIVED || status == Status.UNREACHED ? 0 : count;
                row.append(" | ").append(count);
            }
            return row + String.format(Locale.ROOT, " | %.1f%% |\n", 100.0 * killed / Math.max(some.size(), 1));
        }

        private static String leftOut() {
            StringBuilder table = new StringBuilder("| Left out | Mutants |\n|---|--:|\n");
            LeftOut.REASONS.values().stream()
                    .collect(groupingBy(reason -> reason, TreeMap::new, counting()))
                    .forEach((reason, count) -> table.append("| " + reason + " | " + count + " |\n"));
            return table.toString();
        }

        private String line(MutationResult result) {
            MutationDetails mutant = result.getDetails();
            return String.join(
                            "\t",
                            Status.of(result).name(),
                            isForSpeed(result) ? "speed" : "clause",
                            mutant.getClassName().asJavaName() + "." + mutant.getMethod() + ":"
                                    + mutant.getLineNumber(),
                            mutant.getDescription(),
                            speed.sourceFrom(mutant).lines().findFirst().orElse(""),
                            result.getKillingTest().orElse(result.getStatusDescription()))
                    + "\n";
        }

        private void write(String name, String text) {
            try (Writer file = directory.createWriterForFile(name)) {
                file.write(text);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
