package org.sedspec.grammar.diagnostic;

import java.util.Optional;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.Position;

/** Causes of a syntax error that lie in how the script was saved or pasted, and that an editor may not show. */
final class LikelyCause {
    private static final String TYPOGRAPHIC = "\u2018\u2019\u201C\u201D\u2013\u2014";
    private static final String INVISIBLE = "\u00A0\u200B\u200E\u200F\u202F\u2060\uFEFF";

    private LikelyCause() {}

    static Optional<String> at(Position position) {
        String line = position.lineText();
        boolean first = position.line() == 1;
        if ((first && startsWithWideMark(line)) || hasNulInEveryPair(line)) {
            String encoding = line.contains("\0\0") ? "UTF-32" : "UTF-16";
            return Optional.of(
                    "the script is saved as " + encoding + ": save it as UTF-8, with no byte order mark (BOM)");
        }
        if (first && (line.startsWith("\uFEFF") || line.startsWith("\u00EF\u00BB\u00BF"))) {
            return Optional.of("the script starts with a byte order mark (BOM): save it without one");
        }
        if (line.endsWith("\r")) {
            return Optional.of("the line ends with a carriage return (CRLF): save the script with newlines alone");
        }
        if (first && line.startsWith("sed ")) {
            return Optional.of("the script starts with the word sed: it should hold only sed's own commands");
        }
        return ofCharacter(line, line.offsetByCodePoints(0, position.column() - 1));
    }

    private static Optional<String> ofCharacter(String line, int at) {
        char character = at < line.length() ? line.charAt(at) : '\n';
        if (INVISIBLE.indexOf(character) >= 0) {
            return Optional.of("a no-break space or another invisible character stands here: delete it");
        }
        if (TYPOGRAPHIC.indexOf(character) >= 0) {
            return Optional.of("a typographic quote or dash stands here: type the plain one, which the shell knows");
        }
        return at == 0 && (character == '\'' || character == '"')
                ? Optional.of("the script starts with a quote mark: no shell has taken its quotes off")
                : Optional.empty();
    }

    /** The bytes FF and FE in either order. */
    private static boolean startsWithWideMark(String line) {
        for (Encoding encoding : Encoding.values()) {
            String high = Encoding.text(encoding.characterOf(0xFF));
            String low = Encoding.text(encoding.characterOf(0xFE));
            if (line.startsWith(high + low) || line.startsWith(low + high) || line.startsWith("\0\0" + low + high)) {
                return true;
            }
        }
        return false;
    }

    /** As ASCII has in UTF-16 and UTF-32. */
    private static boolean hasNulInEveryPair(String line) {
        for (int at = 1; at < line.length(); at++) {
            if (line.charAt(at - 1) != 0 && line.charAt(at) != 0) {
                return false;
            }
        }
        return line.length() > 1;
    }
}
