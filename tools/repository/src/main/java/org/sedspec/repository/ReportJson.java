package org.sedspec.repository;

import java.io.IOException;
import java.util.List;
import org.sedspec.lint.targets.Example;
import org.sedspec.lint.targets.Judgement.Coverage;
import org.sedspec.lint.targets.TargetFinding;
import org.sedspec.reports.json.JsonOutput;

/** A report for a program to read. */
public final class ReportJson {
    private static final int FORMAT = 1;

    private ReportJson() {}

    public static String of(Report whole) {
        return JsonOutput.document(whole, (out, report) -> {
            out.number("format", FORMAT);
            out.truth("portable", !report.hasErrors());
            out.objects("targets", report.targets(), (fields, target) -> {
                fields.text("id", target.id());
                fields.text("name", target.name());
                fields.text("measured", Targets.describe(target));
            });
            out.number("files", report.files());
            out.number("commands", report.commands());
            out.number("partlyJudged", report.commands(Coverage.PART));
            out.number("notJudged", report.commands(Coverage.NONE));
            out.number("leftOut", report.leftOut());
            out.number("fixed", report.fixed());
            out.objects("findings", report.findings(), ReportJson::finding);
            out.objects("notes", report.notices(), (fields, notice) -> {
                fields.text("file", notice.file());
                fields.text("message", notice.problem());
            });
        });
    }

    private static void finding(JsonOutput out, Finding finding) throws IOException {
        TargetFinding what = finding.what();
        out.text("file", finding.file());
        out.number("line", finding.line());
        out.number("column", finding.column());
        out.text("text", finding.text());
        out.text("severity", "error");
        out.truth("silent", what.isSilent());
        out.text("clause", what.clause());
        out.text("message", what.message());
        out.text("help", what.advice().isEmpty() ? null : what.advice());
        out.texts("arguments", finding.arguments());
        out.objects("seds", what.effects(), (fields, effect) -> {
            fields.text("sed", effect.target().id());
            fields.truth("refused", effect.refused());
            fields.text("behaviour", effect.what().isEmpty() ? null : effect.what());
            fields.text("scenario", effect.scenario().isEmpty() ? null : effect.scenario());
        });
        out.object("example", what.example().orElse(null), (fields, example) -> {
            fields.text("input", example.input());
            fields.objects("results", List.of(example.first(), example.second()), ReportJson::side);
        });
    }

    private static void side(JsonOutput out, Example.Side side) throws IOException {
        out.text("sed", side.sed());
        out.text("output", side.output());
        out.text("does", side.does());
    }
}
