package org.sedspec.reports.json;

import java.io.IOException;
import java.util.Base64;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sedspec.features.Catalog;
import org.sedspec.features.Clause;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.features.Source;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Call;
import org.sedspec.features.steps.Circumstances;
import org.sedspec.features.steps.Event;
import org.sedspec.features.steps.Expectation;
import org.sedspec.features.steps.Expectation.Check;
import org.sedspec.features.steps.Need;
import org.sedspec.features.steps.Outcome;
import org.sedspec.features.steps.Signal;
import org.sedspec.features.steps.Trial;
import org.sedspec.reports.page.Assets;
import org.sedspec.reports.text.English;

/**
 * The scenarios as JSON for runners in other languages. All bytes are in Base64, and every default is written out.
 *
 * @param profile the profile to keep to; with none, all that the format knows are exported
 * @param format 1, which leaves out what it cannot express, or 2
 */
public record CatalogExport(Catalog catalog, Optional<Profile> profile, String suiteVersion, int format) {
    public static final int NEWEST_FORMAT = 2;

    private static final Set<Profile> PROFILES_OF_FORMAT_1 =
            Set.of(Profile.POSIX_2017, Profile.POSIX_2024, Profile.PSED, Profile.QNX);
    private static final Set<Need> NEEDS_OF_FORMAT_1 =
            EnumSet.of(Need.UTF8_LOCALE, Need.FULL_DEVICE, Need.TRANSLATOR, Need.PERL, Need.SEEKABLE_INPUT);
    private static final Set<Check> CHECKS_OF_FORMAT_1 = EnumSet.range(Check.OUTPUT_IS, Check.STDERR_IS_NOT_EMPTY);

    /** The JSON Schema of the export, which also says what each field means. */
    public static String schema() {
        return Assets.text("scenarios.schema.json");
    }

    public String toJson() {
        List<Clause> clauses = clauses().stream()
                .filter(clause -> clause.levels().keySet().stream().anyMatch(this::names))
                .toList();
        List<Map.Entry<Clause, Scenario>> scenarios =
                scenarios().filter(entry -> expresses(entry.getValue())).toList();
        return JsonOutput.document(this, (out, export) -> {
            out.number("format", format);
            out.text("suiteVersion", suiteVersion);
            out.objects("clauses", clauses, this::clause);
            out.objects("scenarios", scenarios, (each, entry) -> scenario(each, entry.getKey(), entry.getValue()));
        });
    }

    /** How many of the chosen scenarios the format cannot express. */
    public long leftOut() {
        return scenarios().filter(entry -> !expresses(entry.getValue())).count();
    }

    private List<Clause> clauses() {
        return profile.map(catalog::clauses).orElseGet(catalog::clauses);
    }

    private Stream<Map.Entry<Clause, Scenario>> scenarios() {
        return clauses().stream()
                .flatMap(clause -> profile.map(clause::scenarios).orElse(clause.scenarios()).stream()
                        .map(scenario -> Map.entry(clause, scenario)));
    }

    /** Readers of format 1 know four profiles, so it names another only when asked for that one. */
    private boolean names(Profile each) {
        return profile.map(each::equals).orElse(format > 1 || PROFILES_OF_FORMAT_1.contains(each));
    }

    private boolean expresses(Scenario scenario) {
        return format > 1
                || (scenario.profiles().stream().anyMatch(this::names)
                        && NEEDS_OF_FORMAT_1.containsAll(Need.of(scenario.trial(), scenario.outcomes()))
                        && scenario.outcomes().stream()
                                .flatMap(outcome -> outcome.expectations().stream())
                                .allMatch(expectation -> CHECKS_OF_FORMAT_1.contains(expectation.check())));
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
                if (all.contains(each) && names(each)) {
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
        if (format > 1) {
            out.texts(
                    "needs",
                    Need.of(trial, scenario.outcomes()).stream()
                            .map(English::of)
                            .toList());
            circumstances(out, trial.circumstances());
        }
        out.object("translation", trial.translation().orElse(null), CatalogExport::call);
        out.object("call", trial.call(), CatalogExport::call);
        out.objects("outcomes", scenario.outcomes(), CatalogExport::outcome);
    }

    private static void circumstances(JsonOutput out, Circumstances given) throws IOException {
        out.objects("links", given.links(), (each, link) -> {
            each.text("name", base64(link.name()));
            each.text("target", base64(link.target()));
            each.truth("symbolic", link.symbolic());
        });
        out.objects("modes", List.copyOf(given.modes().entrySet()), (each, mode) -> {
            each.text("name", base64(mode.getKey()));
            each.text("mode", Circumstances.octal(mode.getValue()));
        });
        if (given.umask().isPresent()) {
            out.text("umask", Circumstances.octal(given.umask().getAsInt()));
        }
        if (given.openFiles().isPresent()) {
            out.number("openFileLimit", given.openFiles().getAsInt());
        }
        if (given.fileSize().isPresent()) {
            out.number("fileSizeLimit", given.fileSize().getAsInt());
        }
        out.texts("ignoredSignals", given.ignored().stream().map(Signal::name).toList());
        out.truth("closedOutput", given.closedOutput());
        out.truth("sharedInput", given.sharedInput());
        out.objects("events", given.events(), CatalogExport::event);
    }

    private static void event(JsonOutput out, Event event) throws IOException {
        if (event instanceof Event.Feed feed) {
            out.text("event", "feed");
            out.text("content", base64(feed.content()));
        } else if (event instanceof Event.Rewrite rewrite) {
            out.text("event", "rewrite");
            out.text("file", base64(rewrite.file()));
            out.text("content", base64(rewrite.content()));
        } else if (event instanceof Event.Await await) {
            out.text("event", "await");
            out.text("file", base64(await.file()));
            out.text("content", base64(await.content()));
        } else if (event instanceof Event.Send send) {
            out.text("event", "send");
            out.text("signal", send.signal().name());
        } else {
            out.text("event", "pause");
        }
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
