package org.sedspec.conformance.cause;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Catalog;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.features.steps.Step;

/**
 * The clues of the suite's own scenarios, which are the same for every sed. The build works them out and packs them, so
 * that a run need not parse thousands of scenarios. Any scenario that is not in it, step for step, is parsed when it is needed.
 */
public final class ClueIndex {

    private record Entry(int fingerprint, List<Clue> clues) {}

    private final Map<String, Entry> entries;

    private ClueIndex(Map<String, Entry> entries) {
        this.entries = entries;
    }

    /** Writes an index for each dialect below the directory of classes that the one argument names. */
    public static void main(String[] arguments) throws IOException {
        Catalog catalog = Catalog.builtIn();
        Path directory = Files.createDirectories(
                Path.of(arguments[0], ClueIndex.class.getPackageName().split("\\.", -1)));
        for (String dialect :
                catalog.profiles().stream().map(Profile::dialect).distinct().toList()) {
            Map<String, Scenario> judged = new LinkedHashMap<>();
            for (Profile profile : catalog.profiles().stream()
                    .filter(each -> each.dialect().equals(dialect))
                    .toList()) {
                catalog.clauses(profile)
                        .forEach(clause ->
                                clause.scenarios(profile).forEach(scenario -> judged.put(scenario.id(), scenario)));
            }
            List<Scenario> scenarios = List.copyOf(judged.values());
            Files.write(directory.resolve(fileName(dialect)), of(scenarios, dialect));
        }
    }

    private static String fileName(String dialect) {
        return dialect + ".clues";
    }

    /** A table of the distinct clues, and then each scenario with the numbers of its own. */
    static byte[] of(List<Scenario> scenarios, String dialect) throws IOException {
        List<List<Clue>> found;
        try (DryRun dryRun = new DryRun(dialect)) {
            found = scenarios.parallelStream().map(dryRun::clues).toList();
        }
        Map<Clue, Integer> numbers = new LinkedHashMap<>();
        found.forEach(clues -> clues.forEach(clue -> numbers.putIfAbsent(clue, numbers.size())));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(numbers.size());
        for (Clue clue : numbers.keySet()) {
            out.writeUTF(StoredFacts.write(clue));
        }
        out.writeInt(scenarios.size());
        for (int at = 0; at < scenarios.size(); at++) {
            StringBuilder own = new StringBuilder();
            found.get(at)
                    .forEach(clue -> own.append(
                            (char) Objects.requireNonNull(numbers.get(clue)).intValue()));
            out.writeUTF(scenarios.get(at).id());
            out.writeInt(fingerprint(scenarios.get(at)));
            out.writeUTF(own.toString());
        }
        return bytes.toByteArray();
    }

    /** Empty where the build has packed none, as in an IDE. */
    static ClueIndex bundled(String dialect) {
        try (InputStream in = ClueIndex.class.getResourceAsStream(fileName(dialect))) {
            return in == null ? new ClueIndex(Map.of()) : read(in.readAllBytes());
        } catch (IOException e) {
            throw BadInputException.cannot("read the bundled " + fileName(dialect), e);
        }
    }

    static ClueIndex read(byte[] bytes) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));

        Clue[] table = new Clue[in.readInt()];
        for (int at = 0; at < table.length; at++) {
            table[at] = StoredFacts.readClue(in.readUTF());
        }
        Map<String, Entry> entries = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            String id = in.readUTF();
            int fingerprint = in.readInt();
            char[] numbers = in.readUTF().toCharArray();
            Clue[] clues = new Clue[numbers.length];
            for (int at = 0; at < numbers.length; at++) {
                clues[at] = table[numbers[at]];
            }
            entries.put(id, new Entry(fingerprint, Arrays.asList(clues)));
        }
        return new ClueIndex(entries);
    }

    Optional<List<Clue>> clues(Scenario scenario) {
        Entry entry = entries.get(scenario.id());
        return entry == null || entry.fingerprint() != fingerprint(scenario)
                ? Optional.empty()
                : Optional.of(entry.clues());
    }

    private static int fingerprint(Scenario scenario) {
        int hash = 0;
        for (Step step : scenario.steps()) {
            hash = 31 * (31 * hash + step.text().hashCode())
                    + step.docString().orElse("").hashCode();
        }
        return hash;
    }
}
