package org.sedspec.lint.targets;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sedspec.interpreter.Dialects;

/** For each construct its scenarios, and what each published sed did on them. {@link EvidenceWriter} writes the files. */
public final class EvidenceTable {
    static final String FOLDER = "org/sedspec/lint/targets/evidence/";
    static final String SEDS = "seds.tsv";
    static final String CONSTRUCTS = "constructs.tsv";

    private final Map<String, List<String>> scenarios = new HashMap<>();

    /** A sed's file has a row for each of these, and so need not name them: the playground must carry it. */
    private final List<String> inOrder = new ArrayList<>();

    private final List<List<String>> seds = rows(SEDS);
    private final Map<String, Target> loaded = new HashMap<>();

    public EvidenceTable() {
        for (List<String> row : rows(CONSTRUCTS)) {
            scenarios.put(row.get(0), row.subList(1, row.size()));
            inOrder.addAll(row.subList(1, row.size()));
        }
    }

    /** The ids of the published seds. */
    public List<String> ids() {
        return seds.stream().map(row -> row.get(0)).toList();
    }

    public Optional<Target> published(String id) {
        return seds.stream()
                .filter(sed -> sed.get(0).equals(id))
                .findFirst()
                .map(sed -> loaded.computeIfAbsent(id, key -> load(sed)));
    }

    private Target load(List<String> sed) {
        Map<String, Behaviour> observations = new HashMap<>();
        List<List<String>> rows = rows(sed.get(0) + ".tsv");
        for (int at = 0; at < rows.size(); at++) {
            List<String> row = rows.get(at);
            if (row.size() > 1) {
                observations.put(
                        inOrder.get(at), new Behaviour(Boolean.parseBoolean(row.get(0)), row.get(1), row.get(2)));
            }
        }
        return new Target(sed.get(0), sed.get(1), sed.get(2), observations, sed.get(0));
    }

    /** The best first. A character's code that has no scenario of its own goes by that of any code in the same form. */
    List<String> scenarios(String key) {
        String anyCode = key.replaceFirst("\\\\x\\w.*", "\\\\xNN").replaceFirst("\\\\([do])\\w.*", "\\\\$1NNN");
        return scenarios.getOrDefault(field(key), scenarios.getOrDefault(anyCode, List.of()));
    }

    /** The published seds that the reference has a dialect of. */
    List<Target> withDialects() {
        return ids().stream()
                .filter(id -> Dialects.named(id).isPresent())
                .map(id -> published(id).orElseThrow())
                .toList();
    }

    Set<String> allScenarios() {
        return new HashSet<>(inOrder);
    }

    static String field(String text) {
        return text.replace('\t', '\u2409').replace('\n', '\u240A').replace('\r', '\u240D');
    }

    private static List<List<String>> rows(String file) {
        try (InputStream in = EvidenceTable.class.getResourceAsStream("/" + FOLDER + file)) {
            if (in == null) {
                throw new IllegalStateException("the build has not written " + FOLDER + file);
            }
            List<List<String>> rows = new ArrayList<>();
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
                if (!line.isEmpty()) {
                    rows.add(List.of(line.split("\t", -1)));
                }
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
