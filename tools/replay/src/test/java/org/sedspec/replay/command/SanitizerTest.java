package org.sedspec.replay.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sedspec.interpreter.Dialects;
import org.sedspec.scan.text.MappedText;

/** Words are parted by a middle dot, and a pound sign stands for an expansion. */
class SanitizerTest {
    private static Prepared prepare(String dialect, String words, Optional<String> input) {
        return new Sanitizer(Dialects.named(dialect).orElseThrow())
                .prepare(List.of(words.replace('£', MappedText.UNKNOWN).split("·", -1)), input);
    }

    private static String safe(String dialect, String words) {
        return String.join("·", ((SafeCommand) prepare(dialect, words, Optional.empty())).arguments());
    }

    static Stream<Arguments> rewritten() {
        return Stream.of(
                arguments("s/a/b/·/data/notes", "s/a/b/·file1"),
                arguments("-n·p·a·../b·c", "-n·p·file1·file2"),
                arguments("-i·1d", "-i·1d·file1"),
                arguments("1d·notes·-i", "1d·file1·-i"),
                arguments("-i·notes·-e·/a/d", "-i·-e·/a/d·file1"),
                arguments("-ni../x·p·notes", "-ni.bak·p·file1"),
                arguments("--in-place=/data/*·p·notes", "--in-place=old_*·p·file1"),
                arguments("w /data/a;b", "w other1"),
                arguments(
                        "-e·r /data/a·-ne·W ../b·--expression=R /data/a",
                        "-e·r other1·-ne·W other2·--expression=R other1"),
                arguments("--expression·s/é/b/gw /data/a\n$w/data/b", "--expression·s/é/b/gw other1\n$wother2"),
                arguments("-e1{w £·-e·}", "-e1{w other1·-e·}"),
                arguments("s/£/£/·£", "s/kiwi/jam/·file1"),
                arguments("-n·£,£p", "-n·2,4p"),
                arguments("£s/a\\{£\\}/£/", "2s/a\\{4\\}/kiwi/"),
                arguments("£·s/a/b/·notes", "s/a/b/·file1"));
    }

    @ParameterizedTest
    @MethodSource("rewritten")
    void everyFileNameAndExpansionIsReplaced(String given, String expected) {
        assertThat(safe("gnu", given)).isEqualTo(expected);
    }

    @Test
    void aSuffixInItsOwnWordIsReplacedToo() {
        assertThat(safe("macos", "-I·/x·p·notes")).isEqualTo("-I·.bak·p·file1");
        assertThat(safe("macos", "-i··p·notes")).isEqualTo("-i··p·file1");
    }

    @Test
    void aScriptOnStandardInputBecomesAFile() {
        SafeCommand command = (SafeCommand) prepare("gnu", "-f·-·notes", Optional.of("1r /data/a\nw /data/b\n"));

        assertThat(command.arguments()).containsExactly("-f", "from2.sed", "file1");
        assertThat(command.files())
                .containsOnlyKeys("from2.sed", "other1")
                .containsEntry("from2.sed", "1r other1\nw other2\n");
    }

    static Stream<Arguments> leftOut() {
        return Stream.of(
                arguments("1e date", Omission.EXECUTES),
                arguments("-e·p·-e·/a/{s/a/date/ge}", Omission.EXECUTES),
                arguments("w /data/a\nk", Omission.REFUSED),
                arguments("--strict·p", Omission.REFUSED),
                arguments("-i··s/£/b/·notes", Omission.REFUSED),
                arguments("£·notes", Omission.UNKNOWN_SCRIPT),
                arguments("s/a/b/£", Omission.UNKNOWN_SCRIPT),
                arguments("-£·p", Omission.UNKNOWN_SCRIPT),
                arguments("-f·/data/a.sed", Omission.SCRIPT_FILE),
                arguments("--version", Omission.NO_SCRIPT),
                arguments("1a text;w /data/a", Omission.UNSAFE_IF_MISREAD),
                arguments("p # note; e date", Omission.UNSAFE_IF_MISREAD));
    }

    @ParameterizedTest
    @MethodSource("leftOut")
    void whatCannotBeMadeSafeIsLeftOut(String given, Omission reason) {
        assertThat(prepare("gnu", given, Optional.empty())).isEqualTo(new Prepared.LeftOut(reason));
    }

    @Test
    void aDialectWithoutECannotParseIt() {
        assertThat(prepare("posix", "s/a/date/e", Optional.empty())).isEqualTo(new Prepared.LeftOut(Omission.REFUSED));
    }
}
