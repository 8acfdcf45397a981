package org.sedspec.replay;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sedspec.conformance.trial.Observation;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.replay.command.Omission;
import org.sedspec.replay.command.SafeCommand;
import org.sedspec.replay.input.InputMaker.Kind;

/** Takes one command through its inputs until one shows a difference, and then shrinks that. It runs nothing itself. */
final class Examination {
    private final SafeCommand command;
    private final CommandOracle oracle;
    private final boolean shrinks;
    private final Deque<Kind> kinds = new ArrayDeque<>(List.of(Kind.values()));
    private final Map<Expected, Kind> asked = new LinkedHashMap<>();
    private boolean fair;
    private boolean observed;
    private boolean acts;
    private Kind found = Kind.MATCH_FIRST;
    private @Nullable Shrinker shrinker;

    Examination(SafeCommand command, CommandOracle oracle, boolean shrinks) {
        this.command = command;
        this.oracle = oracle;
        this.shrinks = shrinks;
    }

    /** Up to that many trials to run next; none when it is over. */
    List<Expected> next(int most) {
        if (shrinker != null) {
            return shrinks ? shrinker.next(most) : List.of();
        }
        asked.clear();
        while (asked.size() < most && !kinds.isEmpty()) {
            Kind kind = kinds.removeFirst();
            // A command is not said to agree on the strength of an edge case alone.
            if (fair || kind == Kind.MATCH_FIRST || kind == Kind.MATCH_LAST) {
                oracle.find(command, kind).ifPresent(expected -> asked.putIfAbsent(expected, kind));
                fair |= !asked.isEmpty();
            }
        }
        return List.copyOf(asked.keySet());
    }

    /** Takes what came of the trials that {@link #next} gave last. */
    void take(List<Optional<Observation>> observations) {
        if (shrinker != null) {
            shrinker.take(observations);
            return;
        }
        Iterator<Optional<Observation>> each = observations.iterator();
        for (Map.Entry<Expected, Kind> trial : asked.entrySet()) {
            Observation seen = each.next().orElse(null);
            observed |= seen != null;
            acts |= seen != null && trial.getKey().acts();
            if (seen != null && !trial.getKey().isMetBy(seen)) {
                found = trial.getValue();
                shrinker = new Shrinker(input -> oracle.expect(command, input), trial.getKey(), seen);
                return;
            }
        }
    }

    Verdict verdict(ShellLine.Commands commands) {
        if (shrinker != null) {
            Expected smallest = shrinker.smallest();
            return new Verdict.Differs(acts, found, smallest.evidence(shrinker.seen(), commands), smallest.customs());
        } else if (observed) {
            return new Verdict.Agrees(acts);
        }
        return fair ? new Verdict.NotJudged(Omission.UNSUPPORTED, Optional.empty()) : oracle.whyNone(command);
    }
}
