package org.sedspec.reference.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sedspec.reference.Refsed;

class TraceTest {
    private static String trace(String input, String... arguments) {
        return Refsed.withArguments(Stream.concat(Stream.of("--trace"), Stream.of(arguments))
                        .toArray(String[]::new))
                .run(input)
                .diagnostics();
    }

    @Test
    void aTraceTellsEachStepAndItsClause() {
        assertThat(trace("ab\t\n", "/b/s/\\(a\\)\\(x\\)*/-/\n$!d\na\\\nend")).isEqualTo("""
                        cycle 1: reads line 1 "ab«TAB»"  [input.lines]
                          script:1:1: /b/s/\\(a\\)\\(x\\)*/-/  [address.one]
                            /b/ matches "b" at offset 1  [address.context]
                            /\\(a\\)\\(x\\)*/ matches "a" at offset 0, \\1 "a", \\2 unmatched  [match.subpattern-longest]
                            replaces 1 match: pattern space "-b«TAB»"  [substitute.first]
                            sets the t flag  [test.branches]
                          script:2:1: $!d  [address.one]
                            line 1 is the last  [address.last-line]
                            selected, so ! skips it  [negation.inverts]
                          script:3:1: a\\«LF»end  [address.none]
                            queues its text  [append.text]
                          prints the pattern space "-b«TAB»"  [cycle.automatic-print]
                          writes the queued text "end«LF»"  [queue.end-of-script]
                        """);
    }

    @Test
    void aTraceFollowsRangesRestartsAndTheHoldSpace() {
        assertThat(trace("a\nb\n", "-n", "1,/b/H;$!N;D"))
                .containsSubsequence(
                        "the range opens",
                        "hold space \"«LF»a\"",
                        "reads line 2 \"b\"",
                        "cycle 2: goes on with pattern space \"b\"  [delete-first.restart]",
                        "the range ends here",
                        "[delete-first.no-newline]");
    }

    @Test
    void bytesThatATerminalWouldObeyAreMadeVisible() {
        assertThat(trace("\033[2Jé\n", "-n", "")).contains("\"«ESC»[2J«xC3»«xA9»\"");
        assertThat(Refsed.withArguments("--trace", "")
                        .environment(Map.of("LC_ALL", "C.UTF-8"))
                        .run("é\u009b\n")
                        .diagnostics())
                .contains("\"é«xC2»«x9B»\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/a*/s//-/2;s/b*/<&>/gp", "$!N;/\\(.\\)\\n\\1/!P;D", "x;G;h;y/ab/ba/;=;l;n;2,3c\\\nX"})
    void standardOutputIsUnchanged(String script) {
        String input = "aba\nab\nb\nbaab\n";

        assertThat(Refsed.withArguments("--trace", script).run(input).output())
                .isNotEmpty()
                .isEqualTo(Refsed.withArguments(script).run(input).output());
    }
}
