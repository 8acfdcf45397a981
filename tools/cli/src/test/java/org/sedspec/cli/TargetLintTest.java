package org.sedspec.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sedspec.cli.TestDirectory.sedspec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sedspec.cli.TestDirectory.Answer;

@EnabledIf(value = "org.sedspec.scan.shell.ShellParser#isPresent", disabledReason = "built without npm")
class TargetLintTest extends LintedFolder {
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
            sed 's/[[:digit:]\\/]//' => none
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
    void eachFindingInAScriptGetsAnInputThatBringsItOut() throws IOException {
        file("a.sh", "sed -e 's/x\\s/_/;s/o\\+/0/' -e 's/e\\?n/N/'\n");
        assertThat(lint().out()).containsSubsequence("on `x `", "on `o`", "on `en`");
    }

    @Test
    void suggestsTheCLocaleWhereAMacWouldStop() throws IOException {
        Files.writeString(directory.resolve("a.sh"), "sed 's/é/e/'\n", StandardCharsets.ISO_8859_1);
        assertThat(lint().out()).contains("illegal byte sequence", "LC_ALL=C");
        file(
                "a.sh",
                "sed 's/[^a]//g' </dev/urandom\nhead /dev/urandom | sed 's/[^a]//g'\nhead /dev/urandom | base64 | sed 's/[^a]//g'\nLC_ALL=C sed 's/[^a]//g' </dev/urandom\n");
        assertThat(lint().out()).contains("a.sh:1:", "a.sh:2:", "run it with LC_ALL=C", "2 errors");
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
    void readsFilesAsWindowsSavesThem() throws IOException {
        file(".sedspecrc", "\uFEFFfor=gnu,busybox\r\n");
        file("a", "\uFEFF#!/bin/sh\r\nsed -u p\r\n");
        file("Dockerfile", "\uFEFFFROM alpine\r\nRUN sed -z p\r\n");
        assertThat(findings()).isEqualTo("-z !busybox, -u !busybox");
    }

    @Test
    void aClauseThatOnlyTargetsHaveCanBeSkipped() throws IOException {
        file("a.sh", "sed -n l\n");
        assertThat(findings()).isEqualTo("l ~macos ~busybox");
        assertThat(findings("--skip", "list.plain")).isEqualTo("none");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '§', textBlock = """
            gnu,macos => sed -i 1d "$f" => sed -i.bak 1d "$f" && rm "$f".bak
            gnu,macos => sed -e 1d a -Ei "${b}" => sed -Ei.bak -e 1d a "${b}" && rm a.bak "${b}".bak
            gnu,macos => sed -i '' 1d f => sed -i.bak 1d f && rm f.bak
            gnu,macos => sed -i .old 1d f => write -i.old
            gnu,macos => sed -i 1d *.c => sed -i.bak SCRIPT FILE && rm FILE.bak
            gnu,macos => ls | xargs sed -i 1d => sed -i.bak SCRIPT FILE && rm FILE.bak
            gnu,plan9 => sed -i 1d f => sed SCRIPT FILE >FILE.new && mv FILE.new FILE
            """)
    void givesAFormOfInPlaceThatEveryTargetTakes(String targets, String code, String help) throws IOException {
        file("a.sh", code + "\n");
        assertThat(lint("--for", targets).out()).contains(help + "\n");
    }

    @Test
    void namesTheOptionThatBecomesASuffix() throws IOException {
        file("a.sh", "sed -i -r 1d \"$f\"\n");
        assertThat(lint().out())
                .contains("(-r is the suffix of a backup)", "GNU sed writes no other file", "to FILE-r");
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
}
