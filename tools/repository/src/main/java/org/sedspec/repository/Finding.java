package org.sedspec.repository;

import java.util.List;
import java.util.stream.Stream;
import org.sedspec.lint.targets.InPlaceAdvice;
import org.sedspec.lint.targets.Place;
import org.sedspec.lint.targets.TargetFinding;
import org.sedspec.scan.SedCommand;
import org.sedspec.scan.text.MappedText;
import org.sedspec.scan.text.SourceFile;
import org.sedspec.scan.text.Word;

/**
 * A finding at its place in the user's file.
 *
 * @param endColumn just past it, or past the end of its first line
 * @param arguments those of its command, with U+FDD0 or U+FDD1 for an unknown piece
 */
record Finding(
        String file, int line, int column, int endColumn, String lineText, List<String> arguments, TargetFinding what) {
    static Finding of(SourceFile source, JudgedCommand judged, TargetFinding what) {
        Place place = what.place();
        MappedText text = Calls.holder(judged.command(), place);
        int start;
        int end;
        if (text.length() == 0) {
            Word word = place.script().isEmpty()
                    ? judged.command().arguments().get(place.word())
                    : judged.command().program();
            start = word.start();
            end = word.end();
        } else {
            start = place.start() < text.length() ? text.start(place.start()) : text.end(text.length() - 1);
            end = place.end() > place.start() ? text.end(place.end() - 1) : start;
        }
        int line = source.line(start);
        String lineText = source.lineText(line);
        int column = source.column(start);
        int endColumn =
                source.line(end) == line ? source.column(end) : lineText.codePointCount(0, lineText.length()) + 1;
        return new Finding(
                source.path().toString(),
                line,
                column,
                Math.max(column + 1, endColumn),
                lineText,
                judged.call().words(),
                advised(what, judged, source));
    }

    private static TargetFinding advised(TargetFinding what, JudgedCommand judged, SourceFile source) {
        SedCommand command = judged.command();
        // The words that a variable, xargs or a function gives stand elsewhere, or nowhere.
        if (command.isScriptFile()
                || command.arguments().stream()
                        .anyMatch(word -> word.start() < command.program().end())) {
            return what;
        }
        List<String> spellings = Stream.concat(Stream.of(command.program()), command.arguments().stream())
                .map(word -> source.text().substring(word.start(), word.end()))
                .toList();
        return new TargetFinding(
                what.place(),
                what.clause(),
                what.construct(),
                what.effects(),
                what.example(),
                InPlaceAdvice.spelled(what, judged.call(), spellings));
    }

    /** What is written there. */
    String text() {
        int[] characters = lineText.codePoints().toArray();
        int from = Math.min(column - 1, characters.length);
        return new String(characters, from, Math.min(endColumn - 1, characters.length) - from);
    }

    /** The message with its example and advice, for a place that takes one text. */
    String fullMessage() {
        return what.message()
                + what.example().map(example -> ": " + example.sentence()).orElse("")
                + (what.advice().isEmpty() ? "" : "; help: " + what.advice());
    }
}
