package org.sedspec.reports.ci;

import static org.sedspec.reports.ci.Markdown.code;
import static org.sedspec.reports.ci.Markdown.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sedspec.features.Level;
import org.sedspec.reports.console.FailureText;
import org.sedspec.reports.results.Reach;
import org.sedspec.reports.results.Run;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.summary.BaselineChange;
import org.sedspec.reports.summary.Behaviour;
import org.sedspec.reports.summary.ExtensionScore;
import org.sedspec.reports.summary.JudgedClause;
import org.sedspec.reports.summary.RankedCause;
import org.sedspec.reports.summary.Summary;
import org.sedspec.reports.summary.Tally;
import org.sedspec.reports.text.English;

/** summary.md. Its lists are cut short, since a job summary has a size limit and index.html has the rest. */
public final class JobSummary {
    private static final int MOST_LISTED = 50;
    private static final int MOST_IN_FULL = 10;

    private final Markdown page = new Markdown();

    private JobSummary() {}

    /** For one run. */
    public static String of(Summary summary) {
        JobSummary job = new JobSummary();
        job.page.block("## " + summary.word() + ": " + text(summary.title()));
        job.page.block(text(summary.reason()));
        job.levels(summary);
        summary.notices().forEach(job::notice);
        List<JudgedClause> failed = summary.findings(summary::failsTheRun);
        job.causes(summary);
        job.breakdowns(summary);
        job.extensions(summary.extensions());
        job.clauses("Failed clauses", failed);
        if (summary.run().causes().isEmpty()) {
            failed.stream()
                    .limit(MOST_IN_FULL)
                    .forEach(finding -> job.inFull("", finding.scenarios().get(0)));
        }
        job.clauses("Failures that the baseline expects", summary.findings(summary::isExpectedFailure));
        job.clauses("Customary clauses not kept (not judged)", summary.findings(summary::failsBelowGate));
        job.facts(summary.run());
        return job.page.toString();
    }

    private void levels(Summary summary) {
        List<List<String>> rows = new ArrayList<>();
        for (Level level : Level.values()) {
            Tally tally = summary.tally(level);
            boolean open = level == Level.OPEN;
            rows.add(List.of(
                    level.id(),
                    open ? "" : String.valueOf(tally.passed()),
                    open ? "" : String.valueOf(tally.failed()),
                    open ? String.valueOf(tally.observed()) : "",
                    String.valueOf(tally.skipped()),
                    String.valueOf(tally.untestable())));
        }
        page.table(List.of("Clauses", "Pass", "Fail", "Observed", "Skipped", "Untestable"), 1, rows);
    }

    private void causes(Summary summary) {
        List<RankedCause> causes = summary.causes();
        if (causes.isEmpty()) {
            return;
        }
        page.block("### " + summary.causesHeading());
        page.block(
                "Inferred from which scenarios fail, and listed in the order to fix them. `sedspec run --cause N` runs one again.");
        List<List<String>> rows = new ArrayList<>();
        for (RankedCause cause : causes.subList(0, Math.min(causes.size(), MOST_LISTED))) {
            boolean fresh = summary.run().baseline() != null && cause.fresh() > 0;
            rows.add(List.of(
                    String.valueOf(cause.number()),
                    (fresh ? "**New:** " : "") + Markdown.title(cause.title()),
                    code(cause.example().clause().id()),
                    cause.reach().map(Reach::percent).orElse(""),
                    String.valueOf(cause.findings().size()),
                    String.valueOf(cause.scenarios())));
        }
        page.table(List.of("N", "Likely cause", "Clause to read", "Real commands", "Clauses", "Scenarios"), 3, rows);
        rest(causes.size());
        causes.stream()
                .filter(cause -> cause.fresh() > 0)
                .limit(MOST_IN_FULL)
                .forEach(cause -> inFull("Cause " + cause.number() + ": ", cause.scenario()));
    }

    private void breakdowns(Summary summary) {
        List<ScenarioResult> breakdowns = summary.breakdowns();
        if (!breakdowns.isEmpty()) {
            page.block("### " + summary.breakdownsHeading());
            page.block(text(summary.breakdownsAdvice()));
            page.block(breakdowns.stream()
                    .limit(MOST_LISTED)
                    .map(scenario -> "- " + code(scenario.id()) + ": " + text(Behaviour.of(scenario)))
                    .collect(Collectors.joining("\n")));
            rest(breakdowns.size());
        }
    }

    private void extensions(List<ExtensionScore> scores) {
        if (!scores.isEmpty()) {
            page.block("### By extension");
            page.table(
                    List.of("Extension", "Name", "Clauses passed"),
                    2,
                    scores.stream()
                            .map(score -> List.of(
                                    Markdown.title(score.extension().title()),
                                    code(score.extension().name()),
                                    score.describe()))
                            .toList());
        }
    }

    private void notice(BaselineChange notice) {
        page.block("### " + notice.heading());
        page.block(text(notice.advice()));
        page.block(notice.ids().stream()
                .limit(MOST_LISTED)
                .map(id -> "- " + code(id))
                .collect(Collectors.joining("\n")));
        rest(notice.ids().size());
    }

    private void clauses(String heading, List<JudgedClause> findings) {
        if (findings.isEmpty()) {
            return;
        }
        page.block("### " + heading);
        List<List<String>> rows = findings.stream()
                .limit(MOST_LISTED)
                .map(finding -> List.of(
                        code(finding.clause().id()),
                        finding.clause().level().id(),
                        text(finding.clause().title()),
                        String.valueOf(finding.scenarios().size())))
                .toList();
        page.table(List.of("Clause", "Level", "Requirement", "Failed scenarios"), 3, rows);
        rest(findings.size());
    }

    private void rest(int all) {
        if (all > MOST_LISTED) {
            page.block("And " + (all - MOST_LISTED) + " more, all in `index.html`.");
        }
    }

    private void inFull(String heading, ScenarioResult scenario) {
        if (scenario.evidence() != null) {
            page.details(heading + scenario.id(), FailureText.of(scenario.evidence()));
        }
    }

    private void facts(Run run) {
        List<String> facts = new ArrayList<>(List.of(
                English.count(run.scenarios().size(), "scenario"),
                run.subject().version(),
                ("sedspec " + run.suiteVersion()).strip(),
                run.platform()));
        facts.removeIf(String::isEmpty);
        page.block(text(String.join(" · ", facts)));
    }
}
