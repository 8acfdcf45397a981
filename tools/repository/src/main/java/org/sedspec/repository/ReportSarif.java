package org.sedspec.repository;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.sedspec.reports.json.JsonOutput;
import org.sedspec.reports.text.SafeText;

/** A report in SARIF 2.1.0, for code scanning. A rule is a clause. */
public final class ReportSarif {
    private static final int SILENT_RANK = 90;
    private static final int REFUSAL_RANK = 60;

    private ReportSarif() {}

    public static String of(Report report) {
        return JsonOutput.document(report, (out, whole) -> {
            out.text("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
            out.text("version", "2.1.0");
            out.objects("runs", List.of(whole), ReportSarif::run);
        });
    }

    private static void run(JsonOutput out, Report report) throws IOException {
        List<String> clauses = report.findings().stream()
                .map(finding -> finding.what().clause())
                .distinct()
                .sorted()
                .toList();
        out.object(
                "tool",
                clauses,
                (tool, ids) -> tool.object("driver", ids, (driver, rules) -> {
                    driver.text("name", "sedspec");
                    driver.objects("rules", rules, (rule, id) -> {
                        rule.text("id", id);
                        message(rule, "shortDescription", "A sed command that breaks on some of the targets: " + id);
                        message(rule, "help", "'sedspec explain " + id + "' tells more.");
                    });
                }));
        out.text("columnKind", "unicodeCodePoints");
        out.objects("results", report.findings(), ReportSarif::result);
        out.objects("invocations", List.of(report), (invocation, whole) -> {
            invocation.truth("executionSuccessful", true);
            invocation.objects("toolExecutionNotifications", whole.notices(), (fields, notice) -> {
                fields.text("level", "note");
                message(fields, "message", notice.line());
            });
        });
    }

    private static void result(JsonOutput out, Finding finding) throws IOException {
        out.text("ruleId", finding.what().clause());
        out.text("level", "error");
        out.number("rank", finding.what().isSilent() ? SILENT_RANK : REFUSAL_RANK);
        message(out, "message", finding.fullMessage());
        out.objects(
                "locations",
                List.of(finding),
                (location, one) -> location.object("physicalLocation", one, ReportSarif::place));
    }

    private static void place(JsonOutput out, Finding finding) throws IOException {
        String uri = URLEncoder.encode(finding.file(), StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
        out.object(
                "artifactLocation",
                uri,
                (fields, path) -> fields.text("uri", path.startsWith("/") ? "file://" + path : path));
        out.object("region", finding, (region, at) -> {
            region.number("startLine", at.line());
            region.number("startColumn", at.column());
            region.number("endColumn", at.endColumn());
        });
    }

    private static void message(JsonOutput out, String name, String text) throws IOException {
        out.object(name, text, (fields, words) -> fields.text("text", SafeText.line(words)));
    }
}
