package org.sedspec.features;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A set of feature files, read as clauses, in the order of their paths. No id stands twice in it.
 *
 * @param partial whether it is the suite's own, less the files that only other profiles need
 * @param profiles the suite's own and any that the user declared, each after the one that it inherits
 */
public record Catalog(List<FeatureFile> topics, List<Profile> profiles, boolean partial) {
    private static final String SUFFIX = ".feature";

    public Catalog {
        topics = List.copyOf(topics);
        Map<String, SourceLine> seen = new HashMap<>();
        for (FeatureFile topic : topics) {
            for (Clause clause : topic.clauses()) {
                claim(seen, clause.id(), clause.place());
                clause.scenarios().forEach(scenario -> claim(seen, scenario.id(), scenario.place()));
            }
        }
    }

    /** The suite's own catalog. */
    public static Catalog builtIn() {
        ProfileInheritance inheritance = ProfileInheritance.under(List.of());
        return of(bundledTopics(inheritance, file -> true), inheritance);
    }

    /** As much of the suite's own catalog as one profile needs, which is quicker to read. */
    public static Catalog builtInFor(Profile profile) {
        List<String> tags = Stream.iterate(
                        Optional.of(profile), Optional::isPresent, each -> each.flatMap(Profile::parent))
                .map(each -> "@" + each.orElseThrow().id())
                .toList();
        Predicate<NamedText> needed =
                file -> file.lines().stream().anyMatch(line -> tags.stream().anyMatch(line::contains));
        ProfileInheritance inheritance = ProfileInheritance.under(List.of());
        return new Catalog(bundledTopics(inheritance, needed), inheritance.profiles(), true);
    }

    /**
     * The feature and profile files below some directories, or named themselves. If one of the profiles builds on one
     * of the suite's own, the suite's own clauses come first.
     *
     * @throws BadInputException with the file and line of the first fault
     */
    public static Catalog read(Path... paths) {
        List<NamedText> features = new ArrayList<>();
        List<ProfileFile> own = new ArrayList<>();
        for (Path path : paths) {
            List<NamedText> files = NamedText.below(path, SUFFIX, ProfileFile.SUFFIX);
            if (files.isEmpty()) {
                throw new BadInputException("there is no " + SUFFIX + " file in " + path);
            }
            for (NamedText file : files) {
                if (namesProfileFile(file.path())) {
                    own.add(new ProfileFile(file));
                } else {
                    features.add(file);
                }
            }
        }
        ProfileInheritance inheritance = ProfileInheritance.ofUser(own);
        List<FeatureFile> topics = new ArrayList<>(
                inheritance.buildsOnOurs() ? bundledTopics(ProfileInheritance.under(own), file -> true) : List.of());
        topics.addAll(topics(features.stream(), inheritance));
        return of(topics, inheritance);
    }

    public static boolean namesProfileFile(String path) {
        return NamedText.hasSuffix(path, ProfileFile.SUFFIX);
    }

    /** Reads the bundled files in parallel. They are known to be valid, so the order of errors does not matter. */
    private static List<FeatureFile> bundledTopics(ProfileInheritance inheritance, Predicate<NamedText> wanted) {
        return topics(NamedText.bundled("catalog", SUFFIX).parallelStream().filter(wanted), inheritance);
    }

    private static List<FeatureFile> topics(Stream<NamedText> files, ProfileInheritance inheritance) {
        return files.flatMap(file -> FeatureFileReader.read(file, inheritance).stream())
                .toList();
    }

    private static Catalog of(List<FeatureFile> topics, ProfileInheritance inheritance) {
        Catalog catalog = new Catalog(topics, inheritance.profiles(), false);
        Set<String> ids = catalog.ids();
        inheritance.files().values().forEach(file -> file.checkAgainst(ids));
        return catalog;
    }

    /** Refuses an unknown id, with the choices. */
    public Profile profile(String id) {
        return profiles.stream()
                .filter(profile -> profile.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException("unknown profile '" + id + "'; the choices are " + profiles));
    }

    /** The profile to judge by if none is named: the user's own, or else POSIX.1-2017. */
    public Profile defaultProfile() {
        List<Profile> own = profiles.stream()
                .filter(each -> !Profile.builtIn().contains(each))
                .toList();
        if (own.size() > 1) {
            throw new BadInputException("the features declare the profiles " + own + "; choose one as the profile");
        }
        return own.isEmpty() ? Profile.POSIX_2017 : own.get(0);
    }

    /** The id of every scenario, those in the files that were left unread included. */
    public Set<String> scenarioIds() {
        Set<String> ids = new HashSet<>(partial ? Editions.builtIn().firstIn().keySet() : Set.of());
        ids.removeIf(id -> !id.contains("/"));
        scenarios().forEach(scenario -> ids.add(scenario.id()));
        return ids;
    }

    /** The id of every clause and every scenario. */
    public Set<String> ids() {
        Set<String> ids = new LinkedHashSet<>();
        clauses().forEach(clause -> ids.add(clause.id()));
        scenarios().forEach(scenario -> ids.add(scenario.id()));
        return ids;
    }

    public List<Clause> clauses() {
        return topics.stream().flatMap(topic -> topic.clauses().stream()).toList();
    }

    public List<Clause> clauses(Profile profile) {
        return clauses().stream().filter(clause -> clause.isIn(profile)).toList();
    }

    public List<Scenario> scenarios() {
        return clauses().stream().flatMap(clause -> clause.scenarios().stream()).toList();
    }

    public Optional<Clause> clause(String id) {
        return clauses().stream().filter(clause -> clause.id().equals(id)).findFirst();
    }

    private static void claim(Map<String, SourceLine> seen, String id, SourceLine place) {
        SourceLine first = seen.putIfAbsent(id, place);
        if (first != null) {
            throw place.error("the id " + id + " is already used at " + first);
        }
    }
}
