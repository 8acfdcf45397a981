package org.sedspec.interpreter.regex;

import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.BracketItem.CharacterClass;

/**
 * The LC_CTYPE category: classes and case. In the POSIX locale a byte above 127 has neither; in UTF-8 they come from
 * Unicode's properties.
 */
public final class CharacterTypes {
    private static final int ASCII = 0x80;

    private CharacterTypes() {}

    /** Clauses class.expression, class.locale, class.non-ascii-letters: the members of each class. */
    public static boolean isIn(CharacterClass name, int character, Encoding encoding) {
        if (!hasType(character, encoding)) {
            return false;
        }
        return switch (name) {
            case ALNUM -> isAlphanumeric(character);
            case ALPHA -> isAlphanumeric(character) && !isDigit(character);
            case BLANK -> character == '\t' || (isSpace(character) && !isControl(character));
            case CNTRL -> isControl(character);
            case DIGIT -> isDigit(character);
            case GRAPH -> isGraphic(character);
            case LOWER -> Character.isLowerCase(character) && isAlphanumeric(character);
            case PRINT -> isPrintable(character);
            case PUNCT -> isGraphic(character) && !isAlphanumeric(character);
            case SPACE -> isSpace(character);
            case UPPER -> Character.isUpperCase(character) && isAlphanumeric(character);
            case XDIGIT -> character < ASCII && Character.digit(character, 16) >= 0;
        };
    }

    /** A word is made of letters, digits and underscores. */
    static boolean isInWord(int character, Encoding encoding) {
        return character == '_' || isIn(CharacterClass.ALNUM, character, encoding);
    }

    public static int toLower(int character, Encoding encoding) {
        return hasType(character, encoding) ? Character.toLowerCase(character) : character;
    }

    public static int toUpper(int character, Encoding encoding) {
        return hasType(character, encoding) ? Character.toUpperCase(character) : character;
    }

    /** One value for all the cases of a letter. Going through upper case joins the two lower-case sigmas. */
    static int fold(int character, Encoding encoding) {
        return hasType(character, encoding) ? Character.toLowerCase(Character.toUpperCase(character)) : character;
    }

    private static boolean hasType(int character, Encoding encoding) {
        return character < ASCII || (encoding == Encoding.UTF_8 && !Encoding.isInvalidByte(character));
    }

    /** Only ten characters may be digits, so those of other scripts count as letters. */
    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private static boolean isAlphanumeric(int character) {
        return Character.isAlphabetic(character) || Character.isDigit(character);
    }

    private static boolean isSpace(int character) {
        return character < ' ' ? character >= '\t' && character <= '\r' : Character.isWhitespace(character);
    }

    private static boolean isControl(int character) {
        int type = Character.getType(character);
        return type == Character.CONTROL || type == Character.LINE_SEPARATOR || type == Character.PARAGRAPH_SEPARATOR;
    }

    private static boolean isPrintable(int character) {
        return Character.isDefined(character) && !isControl(character);
    }

    private static boolean isGraphic(int character) {
        return isPrintable(character) && !isSpace(character);
    }
}
