package org.sedspec.reports.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.summary.Behaviour;

/**
 * What each sed does on one open scenario.
 *
 * @param scenario as the first sed ran it
 */
public record OpenPoint(ScenarioResult scenario, List<Answer> answers) {

    /** The seds that show one behaviour, under the letter that stands for it in the table. */
    public record Answer(String letter, String behaviour, List<String> seds) {}

    static OpenPoint of(Map<String, ScenarioResult> bySed) {
        Map<String, List<String>> byBehaviour = new LinkedHashMap<>();
        bySed.forEach((sed, scenario) -> byBehaviour
                .computeIfAbsent(Behaviour.of(scenario), name -> new ArrayList<>())
                .add(sed));
        List<Answer> answers = new ArrayList<>();
        byBehaviour.forEach((behaviour, seds) -> answers.add(new Answer(letter(answers.size()), behaviour, seds)));
        return new OpenPoint(bySed.values().iterator().next(), answers);
    }

    private static String letter(int index) {
        return index < 26 ? Character.toString('A' + index) : Integer.toString(index + 1);
    }

    public Optional<Answer> answerOf(String sed) {
        return answers.stream().filter(answer -> answer.seds().contains(sed)).findFirst();
    }

    public boolean differs() {
        return answers.size() > 1;
    }
}
