package org.sedspec.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sedspec.cli.TestDirectory.sedspec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sedspec.cli.TestDirectory.Answer;

@EnabledIf(value = "org.sedspec.scan.shell.ShellParser#isPresent", disabledReason = "built without npm")
class TargetLintTest {
    private static final String STEP = "jobs:\n  a:\n    runs-on: macos-14\n    steps:\n      - run: ";

    @TempDir
    Path directory;

    private Path file(String name, String content) throws IOException {
        Files.createDirectories(directory.resolve(name).getParent());
        return Files.writeString(directory.resolve(name), content);
    }

    private Answer lint(String... options) {
        return sedspec(Stream.of(Stream.of("lint"), Stream.of(options), Stream.of(directory.toString()))
                .flatMap(words -> words)
                .toArray(String[]::new));
    }

    /** Each finding as its text, and the seds that refuse it (!) or do something else (~). */
    private String findings(String... options) throws IOException {
        StringBuilder shown = new StringBuilder();
        for (JsonNode finding : json(options).get("findings")) {
            shown.append(shown.isEmpty() ? "" : ", ").append(finding.get("text").asText());
            finding.get("seds")
                    .forEach(sed -> shown.append(sed.get("refused").asBoolean() ? " !" : " ~")
                            .append(sed.get("sed").asText()));
        }
        return shown.isEmpty() ? "none" : shown.toString();
    }

    private JsonNode json(String... options) throws IOException {
        return new ObjectMapper()
                .readTree(lint(Stream.concat(Stream.of("--format", "json"), Stream.of(options))
                                .toArray(String[]::new))
                        .out());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '§', textBlock = """
            sed 's/a\\+/b/' => \\+ ~macos
            sed 's/[ \\t]//' => \\t ~macos
            sed 's/a/\\U&/' => \\U ~macos ~busybox
            sed -i s/a/b/ f => -i !macos
            sed -i -e s/a/b/ f => -i ~macos
            sed -i '' s/a/b/ f => -i !gnu !busybox
            sed -n 1p -- f => -- !macos
            sed --quiet 's/\\s//p' => \\s ~macos, --quiet !macos
            sed 'N;P;D' => N ~macos
            sed -n '/a/,/b/{//!p;}' => // ~busybox
            sed 's/[[:digit:]/]//' => [[:digit:]/] !busybox
            sed 's|a\\|b|X|' => \\| ~busybox
            sed 's/[é€]/e/;s/é/e/' => [é€] ~busybox
            LC_ALL=C sed 'y/é/ab/' => none
            sed '0,/a/s//b/' => 0 ~macos ~busybox
            sed -E 's/a)/b/' => s/a)/b/ !gnu
            sed -i.bak 's/a/b/w /dev/stdout' f => none
            sed $f -i -e s/a/b/ => -i !macos, -i !macos
            sed -i -E 's/(a)/\\1/' f => -i !macos
            sed -i 1d f || sed -i 2d f => -i !macos, -i !macos
            edit='sed -i'; $edit 1d f; $edit 2d f => -i !macos
            e() { sed -E "$@"; }; e 's/a\\+\\s//' => \\s ~macos
            run "sed \\"'s/a/b/'\\"" => none
            sed -i.bak -r 's/\\"(a)\\:/\\1\\n\\t/;$!N' f => none
            sed -n 'N;p' => none
            sed "${n}d;s/\\\\$a/$b/$flags;$more" => none
            sed "s/$a\\+/b/" => \\+ ~macos
            sed $flags 's/a\\+/b/' => none
            sed "${in_place[@]}" 's/\\s//' f => \\s ~macos
            sed -i "$suffix" 's/a/b/' f => none
            gsed -i 's/a\\+//' f => none
            sed -i '' s/a/b/ f || sed -i s/a/b/ f => none
            sed -i '' 's/\\s//' f || sed -i 's/\\s//' f => \\s ~macos
            if [ "$(uname)" = Darwin ]; then sed -i '' p f; else sed -i p f; fi => none
            if [ "$(uname)" = Darwin ]; then sed -i p f; fi => -i !macos
            sed -i p f # sedspec ignore => none
            LC_ALL=C sed $'s/\\xe9//' => none
            """)
    void namesTheSedsOnWhichACommandBreaks(String code, String expected) throws IOException {
        file("a.sh", code + "\n");
        assertThat(findings()).isEqualTo(expected);
    }

