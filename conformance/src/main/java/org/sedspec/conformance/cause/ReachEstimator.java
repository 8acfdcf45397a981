package org.sedspec.conformance.cause;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sedspec.reports.results.Reach;
import org.sedspec.reports.results.ScenarioResult;

/**
 * Estimates how many real commands a cause breaks.
 *
 * <p>If a construct nearly always fails by that cause, it is every command which uses the construct. Otherwise commands and
 * scenarios are matched by their rarest construct. Say that {@code c} is the rarest in 60 commands and in 29 scenarios: a
 * cause that fails 3 of those scenarios gets 6 of the commands.
 */
final class ReachEstimator {
    /** Inputs that most commands never meet, though any may. */
    private static final Pattern UNUSUAL_INPUT = Pattern.compile(
            ".*(POSIX locale|NUL|control character|carriage return|a line of over|nothing in the input|more than 99).*");

    /** A guess, since no script shows its input. */
    private static final double SHARE_WITH_UNUSUAL_INPUT = 0.1;

    /** A fault that few scenarios show is likely to lie in a corner. One with this many has its estimate halved. */
    private static final int CORNER_SIZE = 3;

    private static final Pattern ABOUT_DATA = Pattern.compile(".* in the (input|output)|.*(above 127|locale)");

    private final ConstructCounts counts;
    private final Facts facts;
    private final Map<Clue, Integer> scenariosByRarest = new HashMap<>();

    ReachEstimator(ConstructCounts counts, Facts facts, List<ScenarioResult> judged) {
        this.counts = counts;
        this.facts = facts;
        judged.forEach(result -> rarest(result).ifPresent(clue -> scenariosByRarest.merge(clue, 1, Integer::sum)));
    }

    Reach of(Group group, ClueTable table) {
        int[] members = group.members().numbers();
        double commands = 0;
        for (int number : members) {
            ScenarioResult failure = table.failure(number);
            commands += rarest(failure)
                    .map(clue -> weight(failure)
                            * counts.countAsRarest(clue)
                            / (scenariosByRarest.getOrDefault(clue, 0) + 1))
                    .orElse(0.0);
        }
        return group.explanation().clues().stream()
                .filter(clue -> ConstructCounts.isInCommand(clue) && isBroken(table.of(clue), group, table))
                .max(Comparator.comparingInt(counts::count))
                .map(counts::exactly)
                .orElse(counts.about(commands * members.length / (members.length + CORNER_SIZE)));
    }

    /** Failures of other groups count on neither side, nor do passes in which the sed was meant to refuse. */
    private static boolean isBroken(Explanation construct, Group group, ClueTable table) {
        int failed = group.members().overlap(construct.failures());
        int passed = construct.passed() - construct.passes().overlap(table.expectedErrors());
        return failed >= Group.MOST * (failed + passed);
    }

    /** Empty for a scenario that is like no command at work: one with an error due, a signal, a link or a limit. */
    private Optional<Clue> rarest(ScenarioResult result) {
        List<Clue> clues = facts.clues(result);
        boolean ordinary = clues.stream()
                .allMatch(clue -> !(clue instanceof Clue.Setting)
                        || ConstructCounts.isCounted(clue)
                        || ABOUT_DATA.matcher(clue.words()).matches());
        return ordinary ? counts.rarest(clues) : Optional.empty();
    }

    private double weight(ScenarioResult failure) {
        return facts.clues(failure).stream()
                        .anyMatch(clue -> clue instanceof Clue.Setting
                                && UNUSUAL_INPUT.matcher(clue.words()).matches())
                ? SHARE_WITH_UNUSUAL_INPUT
                : 1;
    }
}
