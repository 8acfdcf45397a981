package org.sedspec.features.bytes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
    @Test
    void marksStandForBytes() {
        assertThat(Notation.read("a«TAB»«x80»«x01-x03»é\\n").toArray())
                .containsExactly('a', 9, 0x80, 1, 2, 3, 0xC3, 0xA9, '\\', 'n');
        assertThat(Notation.read("«2*a«2*b»«LF»»«EMPTY»").latin1()).isEqualTo("abb\nabb\n");
    }

    @Test
    void linesEndInANewlineUnlessMarked() {
        assertThat(Notation.readLines("a").latin1()).isEqualTo("a\n");
        assertThat(Notation.readLines("a«NO-EOL»").latin1()).isEqualTo("a");
    }

    @ParameterizedTest
    @CsvSource({
        "«TAP», unknown mark",
        "a«TAB, no closing",
        "«x09-x01», runs backwards",
        "«NO-EOL»a, only at the end",
        "«99999*«99999*a»», more than 8 MiB"
    })
    void aMalformedMarkIsRefused(String text, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Notation.readLines(text))
                .withMessageContaining(cause);
    }

    @Test
    void whatCannotBeSeenIsShownAsAMark() {
        assertThat(NotationWriter.lines(Notation.read("é\033[1m «xC3»«xE2»«x80»«xAE» «LF»«50*a»")))
                .containsExactly("é«ESC»[1m «xC3»«xE2»«x80»«xAE»«SP»", "«50*a»«NO-EOL»");
    }

    @Property(seed = "1", tries = 2000)
    void whatIsShownReadsBackTheSame(@ForAll("awkward") Bytes bytes) {
        assertThat(Notation.read(NotationWriter.line(bytes))).isEqualTo(bytes);
        List<String> lines = NotationWriter.lines(bytes);
        assertThat(lines.isEmpty() ? Bytes.EMPTY : Notation.readLines(String.join("\n", lines)))
                .isEqualTo(bytes);
        assertThat(lines).allMatch(line -> line.equals(line.stripTrailing()) && !line.matches(".*\\p{Cc}.*"));
    }

    @Property(seed = "2", tries = 2000)
    void anyTextGivesBytesOrAMessage(@ForAll("markLike") String text) {
        try {
            assertThat(Notation.read(text).length()).isLessThanOrEqualTo(Notation.MAX_BYTES);
        } catch (IllegalArgumentException e) {
            assertThat(e).isExactlyInstanceOf(IllegalArgumentException.class).hasMessageMatching("(?s).*(«|MiB).*");
        }
    }

    @Provide
    Arbitrary<Bytes> awkward() {
        return Arbitraries.oneOf(
                        Arbitraries.bytes().map(value -> Bytes.of(new byte[] {value})),
                        Arbitraries.of("«", "»", "é", "\n", " ", "😀", "«NO-EOL»", "a".repeat(45), " ".repeat(41))
                                .map(Bytes::utf8))
                .list()
                .ofMaxSize(12)
                .reduce(Bytes.EMPTY, Bytes::plus);
    }

    @Provide
    Arbitrary<String> markLike() {
        return Arbitraries.of("«", "»", "x", "4", "99999", "*", "-x", "TAB", "NO-EOL", "\n")
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }
}
