package org.sedspec.lint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.lint.command.ShellQuoting;
import org.sedspec.portability.TargetProfile;

/** Each rewrite of rewrites.txt is as written there, lints clean, and does on GNU sed what the original does. */
class RewritesTest {
    private static final List<String> INPUTS =
            List.of("aab( a+ b\nA-] x\ty! \t\nab(b\naaaa\nc\nAC ab\nb\n", "c\nab\n", "a\n");

    record Pair(Linter linter, List<String> words, String expected) {
        RewrittenCommand rewrite() {
            return linter.rewrite(linter.read(words)).orElseThrow();
        }

        @Override
        public String toString() {
            return String.join(" ", words);
        }
    }

    static Stream<Pair> pairs() throws IOException {
        try (InputStream file = RewritesTest.class.getResourceAsStream("rewrites.txt")) {
            return Stream.of(new String(file.readAllBytes(), UTF_8).strip().split("\n\n"))
                    .skip(1)
                    .map(entry -> entry.split("\n", 2))
                    .map(parts -> new Pair(
                            new Linter(
                                    parts[0].startsWith("2024 ") ? TargetProfile.POSIX_2024 : TargetProfile.POSIX_2017,
                                    List.of(),
                                    ScriptFiles.of(Map.of())),
                            List.of(parts[0].replaceFirst("^2024 ", "").split(" \\| ")),
                            parts[1]));
        }
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void isAsWrittenAndLintsClean(Pair pair) {
        RewrittenCommand rewritten = pair.rewrite();

        assertThat(rewritten.shell()).isEqualTo(pair.expected());
        assertThat(pair.linter().findings(pair.linter().read(rewritten.words())))
                .filteredOn(finding -> finding.issue() != ScriptIssue.RANGE_IN_LOCALE)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void doesWhatTheOriginalDoesOnGnuSed(Pair pair, @TempDir Path scratch) throws Exception {
        GnuShell shell = new GnuShell(scratch);
        for (String input : INPUTS) {
            Map<String, String> files = Map.of("one", input, "two", "ba\n");
            GnuShell.Effect original = shell.run("sed " + ShellQuoting.join(pair.words()), input, files, "C");

            assertThat(original.status()).isZero();
            assertThat(shell.run(pair.rewrite().shell(), input, files, "C")).isEqualTo(original);
        }
    }
}
