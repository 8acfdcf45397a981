package org.sedspec.conformance.kit;

import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sedspec.features.bytes.Bytes;

/** The data on which a kit tests its tools, spelt just as the scenarios' data is. */
final class ToolTestData {
    /** Each byte, what a careless tool takes for an escape, and the repeated lines that od abbreviates. */
    private static final Bytes ASCII =
            Bytes.utf8("-n" + range(1, 0x80).latin1() + "\\n\\c\\0101%s\r\n\n" + "=".repeat(48));

    private static final Bytes UTF8 = Bytes.utf8("é€𝄞");

    /** Long data is written piece by piece, and only some pieces are ASCII. */
    private static final List<Bytes> EVERY_BYTE = List.of(range(0, 0x100), Bytes.utf8("a"), UTF8);

    /** Longer than a pipe holds. It goes into every record, where the judge checks it. */
    static final Bytes LONG = Bytes.fromLatin1(ASCII.latin1().substring(0, 127).repeat(530));

    private ToolTestData() {}

    static String script() {
        return sample("ascii", ASCII)
                + sample("utf8", UTF8, Bytes.utf8("a"), UTF8)
                + sample("high", range(0x80, 0x100))
                + written("nul", List.of(Bytes.utf8("a\0b\0")))
                + written("all", EVERY_BYTE)
                + ShellText.function("sample_long", ShellText.put(LONG))
                + "ascii_md5=" + Checksum.of(ASCII.toArray()) + "\n";
    }

    /** sample_NAME writes the pieces. */
    private static String written(String name, List<Bytes> pieces) {
        List<String> commands =
                pieces.stream().flatMap(piece -> ShellText.put(piece).stream()).toList();
        return ShellText.function("sample_" + name, commands)
                + encodings(name, pieces.stream().reduce(Bytes.EMPTY, Bytes::plus));
    }

    /** Also word_NAME, which hands the bytes to a command as one argument. */
    private static String sample(String name, Bytes... pieces) {
        Bytes whole = Stream.of(pieces).reduce(Bytes.EMPTY, Bytes::plus);
        return written(name, List.of(pieces))
                + ShellText.function("word_" + name, List.of("\"$1\" " + ShellText.word(whole)));
    }

    private static String encodings(String name, Bytes bytes) {
        return name + "_base64=" + ShellText.word(Base64.getEncoder().encodeToString(bytes.toArray())) + "\n" + name
                + "_hex=" + ShellText.word(HexFormat.of().formatHex(bytes.toArray())) + "\n";
    }

    private static Bytes range(int first, int end) {
        return Bytes.fromLatin1(
                IntStream.range(first, end).mapToObj(Character::toString).collect(Collectors.joining()));
    }
}