    @Test
    void showsThePlaceAnInputAndWhatWasMeasured() throws IOException {
        file("a.sh", "echo é\nx=\"é$(sed \"s/a\\\\+/X/\")\"\n");
        Answer answer = lint();
        assertThat(answer.status()).isEqualTo(1);
        assertThat(answer.out())
                .contains(
                        "a.sh:2:15: error: \\+: macOS takes it for a plain character",
                        "on `a`, GNU sed prints `X`, macOS prints `a`")
                .contains("seen on bre.escaped-operator/", "built on Linux", "glibc");
    }

    @Test
    void suggestsTheCLocaleWhereAMacWouldStop() throws IOException {
        Files.writeString(directory.resolve("a.sh"), "sed 's/é/e/'\n", StandardCharsets.ISO_8859_1);
        assertThat(lint().out()).contains("illegal byte sequence", "LC_ALL=C");
    }

    @Test
    void judgesByTheImageAndCountsWhatItCannotJudge() throws IOException {
        file(
                "Dockerfile",
                "FROM debian\nRUN sed -i 's/a/\\U&/' f\nFROM alpine\nRUN sed -i 's/a/\\L&/' f\nRUN sed \"$s\"; sed \"s/$a//\"\n");
        assertThat(findings()).isEqualTo("\\L ~busybox");
        assertThat(json().get("notJudged").asInt()).isEqualTo(1);
        assertThat(json().get("partlyJudged").asInt()).isEqualTo(1);
    }

    @Test
    void runsNothingAndGoesOnAfterABadFile() throws IOException {
        Path victim = file("victim", "kept");
        file("a.sh", "sed 's/a\\+/b/w " + victim + "'\nsed 's/\\s*/rm victim/e'\nsed -i -e 1d " + victim + "\n");
        file("b.sh", "sed p\0");
        assertThat(lint().out()).contains("a.sh:1:", "b.sh: note: not judged: it is binary\n");
        assertThat(victim).hasContent("kept");
        assertThat(directory.toFile().list()).hasSize(3);
    }

    @Test
    void theSettingsFileSetsTargetsAndPaths() throws IOException {
        file("src/a.sh", "sed -z -i p f; sed 's/a/\\U&/'");
        file("src/vendor/b.sh", "sed -z p");
        file("c.sh", "sed -z p");
        file(".sedspecrc", "# ours\nfor=gnu, busybox\npaths=src\nexclude=vendor/\nskip=replacement.*\n");
        assertThat(findings()).isEqualTo("-z !busybox");
        assertThat(findings("--for", "gnu")).isEqualTo("none");
        file(".sedspecrc", "fro=gnu\n");
        assertThat(lint().err()).contains(".sedspecrc:1: unknown key 'fro'");
    }

    @Test
    void aClauseThatOnlyTargetsHaveCanBeSkipped() throws IOException {
        file("a.sh", "sed -n l\n");
        assertThat(findings()).isEqualTo("l ~macos ~busybox");
        assertThat(findings("--skip", "list.plain")).isEqualTo("none");
    }

    @Test
    void takesAUsersOwnResults() throws IOException {
        String report = directory.resolve("report").toString();
        sedspec("run", "--profile", "posix-2024", "--only", "option.extensions/z", "--name", "mine", "--out", report);
        assertThat(sedspec("lint", "--for", "gnu," + report + "/results.json", "--", "-z", "p")
                        .out())
                .contains("-z: mine refuses it");
    }

