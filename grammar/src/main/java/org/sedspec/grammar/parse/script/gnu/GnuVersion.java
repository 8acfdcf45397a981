package org.sedspec.grammar.parse.script.gnu;

/** The version of GNU sed that the dialect is, as the v command compares it. */
final class GnuVersion {
    private static final String OURS = "4.10";

    private GnuVersion() {}

    /** Clause gnu.version.basic: runs of digits compare as numbers, and all else character by character. */
    static boolean isNewer(String asked) {
        int at = 0;
        while (at < asked.length() && at < OURS.length() && asked.charAt(at) == OURS.charAt(at)) {
            at++;
        }
        int start = at;
        while (start > 0 && isDigit(asked, start - 1)) {
            start--;
        }
        int longer = digitsFrom(asked, start) - digitsFrom(OURS, start);
        if (longer != 0 && isDigit(asked, start) && isDigit(OURS, start) && asked.charAt(start) != '0') {
            return longer > 0;
        }
        return asked.substring(at).compareTo(OURS.substring(at)) > 0;
    }

    private static int digitsFrom(String version, int start) {
        int end = start;
        while (isDigit(version, end)) {
            end++;
        }
        return end - start;
    }

    private static boolean isDigit(String version, int at) {
        return at < version.length() && version.charAt(at) >= '0' && version.charAt(at) <= '9';
    }
}
