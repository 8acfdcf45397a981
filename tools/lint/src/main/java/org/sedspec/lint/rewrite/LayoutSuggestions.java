package org.sedspec.lint.rewrite;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.outline.WrittenCommand;
import org.sedspec.lint.command.Edit;
import org.sedspec.lint.command.ParsedScript;

/** Suggestions for separators, blanks and labels. */
final class LayoutSuggestions {
    private static final int LABEL_LENGTH = 8;

    private LayoutSuggestions() {}

    /** A semicolon will do, unless it would follow a label, a brace or another such semicolon. */
    static Suggestion closingBrace(Location location) {
        boolean afterCommand =
                location.script().text().skipBlanks(location.command().end()) == location.start();
        return afterCommand && !location.command().is("{:btT")
                ? Suggestion.of("put a semicolon before it", location.replace(";}"))
                : Suggestion.of("put it on a line of its own", location.replace("\n}"));
    }

    static Suggestion newLine(Location location) {
        return location.text().equals(";")
                ? Suggestion.of(
                        "write a newline, or start another -e",
                        new Edit(location.start(), afterSemicolon(location), "\n"))
                : Suggestion.of("start a new line here", Edit.insert(location.start(), "\n"));
    }

    private static int afterSemicolon(Location location) {
        return location.script().text().skipBlanks(location.start() + 1);
    }

    /** Blanks at the end of a file's name are part of it. */
    static Suggestion blanks(Location location) {
        int end = location.script().text().skipBlanks(location.start());
        boolean inFileName = end == location.command().end();
        return Suggestion.of("leave out the blanks", new Edit(location.start(), end, ""))
                .onlyIf(end > location.start() && !inFileName);
    }

    static Suggestion labelSpacing(Location location) {
        WrittenCommand command = location.command();
        int afterVerb = command.verb().end();
        boolean none = command.is(":") || command.argument().isEmpty();
        return Suggestion.of(
                none ? "leave out the blanks" : "put one space before the label",
                new Edit(afterVerb, location.script().text().skipBlanks(afterVerb), none ? "" : " "));
    }

    /** Gives the label a portable name, wherever it stands. */
    static Suggestion labelName(Location location) {
        String label = location.command().argument();
        NavigableMap<String, List<WrittenCommand>> labels = location.script().labels();
        List<WrittenCommand> uses = labels.getOrDefault(label, List.of(location.command()));
        String start = label.substring(0, Math.min(label.length(), LABEL_LENGTH));
        boolean free = start.matches("[A-Za-z0-9._-]+")
                && Stream.of(labels.lowerKey(label), labels.higherKey(label))
                        .noneMatch(other -> other != null && other.startsWith(start));
        String chosen = free ? start : freeLabel(location.script(), uses.get(0).start());
        return Suggestion.of(
                "name it with up to 8 letters, digits, '.', '_' and '-'",
                Optional.of(uses.stream()
                        .map(use -> new Edit(use.end() - label.length(), use.end(), chosen))
                        .toList()));
    }

    /** A label that the script does not hold, and that no rewrite at another offset chooses. */
    static String freeLabel(ParsedScript script, int offset) {
        char letter = 'A';
        while (letter < 'Z' && script.labels().containsKey("" + letter + offset)) {
            letter++;
        }
        return "" + letter + offset;
    }

    static Suggestion oneLineText(Location location) {
        return Suggestion.of(
                "write a backslash after the command, and the text on the next line", location.replace("\\\n"));
    }

    static Suggestion textBackslash(Location location) {
        WrittenCommand command = location.command();
        int text = command.span().child(Span.Kind.TEXT).orElseThrow().start();
        return Suggestion.of("leave out the blanks", new Edit(command.verb().end(), text - 1, "\\"));
    }
}
