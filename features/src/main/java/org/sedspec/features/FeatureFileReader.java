package org.sedspec.features;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cucumber.gherkin.GherkinParser;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.FeatureChild;
import io.cucumber.messages.types.GherkinDocument;
import io.cucumber.messages.types.Location;
import io.cucumber.messages.types.ParseError;
import io.cucumber.messages.types.Rule;
import io.cucumber.messages.types.RuleChild;
import io.cucumber.messages.types.Tag;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Reads one feature file: each Rule becomes a clause, and so do the scenarios that stand outside any Rule. */
final class FeatureFileReader {
    private final ScenarioReader scenarios;
    private final Feature feature;
    private final String area;
    private final ProfileInheritance inheritance;

    private FeatureFileReader(
            NamedText file, Feature feature, List<Envelope> envelopes, ProfileInheritance inheritance) {
        this.inheritance = inheritance;
        this.scenarios = new ScenarioReader(file.name(), envelopes);
        this.feature = feature;
        this.area = IdsAndTitles.area(file.path(), feature.getName());
    }

    /** Empty for a file that holds only comments. */
    static Optional<FeatureFile> read(NamedText file, ProfileInheritance inheritance) {
        AtomicInteger ids = new AtomicInteger();
        List<Envelope> envelopes = GherkinParser.builder()
                .includeSource(false)
                .idGenerator(() -> Integer.toString(ids.incrementAndGet()))
                .build()
                .parse("feature", String.join("\n", file.lines()).getBytes(UTF_8))
                .toList();
        Optional<ParseError> error = envelopes.get(0).getParseError();
        if (error.isPresent()) {
            throw syntaxError(file, error.get());
        }
        return envelopes
                .get(0)
                .getGherkinDocument()
                .flatMap(GherkinDocument::getFeature)
                .map(feature -> new FeatureFileReader(file, feature, envelopes, inheritance).topic(file.path()));
    }

    private static BadInputException syntaxError(NamedText file, ParseError error) {
        long line = error.getSource().getLocation().map(Location::getLine).orElse(1L);
        String message = error.getMessage()
                .replaceFirst("^\\([0-9:]+\\): ", "")
                .replaceFirst("^expected: [#A-Za-z, ]+, got ", "a Gherkin keyword or a step must stand here, not ")
                .replaceFirst("^unexpected end of file.*", "the file ends too early: is a doc string left open?");
        return new SourceLine(file.name(), (int) Math.min(line, file.lines().size()))
                .error(message + ScenarioReader.noBreakHint(message));
    }

    private FeatureFile topic(String path) {
        scenarios.refuseStepsInProse(feature.getDescription(), feature.getLocation());
        List<Clause> clauses = new ArrayList<>();
        List<RuleChild> outsideRules = new ArrayList<>();
        for (FeatureChild child : feature.getChildren()) {
            child.getBackground().ifPresent(scenarios::note);
            child.getScenario().ifPresent(scenario -> outsideRules.add(new RuleChild(null, scenario)));
            child.getRule().ifPresent(rule -> clauses.add(clause(rule)));
        }
        if (!outsideRules.isEmpty()) {
            Rule whole = new Rule(
                    feature.getLocation(),
                    List.of(),
                    "",
                    feature.getName(),
                    feature.getDescription(),
                    outsideRules,
                    "");
            clauses.add(0, clause(whole));
        }
        String prose =
                Description.of(feature.getDescription(), inheritance.profiles()).prose();
        return new FeatureFile(path, area, feature.getName(), prose, List.copyOf(clauses));
    }

    private Clause clause(Rule rule) {
        scenarios.refuseStepsInProse(rule.getDescription(), rule.getLocation());
        SourceLine place = scenarios.place(rule.getLocation());
        List<String> names = Stream.concat(feature.getTags().stream(), rule.getTags().stream())
                .map(Tag::getName)
                .toList();
        Tags tags = new Tags(names, place);
        String id = tags.id("@clause:").orElseGet(() -> IdsAndTitles.slug(rule.getName()));
        if (id.isEmpty()) {
            throw place.error("this needs a title or a @clause: tag");
        }
        Map<Profile, Level> tagged = tags.levels(inheritance.profiles());
        Map<Profile, Level> levels = inheritance.levels(id, tagged);
        BiFunction<String, Tags, Set<Profile>> having =
                (scenario, own) -> inheritance.having(scenario, own, levels.keySet(), tagged.keySet());
        List<Scenario> read = new ArrayList<>();
        for (RuleChild child : rule.getChildren()) {
            child.getBackground().ifPresent(scenarios::note);
            child.getScenario().ifPresent(scenario -> read.addAll(scenarios.read(scenario, id, having)));
        }
        Description description = Description.of(rule.getDescription(), inheritance.profiles());
        if (read.isEmpty() == description.untestable().isEmpty()) {
            throw place.error("a Rule has either scenarios or an Untestable: line that says why it has none");
        }
        // If a profile drops all of a clause's scenarios, it does not inherit the clause.
        levels.keySet()
                .removeIf(profile -> !tagged.containsKey(profile)
                        && !read.isEmpty()
                        && read.stream()
                                .noneMatch(scenario -> scenario.profiles().contains(profile)));
        return new Clause(
                id,
                rule.getName(),
                area,
                description.prose(),
                Collections.unmodifiableMap(levels),
                Stream.concat(description.sources().stream(), inheritance.restatements(id).stream())
                        .toList(),
                description.untestable(),
                List.copyOf(read),
                names,
                place);
    }
}
