package org.sedspec.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sedspec.cli.TestDirectory.sedspec;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
    @TempDir
    Path directory;

    private String scripts(String text) throws IOException {
        Path folder = Files.createDirectories(directory.resolve("scripts"));
        Files.writeString(folder.resolve("a.sh"), text);
        return folder.toString();
    }

    private String sedWithoutG() throws IOException {
        return new TestDirectory(directory).script("no-g", "exec sed \"${1%g}\"");
    }

    @Test
    void aDifferenceHasItsPlaceItsInputAndALineToPaste() throws IOException {
        String folder = scripts("sed s/a/b/\nsed s/key/x/g\nsed \"$SCRIPT\"\nsed s/key/x/g\n");

        TestDirectory.Answer answer = sedspec("replay", folder, "--", sedWithoutG());

        assertThat(answer.status()).isEqualTo(1);
        assertThat(answer.out())
                .contains(
                        "a.sh:2: differs (also at ",
                        "a.sh:4)",
                        "printf 'keykey\\n' | ",
                        "on 1 of 2 commands (50.0%)",
                        "1  an expansion hides");
    }

    @Test
    @Tag("slow")
    void aSedBehindAShellGetsTheSameVerdicts() throws IOException {
        String folder = scripts("sed s/a/b/\nsed s/key/x/g\n");

        TestDirectory.Answer answer = sedspec("replay", "--via", "sh", folder, "--", sedWithoutG());

        assertThat(answer.status()).isEqualTo(1);
        assertThat(answer.out()).contains("a.sh:2: differs", "printf 'keykey\\n' | ", "on 1 of 2 commands");
    }

    @Test
    void noFileThatAScriptNamesIsTouched() throws IOException {
        Path mine = Files.writeString(directory.resolve("mine"), "a\n");
        String folder = scripts("sed 'w MINE'\nsed 's/a/b/w MINE.new' MINE\nsed '1e touch MINE.ran'\n"
                .replace("MINE", mine.toString()));

        TestDirectory.Answer answer = sedspec("replay", "--profile", "gnu", "--format", "json", folder, "--", "sed");

        assertThat(answer.out()).contains("\"judged\":2", "\"line\":3", "\"reason\":\"executes\"");
        assertThat(mine).hasContent("a");
        assertThat(directory.toFile().list()).containsExactlyInAnyOrder("mine", "scripts");
    }

    @Test
    void agreementIsZeroAndNothingJudgedIsNoVerdict() throws IOException {
        assertThat(sedspec("replay", scripts("sed -n 2p\n")).status()).isZero();
        assertThat(sedspec("replay", scripts("sed -n 2p\n"), "--").status()).isEqualTo(2);
        assertThat(sedspec("replay", scripts("sed -i 2d x\n")).status()).isEqualTo(2);
        assertThat(sedspec("replay", scripts("echo\n")).err()).contains("found no sed command");
        assertThat(sedspec("replay", scripts("sed p\n"), "mysed").err()).contains("put -- before it");
        assertThat(sedspec("replay", "--", "sed").err()).contains("name a script");
        assertThat(sedspec("replay", directory.resolve("absent").toString()).err())
                .contains("no such file or folder");
    }

    @Test
    void countTakesEachDistinctCommandOnce() throws IOException {
        TestDirectory.Answer answer = sedspec("count", scripts("sed -i s/a/b/g x\nsed -i s/a/b/g y\nsed y/a/b/\n"));

        assertThat(answer.out().lines())
                .contains("2\t100.0%\t2\tany command", "1\t50.0%\t1\t`-i`", "1\t50.0%\t1\t`y`", "1\t50.0%\t1\t`s`");
    }

    @Test
    void countSeesWhatACommandDoes() throws IOException {
        assertThat(sedspec("count", scripts("sed /a/,/b/d\nsed 1,2d\n")).out().lines())
                .contains("2\t100.0%\t2\ta range", "1\t50.0%\t1\ta range whose first line matches its end too");
    }

    @Test
    void noRepositoryDominatesAShare() throws IOException {
        for (int number = 0; number < 10; number++) {
            Path repository = directory.resolve("repository" + number);
            Files.createDirectories(repository.resolve(".git"));
            Files.writeString(
                    repository.resolve("a.sh"),
                    number == 0 ? "sed 1l\nsed 2l\nsed 3l\nsed 4l\n" : "sed " + number + "d\n");
        }
        assertThat(sedspec("count", directory.toString()).out().lines())
                .contains("13\t100.0%\t10\tany command", "4\t10.0%\t1\t`l`", "9\t90.0%\t9\t`d`");
    }

    @Test
    void aScriptFileUnderThePathsIsReplayedWithItsOptions() throws IOException {
        String folder = scripts("sed -n -f \"$here/rules\" x\nsed -f absent x\n");
        Files.writeString(Path.of(folder, "rules"), "/a/p\n");
        String sed = new TestDirectory(directory).script("loud", "[ \"$1\" != -n ] || shift\nexec sed \"$@\"");
        assertThat(sedspec("replay", folder, "--", sed).out())
                .contains("a.sh:1: differs", "/a/p", "1  the script is in a file that is not under the paths");
    }

    @Test
    void causesComeInTheOrderOfTheUsersOwnScripts() throws IOException {
        String sed = new TestDirectory(directory).script("lacking", """
                case $* in *y/*) echo no y >&2; exit 1;; *=*) echo no numbers >&2; exit 1;; esac
                exec sed "$@"
                """);
        String out = directory.resolve("report").toString();

        String first = sedspec(
                        "run",
                        "--only",
                        "transliterate.maps",
                        "--only",
                        "line-number.*",
                        "--only",
                        "delete.*",
                        "--out",
                        out,
                        "--weigh",
                        scripts("sed y/a/b/\nsed p\n"),
                        "--",
                        sed)
                .out();
        String second = sedspec("report", "--out", out, "--weigh", scripts("sed =\n"), out)
                .out();

        assertThat(first).containsPattern("1\\. `y`.*\\(about 50% of your commands use this");
        assertThat(second).containsPattern("1\\. `=`.*\\(about 100% of your commands use this");
    }
}
