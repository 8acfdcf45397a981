package org.sedspec.lint.targets;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sedspec.features.Catalog;
import org.sedspec.features.Clause;
import org.sedspec.features.Level;
import org.sedspec.features.Scenario;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Expectation.Check;
import org.sedspec.features.steps.Trial;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.lint.evidence.ConstructScenarios;
import org.sedspec.reports.json.ResultsReader;
import org.sedspec.reports.results.Run;

/** Writes the {@link EvidenceTable} at build time, since the catalog and the published results take seconds to read. */
public final class EvidenceWriter {
    /** The scenarios kept for a construct, of each of the three ranks. */
    private static final int MOST_OF_A_RANK = 3;

    private record Candidate(String key, String scenario, int rank, int size) {}

    private EvidenceWriter() {}

    /** Takes the folder of the published results, and that of the classes. */
    public static void main(String[] arguments) throws IOException {
        Path out = Files.createDirectories(Path.of(arguments[1]).resolve(EvidenceTable.FOLDER));
        Map<String, List<String>> constructs = constructs(Catalog.builtIn());
        write(out.resolve(EvidenceTable.CONSTRUCTS), constructs);
        List<String> inOrder =
                constructs.values().stream().flatMap(List::stream).toList();
        Set<String> wanted = Set.copyOf(inOrder);
        Map<String, List<String>> seds = new LinkedHashMap<>();
        Map<String, Map<String, List<String>>> seen = new HashMap<>();
        for (String file : Files.readAllLines(Path.of(arguments[0], "index.txt"))) {
            try (InputStream in = Files.newInputStream(Path.of(arguments[0], file))) {
                Run run = ResultsReader.read(in, file);
                String id = file.substring(run.profile().length() + 1, file.length() - ".json.gz".length());
                if (!id.equals("refsed")) {
                    seds.putIfAbsent(
                            id, List.of(run.subject().name(), run.subject().version()));
                    MeasuredTargets.observations(run, wanted)
                            .forEach((scenario, what) -> seen.computeIfAbsent(id, key -> new TreeMap<>())
                                    .putIfAbsent(
                                            scenario,
                                            List.of(String.valueOf(what.refused()), what.result(), what.words())));
                }
            }
        }
        write(out.resolve(EvidenceTable.SEDS), seds);
        for (String id : seds.keySet()) {
            Map<String, List<String>> own = seen.getOrDefault(id, Map.of());
            write(
                    out.resolve(id + ".tsv"),
                    inOrder.stream().map(scenario -> own.getOrDefault(scenario, List.of("not run")).stream()));
        }
    }

    private static Map<String, List<String>> constructs(Catalog catalog) {
        Map<String, List<String>> scenarios = new TreeMap<>();
        Map<List<Object>, Integer> counts = new HashMap<>();
        catalog.clauses().stream()
                .flatMap(
                        clause -> clause.scenarios().stream().flatMap(scenario -> candidate(clause, scenario).stream()))
                .sorted(Comparator.comparingInt(Candidate::rank).thenComparingInt(Candidate::size))
                .filter(candidate ->
                        counts.merge(List.of(candidate.key(), candidate.rank()), 1, Integer::sum) <= MOST_OF_A_RANK)
                .forEach(candidate -> scenarios
                        .computeIfAbsent(candidate.key(), key -> new ArrayList<>())
                        .add(candidate.scenario()));
        return scenarios;
    }

    /** A scenario shows a construct if it has no other. Those of open points come first, as they were written for this. */
    private static Optional<Candidate> candidate(Clause clause, Scenario scenario) {
        Trial trial = scenario.trial();
        boolean open = clause.levels().containsValue(Level.OPEN);
        boolean multibyte = CommonConstructs.MULTIBYTE.contains(clause.id()) && trial.needsUtf8Locale();
        if (!ConstructScenarios.isOrdinary(trial)
                || !(multibyte || ConstructScenarios.isAscii(trial))
                || (!open && expectsFailure(scenario))) {
            return Optional.empty();
        }
        List<String> words = ConstructScenarios.words(trial);
        Map<String, String> files = new HashMap<>();
        trial.files().forEach(file -> files.put(text(file.name()), text(file.content())));
        files.put("-", text(trial.input()));
        CallReading reading = new CallReading(new SedCall(words, files, !multibyte));
        ScriptConstructs script = ScriptConstructs.of(reading, reading.has("-E"));
        List<ConstructUse> all = new ArrayList<>(new OptionConstructs(reading).all());
        all.addAll(script.constructs());
        // These come along with other constructs, which cannot be shown without them.
        Predicate<ConstructUse> incidental =
                construct -> construct.key().equals("-E") || construct.part() == ConstructUse.Part.RUN;
        if (!all.stream().allMatch(incidental)) {
            all.removeIf(incidental);
        }
        Set<String> keys = new HashSet<>(all.stream().map(ConstructUse::key).toList());
        if (keys.size() != 1 || script.fault().isPresent()) {
            return Optional.empty();
        }
        boolean own = all.get(0).clause().equals(clause.id());
        int rank = open
                        && (own
                                || clause.id().startsWith("macos.gnu-scripts.")
                                || all.get(0).part() == ConstructUse.Part.OPTION)
                ? 0
                : own ? 1 : 2;
        return Optional.of(new Candidate(
                        all.get(0).key(),
                        scenario.id(),
                        rank,
                        words.stream().mapToInt(String::length).sum()))
                .filter(candidate -> rank < 2 || (!open && clause.id().startsWith("gnu.")));
    }

    private static boolean expectsFailure(Scenario scenario) {
        return scenario.outcomes().stream()
                .flatMap(outcome -> outcome.expectations().stream())
                .anyMatch(expected -> expected.check() == Check.FAILS_WITH_DIAGNOSTIC);
    }

    private static String text(Bytes bytes) {
        return Encoding.UTF_8.decode(bytes.toArray());
    }

    private static void write(Path file, Map<String, List<String>> rows) throws IOException {
        write(
                file,
                rows.entrySet().stream().map(row -> Stream.concat(Stream.of(row.getKey()), row.getValue().stream())));
    }

    private static void write(Path file, Stream<Stream<String>> rows) throws IOException {
        StringBuilder text = new StringBuilder();
        rows.forEach(row -> text.append(row.map(EvidenceTable::field).collect(Collectors.joining("\t")))
                .append('\n'));
        Files.write(file, Encoding.UTF_8.encode(text.toString()));
    }
}
