package org.sedspec.fuzzer;

import java.util.List;
import java.util.stream.Collectors;

/**
 * GNU's ways to write a character as an escape. A tree has no room for how a character is spelled, so a character of
 * Unicode's private area stands there for each pair of a form and an ASCII character, until the script is a text.
 */
enum EscapeMark {
    HEXADECIMAL,
    OCTAL,
    DECIMAL,
    /** {@code \t} and {@code \n}; any other character is itself. */
    LETTER,
    /** {@code \cI} and {@code \cJ}; any other character is itself. */
    CONTROL,
    /** A backslash and the character, which is then the letter of a class, such as {@code \w}. */
    BARE;

    /** The forms that mean the character itself. */
    static final List<EscapeMark> SPELLINGS = List.of(HEXADECIMAL, OCTAL, DECIMAL, LETTER, CONTROL);

    private static final List<EscapeMark> ALL = List.of(values());

    private static final int FIRST = 0xE000;
    private static final int ASCII = 0x80;

    /** What stands in a tree for the character in this form. */
    int of(int character) {
        boolean fits = (this == LETTER || this == CONTROL) ? character == '\t' || character == '\n' : character < ASCII;
        return fits ? FIRST + ASCII * ALL.indexOf(this) + character : character;
    }

    static boolean is(int character) {
        return character >= FIRST && character < FIRST + ASCII * ALL.size();
    }

    boolean marks(int character) {
        return is(character) && of(meaning(character)) == character;
    }

    /** The character that a mark stands for; any other is itself. */
    static int meaning(int character) {
        return is(character) ? character % ASCII : character;
    }

    /** The text with each mark written as its escape. */
    static String spell(String text) {
        return text.codePoints()
                .mapToObj(character -> is(character)
                        ? ALL.get((character - FIRST) / ASCII).escape(meaning(character))
                        : Character.toString(character))
                .collect(Collectors.joining());
    }

    private String escape(int character) {
        return switch (this) {
            case HEXADECIMAL -> "\\x%02X".formatted(character);
            case OCTAL -> "\\o%03o".formatted(character);
            case DECIMAL -> "\\d%03d".formatted(character);
            case LETTER -> character == '\t' ? "\\t" : "\\n";
            case CONTROL -> "\\c" + (char) ('@' + character);
            case BARE -> "\\" + (char) character;
        };
    }
}
