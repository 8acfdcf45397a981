package org.sedspec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class FuzzCommandTest {
    @TempDir
    Path directory;

    @Test
    void findingsAreShownWrittenAndReplayedAndTheUsersFilesStay() throws IOException {
        String sed = new TestDirectory(directory).script("copier", "exec cat");
        Path out = Files.createDirectory(directory.resolve("found"));
        Path notes = Files.writeString(out.resolve("notes.txt"), "mine");

        TestDirectory.Answer answer = TestDirectory.sedspec("fuzz", "--runs", "10", "--out", out.toString(), "--", sed);

        assertThat(answer.status()).isEqualTo(1);
        assertThat(answer.out())
                .contains(
                        "1. required: a wrong result",
                        "to reproduce:",
                        "input.lines",
                        "Replay: sedspec run --features " + out,
                        "FAIL: ");
        assertThat(notes).hasContent("mine");
        String report = directory.resolve("report").toString();
        assertThat(TestDirectory.sedspec("run", "--features", out.toString(), "--out", report, "--", sed)
                        .status())
                .isEqualTo(1);
        assertThat(TestDirectory.sedspec("run", "--features", out.toString(), "--out", report)
                        .status())
                .isZero();

        Path finding = Path.of(answer.out().replaceFirst("(?s).*?file +(\\S+\\.feature).*", "$1"));
        String annotated = Files.readString(finding) + "# reported upstream\n";
        Files.writeString(finding, annotated);
        assertThat(TestDirectory.sedspec("fuzz", "--runs", "10", "--out", out.toString(), "--", sed)
                        .out())
                .isEqualTo(answer.out());
        assertThat(finding).hasContent(annotated);
    }

    @Test
    void noDifferenceIsStatusZeroAndNoFile() {
        TestDirectory.Answer answer =
                TestDirectory.sedspec("fuzz", "--runs", "20", "--seed", "-5", "--out", directory.toString());

        assertThat(answer.status()).isZero();
        assertThat(answer.out()).contains("Seed -5, posix-2017: 20 runs", "PASS: no difference.");
        assertThat(directory).isEmptyDirectory();
    }

    /** Even where the case has a missing file, so that the sed has to fail, such a report is no diagnostic. */
    @Test
    void aCrashReportIsAFindingOfItsOwnKind() throws IOException {
        String sed = new TestDirectory(directory).script("panicky", """
                [ "$1" = p ] && exec sed p
                echo "thread 'main' panicked at src/main.rs:7:5:" >&2
                echo "index out of bounds: the len is 0 but the index is 0" >&2
                echo 'note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace' >&2
                exit 101""");
        String out = directory.resolve("found").toString();

        TestDirectory.Answer answer = TestDirectory.sedspec("fuzz", "--runs", "5", "--out", out, "--", sed);

        assertThat(answer.status()).isEqualTo(1);
        assertThat(answer.out()).contains("1. required: a crash").doesNotContain("a refusal");
    }

    @Test
    void aUsersProfileIsSearchedAsTheOneThatItInherits() throws IOException {
        Path heir = Files.writeString(directory.resolve("mine.profile"), "text: Mine\ninherits: posix-2024\n");
        Path orphan = Files.writeString(directory.resolve("alone.profile"), "text: Alone\n");
        String out = directory.resolve("found").toString();

        TestDirectory.Answer searched =
                TestDirectory.sedspec("fuzz", "--runs", "5", "--out", out, "--profile", heir.toString());
        TestDirectory.Answer refused =
                TestDirectory.sedspec("fuzz", "--runs", "5", "--out", out, "--profile", orphan.toString());

        assertThat(searched.status()).isZero();
        assertThat(searched.out()).contains("Seed 1, posix-2024: 5 runs");
        assertThat(searched.err()).contains("comparing by posix-2024, which mine inherits");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("the profile alone inherits none of");
    }

    @Test
    void badInputIsStatusTwoWithItsCause() throws IOException {
        String file = Files.createFile(directory.resolve("file")).toString();
        String out = directory.resolve("out").toString();
        Map<String, List<String>> mistakes = Map.of(
                "--runs takes a number from 1 up",
                List.of("fuzz", "--runs", "0", "--out", out),
                "cannot start no-such-sed",
                List.of("fuzz", "--out", out, "--", "no-such-sed"),
                "cannot start env no-such-sed",
                List.of("fuzz", "--out", out, "--", "env", "no-such-sed"),
                "cannot write to " + file,
                List.of("fuzz", "--out", file));

        mistakes.forEach((message, words) -> {
            TestDirectory.Answer answer = TestDirectory.sedspec(words.toArray(new String[0]));
            assertThat(answer.status()).as(message).isEqualTo(2);
            assertThat(answer.err()).contains(message);
        });
        assertThat(Path.of(out)).doesNotExist();
    }
}
