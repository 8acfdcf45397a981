package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Counts the real commands that have each clue, and each pair of clues on one input. */
final class Census {

    /** With fewer repositories, what one of them does is not a quirk. */
    private static final int FEWEST_TO_CAP = 10;

    /** No repository counts for more than the one of this rank does. */
    private static final int CAPPING_RANK = 3;

    /** By a clue's words, the numbers of the trials that have it. The trials of a command have adjacent numbers. */
    private final Map<String, BitSet> trialsWith = new HashMap<>();

    private final List<Integer> commandOfTrial = new ArrayList<>();
    private final List<Integer> repositoryOfCommand = new ArrayList<>();
    private final Map<String, Integer> repositories = new HashMap<>();

    /** The reference runs each trial in a scratch directory. */
    Census(List<RealCommand> commands, String dialect) {
        List<List<List<String>>> found;
        try (DryRun dryRun = new DryRun(dialect)) {
            found = commands.parallelStream()
                    .map(command -> command.trials().stream()
                            .map(trial -> dryRun.clues(trial).stream()
                                    .map(clue -> clue.words().intern())
                                    .toList())
                            .toList())
                    .toList();
        }
        for (int command = 0; command < commands.size(); command++) {
            repositories.putIfAbsent(commands.get(command).repository(), repositories.size());
            repositoryOfCommand.add(
                    repositories.getOrDefault(commands.get(command).repository(), 0));
            for (List<String> clues : found.get(command)) {
                note(ConstructCounts.TOTAL);
                clues.forEach(this::note);
                commandOfTrial.add(command);
            }
        }
    }

    private void note(String words) {
        trialsWith.computeIfAbsent(words, key -> new BitSet()).set(commandOfTrial.size());
    }

    /** The commonest first. */
    List<ConstructCounts.Row> rows(boolean capped) {
        Map<String, Integer> counts = new HashMap<>();
        trialsWith.forEach((words, trials) -> counts.put(words, count(trials, capped)));
        List<Map.Entry<String, BitSet>> clues = new ArrayList<>(trialsWith.entrySet());
        clues.sort(Comparator.comparing((Map.Entry<String, BitSet> clue) -> -counts.getOrDefault(clue.getKey(), 0))
                .thenComparing(clue -> !clue.getKey().equals(ConstructCounts.TOTAL))
                .thenComparing(Map.Entry::getKey));
        List<ConstructCounts.Row> rows = new ArrayList<>();
        for (Map.Entry<String, BitSet> clue : clues) {
            StringJoiner pairs = new StringJoiner(" ");
            for (int other = 1; other < rows.size(); other++) {
                BitSet both = (BitSet) clue.getValue().clone();
                both.and(clues.get(other).getValue());
                if (!both.isEmpty()) {
                    pairs.add(other + ":" + count(both, capped));
                }
            }
            rows.add(new ConstructCounts.Row(
                    rows.size(),
                    count(clue.getValue(), false),
                    counts.getOrDefault(clue.getKey(), 0),
                    clue.getKey(),
                    pairs.toString()));
        }
        return rows;
    }

    /** Capped, 390, 4 and 2 commands in three repositories count as 2, 2 and 2. A repository always counts for one. */
    private int count(BitSet trials, boolean capped) {
        int[] byRepository = new int[repositories.size()];
        int last = -1;
        for (int trial = trials.nextSetBit(0); trial >= 0; trial = trials.nextSetBit(trial + 1)) {
            int command = commandOfTrial.get(trial);
            byRepository[repositoryOfCommand.get(command)] += command == last ? 0 : 1;
            last = command;
        }
        Arrays.sort(byRepository);
        int cap = capped && byRepository.length >= FEWEST_TO_CAP
                ? Math.max(1, byRepository[byRepository.length - CAPPING_RANK])
                : Integer.MAX_VALUE;
        return Arrays.stream(byRepository).map(count -> Math.min(count, cap)).sum();
    }
}
