package org.sedspec.lint.targets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Judges commands by the seds that they must run on. It runs only the reference, on inputs of its own making. */
public final class TargetLinter {
    /** The clauses that only a finding by targets can have. */
    public static final List<String> OWN_CLAUSES = Stream.concat(
                    CommonConstructs.CLAUSES.stream(), Stream.of("script.command-form"))
            .toList();

    private final EvidenceTable table;
    private final Map<List<Object>, Judgement> known = new HashMap<>();

    public TargetLinter(EvidenceTable table) {
        this.table = table;
    }

    public Judgement judge(SedCall call, List<Target> targets) {
        return known.computeIfAbsent(
                List.of(call, targets), key -> new CallJudge(table, new CallReading(call), targets).judge());
    }

    /** The call with each finding rewritten, if then all the targets do what GNU sed did before. */
    public Optional<SedCall> fix(SedCall call, List<Target> targets) {
        return new CallFixer(this, targets).fix(call);
    }

    /** Whether GNU sed, or a sed that keeps to POSIX, would take the script. */
    public static boolean parses(SedCall call) {
        return CallJudge.readScript(new CallReading(call)).fault().isEmpty();
    }

    /** Where the pieces of a call's script stand. */
    public static List<Place> scriptPlaces(SedCall call) {
        return new CallReading(call)
                .pieces().stream().map(CallReading.Piece::place).toList();
    }
}
