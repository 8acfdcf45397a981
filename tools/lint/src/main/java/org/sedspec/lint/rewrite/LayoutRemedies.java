package org.sedspec.lint.rewrite;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;
import org.sedspec.lint.command.Anatomy;
import org.sedspec.lint.command.ScriptMap;
import org.sedspec.lint.command.Splice;

/** Remedies for separators, blanks and labels. */
final class LayoutRemedies {
    private static final int LABEL_LENGTH = 8;

    private LayoutRemedies() {}

    /** A semicolon will do, unless it would follow a label, a brace or another such semicolon. */
    static Remedy closingBrace(Spot spot) {
        boolean afterCommand = spot.script().text().skipBlanks(spot.command().end()) == spot.start();
        return afterCommand && !spot.command().is("{:btT")
                ? Remedy.of("put a semicolon before it", spot.become(";}"))
                : Remedy.of("put it on a line of its own", spot.become("\n}"));
    }

    static Remedy newLine(Spot spot) {
        return spot.at(spot.start()) == ';'
                ? Remedy.of(
                        "write a newline, or start another -e", new Splice(spot.start(), afterSemicolon(spot), "\n"))
                : Remedy.of("start a new line here", Splice.insert(spot.start(), "\n"));
    }

    private static int afterSemicolon(Spot spot) {
        return spot.script().text().skipBlanks(spot.start() + 1);
    }

    /** Blanks at the end of a file's name are part of it. */
    static Remedy blanks(Spot spot) {
        int end = spot.script().text().skipBlanks(spot.start());
        boolean inFileName = end == spot.command().end();
        return Remedy.of("leave out the blanks", new Splice(spot.start(), end, ""))
                .onlyIf(end > spot.start() && !inFileName);
    }

    static Remedy labelSpacing(Spot spot) {
        Anatomy command = spot.command();
        int afterVerb = command.verbAt() + 1;
        boolean none = command.is(":") || command.argument().isEmpty();
        return Remedy.of(
                none ? "leave out the blanks" : "put one space before the label",
                new Splice(afterVerb, spot.script().text().skipBlanks(afterVerb), none ? "" : " "));
    }

    /** Gives the label a portable name, wherever it stands. */
    static Remedy labelName(Spot spot) {
        String label = spot.command().argument();
        NavigableMap<String, List<Anatomy>> labels = spot.script().labels();
        List<Anatomy> uses = labels.getOrDefault(label, List.of(spot.command()));
        String start = label.substring(0, Math.min(label.length(), LABEL_LENGTH));
        boolean free = start.matches("[A-Za-z0-9._-]+")
                && Stream.of(labels.lowerKey(label), labels.higherKey(label))
                        .noneMatch(other -> other != null && other.startsWith(start));
        String chosen = free ? start : freeLabel(spot.script(), uses.get(0).start());
        return Remedy.of(
                "name it with up to 8 letters, digits, '.', '_' and '-'",
                Optional.of(uses.stream()
                        .map(use -> new Splice(use.end() - label.length(), use.end(), chosen))
                        .toList()));
    }

    /** A label that the script does not hold, and that no rewrite at another offset chooses. */
    static String freeLabel(ScriptMap script, int offset) {
        char letter = 'A';
        while (letter < 'Z' && script.labels().containsKey("" + letter + offset)) {
            letter++;
        }
        return "" + letter + offset;
    }

    static Remedy oneLineText(Spot spot) {
        return Remedy.of("end the line with a backslash, and put the text on the next", spot.become("\\\n"));
    }

    static Remedy textBackslash(Spot spot) {
        int afterVerb = spot.command().verbAt() + 1;
        return Remedy.of(
                "leave out the blanks",
                new Splice(afterVerb, spot.script().text().text().indexOf('\n', afterVerb), "\\"));
    }
}
