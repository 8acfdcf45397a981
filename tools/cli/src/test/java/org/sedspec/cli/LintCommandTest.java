package org.sedspec.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sedspec.cli.TestDirectory.sedspec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sedspec.cli.TestDirectory.Answer;

class LintCommandTest {
    @TempDir
    Path directory;

    private String file(String name, String content) throws IOException {
        return Files.writeString(directory.resolve(name), content).toString();
    }

    @Test
    void showsThePlaceTheClauseTheSedsAndTheRewrite() {
        Answer answer = sedspec("lint", "--", "s/a\\+/b/");

        assertThat(answer.status()).isEqualTo(1);
        assertThat(answer.out())
                .startsWith("script:1:4: error: ")
                .contains("[bre.escaped-operator]\n  | s/a\\+/b/\n  |    ^^ ")
                .contains("seen on bre.escaped-operator/a-plus-sign", "BusyBox")
                .contains("The portable form:\nsed 's/a\\{1,\\}/b/'\n");
    }

    @Test
    void theStatusTellsPortableFromNotAndFromBadUsage() {
        assertThat(sedspec("lint", "--", "sed", "-n", "p"))
                .isEqualTo(new Answer(0, "Portable under posix-2017.\n", ""));
        assertThat(status("--", "N")).isZero();
        assertThat(status("--", "-E", "p")).isEqualTo(1);
        assertThat(status("--profile", "posix-2024", "--", "-E", "p")).isZero();
        assertThat(status("--skip", "option.*", "--", "-E", "p")).isZero();
        assertThat(status("--", "--help")).isEqualTo(1);
        assertThat(status("--", "s/a/b")).isEqualTo(1);
        assertThat(status()).isEqualTo(2);
        assertThat(status("--", "-n")).isEqualTo(2);
        assertThat(status("--", "-f", "no-such.sed")).isEqualTo(2);
        assertThat(status("--skip", "no.such", "--", "p")).isEqualTo(2);
        assertThat(status("--profile", "bsd", "--", "p")).isEqualTo(2);
        assertThat(sedspec("lint", "s/a/b/").err()).contains("goes after --");
    }

    private static int status(String... arguments) {
        String[] words = new String[arguments.length + 2];
        words[0] = "lint";
        words[1] = "--format=line";
        System.arraycopy(arguments, 0, words, 2, arguments.length);
        return sedspec(words).status();
    }

    @Test
    void runsNothingAndTouchesNoFile() throws IOException {
        String input = file("input", "a\n");

        assertThat(status("--", "-i.bak", "-e", "w " + directory.resolve("out"), "-e", "s/a/b/", input))
                .isEqualTo(1);
        assertThat(directory.toFile().list()).containsExactly("input");
        assertThat(Path.of(input)).hasContent("a\n");
    }

    @Test
    void judgesManyFilesEachWithTheOptionsOfItsFirstLine() throws IOException {
        String extended = file("e.sed", "#!/bin/sed -Ef\ns/(a)/\\1/\n");
        String gnu = file("g.sed", "p\nz\n");
        Answer answer = sedspec("lint", "--format=line", extended, "no-such.sed", file("p.sed", "p\n"), gnu);

        assertThat(answer.status()).isEqualTo(2);
        assertThat(answer.err()).contains("no-such.sed");
        assertThat(answer.out().lines())
                .containsExactly(
                        extended + ":1:12: error: POSIX.1-2017 has no -E [option.extended]",
                        gnu + ":2:1: error: z is a GNU command [script.extension-commands]");
        assertThat(sedspec("lint", "--format=rewrite", gnu).out()).isEqualTo("p\ns/.*//\n");
    }

    @Test
    @Tag("slow")
    void aLongScriptIsCountedAndRewrittenWhole() throws IOException {
        String script = file("long.sed", "s/a\\+/\\n/\n".repeat(20_000));

        assertThat(sedspec("lint", script).out()).contains("40000 errors", "lists the other 39800 too");
        assertThat(sedspec("lint", "--format=rewrite", script))
                .isEqualTo(new Answer(1, "s/a\\{1,\\}/\\\n/\n".repeat(20_000), ""));
    }

    @Test
    @Tag("slow")
    void pastTheLimitOfNotesTheCountSaysSoAndTheRewriteIsStillWhole() throws IOException {
        String script = file("longer.sed", ("s/a/" + "\\0".repeat(100) + "/\n").repeat(1_001));

        assertThat(sedspec("lint", "--format=line", script).err()).contains("stops counting at 100000");
        assertThat(sedspec("lint", "--format=rewrite", script).out()).doesNotContain("\\0");
    }

    @Test
    void saysWhatItHasLeftUndone() {
        assertThat(sedspec("lint", "--format=rewrite", "--", "s/a\\+/\\U&/").err())
                .contains("leave 1 error");
        assertThat(sedspec("lint", "--format=rewrite", "--", "s/\\d//").err()).contains("changes what GNU sed does");
        assertThat(sedspec("lint", "--", "k;z").out()).contains("stops at the syntax error at script:1:1");
    }

    @Test
    void writesJson() throws IOException {
        JsonNode json = new ObjectMapper()
                .readTree(sedspec("lint", "--format=json", "--", "-e", "p", "-e", "s/\\s//")
                        .out());
        JsonNode finding = json.get("findings").get(0);

        assertThat(json.get("portable").asBoolean()).isFalse();
        assertThat(finding.get("file").asText()).isEqualTo("-e #2");
        assertThat(finding.get("column").asInt()).isEqualTo(3);
        assertThat(finding.get("rewrite").asText()).isEqualTo("s/[[:space:]]//");
        assertThat(finding.at("/seen/scenario").asText()).isEqualTo("bre.escaped-ordinary/s-for-white-space");
        assertThat(json.at("/rewrites/0/command").asText()).isEqualTo("sed -e p -e 's/[[:space:]]//'");
    }
}