    @Test
    void theStatusTellsErrorsFromBadUsage() throws IOException {
        assertThat(lint().status()).isZero();
        assertThat(sedspec("lint", "--for", "gnu,busybox", "--", "s/a\\+/b/").status())
                .isZero();
        assertThat(sedspec(
                                "lint",
                                "--for",
                                "gnu,macos",
                                "--",
                                "-f",
                                file("a.sed", "s/a\\+/b/\n").toString())
                        .status())
                .isEqualTo(1);
        assertThat(lint("--for", "nonesuch").err()).contains("unknown sed 'nonesuch'", "toybox");
        assertThat(lint("--profile", "gnu").status()).isEqualTo(2);
        assertThat(lint("no-such.sh").status()).isEqualTo(2);
    }

    @Test
    void writesSarifAndAnnotations() throws IOException {
        file("a, b.sh", "\nsed 's/%\\s//'\n");
        JsonNode result =
                new ObjectMapper().readTree(lint("--format", "sarif").out()).at("/runs/0/results/0");
        assertThat(result.get("ruleId").asText()).isEqualTo("bre.escaped-ordinary");
        assertThat(result.at("/locations/0/physicalLocation/artifactLocation/uri")
                        .asText())
                .endsWith("/a%2C%20b.sh");
        assertThat(result.at("/locations/0/physicalLocation/region"))
                .hasToString("{\"startLine\":2,\"startColumn\":9,\"endColumn\":11}");
        assertThat(lint("--format", "github").out())
                .startsWith("::error file=")
                .contains("a%2C b.sh,line=2,col=9,", "`%25");
    }

    static Stream<Arguments> fixes() {
        return Stream.of(
                Arguments.of("a.sh", "sed \"s/$a\\\\+/b/\"\r\n", "sed \"s/$a\\{1,\\}/b/\"\r\n"),
                Arguments.of("a.sh", "sed --quiet '/a/{p}'", "sed -n '/a/{p;}'"),
                Arguments.of("a.sh", "sed '1i top'", "sed '1i\\\ntop'"),
                Arguments.of("a.sed", "s/\\s/ /\n", "s/[[:space:]]/ /\n"),
                Arguments.of(
                        "Makefile", "a:\n\tsed ':a;s/a\\+$$/b/;ta'\n", "a:\n\tsed -e ':a' -e 's/a\\{1,\\}$$/b/;ta'\n"),
                Arguments.of(
                        "package.json",
                        "{\"scripts\":{\"a\":\"sed 's/a\\\\?//'\"}}",
                        "{\"scripts\":{\"a\":\"sed 's/a\\\\{0,1\\\\}//'\"}}"),
                Arguments.of(
                        "workflows/a.yml",
                        STEP + "'sed '':a;s/x//;ta'''\n",
                        STEP + "'sed -e '':a'' -e ''s/x//;ta'''\n"),
                Arguments.of(
                        "workflows/a.yml",
                        STEP + "|\n          sed '1i top'\n",
                        STEP + "|\n          sed '1i\\\n          top'\n"));
    }

    @ParameterizedTest
    @MethodSource("fixes")
    void fixesThroughTheQuotes(String name, String before, String after) throws IOException {
        Path file = file(name, before);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-x---"));
        assertThat(lint("--diff").out()).startsWith("--- a/").contains("\n@@ -");
        assertThat(Files.readString(file)).isEqualTo(before);
        assertThat(lint("--fix").status()).isZero();
        assertThat(Files.readString(file)).isEqualTo(after);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rwxr-x---");
    }

    @Test
    void leavesWhatWouldStillDifferOrMightChangeItsMeaning() throws IOException {
        String code = "sed -i 's/a\\+/b/' f\nsed \"1i $text\"\nsed 's/a/\\U&/'\n";
        Path file = file("a.sh", code);
        assertThat(lint("--fix").status()).isEqualTo(1);
        assertThat(Files.readString(file)).isEqualTo(code);
    }
}
