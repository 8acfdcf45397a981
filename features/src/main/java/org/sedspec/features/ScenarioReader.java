package org.sedspec.features;

import io.cucumber.messages.types.Background;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Location;
import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.PickleDocString;
import io.cucumber.messages.types.PickleStep;
import io.cucumber.messages.types.PickleStepArgument;
import io.cucumber.messages.types.PickleTag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.sedspec.features.steps.ScenarioBuilder;
import org.sedspec.features.steps.Step;
import org.sedspec.features.steps.Vocabulary;

/** Reads the scenarios of one file from Gherkin's pickles, which have backgrounds and outline rows filled in. */
final class ScenarioReader {
    private static final char NO_BREAK_SPACE = '\u00A0';

    private final String file;
    private final Map<String, List<Pickle>> picklesByScenario = new HashMap<>();
    private final Map<String, io.cucumber.messages.types.Step> writtenSteps = new HashMap<>();
    private final Map<String, Location> rows = new HashMap<>();

    ScenarioReader(String file, List<Envelope> envelopes) {
        this.file = file;
        for (Envelope envelope : envelopes) {
            envelope.getPickle()
                    .ifPresent(pickle -> picklesByScenario
                            .computeIfAbsent(pickle.getAstNodeIds().get(0), id -> new ArrayList<>())
                            .add(pickle));
        }
    }

    SourceLine place(Location location) {
        return new SourceLine(file, location.getLine().intValue());
    }

    /** Records a background. Call it before reading the scenarios that the background applies to. */
    void note(Background background) {
        refuseMisspeltSteps(background.getDescription(), background.getLocation());
        background.getSteps().forEach(step -> writtenSteps.put(step.getId(), step));
    }

    /** One scenario, or one for each row of an outline; {@code profiles} gives those of an id with its tags. */
    List<Scenario> read(
            io.cucumber.messages.types.Scenario written,
            String clause,
            BiFunction<String, Tags, Set<Profile>> profiles) {
        refuseMisspeltSteps(written.getDescription(), written.getLocation());
        written.getSteps().forEach(step -> writtenSteps.put(step.getId(), step));
        for (Examples examples : written.getExamples()) {
            examples.getTableBody().forEach(row -> rows.put(row.getId(), row.getLocation()));
        }
        List<Scenario> scenarios = new ArrayList<>();
        for (Pickle pickle : picklesByScenario.getOrDefault(written.getId(), List.of())) {
            String lastNode = pickle.getAstNodeIds().get(pickle.getAstNodeIds().size() - 1);
            scenarios.add(
                    scenario(pickle, clause, profiles, place(rows.getOrDefault(lastNode, written.getLocation()))));
        }
        if (scenarios.isEmpty()) {
            throw place(written.getLocation()).error("this outline has no example rows");
        }
        return scenarios;
    }

    /** Gherkin reads a first step with a misspelt keyword as prose, which would drop the step silently. */
    private void refuseMisspeltSteps(String description, Location location) {
        for (String line : description.lines().map(String::strip).toList()) {
            if (withPlainSpaces(line).startsWith("\"\"\"") || isStep(line)) {
                throw place(location)
                        .error("a step below lacks its keyword (Given, When, Then, And or But): " + line
                                + noBreakHint(line));
            }
        }
    }

    /** Likewise, it reads a whole scenario as the prose of its Rule or Feature if the word Scenario is misspelt. */
    void refuseStepsInProse(String description, Location location) {
        List<String> keywords = description
                .lines()
                .filter(ScenarioReader::isStep)
                .map(line -> withPlainSpaces(line).split(" ", 2)[0])
                .toList();
        if (keywords.contains("When") && keywords.contains("Then")) {
            throw place(location)
                    .error(
                            "the steps below are in no scenario: a line that starts with 'Scenario:' must come before them"
                                    + noBreakHint(description));
        }
    }

    /** Text copied from a web page often has no-break spaces, which look like spaces in a message too. */
    static String noBreakHint(String text) {
        return text.indexOf(NO_BREAK_SPACE) < 0 ? "" : " (the text holds a no-break space, U+00A0; use a plain one)";
    }

    private static boolean isStep(String line) {
        return Vocabulary.knows(withPlainSpaces(line).replaceFirst("^\\S+\\s+", ""));
    }

    private static String withPlainSpaces(String line) {
        return line.replace(NO_BREAK_SPACE, ' ').strip();
    }

    private Scenario scenario(
            Pickle pickle, String clause, BiFunction<String, Tags, Set<Profile>> profiles, SourceLine place) {
        Tags tags = new Tags(pickle.getTags().stream().map(PickleTag::getName).toList(), place);
        String name = tags.id("@id:").orElseGet(() -> IdsAndTitles.slug(pickle.getName()));
        if (name.isEmpty()) {
            throw place.error("a scenario needs a title or an @id: tag");
        }
        List<Step> steps = pickle.getSteps().stream().map(this::step).toList();
        ScenarioBuilder builder = new ScenarioBuilder();
        SourceLine reached = place;
        try {
            for (Step step : steps) {
                reached = new SourceLine(file, step.line());
                Vocabulary.apply(step, builder);
            }
            reached = place;
            return new Scenario(
                    clause + "/" + name,
                    clause,
                    pickle.getName(),
                    profiles.apply(clause + "/" + name, tags),
                    steps,
                    builder.trial(),
                    builder.outcomes(),
                    place);
        } catch (IllegalArgumentException e) {
            throw reached.error(String.valueOf(e.getMessage()));
        }
    }

    private Step step(PickleStep step) {
        io.cucumber.messages.types.Step written =
                Objects.requireNonNull(writtenSteps.get(step.getAstNodeIds().get(0)));
        SourceLine place = place(written.getLocation());
        if (written.getDataTable().isPresent()) {
            throw place.error("no step takes a table");
        }
        Optional<String> docString =
                step.getArgument().flatMap(PickleStepArgument::getDocString).map(PickleDocString::getContent);
        return new Step(written.getKeyword().strip(), step.getText(), docString, place.line());
    }
}
