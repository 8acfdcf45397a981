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

    static void measure(Bench bench) throws IOException, InterruptedException {
        Bench.Times suite = bench.inTurns(suite(bench, SCENARIOS * 10), suite(bench, SCENARIOS));
        if (SuiteRows.scenariosRun(bench) != SCENARIOS) {
            throw new BenchmarkException("sedspec did not run the generated scenarios");
        }
        bench.table().add("`sedspec run`, 5,000 scenarios against 500", suite, 12);

        Command longer = script(bench, STANZAS * 10);
        Bench.Times script = bench.inTurns(longer, script(bench, STANZAS));
        longer.requireOutput(bench.file("expected", "n" + STANZAS * 10 + "\n"));
        bench.table().add("`refsed`, a script of 50,000 lines against 5,000", script, 12);
    }

    private static Command suite(Bench bench, int scenarios) throws IOException {
        StringBuilder feature = new StringBuilder("Feature: generated\n");
        for (int i = 0; i < scenarios; i++) {
            feature.append(SCENARIO.replace("#", Integer.toString(i)));
        }
        String directory = "features-" + scenarios;
        Files.createDirectories(bench.scratch().resolve(directory));
        bench.file(directory + "/generated.feature", feature);
        return bench.sedspec("run", "--features", directory, "--out", "report", "--", bench.sed());
    }

    private static Command script(Bench bench, int stanzas) throws IOException {
        StringBuilder script = new StringBuilder();
        for (int i = 0; i < stanzas; i++) {
            script.append(STANZA.replace("#", Integer.toString(i)).replace("@", Integer.toString(i + 1)));
        }
        String file = bench.file("script-" + stanzas, script).toString();
        return bench.refsed("-f", file, bench.file("zero", "n0\n").toString()).writingTo("output-" + stanzas);
    }
}
