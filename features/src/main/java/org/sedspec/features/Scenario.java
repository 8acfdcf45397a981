package org.sedspec.features;

import java.util.List;
import java.util.Set;
import org.sedspec.features.steps.Outcome;
import org.sedspec.features.steps.Step;
import org.sedspec.features.steps.Trial;

/**
 * One test of a clause: its steps as written, and what they add up to.
 *
 * @param outcomes the accepted results or, for an open clause, the known ones; at least one
 */
public record Scenario(
        String id,
        String clause,
        String title,
        Set<Profile> profiles,
        List<Step> steps,
        Trial trial,
        List<Outcome> outcomes,
        SourceLine place) {}
