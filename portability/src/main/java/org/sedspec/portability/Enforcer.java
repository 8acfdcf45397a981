package org.sedspec.portability;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.sedspec.grammar.diagnostic.PortabilityIssue;
import org.sedspec.grammar.source.Position;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.io.Outputs;
import org.sedspec.portability.detect.Reporter;
import org.sedspec.portability.levels.Level;
import org.sedspec.portability.levels.Ruling;

/** Passes, warns of or refuses each issue of a run, by its level in the profile. */
final class Enforcer implements Reporter {
    private final TargetProfile target;
    private final Outputs outputs;
    private final Consumer<Finding> listener;
    private final Set<String> warned = new HashSet<>();

    Enforcer(TargetProfile target, Outputs outputs, Consumer<Finding> listener) {
        this.target = target;
        this.outputs = outputs;
        this.listener = listener;
    }

    @Override
    public void report(PortabilityIssue issue, Position position) {
        enforce(target.on(issue), position);
    }

    @Override
    public void report(PortabilityIssue issue, String place) {
        enforce(target.on(issue), place, "");
    }

    void enforce(Ruling ruling, Position position) {
        if (ruling.level() != Level.SPECIFIED) {
            enforce(ruling, position.toString(), position.excerpt());
        }
    }

    /** A warning is given once for each clause, at the first place that relies on it. */
    private void enforce(Ruling ruling, String place, String excerpt) {
        if (ruling.level() == Level.SPECIFIED || (!ruling.isUndefined() && !warned.add(ruling.clause()))) {
            return;
        }
        Finding finding = new Finding(ruling.level(), ruling.clause(), place, ruling.description());
        listener.accept(finding);
        if (ruling.isUndefined()) {
            throw new Failure(ExitStatus.STRICT_REFUSAL, finding + "\n" + excerpt);
        }
        outputs.diagnose(finding.toString());
    }
}
