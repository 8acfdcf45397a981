package org.sedspec.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.sedspec.grammar.diagnostic.ErrorKind;

class LimitsTest {
    /** Three quarters of what a thread has by default. */
    private static final long STACK_BYTES = 768 << 10;

    @Test
    void blocksAndGroupsAtTheirDeepestFitTheStackTogether() throws Exception {
        String regex = "\\(".repeat(Limits.GROUP_DEPTH) + "a" + "\\)*".repeat(Limits.GROUP_DEPTH);
        String script = "{".repeat(Limits.BLOCK_DEPTH) + "/" + regex + "/p" + "}".repeat(Limits.BLOCK_DEPTH);
        FutureTask<ParseResult> parse = new FutureTask<>(() -> Parses.bre(script));
        new Thread(null, parse, "small stack", STACK_BYTES).start();
        assertThat(parse.get()).isInstanceOf(ParseResult.Parsed.class);
    }

    @Test
    void nesting() {
        holdsAt(Limits.BLOCK_DEPTH, n -> "{".repeat(n) + "}".repeat(n));
        holdsAt(Limits.GROUP_DEPTH, n -> "/" + "\\(".repeat(n) + "\\)".repeat(n) + "/p");
        holdsAt(Limits.GROUP_DEPTH, n -> "/a*" + "*".repeat(n) + "/p");
    }

    @Test
    void sizes() {
        holdsAt(Limits.SCRIPT_BYTES, n -> "#".repeat(n));
        holdsAt(Limits.COMMANDS, n -> "p;".repeat(n));
        holdsAt(Limits.COMMAND_TOKENS, n -> "s/a/" + "&".repeat(n - 5) + "/\n");
        holdsAt(Limits.REGEX_LENGTH, n -> "/" + "a".repeat(n) + "/p");
        holdsAt(Limits.REPEAT_COUNT, n -> "/a\\{1," + n + "\\}/p");
    }

    @Test
    void allRegexesTogether() {
        String line = "/a\\{" + "0".repeat(Limits.REGEX_LENGTH - 5) + "\\}/p\n";
        holdsAt(Limits.TOTAL_REGEX_LENGTH / Limits.REGEX_LENGTH, line::repeat);
    }

    @Test
    void notesOfOneKindDoNotCrowdOutAnother() {
        assertThat(Parses.issues(Parses.bre("p \n".repeat(2 * Limits.NOTES_OF_ONE_KIND) + "! p")))
                .hasSize(Limits.NOTES_OF_ONE_KIND + 1);
    }

    private static void holdsAt(int limit, IntFunction<String> script) {
        assertThat(Parses.bre(script.apply(limit)).getClass()).isEqualTo(ParseResult.Parsed.class);
        assertThat(Parses.error(Parses.bre(script.apply(limit + 1))).kind()).isEqualTo(ErrorKind.LIMIT);
    }
}
