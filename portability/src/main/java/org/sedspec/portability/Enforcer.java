package org.sedspec.portability;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.sedspec.grammar.diagnostic.Level;
import org.sedspec.grammar.source.Position;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.io.Outputs;

/** Passes, warns of or refuses each thing that is relied on, by its standing in the profile. */
final class Enforcer {
    final TargetProfile profile;
    private final Outputs outputs;
    private final Consumer<Finding> listener;
    private final Map<Enum<?>, Ruling> rulings = new HashMap<>();
    private final Set<String> warned = new HashSet<>();

    Enforcer(TargetProfile profile, Outputs outputs, Consumer<Finding> listener) {
        this.profile = profile;
        this.outputs = outputs;
        this.listener = listener;
    }

    void weigh(RunIssue issue, Position position) {
        weigh(rulings.computeIfAbsent(issue, any -> profile.on(issue)), position);
    }

    void weigh(RunIssue issue, String place) {
        weigh(rulings.computeIfAbsent(issue, any -> profile.on(issue)), place, "");
    }

    /** A clause of POSIX that the profile's own page does not have. */
    void weighBorrowed(String clause, Position position) {
        Ruling ruling = new Ruling(Level.CUSTOMARY, clause, "the page is silent here, so POSIX is followed");
        weigh(ruling, position.toString(), "");
    }

    void weigh(Ruling ruling, String place) {
        weigh(ruling, place, "");
    }

    void weigh(Ruling ruling, Position position) {
        if (ruling.level() != Level.SPECIFIED) {
            weigh(ruling, position.toString(), position.excerpt());
        }
    }

    /** What lets the run go on is said once for each clause, at the first place that relies on it. */
    private void weigh(Ruling ruling, String place, String excerpt) {
        Finding finding = new Finding(ruling.level(), ruling.clause(), place, ruling.description());
        if (ruling.level() == Level.SPECIFIED || (finding.custom() && !warned.add(ruling.clause()))) {
            return;
        }
        listener.accept(finding);
        if (!finding.custom()) {
            throw new Failure(ExitStatus.STRICT_REFUSAL, finding + "\n" + excerpt);
        }
        outputs.diagnose(finding.toString());
    }
}
