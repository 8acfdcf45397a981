package org.sedspec.reports.json;

import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sedspec.features.Catalog;
import org.sedspec.features.Clause;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.features.Source;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Call;
import org.sedspec.features.steps.Expectation;
import org.sedspec.features.steps.Outcome;
import org.sedspec.features.steps.Trial;
import org.sedspec.reports.page.Assets;
import org.sedspec.reports.text.English;

/**
 * The scenarios as JSON for runners in other languages. All bytes are in Base64, and every default is written out.
 *
 * @param profile the profile to keep to; with none, all are exported
 */
public record CatalogExport(Catalog catalog, Optional<Profile> profile, String suiteVersion) {
    private static final int FORMAT = 1;

    /** The JSON Schema of the export, which also says what each field means. */
    public static String schema() {
        return Assets.text("scenarios.schema.json");
    }

    public String toJson() {
        List<Clause> clauses = profile.map(catalog::clauses).orElseGet(catalog::clauses);
        List<Map.Entry<Clause, Scenario>> scenarios = clauses.stream()
                .flatMap(clause -> profile.map(clause::scenarios).orElse(clause.scenarios()).stream()
                        .map(scenario -> Map.entry(clause, scenario)))
                .toList();
        return JsonOutput.document(this, (out, export) -> {
            out.number("format", FORMAT);
            out.text("suiteVersion", suiteVersion);
            out.objects("clauses", clauses, this::clause);
            out.objects("scenarios", scenarios, (each, entry) -> scenario(each, entry.getKey(), entry.getValue()));
        });
    }

    private void clause(JsonOutput out, Clause clause) throws IOException {
        out.text("id", clause.id());
        out.text("title", clause.title());
        out.text("area", clause.area());
        levels(out, clause, List.copyOf(clause.levels().keySet()));
        List<Source> sources = profile.map(clause::sources).orElse(clause.sources());
        out.texts("sources", sources.stream().map(Source::toString).toList());
        out.text("untestable", clause.untestable().orElse(null));
    }

    private void levels(JsonOutput out, Clause clause, List<Profile> profiles) throws IOException {
        out.object("levels", profiles, (levels, all) -> {
            for (Profile each : catalog.profiles()) {
                if (all.contains(each) && profile.orElse(each).equals(each)) {
                    levels.text(each.id(), clause.level(each).id());
                }
            }
        });
    }

    private void scenario(JsonOutput out, Clause clause, Scenario scenario) throws IOException {
        Trial trial = scenario.trial();
        out.text("id", scenario.id());
        out.text("clause", clause.id());
        out.text("title", scenario.title());
        levels(out, clause, List.copyOf(scenario.profiles()));
        out.texts("directories", base64(trial.directories()));
        out.objects("files", trial.files(), (each, file) -> {
            each.text("name", base64(file.name()));
            each.text("content", base64(file.content()));
        });
        out.text("input", base64(trial.input()));
        out.truth("seekable", trial.seekable());
        out.number("offset", trial.offset());
        out.truth("unwritableOutput", trial.unwritableOutput());
        out.object("translation", trial.translation().orElse(null), CatalogExport::call);
        out.object("call", trial.call(), CatalogExport::call);
        out.objects("outcomes", scenario.outcomes(), CatalogExport::outcome);
    }

    private static void call(JsonOutput out, Call call) throws IOException {
        out.text("program", English.of(call.program()));
        out.texts("arguments", base64(call.arguments()));
        out.objects("variables", List.copyOf(call.variables().entrySet()), (each, variable) -> {
            each.text("name", variable.getKey());
            Optional<Bytes> value = variable.getValue().bytes();
            if (value.isPresent()) {
                each.text("value", base64(value.get()));
            } else {
                each.truth("utf8Locale", true);
            }
        });
    }

    private static void outcome(JsonOutput out, Outcome outcome) throws IOException {
        out.text("name", outcome.name());
        out.objects("expectations", outcome.expectations(), CatalogExport::expectation);
    }

    private static void expectation(JsonOutput out, Expectation expectation) throws IOException {
        out.text("check", English.of(expectation.check()));
        out.text("file", base64(expectation.file()));
        out.text("value", base64(expectation.value()));
    }

    private static List<String> base64(List<Bytes> all) {
        return all.stream().map(CatalogExport::base64).toList();
    }

    private static String base64(Bytes bytes) {
        return Base64.getEncoder().encodeToString(bytes.toArray());
    }
}
