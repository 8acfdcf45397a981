package org.sedspec.lint.report;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.sedspec.lint.LintFinding;
import org.sedspec.lint.RewrittenCommand;
import org.sedspec.lint.evidence.Observations;
import org.sedspec.portability.TargetProfile;
import org.sedspec.reports.json.JsonOutput;
import org.sedspec.reports.text.English;

/** Findings for a program to read. */
public final class LintJson {
    private static final int FORMAT = 1;

    private LintJson() {}

    public static String of(List<LintResult> results, TargetProfile target, Observations observations) {
        List<LintFinding> findings =
                results.stream().flatMap(result -> result.findings().stream()).toList();
        return JsonOutput.document(findings, (out, all) -> {
            out.number("format", FORMAT);
            out.text("profile", target.profile());
            out.truth("portable", all.stream().noneMatch(LintFinding::isError));
            out.truth(
                    "complete",
                    results.stream().allMatch(result -> result.omissions().isEmpty()));
            out.objects("findings", all, (fields, finding) -> finding(fields, finding, observations));
            out.objects(
                    "rewrites",
                    results.stream()
                            .flatMap(result -> result.rewrite().stream())
                            .toList(),
                    LintJson::rewrite);
        });
    }

    private static void finding(JsonOutput out, LintFinding finding, Observations observations) throws IOException {
        out.text("file", finding.position().source());
        out.number("line", finding.position().line());
        out.number("column", finding.position().column());
        out.text("text", finding.text());
        out.text("severity", English.of(finding.severity()));
        out.text("clause", finding.ruling().clause());
        out.text("message", finding.message());
        out.text(
                "help",
                finding.suggestion().advice().isEmpty()
                        ? null
                        : finding.suggestion().advice());
        out.text("rewrite", finding.preview().orElse(null));
        out.truth("changesBehaviour", finding.suggestion().changesBehaviour());
        out.object("seen", observations.of(finding).orElse(null), (seen, observation) -> {
            seen.text("scenario", observation.scenario().id());
            seen.objects("behaviours", List.copyOf(observation.byBehaviour().entrySet()), (group, entry) -> {
                group.text("behaviour", entry.getKey());
                group.texts("seds", entry.getValue());
            });
        });
    }

    private static void rewrite(JsonOutput out, RewrittenCommand rewritten) throws IOException {
        out.text("command", rewritten.shell());
        out.number("errorsLeft", rewritten.errors());
        out.truth("changesBehaviour", rewritten.changesBehaviour());
        out.<Map.Entry<String, String>>objects(
                "files", List.copyOf(rewritten.files().entrySet()), (file, entry) -> {
                    file.text("file", entry.getKey());
                    file.text("content", entry.getValue());
                });
    }
}
