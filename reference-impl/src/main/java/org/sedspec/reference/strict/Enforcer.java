package org.sedspec.reference.strict;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.sedspec.grammar.diagnostic.Edition;
import org.sedspec.grammar.diagnostic.Reliance;
import org.sedspec.grammar.diagnostic.Standing;
import org.sedspec.grammar.source.Position;
import org.sedspec.reference.io.ExitStatus;
import org.sedspec.reference.io.Failure;
import org.sedspec.reference.io.Outputs;

/** Passes, warns of or refuses each thing that is relied on, by its standing in the profile. */
final class Enforcer {
    final Standard profile;
    private final Outputs outputs;
    private final Consumer<Finding> listener;
    private final Set<String> warned = new HashSet<>();

    Enforcer(Standard profile, Outputs outputs, Consumer<Finding> listener) {
        this.profile = profile;
        this.outputs = outputs;
        this.listener = listener;
    }

    void weigh(Reliance reliance, Position position) {
        Edition edition = profile.edition;
        weigh(
                reliance.standing(edition),
                reliance.clause(edition),
                position.toString(),
                reliance.description(),
                position.excerpt());
    }

    void weigh(RunReliance reliance, Position position) {
        Standing standing = reliance.standing(profile);
        if (standing != Standing.SPECIFIED) {
            weigh(standing, reliance.clause, position.toString(), reliance.description, position.excerpt());
        }
    }

    void weigh(RunReliance reliance, String place) {
        weigh(reliance.standing(profile), reliance.clause, place, reliance.description, "");
    }

    /** A clause of POSIX that the profile's own page does not have. */
    void weighBorrowed(String clause, Position position) {
        weigh(Standing.CUSTOMARY, clause, position.toString(), "the page is silent here, so POSIX is followed", "");
    }

    /** A custom gets one warning, at the first place that relies on it. */
    private void weigh(Standing standing, String clause, String place, String description, String excerpt) {
        boolean custom = standing == Standing.CUSTOMARY || standing == Standing.MISREAD;
        if (standing == Standing.SPECIFIED || (custom && !warned.add(clause))) {
            return;
        }
        Finding finding = new Finding(custom, clause, place, description);
        listener.accept(finding);
        if (!custom) {
            throw new Failure(ExitStatus.STRICT_REFUSAL, finding + "\n" + excerpt);
        }
        outputs.diagnose(finding.toString());
    }
}
