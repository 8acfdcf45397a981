package org.sedspec.reports.ci;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sedspec.features.Level;
import org.sedspec.reports.console.FailureText;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.summary.Area;
import org.sedspec.reports.summary.BaselineChange;
import org.sedspec.reports.summary.Behaviour;
import org.sedspec.reports.summary.JudgedClause;
import org.sedspec.reports.summary.Summary;

/**
 * One suite of junit.xml. The file has a failure exactly when the gate fails. Whatever neither passed nor counts against
 * the sed is skipped with the reason, so that no service adds it to the passes.
 */
public record TestSuite(String name, List<Case> cases) {

    /** The states that JUnit's format has for a test. */
    public enum State {
        PASSED,
        FAILED,
        SKIPPED
    }

    /** One testcase element. */
    public record Case(String className, String name, State state, String message, String detail) {}

    /** The whole file. */
    public record All(String name, List<TestSuite> suites) {
        public long count() {
            return suites.stream().mapToLong(suite -> suite.cases.size()).sum();
        }

        public long count(State state) {
            return suites.stream().mapToLong(suite -> suite.count(state)).sum();
        }
    }

    public long count(State state) {
        return cases.stream().filter(each -> each.state == state).count();
    }

    public static All allOf(Summary summary) {
        Map<String, String> staleEntries = staleEntries(summary);
        List<TestSuite> suites = new ArrayList<>();
        for (Area area : summary.areas()) {
            List<Case> cases = new ArrayList<>();
            for (JudgedClause finding : area.findings()) {
                for (ScenarioResult scenario : finding.scenarios()) {
                    String stale = staleEntries.remove(scenario.id());
                    cases.add(stale == null ? caseOf(summary, finding, scenario) : with(scenario, State.FAILED, stale));
                }
            }
            if (!cases.isEmpty()) {
                suites.add(new TestSuite(area.name(), cases));
            }
        }
        List<Case> ofTheRun = new ArrayList<>();
        staleEntries.forEach((id, message) -> ofTheRun.add(new Case("baseline", id, State.FAILED, message, "")));
        String stopped = summary.run().stoppedEarly();
        if (stopped != null) {
            ofTheRun.add(new Case("run", "runs to its end", State.FAILED, stopped, ""));
        }
        if (!ofTheRun.isEmpty()) {
            suites.add(new TestSuite("The gate", ofTheRun));
        }
        return new All(summary.title(), suites);
    }

    private static Map<String, String> staleEntries(Summary summary) {
        Map<String, String> advice = new LinkedHashMap<>();
        for (BaselineChange notice : summary.notices()) {
            if (notice.kind() == BaselineChange.Kind.UNEXPECTED_PASS
                    || notice.kind() == BaselineChange.Kind.UNKNOWN_ID) {
                notice.ids().forEach(id -> advice.put(id, notice.advice()));
            }
        }
        return advice;
    }

    private static Case caseOf(Summary summary, JudgedClause finding, ScenarioResult scenario) {
        String requirement = scenario.brokeDown()
                ? "open, but the sed gave " + Behaviour.of(scenario)
                : finding.clause().title();
        if (summary.failsTheRun(scenario)) {
            return with(scenario, State.FAILED, requirement);
        }
        return switch (scenario.outcome()) {
            case PASS -> with(scenario, State.PASSED, "");
            case SKIP ->
                with(scenario, State.SKIPPED, scenario.skipReason() == null ? "skipped" : scenario.skipReason());
            case OBSERVED ->
                with(
                        scenario,
                        State.SKIPPED,
                        scenario.brokeDown()
                                ? "CRASH OR HANG: " + requirement
                                : "open, not judged: " + Behaviour.of(scenario));
            case FAIL -> {
                String why = summary.isExpectedFailure(scenario)
                        ? "fails, as the baseline expects: "
                        : "fails, but is " + scenario.level() + " and not judged: ";
                yield with(scenario, State.SKIPPED, why + requirement);
            }
        };
    }

    private static Case with(ScenarioResult scenario, State state, String message) {
        String detail = scenario.failsAt(Level.CUSTOMARY) && scenario.evidence() != null
                ? FailureText.of(scenario.evidence())
                : "";
        return new Case(scenario.clause(), scenario.id(), state, message, detail);
    }
}
