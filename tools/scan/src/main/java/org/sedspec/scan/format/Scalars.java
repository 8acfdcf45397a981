package org.sedspec.scan.format;

import org.jspecify.annotations.Nullable;
import org.sedspec.scan.text.MappedText;
import org.sedspec.scan.text.Quote;

/** Finds where each character of a string stands, once a library for YAML or JSON has given the string's value. */
final class Scalars {
    private Scalars() {}

    /**
     * Apart from escapes, the spelling differs from the value only in white space.
     *
     * @param start the index of the source after the opening quote mark, or after the header of a block
     */
    static MappedText locate(String value, MappedText source, int start, @Nullable Quote quote) {
        MappedText.Builder located = source.builder().in(quote);
        String text = source.text();
        int at = start;
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            while (at < text.length() - 1 && isSkipped(text, at, c, quote)) {
                at++;
            }
            at = Math.min(at, text.length() - 1);
            int end = Math.min(text.length(), at + width(text, at, quote));
            located.add(c, at, end);
            // White space that the library added spells nothing, and one escape may give both halves of a character.
            boolean added = Character.isWhitespace(c) && end == at + 1 && !Character.isWhitespace(text.charAt(at));
            at = added || (Character.isHighSurrogate(c) && text.startsWith("\\U", at)) ? at : end;
        }
        return located.build();
    }

    private static boolean isSkipped(String text, int at, char wanted, @Nullable Quote quote) {
        char c = text.charAt(at);
        if (quote == Quote.JSON && c == '\\') {
            return text.charAt(at + 1) == '\n' || text.charAt(at + 1) == '\r';
        }
        return Character.isWhitespace(c) && c != wanted && !(c == '\n' && wanted == ' ');
    }

    private static int width(String text, int at, @Nullable Quote quote) {
        if (quote == Quote.JSON && text.charAt(at) == '\\' && at + 1 < text.length()) {
            return switch (text.charAt(at + 1)) {
                case 'x' -> 4;
                case 'u' -> 6;
                case 'U' -> 10;
                default -> 2;
            };
        }
        return quote == Quote.YAML_SINGLE && text.charAt(at) == '\'' ? 2 : 1;
    }
}
