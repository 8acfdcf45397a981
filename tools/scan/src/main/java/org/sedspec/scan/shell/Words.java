package org.sedspec.scan.shell;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sedspec.scan.text.MappedText;
import org.sedspec.scan.text.Quote;
import org.sedspec.scan.text.Word;

/** Takes the quotes off the words that the parser found, as the shell would. */
final class Words {
    private static final String C_ESCAPES = "abeEfnrtv\\'\"?";
    private static final String C_VALUES = "\007\b\033\033\f\n\r\t\013\\'\"?";

    /** A byte above 127 is kept as a lone surrogate, this one plus its value, as the grammar's Encoding has it. */
    private static final int RAW_BYTES = 0xDC00;

    private final MappedText code;
    private final MappedText.Builder value;

    private Words(MappedText code) {
        this.code = code;
        value = code.builder();
    }

    static Word word(Node word, MappedText code) {
        Words words = new Words(code);
        words.addParts(word, Quote.BARE);
        return Word.spelled(words.value.build(), code, word.start(), word.end());
    }

    static MappedText hereDocument(Node redirection, MappedText code) {
        Node body = redirection.node("body");
        Words words = new Words(code);
        if (redirection
                .optional("delimiter")
                .filter(word -> word.flag("quoted"))
                .isPresent()) {
            words.value.copy(body.start(), body.end());
        } else {
            words.addParts(body, Quote.HERE_DOCUMENT);
        }
        MappedText text = words.value.build();
        return redirection.string("operator").equals("<<-") ? withoutLeadingTabs(text) : text;
    }

    /** The code between a pair of backticks. */
    static MappedText backticks(int from, int to, MappedText code, boolean inDoubleQuotes) {
        Words words = new Words(code);
        words.unescape(from, Math.max(from, to), Quote.BACKTICKS, inDoubleQuotes ? "$`\\\"" : "$`\\");
        return words.value.build();
    }

    private static MappedText withoutLeadingTabs(MappedText text) {
        MappedText.Builder kept = text.builder();
        boolean leading = true;
        for (int at = 0; at < text.length(); at++) {
            if (!leading || text.charAt(at) != '\t') {
                kept.copy(at, at + 1);
                leading = text.charAt(at) == '\n';
            }
        }
        return kept.build();
    }

    private void addParts(Node node, Quote quote) {
        List<Node> parts = node.nodes("parts");
        if (parts.isEmpty() && quote != Quote.DOUBLE) {
            addLiteral(node, quote);
        }
        for (Node part : parts) {
            switch (part.type()) {
                case "Literal" -> addLiteral(part, quote);
                case "Glob" -> addGlob(part);
                case "SingleQuoted" -> value.in(Quote.SINGLE).copy(part.start() + 1, part.end() - 1);
                case "DoubleQuoted", "LocaleString" -> addParts(part, Quote.DOUBLE);
                case "AnsiCQuoted" -> addDollarQuoted(part.start() + 2, part.end() - 1);
                default -> {
                    String text = part.string("text");
                    boolean splits = quote == Quote.BARE || text.matches("\\$\\{?@.*|\\$\\{\\w+\\[@].*");
                    value.in(quote)
                            .add(splits ? MappedText.UNKNOWN_WORDS : MappedText.UNKNOWN, part.start(), part.end());
                }
            }
        }
    }

    /** A pattern that matches no file stays as it is, and sed scripts without quotes count on that. */
    private void addGlob(Node glob) {
        if (glob.nodes("parts").stream().allMatch(part -> part.is("Literal"))) {
            addLiteral(glob, Quote.BARE);
        } else {
            value.in(Quote.BARE).add(MappedText.UNKNOWN, glob.start(), glob.end());
        }
    }

    private void addLiteral(Node literal, Quote quote) {
        String escapable = quote == Quote.DOUBLE ? "$`\\\"" : "$`\\";
        unescape(literal.start(), literal.end(), quote, quote == Quote.BARE ? null : escapable);
    }

    /** @param escapable the characters that a backslash quotes, or null for all */
    private void unescape(int from, int to, Quote quote, @Nullable String escapable) {
        value.in(quote);
        int at = from;
        while (at < to) {
            char c = code.charAt(at);
            boolean pair = c == '\\' && at + 1 < to;
            char next = pair ? code.charAt(at + 1) : c;
            if (pair && next == '\n') {
                at += 2;
            } else if (pair && (escapable == null || escapable.indexOf(next) >= 0)) {
                value.add(next, at, at + 2);
                at += 2;
            } else {
                value.add(quote == Quote.BARE && c == MappedText.UNKNOWN ? MappedText.UNKNOWN_WORDS : c, at, at + 1);
                at++;
            }
        }
    }

    private void addDollarQuoted(int from, int to) {
        value.in(Quote.DOLLAR_SINGLE);
        int at = from;
        while (at < to) {
            int end = code.charAt(at) == '\\' && at + 1 < to ? addEscape(at, to) : at;
            if (end == at) {
                value.copy(at, at + 1);
                end++;
            }
            at = end;
        }
    }

    /** Returns where the escape ends, which is where it starts if it is none. */
    private int addEscape(int at, int limit) {
        char letter = code.charAt(at + 1);
        if (C_ESCAPES.indexOf(letter) >= 0) {
            value.add(C_VALUES.charAt(C_ESCAPES.indexOf(letter)), at, at + 2);
            return at + 2;
        }
        if (letter == 'c' && at + 2 < limit) {
            value.add((char) (code.charAt(at + 2) & 0x1f), at, at + 3);
            return at + 3;
        }
        int hex = "xuU".indexOf(letter);
        int radix = hex < 0 ? 8 : 16;
        int first = hex < 0 ? at + 1 : at + 2;
        int last = Math.min(limit, first + (hex < 0 ? 3 : 2 << hex));
        int end = first;
        while (end < last && Character.digit(code.charAt(end), radix) >= 0) {
            end++;
        }
        if (end == first) {
            return at;
        }
        long number = Long.parseLong(code.text().substring(first, end), radix);
        boolean isByte = hex <= 0 && number <= 0xFF;
        value.add(
                number > 0 && number < 0x80 ? (char) number : isByte ? (char) (RAW_BYTES + number) : MappedText.UNKNOWN,
                at,
                end);
        return end;
    }
}
