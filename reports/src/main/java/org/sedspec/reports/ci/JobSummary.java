package org.sedspec.reports.ci;

import static org.sedspec.reports.ci.Markdown.code;
import static org.sedspec.reports.ci.Markdown.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sedspec.features.Level;
import org.sedspec.reports.console.FailureText;
import org.sedspec.reports.results.Run;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.summary.JudgedClause;
import org.sedspec.reports.summary.Notice;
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
        job.clauses("Failed clauses", failed);
        failed.stream().limit(MOST_IN_FULL).forEach(job::firstFailure);
        job.clauses("Failures that the baseline expects", summary.findings(summary::isExpectedFailure));
        job.clauses("Customary clauses not kept (not judged)", summary.findings(summary::failsApart));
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

    private void notice(Notice notice) {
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

    private void firstFailure(JudgedClause finding) {
        ScenarioResult scenario = finding.scenarios().get(0);
        if (scenario.evidence() != null) {
            page.details(scenario.id(), FailureText.of(scenario.evidence()));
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
