package org.sedspec.reports.spec;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sedspec.features.Clause;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.features.Source;

/** Describes, for the site, which profiles have a clause and at what level. */
public final class Profiles {
    private Profiles() {}

    /** The profiles that hold the clause at each level, from the firmest down. */
    public static Map<Level, Set<Profile>> byLevel(Clause clause) {
        Map<Level, Set<Profile>> byLevel = new EnumMap<>(Level.class);
        clause.levels()
                .forEach((profile, level) ->
                        byLevel.computeIfAbsent(level, key -> new TreeSet<>()).add(profile));
        return byLevel;
    }

    /** "POSIX, psed", where POSIX is both editions. */
    public static String names(Collection<Profile> profiles) {
        boolean both = profiles.containsAll(List.of(Profile.POSIX_2017, Profile.POSIX_2024));
        return profiles.stream()
                .sorted()
                .map(profile -> both && profile.isPosix() ? "POSIX" : profile.textName())
                .distinct()
                .collect(Collectors.joining(", "));
    }

    /** The clause's sources, each under its label. A place that is the same in both editions of POSIX stands once. */
    public static Map<String, Source> sources(Clause clause) {
        Map<String, Source> labelled = new LinkedHashMap<>();
        for (Source source : clause.sources()) {
            boolean inBoth = source.text().isPosix()
                    && Stream.of(Profile.POSIX_2017, Profile.POSIX_2024)
                            .map(text -> new Source(text, source.section(), source.paragraph()))
                            .allMatch(clause.sources()::contains);
            labelled.putIfAbsent(label(inBoth ? "POSIX" : source.text().textName(), source), source);
        }
        return labelled;
    }

    /** "POSIX 2017, sed N ¶2". */
    public static String label(Source source) {
        return label(source.text().textName(), source);
    }

    private static String label(String text, Source source) {
        return text + ", " + source.section() + " ¶" + source.paragraph();
    }

    /** The profiles that cite this source for the clause. */
    public static List<Profile> relyingOn(Source source, Clause clause) {
        return clause.levels().keySet().stream()
                .filter(profile -> clause.sources(profile).contains(source))
                .toList();
    }

    /** A data-for attribute: the settings of the site's switch under which an element is shown. */
    public static String shownFor(Collection<Profile> profiles, boolean underAll) {
        List<String> settings = new ArrayList<>(underAll ? List.of("all") : List.of());
        profiles.stream().sorted().forEach(profile -> settings.add(profile.id()));
        return settings.isEmpty() ? "none" : String.join(" ", settings);
    }

    /** For an element that holds these clauses. */
    public static String shownFor(Collection<Clause> clauses) {
        Set<Profile> profiles = new TreeSet<>();
        clauses.forEach(clause -> profiles.addAll(clause.levels().keySet()));
        return shownFor(profiles, true);
    }

    /** For each setting of the switch, a rule that hides what is not for it. */
    public static String styleRules(List<Profile> profiles) {
        return profiles.stream()
                .map(profile -> "html[data-profile=\"%1$s\"] [data-for]:not([data-for~=\"%1$s\"]) { display: none; }\n"
                        .formatted(profile.id()))
                .collect(Collectors.joining());
    }
}
