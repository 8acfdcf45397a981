package org.sedspec.features.steps;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/**
 * One wording of a step and what it means.
 *
 * @param meaning takes the pattern's groups and then, if there is one, the doc string
 */
public record Phrase(Pattern pattern, boolean takesDocString, BiConsumer<ScenarioBuilder, List<String>> meaning) {
    public int parameterCount() {
        return pattern.matcher("").groupCount() + (takesDocString ? 1 : 0);
    }
}
