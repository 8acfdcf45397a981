package org.sedspec.interpreter.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ByteSearchTest {
    /** The other bytes differ from the wanted one in the bits that a borrow could confuse. */
    @Property(seed = "1")
    void findsWhatAPlainLoopFinds(@ForAll byte value, @ForAll long seed) {
        Random random = new Random(seed);
        int[] differences = {0x01, 0x7F, 0x80, 0x81, 0xFF};
        byte[] text = new byte[40];
        for (int i = 0; i < text.length; i++) {
            text[i] = (byte) (value ^ (random.nextInt(15) == 0 ? 0 : differences[random.nextInt(differences.length)]));
        }
        int from = random.nextInt(10);
        int to = from + random.nextInt(31);
        int expected = IntStream.range(from, to)
                .filter(at -> text[at] == value)
                .findFirst()
                .orElse(to);
        assertThat(ByteSearch.indexOf(value, text, from, to)).isEqualTo(expected);
    }
}
