package org.sedspec.features;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The profiles that a set of feature files is read with, and how a Rule reaches those that its tags do not name.
 *
 * <p>Only a profile whose file stands with the features inherits their Rules. So in a user's own files
 * {@code @posix-2017} means that profile and not psed too.
 *
 * @param profiles each after its parent
 * @param files of the profiles that inherit, by id
 */
record ProfileInheritance(List<Profile> profiles, Map<String, ProfileFile> files) {
    private static final List<ProfileFile> BUNDLED = NamedText.bundled("catalog", ProfileFile.SUFFIX).stream()
            .map(ProfileFile::new)
            .toList();

    /** For a user's features: our profiles are known, but only those in {@code own} inherit. */
    static ProfileInheritance ofUser(List<ProfileFile> own) {
        return of(withBundled(own), own);
    }

    /** For our features, with a user's profiles on top. */
    static ProfileInheritance under(List<ProfileFile> own) {
        return of(withBundled(own), withBundled(own));
    }

    private static List<ProfileFile> withBundled(List<ProfileFile> own) {
        Map<String, ProfileFile> byId = new LinkedHashMap<>();
        for (ProfileFile file : own) {
            ProfileFile first = byId.putIfAbsent(file.id(), file);
            if (first != null) {
                throw file.place().error("the profile " + file.id() + " is already declared at " + first.place());
            }
        }
        BUNDLED.forEach(file -> byId.putIfAbsent(file.id(), file));
        return List.copyOf(byId.values());
    }

    private static ProfileInheritance of(List<ProfileFile> known, List<ProfileFile> inheriting) {
        Map<String, Profile> made = new HashMap<>();
        List<ProfileFile> waiting = new ArrayList<>(known);
        while (!waiting.isEmpty()) {
            ProfileFile next = waiting.stream()
                    .filter(file -> file.parent().map(made::containsKey).orElse(true))
                    .findFirst()
                    .orElseThrow(() -> orphan(waiting.get(0), made.keySet()));
            made.put(next.id(), next.profile(next.parent().map(made::get)));
            waiting.remove(next);
        }
        Map<String, ProfileFile> files = new HashMap<>();
        inheriting.forEach(file -> files.put(file.id(), file));
        return new ProfileInheritance(made.values().stream().sorted().toList(), files);
    }

    private static BadInputException orphan(ProfileFile file, Set<String> choices) {
        return file.place()
                .error("cannot inherit '" + file.parent().orElseThrow()
                        + "', which is unknown or inherits from this one; the choices are " + new TreeSet<>(choices));
    }

    /** Whether a user's profile inherits from one of the suite's own. */
    boolean buildsOnOurs() {
        return files.values().stream().flatMap(file -> file.parent().stream()).anyMatch(id -> !files.containsKey(id));
    }

    Optional<Profile> withId(String id) {
        return profiles.stream().filter(profile -> profile.id().equals(id)).findFirst();
    }

    /** A clause's level in each profile that has it, given the levels that its tags name. */
    Map<Profile, Level> levels(String clause, Map<Profile, Level> tagged) {
        Map<Profile, Level> levels = new LinkedHashMap<>();
        for (Profile profile : profiles) {
            ProfileFile file = files.get(profile.id());
            if (tagged.containsKey(profile)) {
                levels.put(profile, tagged.get(profile));
            } else if (file != null && !file.drops(clause)) {
                profile.parent().map(levels::get).ifPresent(level -> levels.put(profile, file.level(clause, level)));
            }
        }
        return levels;
    }

    /**
     * The profiles that have a scenario. They are chosen from those that have its clause and those that the Rule's
     * tags name.
     */
    Set<Profile> having(String scenario, Tags tags, Set<Profile> ofClause, Set<Profile> tagged) {
        List<Profile> only = tags.profilesAfter("@only:", this);
        List<Profile> except = tags.profilesAfter("@except:", this);
        Set<Profile> having = new LinkedHashSet<>();
        for (Profile profile : ofClause) {
            ProfileFile file = files.get(profile.id());
            boolean reached = (file == null || tagged.contains(profile))
                    ? only.isEmpty()
                    : profile.parent().filter(having::contains).isPresent() || file.takes(scenario);
            if ((reached || only.contains(profile))
                    && !except.contains(profile)
                    && (file == null || !file.drops(scenario))) {
                having.add(profile);
            }
        }
        if (having.isEmpty()) {
            throw tags.place().error("the tags leave this scenario in none of its Rule's profiles");
        }
        return Collections.unmodifiableSet(having);
    }

    /** The places where the texts of the inheriting profiles restate a clause. */
    List<Source> restatements(String clause) {
        List<Source> sources = new ArrayList<>();
        for (Profile profile : profiles) {
            ProfileFile file = files.get(profile.id());
            if (file != null) {
                sources.addAll(file.restatements(clause, profile));
            }
        }
        return sources;
    }
}
