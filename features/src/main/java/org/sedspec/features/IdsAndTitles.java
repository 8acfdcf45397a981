package org.sedspec.features;

import java.util.Locale;

/** Ids made from titles, and chapter titles made from directories. */
final class IdsAndTitles {
    private IdsAndTitles() {}

    /** "An odd last line, lost" gives "an-odd-last-line-lost". */
    static String slug(String title) {
        StringBuilder slug = new StringBuilder();
        boolean gap = false;
        for (char character : title.toLowerCase(Locale.ROOT).toCharArray()) {
            if (Character.isLetterOrDigit(character)) {
                slug.append(gap && !slug.isEmpty() ? "-" : "").append(character);
            }
            gap = !Character.isLetterOrDigit(character);
        }
        return slug.toString();
    }

    /** "05-regular-expressions/10-anchors.feature" gives "Regular expressions". */
    static String area(String path, String whenAtTop) {
        int slash = path.indexOf('/');
        String words = path.substring(0, Math.max(0, slash))
                .replaceFirst("^[0-9]+-", "")
                .replace('-', ' ');
        return switch (words) {
            case "" -> whenAtTop;
            case "psed", "s2p" -> words;
            case "qnx" -> "QNX";
            default -> {
                String named = words.replaceFirst("^gnu ", "GNU ").replaceFirst("^macos ", "macOS ");
                yield named.equals(words) ? Character.toUpperCase(words.charAt(0)) + words.substring(1) : named;
            }
        };
    }
}
