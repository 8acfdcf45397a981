package org.sedspec.scan.text;

import java.util.regex.Pattern;

/** One way in which a file wraps text, and how to write more text inside it. */
public enum Quote {
    /** A shell word outside quotes. */
    BARE,
    SINGLE,
    DOUBLE,
    /** The shell's {@code $'...'}. */
    DOLLAR_SINGLE,
    /** A here-document whose delimiter is not quoted. */
    HERE_DOCUMENT,
    BACKTICKS,
    MAKE_RECIPE,
    MAKE_VARIABLE,
    /** A scalar of YAML with no quotes. */
    YAML_PLAIN,
    YAML_SINGLE,
    /** A string of JSON, or a double-quoted one of YAML. */
    JSON;

    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\w./:=,@%+-]*");

    String write(String text) {
        return switch (this) {
            case BARE -> NEEDS_NO_QUOTES.matcher(text).matches() ? text : "'" + SINGLE.write(text) + "'";
            case SINGLE -> text.replace("'", "'\\''");
            case DOUBLE -> escape(text, "$`\"");
            case DOLLAR_SINGLE -> text.replace("\\", "\\\\").replace("'", "\\'").replace("\n", "\\n");
            case HERE_DOCUMENT -> escape(text, "$`");
            case BACKTICKS -> escape(text, "`");
            case MAKE_RECIPE -> text.replace("$", "$$");
            case MAKE_VARIABLE -> text.replace("$", "$$").replace("#", "\\#");
            case YAML_PLAIN -> text;
            case YAML_SINGLE -> text.replace("'", "''");
            case JSON ->
                text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\t", "\\t");
        };
    }

    /** A backslash is doubled only where the shell might take it for its own. */
    private static String escape(String text, String special) {
        StringBuilder written = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            boolean escapes = c == '\\' && (at + 1 == text.length() || "$`\"\\\n".indexOf(text.charAt(at + 1)) >= 0);
            written.append(escapes || special.indexOf(c) >= 0 ? "\\" : "").append(c);
        }
        return written.toString();
    }
}
