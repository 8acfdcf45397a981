package org.sedspec.features;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A set of feature files, read as clauses, in the order of their paths. No id stands twice in it. */
public record Catalog(List<Topic> topics) {
    private static final String SUFFIX = ".feature";

    public Catalog {
        topics = List.copyOf(topics);
        Map<String, Place> seen = new HashMap<>();
        for (Topic topic : topics) {
            for (Clause clause : topic.clauses()) {
                claim(seen, clause.id(), clause.place());
                clause.scenarios().forEach(scenario -> claim(seen, scenario.id(), scenario.place()));
            }
        }
    }

    /** The suite's own catalog. It has no fault to report in order, so its files are read side by side. */
    public static Catalog builtIn() {
        return of(NamedText.bundled("catalog", SUFFIX).parallelStream());
    }

    /**
     * The feature files below a directory, or one file.
     *
     * @throws BadInputException with the file and line of the first fault
     */
    public static Catalog read(Path path) {
        List<NamedText> files = NamedText.below(path, SUFFIX);
        if (files.isEmpty()) {
            throw new BadInputException("there is no " + SUFFIX + " file in " + path);
        }
        return of(files.stream());
    }

    private static Catalog of(Stream<NamedText> files) {
        return new Catalog(
                files.flatMap(file -> TopicReader.read(file).stream()).toList());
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

    private static void claim(Map<String, Place> seen, String id, Place place) {
        Place first = seen.putIfAbsent(id, place);
        if (first != null) {
            throw place.error("the id " + id + " is already used at " + first);
        }
    }
}
