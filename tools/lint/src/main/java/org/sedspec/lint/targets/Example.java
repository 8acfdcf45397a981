package org.sedspec.lint.targets;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sedspec.grammar.source.Encoding;

/**
 * An input on which two seds differ, as their dialects of the reference show it.
 *
 * @param first what GNU sed does
 */
public record Example(String input, Side first, Side second) {
    /** One of the two. What it {@code does} is the rest of a sentence that starts with its name. */
    public record Side(String sed, String output, String does) {
        static Side of(Target target, SampleRun.Result result, SampleRun.Result other) {
            List<String> acts = new ArrayList<>();
            if (result.failed()) {
                acts.add("fails");
            }
            if (!result.output().equals(other.output())
                    && !(result.failed() && result.output().isEmpty())) {
                acts.add("prints " + quoted(result.output()));
            }
            result.files().forEach((name, content) -> {
                if (!content.equals(other.files().get(name))) {
                    acts.add("writes " + quoted(content) + " to " + name);
                }
            });
            if (acts.isEmpty() && !other.files().keySet().equals(result.files().keySet())) {
                acts.add(result.files().isEmpty() ? "writes no file" : "writes no other file");
            }
            return new Side(
                    target.name(),
                    result.output(),
                    acts.isEmpty() ? "prints " + quoted(result.output()) : String.join(" and ", acts));
        }
    }

    /** As in: on `aab`, GNU sed prints `Xb`, macOS prints `aab`. */
    public String sentence() {
        return "on " + (input.equals("\n") ? "an empty line" : quoted(input)) + ", " + first.sed() + " " + first.does()
                + ", " + second.sed() + " " + second.does();
    }

    private static String quoted(String lines) {
        if (lines.isEmpty() || lines.equals("\n")) {
            return lines.isEmpty() ? "nothing" : "an empty line";
        }
        StringBuilder shown = new StringBuilder("`");
        (lines.endsWith("\n") ? lines.substring(0, lines.length() - 1) : lines)
                .codePoints()
                .forEach(c -> {
                    if (Encoding.isInvalidByte(c)) {
                        shown.append('«')
                                .append(Integer.toHexString(c & 0xFF).toUpperCase(Locale.ROOT))
                                .append('»');
                    } else {
                        shown.appendCodePoint(c);
                    }
                });
        return shown + "`";
    }
}
