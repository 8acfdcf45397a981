package org.sedspec.sharpness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pitest.mutationtest.engine.MutationDetails;

/** A file that names parts of the code under headings; left-out.txt explains the form. Paths start at the root. */
final class CodeList {
    private record Entry(String heading, Pattern type, Pattern method, Pattern source) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Map<Path, List<String>> sources = new HashMap<>();

    CodeList(String fileName) {
        String heading = "";
        for (String line : read(Path.of("tools", "sharpness", fileName))) {
            if (line.startsWith("[")) {
                heading = line.substring(1, line.length() - 1);
            } else if (!line.isBlank() && !line.startsWith("#")) {
                String[] fields = line.split(" +", 3);
                entries.add(new Entry(
                        heading,
                        Pattern.compile("org\\.sedspec\\.(" + fields[0] + ")(\\$.*)?"),
                        Pattern.compile(fields.length > 1 ? fields[1] : ".*"),
                        Pattern.compile(fields.length > 2 ? fields[2] : "")));
            }
        }
    }

    /** The heading of the first entry that takes in the mutant. */
    Optional<String> headingOf(MutationDetails mutant) {
        String method = mutant.getMethod().replaceFirst("lambda\\$(.*)\\$[0-9]+", "$1");
        return entries.stream()
                .filter(entry ->
                        entry.type.matcher(mutant.getClassName().asJavaName()).matches()
                                && entry.method.matcher(method).matches()
                                && entry.source.matcher(sourceFrom(mutant)).lookingAt())
                .map(Entry::heading)
                .findFirst();
    }

    /** The source from the mutant's line on, less the indentation of that line. */
    String sourceFrom(MutationDetails mutant) {
        String name = mutant.getClassName().asInternalName();
        String top = name.split("/", -1)[2];
        String module = top.equals("reference") ? "reference-impl" : top;
        Path file = Path.of(module, "src/main/java", name).resolveSibling(mutant.getFilename());
        List<String> lines = sources.computeIfAbsent(file, CodeList::read);
        return String.join("\n", lines.subList(Math.max(mutant.getLineNumber() - 1, 0), lines.size()))
                .stripLeading();
    }

    private static List<String> read(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
