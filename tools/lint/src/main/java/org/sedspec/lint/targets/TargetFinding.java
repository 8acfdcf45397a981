package org.sedspec.lint.targets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A construct that some of the targets refuse, or do otherwise than GNU sed.
 *
 * @param construct what the message calls it
 * @param advice empty if there is none
 */
public record TargetFinding(
        Place place, String clause, String construct, List<Effect> effects, Optional<Example> example, String advice) {
    /**
     * What one target does.
     *
     * @param what in words, beyond a plain refusal; may be empty
     * @param scenario the one that it was seen on; empty if its dialect of the reference showed it
     */
    public record Effect(Target target, boolean refused, String what, String scenario) {
        /** The rest of a sentence about several seds. A scenario names a behaviour by a whole clause, or by a noun. */
        private String phrase() {
            boolean noun = !scenario.isEmpty()
                    && what.matches("(an?|the) .*")
                    && !what.matches(
                            ".* (is|are|has|ends|wins|follows|comes|run|opens|closes|stands|replaces|empties)\\b.*");
            if (noun) {
                return refused
                        ? "refuse it (as " + what + ")"
                        : "take it for " + what.replaceFirst("the (letter|sign|character|digit)$", "a plain $1");
            }
            return (refused ? "refuse it" : "do something else") + (what.isEmpty() ? "" : " (" + what + ")");
        }
    }

    /** Whether some target goes wrong without a word, which is worse than a refusal. */
    public boolean isSilent() {
        return effects.stream().anyMatch(effect -> !effect.refused());
    }

    /** The same finding for fewer targets, if any is left. */
    public Optional<TargetFinding> only(Predicate<Target> wanted) {
        List<Effect> kept =
                effects.stream().filter(effect -> wanted.test(effect.target())).toList();
        Optional<Example> shown = example.filter(any -> kept.stream()
                .anyMatch(effect -> effect.target().name().equals(any.second().sed())));
        return kept.isEmpty()
                ? Optional.empty()
                : Optional.of(new TargetFinding(place, clause, construct, kept, shown, advice));
    }

    /** Targets that do the same are named together. */
    public String message() {
        Map<String, List<String>> names = new LinkedHashMap<>();
        for (Effect effect : effects) {
            names.computeIfAbsent(effect.phrase(), key -> new ArrayList<>())
                    .add(effect.target().name());
        }
        List<String> phrases = new ArrayList<>();
        names.forEach((what, seds) -> phrases.add(String.join(" and ", seds) + " "
                + (seds.size() > 1 ? what : what.replaceFirst("^do", "doe").replaceFirst(" ", "s "))));
        return construct + ": " + String.join("; ", phrases);
    }
}
