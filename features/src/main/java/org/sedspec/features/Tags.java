package org.sedspec.features;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the tags on a Rule or a Scenario say. Tags that are not ours are left alone. */
record Tags(List<String> names, SourceLine place) {
    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9.-]*");

    static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    /** The id given by {@code @clause:} or {@code @id:}. */
    Optional<String> id(String prefix) {
        List<String> ids = valuesAfter(prefix);
        if (ids.size() > 1) {
            throw place.error("more than one " + prefix + " tag");
        }
        if (!ids.isEmpty() && !isId(ids.get(0))) {
            throw place.error("the id '" + ids.get(0) + "' may hold only lower-case letters, digits, '-' and '.'");
        }
        return ids.stream().findFirst();
    }

    /** A Rule's level in each profile that it names. With no such tags, it is required everywhere. */
    Map<Profile, Level> levels(List<Profile> profiles) {
        Level usual = Level.REQUIRED;
        int levelTags = 0;
        for (Level level : Level.values()) {
            if (names.contains("@" + level)) {
                usual = level;
                levelTags++;
            }
        }
        if (levelTags > 1) {
            throw place.error("more than one level tag; write @PROFILE:LEVEL where the level differs by profile");
        }
        Map<Profile, Level> levels = new HashMap<>();
        for (Profile profile : profiles) {
            if (names.contains("@" + profile)) {
                levels.put(profile, usual);
            }
            for (String id : valuesAfter("@" + profile + ":")) {
                Level level = Level.withId(id).orElseThrow(() -> place.error("unknown level '" + id + "'"));
                if (levels.put(profile, level) != null) {
                    throw place.error("more than one tag for the profile " + profile);
                }
            }
        }
        if (levels.isEmpty()) {
            for (Profile profile : profiles) {
                levels.put(profile, usual);
            }
        }
        return Collections.unmodifiableMap(levels);
    }

    List<Profile> profilesAfter(String prefix, ProfileInheritance inheritance) {
        return valuesAfter(prefix).stream()
                .map(id -> inheritance.withId(id).orElseThrow(() -> place.error("unknown profile '" + id + "'")))
                .toList();
    }

    private List<String> valuesAfter(String prefix) {
        return names.stream()
                .filter(name -> name.startsWith(prefix))
                .map(name -> name.substring(prefix.length()))
                .toList();
    }
}
