package org.sedspec.reports.spec;

import java.util.Optional;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.features.bytes.Bytes;

/** The reference's account of a scenario. It is handed in, since this module does not know the reference. */
public interface Tracer {
    Tracer NONE = (scenario, profile) -> Optional.empty();

    /** What {@code refsed --trace} says in the profile's dialect; empty where it has nothing to say. */
    Optional<Bytes> trace(Scenario scenario, Profile profile);
}
