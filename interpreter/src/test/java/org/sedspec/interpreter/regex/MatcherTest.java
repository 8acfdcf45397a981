package org.sedspec.interpreter.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sedspec.interpreter.regex.Searches.compile;
import static org.sedspec.interpreter.regex.Searches.first;
import static org.sedspec.interpreter.regex.Searches.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sedspec.grammar.source.Encoding;

/** Results worked out from the text, which also keep {@link PosixRule} honest; and what the properties leave out. */
class MatcherTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    x|xy|xyz;             wxyzz;  1-4
                    (p|pq)(r|qrs)(s*);    pqrs;   0-4 0-2 2-3 3-4
                    (x?)((xy)?)(y?);      xy;     0-2 0-1 1-1 unset 1-2
                    (x?(xy)?)(y?);        xy;     0-2 0-2 0-2 2-2
                    (xy|x|yz)*;           xyz;    0-3 1-3
                    ((x)|y)+;             xy;     0-2 1-2 unset
                    (x*)*;                y;      0-0 0-0
                    (x*)+;                xx;     0-2 0-2
                    (x*){2};              xx;     0-2 2-2
                    (x?){0,3};            xx;     0-2 1-2
                    (x){0}y;              xy;     1-2 unset
                    (x*)*y\\1$;           xxyx;   0-4 1-2
                    ^(x*)*y\\1$;          xy;     none
                    ((x)|y)*\\2;          xyx;    none
                    (xy*)y*z.*\\1;        xyzxyx; 0-6 0-1
                    <.*?>;                <a><b>; 0-3
                    (x+?)(x*);            xxx;    0-3 0-1 1-3
                    (xxx??)*;             xxxxx;  0-4 2-4
                    x.*?y|x.*z;           xyyz;   0-4
                    (x|xy)z*?(w|ywv);     xywv;   0-4 0-1 1-4
                    \\<x.\\>;             axb xc; 4-6
                    .(.).;                aé€;    0-6 1-3
                    """)
    void findsTheMatchAndItsGroups(String ere, String text, String expected) {
        assertThat(first(compile(ere), text)).isEqualTo(expected);
        int[] byRule =
                new PosixRule(parse(ere), text, false, Lines.IGNORED).find(0).orElse(new int[0]);
        List<String> spans = new ArrayList<>();
        for (int i = 0; i < byRule.length; i += 2) {
            spans.add(byRule[i] < 0 ? "unset" : bytesIn(text, byRule[i]) + "-" + bytesIn(text, byRule[i + 1]));
        }
        assertThat(spans.isEmpty() ? "none" : String.join(" ", spans)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
                    upper,  41-5a
                    lower,  61-7a
                    alpha,  41-5a 61-7a
                    digit,  30-39
                    alnum,  30-39 41-5a 61-7a
                    xdigit, 30-39 41-46 61-66
                    space,  09-0d 20-20
                    blank,  09-09 20-20
                    cntrl,  00-1f 7f-7f
                    punct,  21-2f 3a-40 5b-60 7b-7e
                    graph,  21-7e
                    print,  20-7e
                    """)
    void classesOfThePosixLocaleHoldNoOtherByte(String name, String ranges) {
        List<Integer> expected = new ArrayList<>();
        for (String range : ranges.split(" ")) {
            IntStream.rangeClosed(Integer.parseInt(range, 0, 2, 16), Integer.parseInt(range, 3, 5, 16))
                    .forEach(expected::add);
        }
        for (Encoding encoding : Encoding.values()) {
            Matcher matcher = Matcher.compile(parse("[[:" + name + ":]]"), encoding, false);
            assertThat(IntStream.range(0, 256).filter(value -> matcher.test(new byte[] {(byte) value}, 0, 1)))
                    .containsExactlyElementsOf(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    [[:upper:]];  Ж;      ж
                    [[:lower:]];  é;      É
                    [[:alpha:]];  語;     €
                    [[:punct:]];  €;      é
                    [[:digit:]];  7;      ٧
                    [[:blank:]];  '\u2003'; '\u00a0'
                    [[:print:]];  😀;     '\u0085'
                    [α-ω];        λ;      Λ
                    [^é];         è;      é
                    """)
    void bracketsInUtf8(String ere, String member, String other) {
        assertThat(first(compile("^" + ere + "$"), member)).startsWith("0-");
        assertThat(first(compile(ere), other)).isEqualTo("none");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    [b-d]+;       aBcDe;  1-4
                    [[:upper:]]+; 1aB;    1-3
                    [^x]+;        xXy;    2-3
                    σ+;           Σςσ;    0-6
                    (é)\\1;       Éé;     0-4 0-2
                    """)
    void ignoresCase(String ere, String text, String expected) {
        assertThat(first(Matcher.compile(parse(ere), Encoding.UTF_8, true), text))
                .isEqualTo(expected);
    }

    @Test
    void aHighByteHasNoCaseInThePosixLocale() {
        Matcher matcher = Matcher.compile(parse("é"), Encoding.SINGLE_BYTE, true);
        assertThat(matcher.test(new byte[] {(byte) 0xE9}, 0, 1)).isTrue();
        assertThat(matcher.test(new byte[] {(byte) 0xC9}, 0, 1)).isFalse();
    }

    @Test
    void nulIsACharacterButAnInvalidByteMatchesOnlyItself() {
        assertThat(first(compile(".*"), "a\0b\uDCFFc")).isEqualTo("0-3");
        assertThat(first(compile("[^a]"), "\uDCFF")).isEqualTo("none");
        assertThat(first(compile("\uDCA9"), "é\uDCA9")).isEqualTo("2-3");
    }

    @Test
    void saysWhichEmptyMatchesTouchTheOneBefore() {
        Matcher matcher = compile("b*");
        List<String> matches = new ArrayList<>();
        for (boolean found = matcher.find(Encoding.UTF_8.encode("éb"), 0, 3); found; found = matcher.findNext()) {
            matches.add(matcher.start() + "-" + matcher.end() + (matcher.isEmptyAfterPrevious() ? " touching" : ""));
        }
        assertThat(matches).containsExactly("0-0", "2-3", "3-3 touching");
    }

    @Test
    void groupsPastTheNinthMatchButAreNotReported() {
        Matcher matcher = compile("(.)".repeat(11));
        assertThat(first(matcher, "abcdefghijkl")).startsWith("0-11 0-1 ").endsWith(" 8-9");
        assertThat(matcher.start(10)).isEqualTo(-1);
    }

    private static int bytesIn(String text, int characters) {
        return Encoding.UTF_8.encode(text.substring(0, characters)).length;
    }
}
