package org.sedspec.reports.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sedspec.features.BadInputException;

/** Puts split runs together again. */
public final class Shards {
    private static final int MOST_NAMED = 20;

    /** A run, with the name of the file that it came from. */
    public record Source(String file, Run run) {}

    private record Part(String file, Run run, Shard shard) {}

    private Shards() {}

    /** Whole runs, in the order given: the shards of one sed and profile become one, and other runs stay as they are. */
    public static List<Run> merge(List<Source> sources) {
        Map<Object, List<Source>> groups = new LinkedHashMap<>();
        for (Source source : sources) {
            Run run = source.run();
            Object key = run.shard() == null
                    ? new Object()
                    : List.of(run.profile(), run.subject().name(), run.subject().command());
            groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(source);
        }
        List<Run> runs = new ArrayList<>();
        for (List<Source> group : groups.values()) {
            runs.add(group.get(0).run().shard() == null ? group.get(0).run() : whole(inOrder(group)));
        }
        return runs;
    }

    private static List<Part> inOrder(List<Source> group) {
        List<Part> given = group.stream()
                .map(it -> new Part(
                        it.file(), it.run(), Objects.requireNonNull(it.run().shard())))
                .toList();
        Part first = given.get(0);
        String sed = first.run().subject().name() + " under " + first.run().profile();
        Map<Integer, Part> parts = new TreeMap<>();
        for (Part part : given) {
            requireSameRun(first, part);
            Part earlier = parts.put(part.shard().index(), part);
            if (earlier != null) {
                throw new BadInputException("shard " + part.shard().label() + " of " + sed + " is repeated: in "
                        + earlier.file() + " and in " + part.file());
            }
        }
        int count = first.shard().count();
        if (parts.size() < count) {
            String missing = IntStream.rangeClosed(1, count)
                    .filter(index -> !parts.containsKey(index))
                    .limit(MOST_NAMED)
                    .mapToObj(index -> index + "/" + count)
                    .collect(Collectors.joining(", ", "", count - parts.size() > MOST_NAMED ? " and more" : ""));
            throw new BadInputException((count - parts.size() == 1
                            ? "shard " + missing + " of " + sed + " is missing"
                            : "shards " + missing + " of " + sed + " are missing")
                    + "; " + first.file() + " holds " + first.shard().label());
        }
        return List.copyOf(parts.values());
    }

    private static void requireSameRun(Part one, Part other) {
        Map<String, Function<Part, Object>> aspects = new LinkedHashMap<>();
        aspects.put("the number of shards", part -> part.shard().count());
        aspects.put("the version of the suite", part -> part.run().suiteVersion());
        aspects.put("the version of the sed", part -> part.run().subject().version());
        aspects.put("--level", part -> part.run().gate());
        aspects.put("the use of --baseline", part -> part.run().baseline() == null);
        aspects.put(
                "the selected scenarios",
                part -> List.of(part.shard().scenarios(), part.shard().clauses()));
        for (Map.Entry<String, Function<Part, Object>> aspect : aspects.entrySet()) {
            if (!aspect.getValue().apply(one).equals(aspect.getValue().apply(other))) {
                throw new BadInputException(
                        one.file() + " (shard " + one.shard().label() + ") and " + other.file()
                                + " (shard " + other.shard().label() + ") are not parts of one run: they differ in "
                                + aspect.getKey());
            }
        }
    }

    private static Run whole(List<Part> parts) {
        Run first = parts.get(0).run();
        String stopped = parts.stream()
                .filter(part -> part.run().stoppedEarly() != null)
                .map(part -> "shard " + part.shard().label() + ": " + part.run().stoppedEarly())
                .collect(Collectors.joining("; "));
        List<ScenarioResult> scenarios = scenarios(parts, stopped.isEmpty());
        return new Run(
                first.profile(),
                first.gate(),
                first.subject(),
                first.suiteVersion(),
                parts.stream().map(part -> part.run().platform()).distinct().collect(Collectors.joining("; ")),
                null,
                stopped.isEmpty() ? null : stopped,
                baseline(parts),
                scenarios,
                clauses(parts, scenarios));
    }

    private static List<ScenarioResult> scenarios(List<Part> parts, boolean complete) {
        Map<String, @Nullable ScenarioResult> byId = new LinkedHashMap<>();
        parts.get(0).shard().scenarios().forEach(id -> byId.put(id, null));
        for (Part part : parts) {
            for (ScenarioResult scenario : part.run().scenarios()) {
                if (byId.put(scenario.id(), scenario) != null) {
                    throw new BadInputException(part.file() + " repeats " + scenario.id() + " from another shard");
                }
            }
        }
        List<ScenarioResult> scenarios = new ArrayList<>();
        for (String id : byId.keySet()) {
            ScenarioResult scenario = byId.get(id);
            if (scenario != null) {
                scenarios.add(scenario);
            } else if (complete) {
                throw new BadInputException("no shard beside " + parts.get(0).file() + " holds the scenario " + id);
            }
        }
        return scenarios;
    }

    private static List<ClauseResult> clauses(List<Part> parts, List<ScenarioResult> scenarios) {
        Map<String, List<ScenarioResult>> byClause =
                scenarios.stream().collect(Collectors.groupingBy(ScenarioResult::clause));
        Map<String, ClauseResult> byId = new LinkedHashMap<>();
        for (Part part : parts) {
            for (ClauseResult clause : part.run().clauses()) {
                List<ScenarioResult> own = byClause.get(clause.id());
                byId.put(clause.id(), own == null ? clause : clause.withVerdict(Verdict.of(own)));
            }
        }
        return sorted(
                byId.values().stream().toList(),
                ClauseResult::id,
                parts.get(0).shard().clauses());
    }

    private static @Nullable BaselineComparison baseline(List<Part> parts) {
        List<BaselineComparison> all = parts.stream()
                .map(part -> part.run().baseline())
                .filter(Objects::nonNull)
                .toList();
        if (all.isEmpty()) {
            return null;
        }
        List<String> order = parts.get(0).shard().scenarios();
        Function<Function<BaselineComparison, List<String>>, List<String>> union = list ->
                sorted(all.stream().map(list).flatMap(List::stream).distinct().toList(), id -> id, order);
        return new BaselineComparison(
                all.stream().map(BaselineComparison::file).distinct().collect(Collectors.joining(", ")),
                union.apply(BaselineComparison::expectedFailures),
                union.apply(BaselineComparison::newFailures),
                union.apply(BaselineComparison::unexpectedPasses),
                union.apply(BaselineComparison::unknownIds),
                union.apply(BaselineComparison::addedSince));
    }

    private static <T> List<T> sorted(List<T> items, Function<T, String> id, List<String> order) {
        Map<String, Integer> places = new HashMap<>();
        order.forEach(each -> places.putIfAbsent(each, places.size()));
        return items.stream()
                .sorted(Comparator.comparing(item -> places.getOrDefault(id.apply(item), places.size())))
                .toList();
    }
}
