package org.sedspec.features.bytes;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sedspec.features.BadInputException;

/** Reads a text file as an editor on any system may have saved it: UTF-8 or UTF-16, any line ends, stray blanks. */
public final class TextFile {
    /** The size of the largest baseline or feature file that is read. */
    public static final int MAX_BYTES = 16 << 20;

    private TextFile() {}

    /** The file's lines, without the blanks at their ends. */
    public static List<String> read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes(MAX_BYTES + 1);
            if (content.length > MAX_BYTES) {
                throw new BadInputException(file + ": the file is larger than " + (MAX_BYTES >> 20) + " MiB");
            }
            return lines(file.toString(), content);
        } catch (IOException e) {
            throw BadInputException.cannot("read " + file, e);
        }
    }

    /** As {@link #read}; {@code name} is for messages. */
    public static List<String> lines(String name, byte[] content) {
        Charset charset = charsetOf(content);
        CharBuffer text = CharBuffer.allocate(content.length);
        boolean malformed = charset.newDecoder()
                .decode(ByteBuffer.wrap(content), text, true)
                .isError();
        String decoded = text.flip().toString();
        if (malformed || decoded.indexOf('\0') >= 0) {
            String before = malformed ? decoded : decoded.substring(0, decoded.indexOf('\0'));
            throw new BadInputException(name + ":" + (before + ".").lines().count() + ": this is not " + charset
                    + " text; save the file as UTF-8");
        }
        List<String> lines = new ArrayList<>();
        // Files joined with cat have a byte-order mark on a later line too.
        decoded.lines()
                .forEach(line -> lines.add((line.startsWith("\uFEFF") ? line.substring(1) : line).stripTrailing()));
        return lines;
    }

    /** With no byte-order mark, UTF-16 shows by the zero byte beside the first character, which is ASCII here. */
    private static Charset charsetOf(byte[] content) {
        if (content.length < 2) {
            return UTF_8;
        }
        int first = content[0] & 0xFF;
        int second = content[1] & 0xFF;
        if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
            return UTF_16LE;
        }
        return (first == 0xFE && second == 0xFF) || (first == 0 && second != 0) ? UTF_16BE : UTF_8;
    }
}
