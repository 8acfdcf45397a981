package org.sedspec.replay;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.sedspec.replay.command.Corpus;
import org.sedspec.replay.command.SafeCommand;
import org.sedspec.reports.json.JsonOutput;
import org.sedspec.reports.json.ResultsWriter;

/** A replay as JSON. docs/replay.md lists the fields. */
public final class ReplayJson {
    private ReplayJson() {}

    public static String of(ReplayResult replay, String sed) {
        return JsonOutput.document(replay, (out, result) -> {
            out.number("format", 1);
            out.text("profile", result.profile().id());
            out.text("sed", sed);
            out.number("commands", result.rows().size());
            out.number("judged", result.judged());
            out.number("agree", result.agreeing());
            out.number("differ", result.differing());
            out.number("exercised", result.exercised());
            out.objects("differences", result.rowsOf(Verdict.Differs.class), ReplayJson::row);
            out.objects("leftOut", result.rowsOf(Verdict.NotJudged.class), ReplayJson::row);
        });
    }

    private static void row(JsonOutput out, ReplayResult.Row row) throws IOException {
        List<Corpus.Place> places = row.entry().places();
        place(out, places.get(0));
        out.objects("alsoAt", places.subList(1, places.size()), ReplayJson::place);
        if (row.entry().command() instanceof SafeCommand command) {
            out.texts("arguments", command.arguments());
        }
        if (row.verdict() instanceof Verdict.Differs differs) {
            out.text("foundOn", differs.found().name().toLowerCase(Locale.ROOT).replace('_', '-'));
            out.texts("customs", differs.customs());
            ResultsWriter.evidence(out, differs.evidence());
        } else if (row.verdict() instanceof Verdict.NotJudged omitted) {
            out.text("reason", omitted.reason().id());
            out.text("clause", omitted.clause().orElse(null));
        }
    }

    private static void place(JsonOutput out, Corpus.Place place) throws IOException {
        out.text("file", place.file().toString());
        out.number("line", place.line());
    }
}
