package org.sedspec.lint.rewrite;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.outline.WrittenRegex;
import org.sedspec.lint.command.Edit;
import org.sedspec.lint.command.ShellQuoting;

/** Suggestions for a backslash that POSIX gives no meaning: in an RE, a replacement, y or text. */
public final class EscapeSuggestions {
    private static final int NO_CHARACTER = -1;
    private static final int ESCAPE = 0x1B;
    private static final String PLAIN_CHARACTER = "if the plain character is meant, leave out the backslash";
    private static final Map<String, String> PERL_ESCAPES = Map.of(
            "\\d",
            "[0-9]",
            "\\D",
            "[^0-9]",
            "\\h",
            "[[:blank:]]",
            "\\H",
            "[^[:blank:]]",
            "\\A",
            "^",
            "\\z",
            "$",
            "\\Z",
            "$");

    private EscapeSuggestions() {}

    static Suggestion inRegex(Location location) {
        int character = character(location.text());
        if (character == NO_CHARACTER) {
            return isNeedless(location.text())
                    ? Suggestion.of(
                            "leave out the backslash",
                            RegexEdits.inRegex(location, location.text().substring(1)))
                    : fromPerl(location);
        }
        String itself = String.valueOf((char) character);
        return isWritable(character)
                ? Suggestion.of(
                        character == '\n' ? "write \\n" : advice(character),
                        RegexEdits.inRegex(location, character == '\n' ? "\\n" : itself, "\\" + itself))
                : Suggestion.advise(advice(character));
    }

    /** Escapes that other languages have. Few seds read them so, and GNU sed reads the plain letter. */
    private static Suggestion fromPerl(Location location) {
        String form = PERL_ESCAPES.get(location.text());
        if (form == null) {
            return Suggestion.advise(unknown(location.text()));
        }
        // In a BRE the plus sign of \d+ is a plain character too.
        boolean plus = !location.isExtended()
                && form.startsWith("[")
                && location.span()
                        .next()
                        .filter(next -> next.is(Span.Kind.CHARACTERS, "+"))
                        .isPresent();
        String whole = form + (plus ? "\\{1,\\}" : "");
        Edit edit = new Edit(location.start(), location.end() + (plus ? 1 : 0), whole);
        return Suggestion.of(
                        "if Perl's " + location.text() + (plus ? "+" : "") + " is meant, write " + whole,
                        RegexEdits.withFreeDelimiter(location.regex(), edit))
                .changingBehaviour()
                .onlyIf(form.startsWith("[")
                        || (form.equals("^")
                                        ? location.span().previous()
                                        : location.span().next())
                                .isEmpty());
    }

    static Suggestion inBracket(Location location) {
        int character = character(location.text());
        if (character == '\n') {
            return Suggestion.advise(
                    "a list cannot name a newline. If the pattern space holds only one line, write . for"
                            + " [^\\n]; else swap the newline with an unused character before and after, as y/\\n@/@\\n/ does");
        }
        if (character == NO_CHARACTER) {
            return Suggestion.advise(
                    location.text().equals("\\d") ? "if Perl's \\d is meant, write 0-9 in the list" : "");
        }
        return isWritable(character)
                ? Suggestion.of(advice(character), RegexEdits.inRegex(location, String.valueOf((char) character)))
                : Suggestion.advise(advice(character));
    }

    static Suggestion inReplacement(Location location) {
        int character = isNeedless(location.text()) ? location.text().charAt(1) : character(location.text());
        if (character == NO_CHARACTER) {
            return Suggestion.advise(unknown(location.text()));
        }
        WrittenRegex regex = location.regex();
        String itself = String.valueOf((char) character);
        boolean special = ("\n&\\" + regex.delimiter()).contains(itself);
        return written(location, character, (special ? "\\" : "") + itself);
    }

    static Suggestion inTransliteration(Location location) {
        int character = character(location.text());
        if (character == NO_CHARACTER) {
            return Suggestion.advise(
                    "in y, write a backslash as \\\\, and any other character but the delimiter and the newline with none");
        }
        boolean special = character == '\\'
                || character
                        == location.command().verb().next().orElseThrow().text().charAt(0);
        return written(location, character, character == '\n' ? "\\n" : (special ? "\\" : "") + (char) character);
    }

    static Suggestion inText(Location location) {
        int character = character(location.text());
        if (character == NO_CHARACTER) {
            return Suggestion.of(
                    "leave out the backslash", location.replace(location.text().substring(1)));
        }
        return written(location, character, (character == '\n' || character == '\\' ? "\\" : "") + (char) character);
    }

    private static Suggestion written(Location location, int character, String spelling) {
        String advice = isNeedless(location.text())
                ? "leave out the backslash"
                : spelling.equals("\\\n") ? "write a backslash and a real newline" : advice(character);
        return Suggestion.of(advice, Optional.of(List.of(location.replace(spelling))))
                .onlyIf(isWritable(character));
    }

    private static String unknown(String escape) {
        return escape.equals("\\e") ? "if ESC is meant, " + advice(ESCAPE) : PLAIN_CHARACTER;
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
        return ShellQuoting.isInvisible(character) || character >= 0x80
                ? "write the character itself; in a shell, " + ShellQuoting.printf(character) + " gives it"
                : "write the character itself";
    }

    /** The byte that GNU sed reads the escape as; negative if it names none. */
    public static int character(String escape) {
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
