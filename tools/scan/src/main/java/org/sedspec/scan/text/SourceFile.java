package org.sedspec.scan.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A file's text. Offsets count its chars; lines and columns start at 1, and a column counts code points. */
public final class SourceFile {
    private final Path path;
    private final String text;
    private final Charset charset;
    private final int[] lineStarts;

    private SourceFile(Path path, String text, Charset charset) {
        this.path = path;
        this.text = text;
        this.charset = charset;
        IntStream.Builder starts = IntStream.builder().add(0);
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            starts.add(at + 1);
        }
        lineStarts = starts.build().toArray();
    }

    /** Reads UTF-8, or else one char for each byte, so that {@link #bytes} always gives the same bytes back. */
    public static SourceFile of(Path path, byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        return Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes)
                ? new SourceFile(path, text, StandardCharsets.UTF_8)
                : new SourceFile(path, new String(bytes, StandardCharsets.ISO_8859_1), StandardCharsets.ISO_8859_1);
    }

    public SourceFile withText(String changed) {
        return new SourceFile(path, changed, charset);
    }

    public Path path() {
        return path;
    }

    public String text() {
        return text;
    }

    public Charset charset() {
        return charset;
    }

    public byte[] bytes() {
        return text.getBytes(charset);
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public int column(int offset) {
        return text.codePointCount(lineStarts[line(offset) - 1], offset) + 1;
    }

    /** The text of a line, without its ending. */
    public String lineText(int line) {
        int start = lineStarts[line - 1];
        int end = line < lineStarts.length ? lineStarts[line] - 1 : text.length();
        return text.substring(start, end > start && text.charAt(end - 1) == '\r' ? end - 1 : end);
    }
}
