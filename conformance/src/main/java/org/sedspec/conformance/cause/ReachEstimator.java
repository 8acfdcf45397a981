package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sedspec.reports.results.Reach;

/**
 * Estimates how many real commands a cause breaks.
 *
 * <p>If a construct nearly always fails by that cause, it is every command which uses the construct. Otherwise each clue
 * and each pair of clues is a guess at what sets the fault off. A guess is as likely as it is good at telling the failures
 * from the passes, and the estimate is the mean over the guesses of the real commands that meet them.
 *
 * <p>Say that three scenarios fail, all of one clause. They have "a range", as 200 passes do, and "a range whose first
 * line matches its end too", as no pass does. The first guess is unlikely. The second shares the weight with the guess that
 * the fault lies in a corner which only the clause names, and which no real command meets.
 */
final class ReachEstimator {

    /** The cost in nats of a failure that a guess does not cover: about the logarithm of the number of scenarios. */
    private static final double UNEXPLAINED = 8;

    /** Scenarios seek out faults. Where some of them pass all the same, a real command is far more likely to. */
    private static final int CAUTION = 3;

    /** @param gain the logarithm of how much likelier it is than that nothing explains the failures */
    private record Guess(Explanation condition, double gain, double commands) {}

    private final ConstructCounts counts;
    private final ClueTable table;
    private final List<Explanation> functions;

    ReachEstimator(ConstructCounts counts, ClueTable table) {
        this.counts = counts;
        this.table = table;
        this.functions = table.singleClues().stream()
                .filter(clue -> clue.clues().get(0) instanceof Construct construct
                        && construct.kind() == Construct.Kind.FUNCTION)
                .toList();
    }

    Reach of(Group group) {
        Reach estimate = counts.about(estimate(group));
        return group.explanation().clues().stream()
                .filter(clue -> ConstructCounts.isInCommand(clue) && table.isBrokenBy(table.of(clue), group))
                .max(Comparator.comparingInt(counts::count))
                .map(counts::exactly)
                .filter(exact -> exact.commands() >= Group.MOST * estimate.commands())
                .orElse(estimate);
    }

    /** A group may have several triggers, so the failures that the best guess leaves are looked at again. */
    private double estimate(Group group) {
        if (!group.isExplained() && group.members().size() >= Grouping.FEWEST_WIDESPREAD) {
            return counts.total()
                    * (double) group.members().size()
                    / Math.max(group.members().size(), table.noClue().passed());
        }
        double spared = 1;
        ScenarioSet left = group.members().without(table.missedErrors());
        while (left.size() > 0) {
            List<Guess> guesses = guesses(left);
            Guess best = guesses.stream()
                    .max(Comparator.comparingDouble(Guess::gain))
                    .orElse(null);
            if (best == null || best.gain <= 0) {
                break;
            }
            double weights = StrictMath.exp(-best.gain);
            double commands = 0;
            for (Guess guess : guesses) {
                double weight = StrictMath.exp(guess.gain - best.gain);
                weights += weight;
                commands += weight * guess.commands;
            }
            spared *= 1 - commands / weights / counts.total();
            left = left.without(best.condition.failures());
        }
        return (1 - spared) * counts.total();
    }

    private List<Guess> guesses(ScenarioSet failures) {
        List<Explanation> clues = new ArrayList<>();
        List<Guess> guesses = new ArrayList<>();
        for (Explanation clue : table.singleClues()) {
            int failed = clue.failures().overlap(failures);
            if (failed == 0 || StepClues.ignoresLocale(clue.clues().get(0))) {
                continue;
            }
            guesses.add(guess(clue, failures));
            if (failed > 1 && 3 * failed >= failures.size()) {
                clues.add(clue);
            }
        }
        for (int one = 0; one < clues.size(); one++) {
            for (int other = 0; other < one; other++) {
                Explanation both = clues.get(one).and(clues.get(other));
                boolean narrows = both.passed()
                        < Math.min(clues.get(one).passed(), clues.get(other).passed());
                if (narrows && both.failures().overlap(failures) > 0) {
                    guesses.add(guess(both, failures));
                }
            }
        }
        return guesses;
    }

    private Guess guess(Explanation condition, ScenarioSet failures) {
        int failed = condition.failures().overlap(failures);
        int passed = table.accepted(condition);
        double gain = UNEXPLAINED * failed - condition.cost() - Explanation.uncertainty(failed, passed);
        boolean inInput = condition.clues().stream().allMatch(ConstructCounts::isInInput);
        return new Guess(condition, gain, inInput ? byFunction(condition, failures) : commands(condition, failures));
    }

    private double commands(Explanation condition, ScenarioSet failures) {
        int failed = condition.failures().overlap(failures);
        return counts.count(condition.clues())
                * StrictMath.pow(failed / (failed + table.accepted(condition) + 0.5), CAUTION);
    }

    /** Nearly any command can be given an odd input, so each function must be seen to fail on it. */
    private double byFunction(Explanation input, ScenarioSet failures) {
        double commands = 0;
        for (Explanation function : input.clues().size() == 1 ? functions : List.<Explanation>of()) {
            if (function.failures().overlap(failures) > 1) {
                commands += commands(input.and(function), failures);
            }
        }
        return Math.min(commands, counts.count(input.clues()));
    }
}
