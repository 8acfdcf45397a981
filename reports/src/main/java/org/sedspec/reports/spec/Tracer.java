package org.sedspec.reports.spec;

import java.util.Optional;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;

/** The reference's account of a scenario. It is handed in, since this module does not know the reference. */
public interface Tracer {
    Tracer NONE = (scenario, profile) -> Optional.empty();

    /** What {@code refsed --trace} says in the profile's dialect, with bytes already made visible; or nothing. */
    Optional<String> trace(Scenario scenario, Profile profile);
}
