package org.sedspec.grammar.parse.script.macos;

/**
 * The options of an enhanced ERE that {@code (?i)}, {@code (?n)} and {@code (?U)} switch.
 *
 * @param ignoresCase whether a literal letter matches either case
 * @param linewise whether a period refuses a newline
 * @param minimal whether a repetition is minimal unless a question mark follows it
 */
record InlineOptions(boolean ignoresCase, boolean linewise, boolean minimal) {
    /** The options after a token that starts with {@code (?}. Letters after a hyphen turn their options off. */
    InlineOptions after(String token) {
        InlineOptions options = this;
        boolean on = true;
        for (int at = 2; "inU-".indexOf(token.charAt(at)) >= 0; at++) {
            char letter = token.charAt(at);
            on &= letter != '-';
            options = new InlineOptions(
                    letter == 'i' ? on : options.ignoresCase,
                    letter == 'n' ? on : options.linewise,
                    letter == 'U' ? on : options.minimal);
        }
        return options;
    }
}
