package org.sedspec.reference.macos;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.reference.Refsed;

/**
 * The dialect does what Apple's sed was seen to do, on the open points too, where the profile accepts several results.
 *
 * <p>In recorded.tsv, ␞ separates the members of a list, ⏎ is a newline, ⇥ a tab and «ff» a byte. Diagnostics of
 * {@code *} mean that there must be some, in any words.
 */
class RecordedRunsTest {
    /** Each run's directory has these files, and a directory named dir. */
    private static final Map<String, String> FILES = Map.of("f1", "a\nb\n", "f2", "c\nd\n", "nn", "x\ny", "em", "");

    private static final Pattern BYTE = Pattern.compile("«(..)»");

    @TempDir
    Path directory;

    static Stream<String> rows() throws IOException {
        try (InputStream table = RecordedRunsTest.class.getResourceAsStream("recorded.tsv")) {
            return new String(table.readAllBytes(), UTF_8).lines().filter(row -> !row.startsWith("#"));
        }
    }

    @ParameterizedTest
    @MethodSource("rows")
    void theDialectDoesTheSame(String row) throws IOException {
        String[] cells = row.split("\t", -1);
        Map<String, String> files = new TreeMap<>(FILES);
        files.put("sc", decode(cells[2]));
        Files.createDirectory(directory.resolve("dir"));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.write(directory.resolve(file.getKey()), Encoding.UTF_8.encode(file.getValue()));
        }
        List<byte[]> arguments = new ArrayList<>(List.of("--dialect=macos".getBytes(UTF_8)));
        list(cells[1]).forEach(argument -> arguments.add(Encoding.UTF_8.encode(argument)));
        var output = new ByteArrayOutputStream();
        var diagnostics = new ByteArrayOutputStream();

        int status = Refsed.withArgumentBytes(arguments)
                .environment(map(cells[0]))
                .directory(directory)
                .run(new ByteArrayInputStream(Encoding.UTF_8.encode(decode(cells[3]))), output, diagnostics);

        assertThat(output.toByteArray()).as(row).isEqualTo(Encoding.UTF_8.encode(decode(cells[4])));
        if (cells[5].equals("*")) {
            assertThat(diagnostics.size()).as(row).isPositive();
        } else {
            assertThat(Encoding.UTF_8.decode(diagnostics.toByteArray())).as(row).isEqualTo(decode(cells[5]));
        }
        files.putAll(map(cells[6]));
        assertThat(filesLeft()).as(row).isEqualTo(files);
        assertThat(status).as(row).isEqualTo(Integer.parseInt(cells[7]));
    }

    private Map<String, String> filesLeft() throws IOException {
        Map<String, String> left = new TreeMap<>();
        try (Stream<Path> paths = Files.list(directory)) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                left.put(path.getFileName().toString(), Encoding.UTF_8.decode(Files.readAllBytes(path)));
            }
        }
        return left;
    }

    private static Map<String, String> map(String cell) {
        Map<String, String> map = new TreeMap<>();
        for (String entry : list(cell)) {
            map.put(entry.substring(0, entry.indexOf('=')), entry.substring(entry.indexOf('=') + 1));
        }
        return map;
    }

    private static List<String> list(String cell) {
        return cell.isEmpty() ? List.of() : List.of(decode(cell).split("␞", -1));
    }

    private static String decode(String cell) {
        return BYTE.matcher(cell.replace('⏎', '\n').replace('⇥', '\t'))
                .replaceAll(code -> Matcher.quoteReplacement(
                        Encoding.text(Encoding.UTF_8.characterOf(Integer.parseInt(code.group(1), 16)))));
    }
}
