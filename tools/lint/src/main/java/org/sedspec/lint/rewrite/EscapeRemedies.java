package org.sedspec.lint.rewrite;

import java.util.List;
import java.util.Optional;
import org.sedspec.lint.command.Delimited;
import org.sedspec.lint.command.ShellSpelling;

/** Remedies for a backslash that POSIX gives no meaning: in an RE, a replacement, y or text. */
final class EscapeRemedies {
    private static final int NO_CHARACTER = -1;

    private EscapeRemedies() {}

    static Remedy inRegex(Spot spot) {
        int character = character(spot.text());
        if (character == NO_CHARACTER) {
            return isNeedless(spot.text())
                    ? Remedy.of(
                            "leave out the backslash",
                            Respelling.inRegex(spot, spot.text().substring(1)))
                    : Remedy.advise(meaningless(spot.text()));
        }
        String itself = String.valueOf((char) character);
        return isWritable(character)
                ? Remedy.of(
                        character == '\n' ? "write \\n" : advice(character),
                        Respelling.inRegex(spot, character == '\n' ? "\\n" : itself, "\\" + itself))
                : Remedy.advise(advice(character));
    }

    static Remedy inBracket(Spot spot) {
        int character = character(spot.text());
        if (character != '\n') {
            return character != NO_CHARACTER && isWritable(character)
                    ? Remedy.of(advice(character), Respelling.inRegex(spot, String.valueOf((char) character)))
                    : Remedy.advise(character == NO_CHARACTER ? "" : advice(character));
        }
        return Remedy.advise("a list cannot name a newline: match \\n outside it, or have y swap it with another"
                + " character first");
    }

    static Remedy inReplacement(Spot spot) {
        int character = isNeedless(spot.text()) ? spot.text().charAt(1) : character(spot.text());
        if (character == NO_CHARACTER) {
            return Remedy.advise(meaningless(spot.text()));
        }
        Delimited regex = spot.regex().orElseThrow();
        String itself = String.valueOf((char) character);
        boolean special = ("\n&\\" + regex.delimiter()).contains(itself);
        return written(spot, character, (special ? "\\" : "") + itself);
    }

    static Remedy inTransliteration(Spot spot) {
        int character = character(spot.text());
        if (character == NO_CHARACTER) {
            return Remedy.advise("y has only the escapes \\n and \\\\, and that of its delimiter");
        }
        boolean special =
                character == '\\' || character == spot.at(spot.command().verbAt() + 1);
        return written(spot, character, character == '\n' ? "\\n" : (special ? "\\" : "") + (char) character);
    }

    static Remedy inText(Spot spot) {
        int character = character(spot.text());
        if (character == NO_CHARACTER) {
            return Remedy.of("leave out the backslash", spot.become(spot.text().substring(1)));
        }
        return written(spot, character, (character == '\n' || character == '\\' ? "\\" : "") + (char) character);
    }

    private static Remedy written(Spot spot, int character, String spelling) {
        String advice = isNeedless(spot.text())
                ? "leave out the backslash"
                : spelling.equals("\\\n") ? "write a backslash and a real newline" : advice(character);
        return Remedy.of(advice, Optional.of(List.of(spot.become(spelling)))).onlyIf(isWritable(character));
    }

    private static boolean isNeedless(String escape) {
        return escape.length() == 2 && escape.charAt(1) >= ' ' && !Character.isLetterOrDigit(escape.charAt(1));
    }

    /** A NUL cannot stand in an argument, and a byte above 127 may be no character. */
    private static boolean isWritable(int character) {
        return character > 0 && character < 0x80;
    }

    private static String advice(int character) {
        if (character == 0) {
            return "a sed need not handle NUL at all: use tr";
        }
        return ShellSpelling.isInvisible(character) || character >= 0x80
                ? "write the character itself; a shell gives it for " + ShellSpelling.printf(character)
                : "write the character itself";
    }

    private static String meaningless(String escape) {
        return switch (escape) {
            case "\\d" -> "no sed takes this for a digit: write [[:digit:]]";
            case "\\D" -> "no sed takes this for what is not a digit: write [^[:digit:]]";
            default -> "if the plain character is meant, leave out the backslash";
        };
    }

    /** The byte that GNU sed reads the escape as. */
    private static int character(String escape) {
        if (escape.length() < 2) {
            return NO_CHARACTER;
        }
        char letter = escape.charAt(1);
        String rest = escape.substring(2);
        if (rest.isEmpty()) {
            int index = "afnrtv".indexOf(letter);
            return index < 0 ? NO_CHARACTER : "\007\f\n\r\t\013".charAt(index);
        }
        return switch (letter) {
            case 'c' -> Character.toUpperCase(rest.charAt(0)) ^ 0x40;
            case 'd' -> Integer.parseInt(rest) & 0xFF;
            case 'o' -> Integer.parseInt(rest, 8) & 0xFF;
            case 'x' -> Integer.parseInt(rest, 16);
            default -> NO_CHARACTER;
        };
    }
}
