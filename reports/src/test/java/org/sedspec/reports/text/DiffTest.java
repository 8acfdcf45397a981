package org.sedspec.reports.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.reports.results.Mismatch;

class DiffTest {
    private static List<String> rows(String expected, String actual) {
        Mismatch mismatch = Mismatch.ofBytes("output", Bytes.fromLatin1(expected), Bytes.fromLatin1(actual));
        return Diff.of((Mismatch.OfBytes) mismatch, 10).stream()
                .map(row -> shown(row.expected()) + (row.differs() ? " ! " : " = ") + shown(row.actual()))
                .toList();
    }

    private static String shown(Line line) {
        return line == null
                ? "(none)"
                : line.pieces().stream()
                        .map(piece -> piece.differs() ? "[" + piece.text() + "]" : piece.text())
                        .collect(Collectors.joining());
    }

    @Test
    void anExtraLineHasNoPartner() {
        assertThat(rows("a\nc\n", "a\nb\nc\n")).containsExactly("a = a", "(none) ! b", "c = c");
    }

    @Test
    void invisibleDifferencesShow() {
        assertThat(rows("a\n", "a")).containsExactly("a ! a[«NO-EOL»]");
        assertThat(rows("a\n", "a \n")).containsExactly("a ! a[«SP»]");
        assertThat(rows("\u00e9\n", "\u00e8\n")).containsExactly("[«xE9»] ! [«xE8»]");
    }

    @Test
    void theFirstDifferenceShowsHoweverLateItComes() {
        String lines = IntStream.range(0, 2000).mapToObj(at -> at + "\n").collect(Collectors.joining());
        assertThat(rows(lines + "x\n", lines + "y\n"))
                .contains("«1994 more lines» = «1994 more lines»")
                .endsWith("1999 = 1999", "[x] ! [y]");
        String wide = "ab".repeat(3000);
        assertThat(rows(wide + "x" + wide + "\n", wide + "y" + wide + "\n").get(0))
                .contains("ab[x]ab", "ab[y]ab", "«5940 more»")
                .hasSizeLessThan(320);
    }

    @Test
    void aFloodIsCutShort() {
        assertThat(rows("y\n", "y\n".repeat(1_000_000))).hasSize(11).endsWith("(none) = «and more»");
    }

    @Property(seed = "1")
    void unequalBytesAlwaysShowADifference(
            @ForAll @Chars({'a', ' ', '\n', '\t', '\u00ab', '\u00c2'}) String expected,
            @ForAll @Chars({'a', ' ', '\n', '\t', '\u00ab', '\u00c2'}) String actual) {
        Assume.that(!expected.equals(actual));
        assertThat(rows(expected, actual)).anyMatch(row -> row.contains(" ! "));
    }
}
