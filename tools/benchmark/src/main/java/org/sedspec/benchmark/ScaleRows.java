package org.sedspec.benchmark;

import java.io.IOException;
import java.nio.file.Files;

/** Ten times the scenarios, and ten times the script. */
final class ScaleRows {
    private static final int SCENARIOS = 500;
    private static final int STANZAS = 1_000;

    private static final String SCENARIO = """
              Scenario: number #
                Given the input "#"
                When sed runs the script "s/^/+/"
                Then the output is "+#"
            """;

    /** Five commands that count up by one, each stanza with its own REs and label. */
    private static final String STANZA = """
            /^n#$/{
            s/^\\(n\\)#$/\\1@/
            t l#
            }
            :l#
            """;

    private ScaleRows() {}

    static void measure(Harness harness) throws IOException, InterruptedException {
        Harness.Times suite = harness.inTurns(suite(harness, SCENARIOS * 10), suite(harness, SCENARIOS));
        if (SuiteRows.scenariosRun(harness) != SCENARIOS) {
            throw new BenchmarkException("sedspec did not run the generated scenarios");
        }
        harness.table().add("`sedspec run`, 5,000 scenarios against 500", suite, 12);

        TimedCommand longer = script(harness, STANZAS * 10);
        Harness.Times script = harness.inTurns(longer, script(harness, STANZAS));
        longer.requireOutput(harness.file("expected", "n" + STANZAS * 10 + "\n"));
        harness.table().add("`refsed`, a script of 50,000 lines against 5,000", script, 12);
    }

    private static TimedCommand suite(Harness harness, int scenarios) throws IOException {
        StringBuilder feature = new StringBuilder("Feature: generated\n");
        for (int i = 0; i < scenarios; i++) {
            feature.append(SCENARIO.replace("#", Integer.toString(i)));
        }
        String directory = "features-" + scenarios;
        Files.createDirectories(harness.scratch().resolve(directory));
        harness.file(directory + "/generated.feature", feature);
        return harness.sedspec("run", "--features", directory, "--out", "report", "--", harness.sed());
    }

    private static TimedCommand script(Harness harness, int stanzas) throws IOException {
        StringBuilder script = new StringBuilder();
        for (int i = 0; i < stanzas; i++) {
            script.append(STANZA.replace("#", Integer.toString(i)).replace("@", Integer.toString(i + 1)));
        }
        String file = harness.file("script-" + stanzas, script).toString();
        return harness.refsed("-f", file, harness.file("zero", "n0\n").toString())
                .writingTo("output-" + stanzas);
    }
}
