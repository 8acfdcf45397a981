package org.sedspec.conformance.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sedspec.conformance.run.Selection;
import org.sedspec.conformance.trial.SedProbes;
import org.sedspec.features.Catalog;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.features.steps.Outcome;
import org.sedspec.features.steps.Trial;

/**
 * All that a kit for one profile can hold: the trials of {@link SedProbes}, then the scenarios. A kit and its record call
 * each by its place in this list, and name the list by its fingerprint.
 */
public final class KitContents {
    private final Profile profile;
    private final List<Trial> questions = new ArrayList<>(SedProbes.trials());
    private final List<Scenario> scenarios;
    private final Map<Trial, List<Integer>> numbers = new HashMap<>();

    public KitContents(Catalog catalog, Profile profile) {
        this(
                profile,
                List.of(),
                catalog.clauses(profile).stream()
                        .flatMap(clause -> clause.scenarios(profile).stream())
                        .toList());
    }

    /** For a kit that asks about these trials, and holds no scenario. */
    public KitContents(Profile profile, List<Trial> trials) {
        this(profile, trials, List.of());
    }

    private KitContents(Profile profile, List<Trial> moreQuestions, List<Scenario> scenarios) {
        this.profile = profile;
        this.scenarios = scenarios;
        questions.addAll(moreQuestions);
        for (int number = 0; number < size(); number++) {
            numbers.computeIfAbsent(trial(number), trial -> new ArrayList<>()).add(number);
        }
    }

    Profile profile() {
        return profile;
    }

    int size() {
        return questions.size() + scenarios.size();
    }

    int questionCount() {
        return questions.size();
    }

    Trial trial(int number) {
        return number < questions.size()
                ? questions.get(number)
                : scenario(number).trial();
    }

    /** A scenario's id, or words for a question. */
    String label(int number) {
        return number < questions.size() ? "a first question" : scenario(number).id();
    }

    /** Several scenarios may have the same trial. */
    List<Integer> numbersOf(Trial trial) {
        return numbers.getOrDefault(trial, List.of());
    }

    /** The questions, and the selected scenarios. */
    List<Integer> numbersOf(Selection selection) {
        Set<String> ids =
                selection.items().stream().map(item -> item.scenario().id()).collect(Collectors.toSet());
        return IntStream.range(0, size())
                .filter(number -> number < questions.size() || ids.contains(label(number)))
                .boxed()
                .toList();
    }

    /** Enough for every scenario that has this trial, since the judge asks for an observation by its trial. */
    SortedSet<String> prerequisites(int number) {
        SortedSet<String> all = new TreeSet<>();
        for (int same : numbersOf(trial(number))) {
            List<Outcome> outcomes =
                    same < questions.size() ? List.of() : scenario(same).outcomes();
            all.addAll(Prerequisites.of(trial(same), outcomes));
        }
        if (number > 0 && number < questions.size()) {
            all.add(Prerequisites.PLAIN_SCRIPT);
        }
        return all;
    }

    /** Changes with any step or id. */
    String fingerprint() {
        StringBuilder text = new StringBuilder();
        questions.forEach(question -> text.append(new TrialScript(question).text(0, List.of())));
        for (Scenario scenario : scenarios) {
            text.append(scenario.id()).append('\0');
            scenario.steps()
                    .forEach(step -> text.append(step.text())
                            .append('\0')
                            .append(step.docString().orElse(""))
                            .append('\0'));
        }
        return Checksum.of(text.toString().getBytes(UTF_8));
    }

    private Scenario scenario(int number) {
        return scenarios.get(number - questions.size());
    }
}
