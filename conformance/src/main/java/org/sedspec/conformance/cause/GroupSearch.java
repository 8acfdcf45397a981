package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds the first groups. Among the failures that share a symptom, it looks for the one or two clues that best tell them
 * from the passes. The best find over all symptoms becomes a group, and the search repeats without its failures.
 */
final class GroupSearch {

    /** How many of the best single clues are tried with a second one. */
    private static final int TRIED_IN_PAIRS = 5;

    /** Passes imagined to lack every clue, so that a run with hardly any real ones still has something to tell apart. */
    static final int FEW_PASSES = 20;

    /** @param gain the information that the group's clues give about which scenarios fail, less their cost */
    private record Candidate(Group group, double gain, double score) {

        /** The score prefers a high failure rate, since vague clues may take in the failures of several faults. */
        Candidate(Group group, double gain) {
            this(group, gain, gain * group.failureRate() * group.failureRate());
        }
    }

    private final ClueTable table;

    GroupSearch(ClueTable table) {
        this.table = table;
    }

    /** Each of the failures ends in one group. One that nothing explains is a group by itself. */
    List<Group> groups(ScenarioSet failures) {
        List<ScenarioSet> pools =
                new ArrayList<>(table.bySymptom(failures, Symptoms::kind).values());
        pools.addAll(table.bySymptom(failures, Symptoms::diagnostic).values());
        pools.addAll(table.bySymptom(failures, Symptoms::slip).values());
        List<Optional<Candidate>> bestOfPool =
                new ArrayList<>(pools.stream().map(this::best).toList());
        List<Group> groups = new ArrayList<>();
        ScenarioSet left = failures;
        while (true) {
            Optional<Candidate> best =
                    bestOfPool.stream().flatMap(Optional::stream).max(Comparator.comparingDouble(Candidate::score));
            if (best.isEmpty()) {
                break;
            }
            Group group = best.get().group;
            groups.add(group);
            left = left.without(group.members());
            for (int at = 0; at < pools.size(); at++) {
                if (pools.get(at).overlap(group.members()) > 0) {
                    bestOfPool.set(at, best(pools.get(at).and(left)));
                }
            }
        }
        table.split(left, number -> number).values().forEach(one -> groups.add(new Group(table.noClue(), one)));
        return groups;
    }

    private Optional<Candidate> best(ScenarioSet pool) {
        if (pool.size() < 2) {
            return Optional.empty();
        }
        List<Explanation> shared = new ArrayList<>();
        for (Explanation clue : table.singleClues()) {
            if (clue.failures().overlap(pool) > 1) {
                shared.add(clue);
            }
        }
        List<Candidate> singles = withOneMoreClue(new Group(table.noClue(), pool), shared, pool.size());
        List<Candidate> all = new ArrayList<>(singles);
        singles.forEach(single -> all.addAll(withOneMoreClue(single.group, shared, pool.size())));
        return all.stream()
                .filter(each -> each.gain > 0 && each.group.failureRate() >= Explanation.LEAST_FAILURE_RATE)
                .max(Comparator.comparingDouble(Candidate::score));
    }

    /** The few ways to narrow a group by one of the clues that gain most, best first. */
    private List<Candidate> withOneMoreClue(Group group, List<Explanation> clues, int allFailed) {
        Explanation base = group.explanation();
        int allPassed = table.noClue().passed() + FEW_PASSES;
        double before = Explanation.uncertainty(allFailed, allPassed) - base.cost();
        List<Candidate> best = new ArrayList<>();
        for (Explanation clue : clues) {
            int failed = clue.failures().overlap(group.members());
            int passed = failed < 2 ? 0 : clue.passes().overlap(base.passes());
            boolean pointsAtFailures = (long) failed * allPassed > (long) allFailed * passed;
            if (failed < 2 || !pointsAtFailures || (group.isExplained() && passed == base.passed())) {
                continue;
            }
            double gain = before
                    - clue.cost()
                    - Explanation.uncertainty(failed, passed)
                    - Explanation.uncertainty(allFailed - failed, allPassed - passed);
            if (best.size() < TRIED_IN_PAIRS || gain > best.get(TRIED_IN_PAIRS - 1).gain) {
                best.add(new Candidate(new Group(base.and(clue), group.members().and(clue.failures())), gain));
                best.sort(Comparator.comparingDouble(Candidate::gain).reversed());
                best.subList(Math.min(TRIED_IN_PAIRS, best.size()), best.size()).clear();
            }
        }
        return best;
    }
}
