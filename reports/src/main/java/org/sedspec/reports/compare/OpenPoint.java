package org.sedspec.reports.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.summary.Behaviour;

/**
 * How the seds settle one open scenario.
 *
 * @param scenario as the first sed ran it
 */
public record OpenPoint(ScenarioResult scenario, List<Camp> camps) {

    /** The seds that show one behaviour, under the letter that stands for it in the table. */
    public record Camp(String letter, String behaviour, List<String> seds) {}

    static OpenPoint of(Map<String, ScenarioResult> bySed) {
        Map<String, List<String>> byBehaviour = new LinkedHashMap<>();
        bySed.forEach((sed, scenario) -> byBehaviour
                .computeIfAbsent(Behaviour.of(scenario), name -> new ArrayList<>())
                .add(sed));
        List<Camp> camps = new ArrayList<>();
        byBehaviour.forEach((behaviour, seds) -> camps.add(new Camp(letter(camps.size()), behaviour, seds)));
        return new OpenPoint(bySed.values().iterator().next(), camps);
    }

    private static String letter(int index) {
        return index < 26 ? Character.toString('A' + index) : Integer.toString(index + 1);
    }

    public Optional<Camp> campOf(String sed) {
        return camps.stream().filter(camp -> camp.seds().contains(sed)).findFirst();
    }

    public boolean differs() {
        return camps.size() > 1;
    }
}
