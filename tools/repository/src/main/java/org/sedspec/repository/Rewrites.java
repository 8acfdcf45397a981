package org.sedspec.repository;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.sedspec.interpreter.platform.Disk;
import org.sedspec.interpreter.platform.Platform;
import org.sedspec.scan.text.SourceFile;

/** Puts a fixed text in its file, or shows it as a diff. */
final class Rewrites {
    private static final int CONTEXT_LINES = 3;

    private Rewrites() {}

    /** The file's name leads to the whole old text or the whole new one at every moment, and keeps its mode. */
    static void write(SourceFile before, SourceFile after) throws IOException {
        Path file = before.path().toRealPath();
        if (!Files.isWritable(file)) {
            throw new IOException("it is read-only");
        }
        if (!Arrays.equals(Files.readAllBytes(file), before.bytes())) {
            throw new IOException("it has changed since it was read");
        }
        Platform.Rewrite rewrite = new Disk(Path.of("")).rewrite(file.toString().getBytes(StandardCharsets.UTF_8));
        try {
            try (OutputStream out = rewrite.stream()) {
                out.write(after.bytes());
            }
            rewrite.commit();
        } finally {
            rewrite.abandon();
        }
    }

    /** As {@code git apply} and {@code patch -p1} take it. */
    static String diff(SourceFile before, SourceFile after) {
        List<String> old = lines(before);
        String name = before.path().toString().replaceFirst("^/", "")
                + (before.path().toString().contains(" ") ? "\t" : "");
        return String.join(
                        "\n",
                        UnifiedDiffUtils.generateUnifiedDiff(
                                "a/" + name, "b/" + name, old, DiffUtils.diff(old, lines(after)), CONTEXT_LINES))
                + "\n";
    }

    private static List<String> lines(SourceFile file) {
        String text = file.text();
        List<String> lines = Arrays.asList(text.split("\n", -1));
        int last = lines.size() - 1;
        if (text.endsWith("\n")) {
            return lines.subList(0, last);
        }
        lines.set(last, lines.get(last) + "\n\\ No newline at end of file");
        return lines;
    }
}
