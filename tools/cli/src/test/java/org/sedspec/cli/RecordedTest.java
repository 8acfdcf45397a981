package org.sedspec.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code sedspec kit}, and {@code run --recorded} on what it prints. The sed only copies, and has a relative path. */
@Tag("slow")
class RecordedTest {
    private static final Map<String, String> OF_A_COPIER = Map.of(
            "first/copies",
            "pass",
            "first/doubles",
            "fail",
            "second/refuses",
            "fail",
            "third/starts-empty",
            "fail",
            "fourth/ending",
            "observed");

    private static String whole;

    private TestDirectory dir;

    @BeforeAll
    static void recordOnce(@TempDir Path directory) throws IOException {
        whole = record(new TestDirectory(directory));
    }

    @BeforeEach
    void setUp(@TempDir Path directory) {
        dir = new TestDirectory(directory);
    }

    private static String record(TestDirectory dir, String... options) throws IOException {
        Path directory = dir.directory();
        List<String> words = new ArrayList<>(List.of(
                "kit",
                "--features",
                Files.writeString(directory.resolve("sample.feature"), TestDirectory.FEATURES)
                        .toString()));
        words.addAll(List.of(options));
        String kit = TestDirectory.sedspec(words.toArray(String[]::new)).out();
        Files.writeString(directory.resolve("kit.sh"), kit);
        Files.createDirectory(directory.resolve("tmp"));
        dir.script("copier", "exec cat");
        KitRuns.Ran ran = KitRuns.shell(directory, "TMPDIR=tmp sh kit.sh ./copier");
        assertThat(ran.status()).as(ran.output()).isZero();
        assertThat(directory.resolve("tmp")).isEmptyDirectory();
        return ran.output();
    }

    private TestDirectory.Answer judge(String record, String... options) throws IOException {
        List<String> words = new ArrayList<>(List.of("--recorded", write(record)));
        words.addAll(List.of(options));
        return dir.run(words.toArray(String[]::new));
    }

    private String write(String record) throws IOException {
        return Files.writeString(dir.directory().resolve("record.txt"), record, ISO_8859_1)
                .toString();
    }

    private static void assertNoVerdict(TestDirectory.Answer answer, String reason) {
        assertThat(answer.status()).as(answer.out()).isEqualTo(2);
        assertThat(answer.err()).contains(reason).doesNotContain("fault of our own");
    }

    /** The record's one part, changed by someone who has also mended its check. */
    private static String forged(UnaryOperator<String> change) {
        String part = change.apply(whole.substring(whole.indexOf("sedspec-record"), whole.indexOf("sedspec-sum")));
        return part + part + "sedspec-sum twice\n";
    }

    @Test
    void aRecordIsJudgedAndGatedAsADirectRunIs() throws IOException {
        String baseline = dir.directory().resolve("baseline").toString();
        assertThat(judge(whole).status()).isEqualTo(1);
        assertThat(dir.outcomes()).isEqualTo(OF_A_COPIER);
        assertThat(dir.results().at("/subject/name").asText()).isEqualTo("./copier");
        assertThat(dir.results().get("platform").asText())
                .isEqualTo(KitRuns.shell(dir.directory(), "uname -sm").output().strip());
        assertThat(dir.results().get("causes")).isNotEmpty();
        judge(whole, "--baseline", baseline, "--update-baseline");
        assertThat(dir.run("--baseline", baseline, "--", dir.script("copier", "exec cat"))
                        .status())
                .isZero();
    }

    @Test
    void bannersPromptsAndCarriageReturnsDoNoHarm() throws IOException {
        judge(("Welcome\n\033[0m\u00ff\0\n$ " + whole.strip() + "\n$ exit").replace("\n", "\r\r\n"));
        assertThat(dir.outcomes()).isEqualTo(OF_A_COPIER);
    }

    @Test
    void aSmallerKitIsJudgedByWhatItHad() throws IOException {
        String record = record(dir, "--only", "first/copies");
        TestDirectory.Answer answer = judge(record);
        assertThat(dir.outcomes()).isEqualTo(Map.of("first/copies", "pass"));
        assertThat(answer.err()).contains("only 1 of these 5");
        assertThat(judge(record, "--only", "first/copies").err()).isEmpty();
        assertNoVerdict(judge(record, "--only", "second"), "holds 0 of the 1");
    }

    @Test
    void aRecordThatIsCutAnywhereHasNoVerdict() throws IOException {
        int sum = whole.indexOf("sedspec-sum");
        for (int length : List.of(0, 10, 200, sum / 2, whole.indexOf("@end"), sum, sum + 20)) {
            assertNoVerdict(judge(whole.substring(0, length)), "cut off");
        }
    }

    @Test
    void aDamagedForeignOrOversizedRecordHasNoVerdict() throws IOException {
        assertNoVerdict(judge(whole.replaceFirst("@try 0 0", "@try 0 1")), "checksum");
        assertNoVerdict(judge(whole.replace("part 1", "part 2")), "damaged");
        assertNoVerdict(judge(whole.replace("record 1", "record 7")), "format 7");
        assertNoVerdict(judge(whole + whole), "more than one record");
        assertNoVerdict(judge(whole, "--profile", "posix-2024"), "of the profile posix-2017");
        assertNoVerdict(
                dir.runFeatures(TestDirectory.FEATURES.replace("\"g\"", "\"G\""), "--recorded", write(whole)),
                "another catalog");
        assertNoVerdict(dir.run("--recorded", "no-such-record"), "no such file");
        try (RandomAccessFile file = new RandomAccessFile(write(whole), "rw")) {
            file.setLength(1L << 30);
        }
        assertNoVerdict(dir.run("--recorded", dir.directory() + "/record.txt"), "larger than 256 MiB");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @chosen .*       | @chosen 0-2000000000
            @chosen .*       | @chosen 12-12
            @encoding .*     | @encoding morse
            @typed           | @nothing
            @try 3 0         | @try 99999 0
            @try 3 0         | @try 3
            @try 3 0         | @try 3 -1
            @try 3 0         | @try 3 4294967295
            @try 3 0         | @skip 3 <script>
            @try 3 0         | @end
            @try 3 0         | @gave-up
            @out             | @listing
            @out             | @unknown
            """)
    void aForgedRecordIsRefusedInOrder(String pattern, String replacement) throws IOException {
        assertNoVerdict(judge(forged(part -> part.replaceFirst(pattern, replacement))), "damaged");
    }

    @Test
    void whatARecordSaysStaysText() throws IOException {
        String hostile = Base64.getEncoder().encodeToString("\033[2J<script>x</script>'$(x)".getBytes(ISO_8859_1));
        TestDirectory.Answer answer = judge(
                forged(part -> part.replaceAll("(@system|@typed|@word|@locale)\n[^@]*", "$1\n" + hostile + "\n")));
        assertThat(answer.status()).isEqualTo(1);
        assertThat(answer.out()).doesNotContain("\033").contains("</script>'\\''$(x)'");
        assertThat(dir.out().resolve("index.html")).content().doesNotContain("<script>x");
    }

    @Test
    void aKitIsPlainTextInShortLines() {
        String kit = TestDirectory.sedspec("kit", "--profile", "gnu").out();
        assertThat(kit.lines().filter(line -> line.length() > 1000 || !line.matches("[ -~]*")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --via sh                      | needs the sed's command line
            --via sh --recorded r -- sed  | do not go together
            --recorded r -- sed           | takes no sed
            --via sh --own-locale -- sed  | only for a sed on this machine
            """)
    void badUsage(String options, String reason) throws IOException {
        assertNoVerdict(dir.run(options.split(" ", -1)), reason);
    }
}
