package org.sedspec.lint.report;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.sedspec.lint.LintFinding;
import org.sedspec.lint.Portable;
import org.sedspec.portability.TargetProfile;
import org.sedspec.reports.json.JsonOutput;
import org.sedspec.reports.text.English;

/** Findings for a program to read. */
public final class LintJson {
    private static final int FORMAT = 1;

    private LintJson() {}

    public static String of(List<LintResult> results, TargetProfile standard, Precedents precedents) {
        List<LintFinding> findings =
                results.stream().flatMap(result -> result.findings().stream()).toList();
        return JsonOutput.document(findings, (out, all) -> {
            out.number("format", FORMAT);
            out.text("profile", standard.profile());
            out.truth("portable", all.stream().noneMatch(LintFinding::isError));
            out.objects("findings", all, (fields, finding) -> finding(fields, finding, precedents));
            out.objects(
                    "rewrites",
                    results.stream()
                            .flatMap(result -> result.portable().stream())
                            .toList(),
                    LintJson::portable);
        });
    }

    private static void finding(JsonOutput out, LintFinding finding, Precedents precedents) throws IOException {
        out.text("file", finding.position().source());
        out.number("line", finding.position().line());
        out.number("column", finding.position().column());
        out.text("text", finding.text());
        out.text("severity", English.of(finding.severity()));
        out.text("clause", finding.ruling().clause());
        out.text("message", finding.message());
        out.text(
                "help",
                finding.remedy().advice().isEmpty() ? null : finding.remedy().advice());
        out.text("rewrite", finding.preview().orElse(null));
        out.object("seen", precedents.of(finding).orElse(null), (seen, precedent) -> {
            seen.text("scenario", precedent.scenario());
            seen.objects("behaviours", List.copyOf(precedent.seds().entrySet()), (camp, entry) -> {
                camp.text("behaviour", entry.getKey());
                camp.texts("seds", entry.getValue());
            });
        });
    }

    private static void portable(JsonOutput out, Portable portable) throws IOException {
        out.text("command", portable.shell());
        out.number("errorsLeft", portable.errors());
        out.<Map.Entry<String, String>>objects(
                "files", List.copyOf(portable.files().entrySet()), (file, entry) -> {
                    file.text("file", entry.getKey());
                    file.text("content", entry.getValue());
                });
    }
}
