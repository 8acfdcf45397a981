package org.sedspec.reports.spec;

import java.util.Optional;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;

/**
 * Gives the reference's trace of a scenario. It is an interface because this module does not depend on the reference.
 */
public interface Tracer {
    Tracer NONE = (scenario, profile) -> Optional.empty();

    /** What {@code refsed --trace} says in the profile's dialect, with bytes already made visible; or nothing. */
    Optional<String> trace(Scenario scenario, Profile profile);
}
