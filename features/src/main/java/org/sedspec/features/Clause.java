package org.sedspec.features;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One requirement: a Gherkin Rule.
 *
 * @param title the requirement in one sentence
 * @param area the chapter that it belongs to
 * @param prose the Rule's description, less its Source and Untestable lines; a blank line separates paragraphs
 * @param levels its level in each profile that has it
 * @param untestable why nothing outside the process can show it, if so
 * @param tags the Rule's tags as written
 */
public record Clause(
        String id,
        String title,
        String area,
        String prose,
        Map<Profile, Level> levels,
        List<Source> sources,
        Optional<String> untestable,
        List<Scenario> scenarios,
        List<String> tags,
        SourceLine place) {

    public boolean isIn(Profile profile) {
        return levels.containsKey(profile);
    }

    /** The level in a profile that has this clause. */
    public Level level(Profile profile) {
        Level level = levels.get(profile);
        if (level == null) {
            throw new IllegalArgumentException(profile + " does not have " + id);
        }
        return level;
    }

    public List<Scenario> scenarios(Profile profile) {
        return scenarios.stream()
                .filter(scenario -> scenario.profiles().contains(profile))
                .toList();
    }

    /**
     * The places in the profile's own text that state this clause or, if there are none, those in the inherited texts.
     */
    public List<Source> sources(Profile profile) {
        List<Source> inText =
                sources.stream().filter(source -> source.text().equals(profile)).toList();
        return inText.isEmpty() ? profile.parent().map(this::sources).orElse(sources) : inText;
    }
}
