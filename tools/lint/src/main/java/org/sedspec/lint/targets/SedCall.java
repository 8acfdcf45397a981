package org.sedspec.lint.targets;

import java.util.List;
import java.util.Map;

/**
 * A sed command as far as it is known. Its text is as {@link org.sedspec.grammar.source.Encoding#UTF_8} decodes it.
 *
 * @param scripts the content of the script files that are known, by the name that -f gives, which may be {@code -}
 * @param inCLocale false for a UTF-8 locale
 */
public record SedCall(List<String> words, Map<String, String> scripts, boolean inCLocale) {
    /** Stands for an expansion within a word. */
    public static final char UNKNOWN = '\uFDD0';

    /** Stands for an expansion that may be any number of words. */
    public static final char UNKNOWN_WORDS = '\uFDD1';

    static boolean isUnknown(int c) {
        return c == UNKNOWN || c == UNKNOWN_WORDS;
    }

    static boolean hasUnknown(String text) {
        return text.indexOf(UNKNOWN) >= 0 || text.indexOf(UNKNOWN_WORDS) >= 0;
    }

    static String filled(String text, char filler) {
        return text.replace(UNKNOWN, filler).replace(UNKNOWN_WORDS, filler);
    }
}
