package org.sedspec.lint.targets;

import java.util.List;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.outline.Span.Kind;
import org.sedspec.grammar.outline.WrittenCommand;
import org.sedspec.grammar.outline.WrittenRegex;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.lint.rewrite.Suggestion;

/** Things that scripts do and seds get wrong, of which the lint says nothing since the text or custom settles them. */
record CommonConstructs(CallReading reading, boolean extended, List<ConstructUse> found) {
    private static final String LIST = "list.plain";
    private static final String EMPTY_IN_RANGE = "empty-regex.range-address";

    private static final String DELIMITER_IN_LIST = "delimiter.in-bracket";
    private static final String ESCAPED_DELIMITER = "delimiter.escaped";
    private static final String WIDE_IN_LIST = "bracket.multibyte";
    private static final String WIDE_IN_Y = "transliterate.characters";

    /** The clauses whose scenarios need a UTF-8 locale. */
    static final List<String> MULTIBYTE = List.of(WIDE_IN_LIST, WIDE_IN_Y);

    static final List<String> CLAUSES =
            List.of(LIST, EMPTY_IN_RANGE, DELIMITER_IN_LIST, ESCAPED_DELIMITER, WIDE_IN_LIST, WIDE_IN_Y);

    void addFrom(WrittenCommand command) {
        if (command.is("l")) {
            add("l", LIST, command.span(), "");
        }
        if (command.is("y") && hasMultibyte(command.function())) {
            add("a character of several bytes in y", WIDE_IN_Y, command.verb(), "write an s command for it");
        }
        boolean inRange = isBetweenRegexes(command)
                || command.block().filter(CommonConstructs::isBetweenRegexes).isPresent();
        for (WrittenRegex regex : command.regexes()) {
            if (!regex.pattern().isEmpty()) {
                addDelimiters(regex);
                addMultibyte(regex);
            } else if (inRange) {
                add("an empty RE in a range", EMPTY_IN_RANGE, regex.owner(), "write the RE out");
            }
        }
    }

    private void addDelimiters(WrittenRegex regex) {
        String delimiter = regex.delimiter();
        if (!regex.span().text().contains(delimiter)) {
            return;
        }
        if (!extended && delimiter.equals("|")) {
            regex.span()
                    .all(Kind.ESCAPED_DELIMITER)
                    .findFirst()
                    .ifPresent(bar ->
                            add("\\| where | is the delimiter", ESCAPED_DELIMITER, bar, "choose another delimiter"));
        }
        for (Span list : regex.span().all(Kind.BRACKET).toList()) {
            int afterClass = list.child(Kind.CHARACTER_CLASS).map(Span::end).orElse(list.end());
            if (list.text()
                    .substring(afterClass - list.start())
                    .replace("\\" + delimiter, "")
                    .contains(delimiter)) {
                add("the delimiter after a class in a list", DELIMITER_IN_LIST, list, "put it before the class");
            }
        }
    }

    private void addMultibyte(WrittenRegex regex) {
        if (hasMultibyte(regex.span().text())) {
            regex.span()
                    .all(Kind.BRACKET)
                    .filter(list -> hasMultibyte(list.text()))
                    .forEach(list -> add(
                            "a character of several bytes in a list", WIDE_IN_LIST, list, "match it outside brackets"));
        }
    }

    private boolean hasMultibyte(String text) {
        return !reading.call().inCLocale() && text.codePoints().anyMatch(c -> c >= 0x80 && !Encoding.isInvalidByte(c));
    }

    private static boolean isBetweenRegexes(WrittenCommand command) {
        return command.regexes().stream()
                        .filter(regex -> regex.isAddress() && !regex.pattern().isEmpty())
                        .count()
                == 2;
    }

    private void add(String name, String clause, Span span, String advice) {
        found.add(new ConstructUse(
                ConstructUse.Part.SCRIPT,
                name,
                name,
                clause,
                reading.place(span.start(), span.end()).orElseThrow(),
                advice.isEmpty() ? Suggestion.NONE : Suggestion.advise(advice)));
    }
}
