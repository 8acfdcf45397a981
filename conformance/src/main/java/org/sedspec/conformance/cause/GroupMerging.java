package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Joins groups that probably have one cause. The search finds a fault once for each of its symptoms. */
final class GroupMerging {

    private static final int FEWEST_TO_STAND_ALONE = 10;

    /** @param saving how much less information the one group takes than its parts */
    private record Merger(Group whole, List<Group> parts, double saving) {
        static Merger of(Explanation clue, List<Group> parts) {
            if (parts.size() < 2) {
                return new Merger(new Group(clue, clue.failures()), parts, 0);
            }
            Group whole = new Group(
                    clue,
                    parts.stream().map(Group::members).reduce(ScenarioSet::or).orElseThrow());
            return new Merger(
                    whole, parts, parts.stream().mapToDouble(GroupMerging::cost).sum() - cost(whole));
        }
    }

    private GroupMerging() {}

    /** Replaces several groups by one wherever a single clue explains them about as well as their own clues do. */
    static List<Group> byClue(ClueTable table, List<Group> found) {
        if (table.noClue().passed() < GroupSearch.FEW_PASSES) {
            // With so few passes to speak against it, any clue would seem to explain everything.
            return found;
        }
        List<Explanation> clues = table.singleClues().stream()
                .filter(clue -> clue.failures().size() > 1
                        && new Group(clue, clue.failures()).failureRate() >= Explanation.LEAST_FAILURE_RATE)
                .toList();
        List<Group> groups = new ArrayList<>(found);
        while (true) {
            Optional<Merger> best = clues.stream()
                    .flatMap(clue -> merger(clue, groups, table).stream())
                    .max(Comparator.comparingDouble(Merger::saving));
            if (best.isEmpty()) {
                return groups;
            }
            groups.removeAll(best.get().parts);
            groups.add(best.get().whole);
        }
    }

    /** Merges the groups that have the clue, but for those that other constructs explain much better. */
    private static Optional<Merger> merger(Explanation clue, List<Group> groups, ClueTable table) {
        List<Group> covered = groups.stream()
                .filter(group -> group.isMostlyIn(clue.failures()) && !blurs(clue, group, table))
                .toList();
        Merger best = Merger.of(clue, covered);
        for (Group part : covered) {
            if (best.saving > 0 && isRival(part, clue)) {
                Merger without = Merger.of(
                        clue,
                        best.parts.stream().filter(other -> !other.equals(part)).toList());
                best = without.saving > best.saving ? without : best;
            }
        }
        return Optional.of(best)
                .filter(merger -> merger.saving > 0 && merger.whole.failureRate() >= Explanation.LEAST_FAILURE_RATE);
    }

    private static boolean isRival(Group part, Explanation clue) {
        List<Clue> own = part.explanation().clues();
        return part.isExplained() && part.constructs().size() == own.size() && !own.containsAll(clue.clues());
    }

    /** The information that it takes to name the group, its clues, which scenarios with them fail, and each other member. */
    private static double cost(Group group) {
        Explanation explanation = group.explanation();
        int explained = group.isExplained() ? group.members().overlap(explanation.failures()) : 0;
        return explanation.cost()
                + Explanation.uncertainty(explained, explanation.passed())
                + Explanation.NAMING_COST * (1 + group.members().size() - explained);
    }

    /**
     * Joins two groups that break one clause and lie in one construct or event, if that explains them nearly as well. A
     * sed that misreads a construct refuses some scripts and runs others wrongly, and these need have no other clue in common.
     */
    static List<Group> byClause(ClueTable table, List<Group> found) {
        if (table.noClue().passed() < GroupSearch.FEW_PASSES) {
            return found;
        }
        List<Group> groups = new ArrayList<>();
        for (Group group : found) {
            Group whole = group;
            for (Group other : group.isExplained() ? List.copyOf(groups) : List.<Group>of()) {
                Optional<Group> joined = other.isExplained() ? joined(table, whole, other) : Optional.empty();
                if (joined.isPresent()) {
                    groups.remove(other);
                    whole = joined.get();
                }
            }
            groups.add(whole);
        }
        return groups;
    }

    private static Optional<Group> joined(ClueTable table, Group one, Group other) {
        boolean shareClause = Arrays.stream(one.members().numbers())
                .mapToObj(number ->
                        table.of(new Clue.OfClause(table.failure(number).clause())))
                .anyMatch(clause -> clause.failures().overlap(other.members()) > 0);
        if (!shareClause) {
            return Optional.empty();
        }
        return Stream.concat(one.explanation().clues().stream(), other.explanation().clues().stream())
                .filter(clue -> clue instanceof Construct || clue instanceof Clue.Event)
                .map(table::of)
                .filter(clue -> one.isMostlyIn(clue.failures()) && other.isMostlyIn(clue.failures()))
                .filter(clue -> !blurs(clue, one, table) && !blurs(clue, other, table))
                .map(clue -> new Group(clue, one.members().or(other.members())))
                .filter(whole -> whole.failureRate() >= Group.MOST * Math.min(one.failureRate(), other.failureRate()))
                .max(Comparator.comparingDouble(Group::failureRate));
    }

    /** A large group that is one broken construct says more by itself than under a clue that often works. */
    private static boolean blurs(Explanation clue, Group group, ClueTable table) {
        return group.members().size() >= FEWEST_TO_STAND_ALONE
                && group.explanation().clues().size() == 1
                && !group.constructs().isEmpty()
                && table.isBrokenBy(group.explanation(), group)
                && !table.isBrokenBy(clue, new Group(clue, clue.failures()));
    }

    /**
     * Joins the failures that no clue explains: first those that drew the same diagnostic, and then those of one clause that
     * failed in the same way.
     */
    static List<Group> unexplained(ClueTable table, List<Group> found) {
        List<Group> groups = new ArrayList<>(found);
        ScenarioSet left = table.none();
        for (Group group : found) {
            left = group.isExplained() ? left : left.or(group.members());
        }
        groups.removeIf(group -> !group.isExplained());
        for (ScenarioSet alike : table.bySymptom(left, Symptoms::diagnostic).values()) {
            if (alike.size() >= Titles.FEWEST_ALIKE) {
                groups.add(new Group(table.noClue(), alike));
                left = left.without(alike);
            }
        }
        table.split(
                        left,
                        number -> List.of(
                                table.failure(number).clause(),
                                table.symptoms(number).kind()))
                .values()
                .forEach(alike -> groups.add(new Group(table.noClue(), alike)));
        return groups;
    }
}
