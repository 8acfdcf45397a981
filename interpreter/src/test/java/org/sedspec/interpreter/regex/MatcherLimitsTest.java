package org.sedspec.interpreter.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sedspec.interpreter.regex.Searches.compile;
import static org.sedspec.interpreter.regex.Searches.first;
import static org.sedspec.interpreter.regex.Searches.parse;

import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sedspec.grammar.Limits;
import org.sedspec.grammar.source.Encoding;

/** Long lines and large REs. Each takes about a second, and would take hours if the work were quadratic. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MatcherLimitsTest {
    private static final String MILLION = "a".repeat(1_000_000);

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    ((a*)*)*[bc];          '';  none
                    (.*)(.*)(.*)[bc];      '';  none
                    (a|aa)*b;              b;   0-1000001 999998-1000000
                    (a|a*c)*b;             b;   0-1000001 999999-1000000
                    (a*)(a*)(a*)(ab|aaa)c; bc;  0-1000002 0-999999 999999-999999 999999-999999 999999-1000001
                    a*c|b;                 b;   1000000-1000001
                    (a*?)(a*?)b;           b;   0-1000001 0-0 0-1000000
                    (.*)\\1;               '';  0-1000000 0-500000
                    (.*)\\1;               b;   0-1000000 0-500000
                    ^(.*)\\1$;             b;   none
                    (a)*\\1;               b;   0-1000000 999998-999999
                    """)
    void aMillionLettersAndASuffix(String ere, String suffix, String expected) {
        assertThat(first(compile(ere), MILLION + suffix)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(a)|a*b", "(a)(.*b)?", "(a)|a.*?b"})
    void aMillionMatchesThatCouldEachReadToTheEnd(String ere) {
        Matcher matcher = compile(ere);
        byte[] text = Encoding.UTF_8.encode(MILLION);
        int count = 0;
        for (boolean found = matcher.find(text, 0, text.length); found; found = matcher.findNext()) {
            count += matcher.start(1) == count && matcher.end() == count + 1 ? 1 : 0;
        }
        assertThat(count).isEqualTo(text.length);
    }

    @Test
    void anAutomatonWithAMillionStatesFitsInItsAllowance() {
        StringBuilder text = new StringBuilder();
        new Random(1).ints(200_000, 'a', 'c').forEach(text::appendCodePoint);
        int end = text.lastIndexOf("a", text.length() - 21) + 21;
        assertThat(first(compile("[ab]*a[ab]{20}"), text.toString())).isEqualTo("0-" + end);
    }

    @Test
    void theLargestIntervalsMayBeNested() {
        Matcher matcher = compile("(a{255}){255}");
        assertThat(first(matcher, "a".repeat(65_026))).isEqualTo("0-65025 64770-65025");
        assertThat(first(matcher, "a".repeat(65_024))).isEqualTo("none");
        assertThat(first(compile("(a{0,255}){255}b"), "aab")).isEqualTo("0-3 2-2");
    }

    @Test
    void starsMayBeNestedAsDeeplyAsTheGrammarAllows() {
        String ere = "(".repeat(Limits.GROUP_DEPTH - 1) + "a*" + ")*".repeat(Limits.GROUP_DEPTH - 1);
        assertThat(first(compile(ere), "aaab")).isEqualTo("0-3" + " 0-3".repeat(9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"((a{255}){255}){255}", "()()()()()()()()()(((){32767}){32767}){32767}"})
    void anExpansionPastTheLimitIsRefused(String ere) {
        assertThatThrownBy(() -> compile(ere))
                .isInstanceOf(RegexLimitException.class)
                .hasMessageContaining("too large");
    }

    @Test
    void exponentiallyManyWaysThroughFewStatesAreNoTrouble() {
        assertThat(first(compile("^(a*)*b\\1$"), "a".repeat(100) + "b" + "a".repeat(7)))
                .isEqualTo("0-108 93-100");
    }

    @Test
    void aSearchThatExplodesIsRefusedAndTheMatcherStaysUsable() {
        SearchLimits effort = new SearchLimits(16, 50_000, 1_000_000, 1 << 19);
        Matcher matcher =
                Matcher.compile(parse("^(a*)(a*)(a*)(a*)b\\1\\2\\3\\4$"), Encoding.UTF_8, false, Lines.IGNORED, effort);
        assertThatThrownBy(() -> first(matcher, "a".repeat(300) + "b" + "a".repeat(301)))
                .isInstanceOf(RegexLimitException.class)
                .hasMessageContaining("back-references");
        assertThat(first(matcher, "aba")).isEqualTo("0-3 0-1 1-1 1-1 1-1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(a|aa)*", "(.*)(.*)\\1\\2a"})
    void anInterruptEndsALongSearch(String ere) {
        Matcher matcher = compile(ere);
        first(matcher, "a".repeat(20));
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> first(matcher, MILLION)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
