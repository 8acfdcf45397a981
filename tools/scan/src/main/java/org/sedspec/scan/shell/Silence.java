package org.sedspec.scan.shell;

import java.util.regex.Pattern;
import org.sedspec.scan.text.SourceFile;

/** The comment {@code # sedspec ignore}, on a line of a command or alone on the line above. */
final class Silence {
    private static final Pattern COMMENT = Pattern.compile("(^|[\\s;])@?#\\s*sedspec:?\\s*(ignore|disable)\\b");

    private Silence() {}

    static boolean covers(SourceFile file, int start, int end) {
        if (!file.text().contains("sedspec")) {
            return false;
        }
        int first = file.line(start);
        while (first > 1 && continues(file.lineText(first - 1))) {
            first--;
        }
        int last = file.line(end);
        while (last < file.line(file.text().length()) && continues(file.lineText(last))) {
            last++;
        }
        for (int line = first; line <= last; line++) {
            if (COMMENT.matcher(file.lineText(line)).find()) {
                return true;
            }
        }
        return first > 1 && COMMENT.matcher(file.lineText(first - 1).strip()).lookingAt();
    }

    private static boolean continues(String line) {
        return line.endsWith("\\") || (line.endsWith("|") && !line.endsWith(": |"));
    }
}
