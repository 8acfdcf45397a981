package org.sedspec.reports.results;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sedspec.features.Clause;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.features.Source;

/**
 * The verdict on one clause, with enough of the clause to show it without the catalog.
 *
 * @param area the chapter that holds the clause, such as "Addresses"
 * @param sources the places in the profile's texts, each ready to print
 * @param untestableReason why no scenario can show the clause, if that is so
 * @param extension the part of the profile that it belongs to, if the profile has such parts
 */
public record ClauseResult(
        String id,
        String title,
        String area,
        List<String> sources,
        Level level,
        Verdict verdict,
        @Nullable String untestableReason,
        @Nullable Part extension) {

    /** An extension by its name, which --only and --skip take, and its title. */
    public record Part(String name, String title) {}

    public ClauseResult {
        sources = List.copyOf(sources);
    }

    public ClauseResult(
            String id,
            String title,
            String area,
            List<String> sources,
            Level level,
            Verdict verdict,
            @Nullable String untestableReason) {
        this(id, title, area, sources, level, verdict, untestableReason, null);
    }

    /** The verdict on a clause of the catalog, from the results of those of its scenarios that were selected. */
    public static ClauseResult of(Clause clause, Profile profile, List<ScenarioResult> scenarios) {
        return new ClauseResult(
                clause.id(),
                clause.title(),
                clause.area(),
                clause.sources(profile).stream().map(Source::toString).toList(),
                clause.level(profile),
                Verdict.of(scenarios),
                clause.untestable().orElse(null),
                profile.extensionOf(clause.id())
                        .map(extension -> new Part(extension.name(), extension.title()))
                        .orElse(null));
    }

    /** The sources in one short line: "POSIX 2017, sed s ¶2; XBD 9.1 ¶3". A text is named once. */
    public String citation() {
        List<String> parts = new ArrayList<>();
        String text = "";
        for (String source : sources) {
            String place = source.startsWith(text) ? source.substring(text.length()) : source;
            parts.add(place.replace(", paragraph ", " ¶"));
            text = source.contains(", ") ? source.substring(0, source.indexOf(", ") + 2) : "";
        }
        return String.join("; ", parts);
    }

    ClauseResult withVerdict(Verdict other) {
        return new ClauseResult(id, title, area, sources, level, other, untestableReason, extension);
    }
}
