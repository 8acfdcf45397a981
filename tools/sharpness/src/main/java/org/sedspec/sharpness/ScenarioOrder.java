package org.sedspec.sharpness;

import java.util.Comparator;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.pitest.classpath.CodeSource;
import org.pitest.coverage.CoverageDatabase;
import org.pitest.coverage.TestInfo;
import org.pitest.mutationtest.build.DefaultTestPrioritiser;
import org.pitest.mutationtest.build.TestPrioritiser;
import org.pitest.mutationtest.build.TestPrioritiserFactory;

/**
 * Open scenarios come last, so one of them kills a mutant only if no judged one does. A dialect's own clauses come first
 * for its code and last for the rest, which saves time. Hashes mix the topics.
 */
public final class ScenarioOrder implements TestPrioritiserFactory {
    private static Comparator<TestInfo> order(Optional<String> dialect) {
        return Comparator.comparing((TestInfo test) -> test.getName().contains(ClauseTestUnit.OPEN))
                .thenComparing(test -> !dialectOf(test.getName()).equals(dialect))
                .thenComparingInt(test -> test.getName().hashCode());
    }

    @Override
    public TestPrioritiser makeTestPrioritiser(Properties properties, CodeSource code, CoverageDatabase coverage) {
        TestPrioritiser covering = new DefaultTestPrioritiser(coverage);
        return mutant -> {
            String name = mutant.getClassName().asJavaName();
            boolean needsPerl = name.contains(".perl.") || name.endsWith(".Execution");
            boolean inMatcher = name.contains(".interpreter.regex.");
            return covering.assignTests(mutant).stream()
                    .filter(test -> needsPerl || !test.getName().contains(ClauseTestUnit.PERL))
                    .filter(test -> !inMatcher || !isRepeated(test.getName()))
                    .sorted(order(MutantTables.dialectOf(mutant)))
                    .toList();
        };
    }

    /**
     * Whether the test repeats a POSIX scenario under gnu or macos. The dialects share the matcher, so its mutants need not run
     * that again.
     */
    private static boolean isRepeated(String test) {
        return test.matches(".* in (gnu|macos).*") && dialectOf(test).isEmpty();
    }

    /** The dialect whose own clause the test is of, if it is gnu or macos. */
    private static Optional<String> dialectOf(String test) {
        return Stream.of("gnu", "macos")
                .filter(name -> test.contains(name + "."))
                .findFirst();
    }

    @Override
    public String description() {
        return "Judged scenarios first, and perl only for the translator";
    }
}
