package org.sedspec.reports.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sedspec.features.Clause;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.reports.console.ConsoleText.Style;
import org.sedspec.reports.spec.Profiles;

/**
 * What {@code sedspec list} prints: one line an entry and no heading, with the id first, so that it pipes well.
 *
 * @param profile the profile to keep to; with none, each line ends with the clause's profiles as its tags give them
 */
public record ClauseList(Optional<Profile> profile, boolean withScenarios, boolean colour) {
    private static final int WIDEST_ID = 44;

    public String render(List<Clause> clauses) {
        ConsoleText screen = new ConsoleText(colour);
        int width =
                clauses.stream().mapToInt(clause -> clause.id().length()).max().orElse(0);
        for (Clause clause : clauses) {
            Level level = profile.map(clause::level)
                    .orElseGet(
                            () -> Profiles.byLevel(clause).keySet().iterator().next());
            screen.column(Style.STRONG, clause.id(), Math.min(width, WIDEST_ID) + 2);
            screen.column(Style.FAINT, level.id(), 11).add(clause.title());
            if (profile.isEmpty()) {
                screen.add(Style.FAINT, "  [" + tags(clause, level) + "]");
            }
            screen.end();
            if (withScenarios) {
                for (Scenario scenario : profile.map(clause::scenarios).orElse(clause.scenarios())) {
                    screen.add("  " + scenario.id()).end();
                }
            }
        }
        return screen.toString();
    }

    private static String tags(Clause clause, Level firmest) {
        List<String> tags = new ArrayList<>();
        Profiles.byLevel(clause)
                .forEach((level, profiles) ->
                        profiles.forEach(each -> tags.add(each + (level == firmest ? "" : ":" + level))));
        return String.join(" ", tags);
    }
}
