package org.sedspec.sharpness;

import java.util.Comparator;
import java.util.Properties;
import org.pitest.classpath.CodeSource;
import org.pitest.coverage.CoverageDatabase;
import org.pitest.coverage.TestInfo;
import org.pitest.mutationtest.build.DefaultTestPrioritiser;
import org.pitest.mutationtest.build.TestPrioritiser;
import org.pitest.mutationtest.build.TestPrioritiserFactory;

/**
 * Open scenarios come last, so one of them kills a mutant only if no judged one does. GNU's own clauses come first for its
 * code and last for the rest, which saves time. Hashes mix the topics.
 */
public final class ScenarioOrder implements TestPrioritiserFactory {
    private static Comparator<TestInfo> order(boolean gnuFirst) {
        return Comparator.comparing((TestInfo test) -> test.getName().contains(ClauseTestUnit.OPEN))
                .thenComparing(test -> test.getName().contains("gnu.") != gnuFirst)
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
                    .filter(test -> !inMatcher || !isRepeatedUnderGnu(test.getName()))
                    .sorted(order(MutantTables.isOfGnu(mutant)))
                    .toList();
        };
    }

    /**
     * Whether the test repeats a POSIX scenario under gnu. The dialects share the matcher, so its mutants need not run
     * that again.
     */
    private static boolean isRepeatedUnderGnu(String test) {
        return test.contains(" in gnu") && !test.contains("gnu.");
    }

    @Override
    public String description() {
        return "Judged scenarios first, and perl only for the translator";
    }
}
