package org.sedspec.lint.command;

import java.util.List;
import java.util.stream.Collectors;
import org.sedspec.grammar.source.Encoding;

/** Words as a shell script would hold them. Nothing in them is invisible, so they survive being copied. */
public final class ShellQuoting {
    private ShellQuoting() {}

    public static String join(List<String> words) {
        return words.stream().map(ShellQuoting::word).collect(Collectors.joining(" "));
    }

    /** A tab becomes {@code "$(printf '\t')"}, and so on for all but the newline. */
    public static String word(String word) {
        if (!word.isEmpty() && word.chars().allMatch(ShellQuoting::isBare)) {
            return word;
        }
        StringBuilder quoted = new StringBuilder("'");
        word.codePoints().forEach(character -> {
            if (character == '\'') {
                quoted.append("'\\''");
            } else if (isInvisible(character)) {
                quoted.append('\'').append(printf(character)).append('\'');
            } else {
                quoted.appendCodePoint(character);
            }
        });
        return quoted.append('\'').toString();
    }

    /** A quoted command substitution that gives one byte. */
    public static String printf(int character) {
        String octal = Integer.toOctalString(512 + (character & 0xFF)).substring(1);
        return "\"$(printf '\\" + (character == '\t' ? "t" : character == '\r' ? "r" : octal) + "')\"";
    }

    public static boolean isInvisible(int character) {
        return (character < ' ' && character != '\n') || character == 0x7F || Encoding.isInvalidByte(character);
    }

    private static boolean isBare(int character) {
        return character < 0x80 && (Character.isLetterOrDigit(character) || "_./,:+@%=-".indexOf(character) >= 0);
    }
}
