package org.sedspec.features;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What the tags on a Rule or a Scenario say. Tags that are not ours are left alone. */
record Tags(List<String> names, Place place) {
    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9.-]*");

    /** The id given by {@code @clause:} or {@code @id:}. */
    Optional<String> id(String prefix) {
        List<String> ids = valuesAfter(prefix);
        if (ids.size() > 1) {
            throw place.error("more than one " + prefix + " tag");
        }
        if (!ids.isEmpty() && !ID.matcher(ids.get(0)).matches()) {
            throw place.error("the id '" + ids.get(0) + "' may hold only lower-case letters, digits, '-' and '.'");
        }
        return ids.stream().findFirst();
    }

    /** A Rule's level in each of its profiles. With no such tags, it is required everywhere. */
    Map<Profile, Level> levels() {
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
        Map<Profile, Level> levels = new EnumMap<>(Profile.class);
        for (Profile profile : Profile.values()) {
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
            for (Profile profile : Profile.values()) {
                levels.put(profile, usual);
            }
        }
        return Collections.unmodifiableMap(levels);
    }

    /** A Scenario's profiles: those of its Rule, narrowed. */
    Set<Profile> narrow(Set<Profile> ofRule) {
        Set<Profile> profiles = EnumSet.copyOf(ofRule);
        List<Profile> only = profilesAfter("@only:");
        if (!only.isEmpty()) {
            profiles.retainAll(only);
        }
        profiles.removeAll(profilesAfter("@except:"));
        if (profiles.isEmpty()) {
            throw place.error("the tags leave this scenario in none of its Rule's profiles");
        }
        return Collections.unmodifiableSet(profiles);
    }

    private List<Profile> profilesAfter(String prefix) {
        return valuesAfter(prefix).stream()
                .map(id -> Profile.withId(id).orElseThrow(() -> place.error("unknown profile '" + id + "'")))
                .toList();
    }

    private List<String> valuesAfter(String prefix) {
        return names.stream()
                .filter(name -> name.startsWith(prefix))
                .map(name -> name.substring(prefix.length()))
                .toList();
    }
}
