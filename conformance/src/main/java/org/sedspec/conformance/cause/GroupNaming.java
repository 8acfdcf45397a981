package org.sedspec.conformance.cause;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Gives a group the clue that a reader would name, where the search chose another that tells failures from passes as well. */
final class GroupNaming {

    private static final int FEWEST_TO_SPLIT_OFF = 20;
    private static final double ALWAYS = 0.9;

    private final ClueTable table;

    GroupNaming(ClueTable table) {
        this.table = table;
    }

    /** The same members, in one group or two. */
    List<Group> of(Group group) {
        return brokenPart(group)
                .map(part -> List.of(
                        part, new Group(group.explanation(), group.members().without(part.members()))))
                .orElseGet(() -> List.of(renamed(group)));
    }

    /** "A character class", which never works, hides in "a bracket expression", which mostly does. */
    private Optional<Group> brokenPart(Group group) {
        if (group.constructs().isEmpty() || table.isBrokenBy(group.explanation(), group)) {
            return Optional.empty();
        }
        int size = group.members().size();
        return table.singleClues().stream()
                .filter(clue -> clue.clues().get(0) instanceof Construct)
                .map(clue -> new Group(clue, group.members().and(clue.failures())))
                .filter(part -> part.members().size() >= Math.max(FEWEST_TO_SPLIT_OFF, size / 3)
                        && part.members().size() < size
                        && part.failureRate() >= ALWAYS)
                .max(Comparator.comparingInt(part -> part.members().size()));
    }

    private Group renamed(Group group) {
        ScenarioSet refused =
                table.bySymptom(group.members(), Symptoms::kind).getOrDefault(FailureKind.REFUSAL, table.none());
        if (group.isMostlyIn(refused) && !group.constructs().isEmpty()) {
            return oneConstruct(group).map(this::narrowed).orElse(group);
        }
        boolean onlyPunctuation = group.isExplained()
                && group.constructs().isEmpty()
                && group.explanation().clues().stream().allMatch(ConstructCounts::isInCommand);
        return onlyPunctuation ? constructBehind(group).orElse(group) : group;
    }

    /** A second clue may only serve to leave out the passes in which the sed was meant to refuse. */
    private Optional<Group> oneConstruct(Group group) {
        return group.constructs().stream()
                .map(clue -> new Group(table.of(clue), group.members()))
                .filter(alone -> table.isBrokenBy(alone.explanation(), alone))
                .findFirst();
    }

    /** "`-i` with no suffix" for "`-i`", if most of the group has that, and it leaves out most of the passes. */
    private Group narrowed(Group group) {
        Explanation wide = group.explanation();
        return table.singleClues().stream()
                .filter(clue -> clue.clues().get(0) instanceof Construct
                        && group.isMostlyIn(clue.failures())
                        && clue.failures().without(wide.failures()).size() == 0
                        && 4 * table.accepted(clue) < table.accepted(wide))
                .findFirst()
                .map(clue -> new Group(clue, group.members()))
                .orElse(group);
    }

    /** "A group in an RE" for "`\)` anywhere in the script". */
    private Optional<Group> constructBehind(Group group) {
        return table.singleClues().stream()
                .filter(clue -> clue.clues().get(0) instanceof Construct && group.isMostlyIn(clue.failures()))
                .map(clue -> new Group(clue, group.members()))
                .filter(named -> named.failureRate() >= Group.MOST * group.failureRate())
                .max(Comparator.comparingDouble(Group::failureRate));
    }
}
