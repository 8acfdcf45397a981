package org.sedspec.reports.summary;

import java.util.List;
import org.sedspec.reports.results.Ending;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.text.Line;

/** What a sed did on an open scenario, in a phrase. */
public final class Behaviour {
    private Behaviour() {}

    /** The known behaviour's name or, where none fits, what the sed did instead. */
    public static String of(ScenarioResult scenario) {
        Evidence evidence = scenario.evidence();
        if (scenario.behaviour() != null) {
            return scenario.behaviour();
        }
        if (evidence == null) {
            return "not recorded";
        }
        Ending ending = evidence.ending();
        if (ending.kind() != Ending.Kind.EXITED) {
            return "no answer: it " + ending.describe();
        }
        List<String> lines = Line.split(evidence.stdout());
        String output = Line.of(String.join("«LF»", lines)).text();
        return "something else: it " + (ending.number() == 0 ? "prints " : "fails, and prints ")
                + (lines.isEmpty() ? "nothing" : output.isEmpty() ? "an empty line" : "“" + output + "”");
    }
}
