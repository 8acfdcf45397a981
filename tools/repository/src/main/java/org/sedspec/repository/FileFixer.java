package org.sedspec.repository;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sedspec.lint.targets.Place;
import org.sedspec.lint.targets.SedCall;
import org.sedspec.lint.targets.TargetLinter;
import org.sedspec.scan.FileScanner;
import org.sedspec.scan.ScannedFile;
import org.sedspec.scan.SedCommand;
import org.sedspec.scan.text.MappedText;
import org.sedspec.scan.text.Quote;
import org.sedspec.scan.text.Quoting;
import org.sedspec.scan.text.SourceFile;
import org.sedspec.scan.text.Word;

/**
 * Writes the lint's rewrites into a file's text, through its quotes. A change is kept only if the scanner, reading the
 * changed text, finds the very words that were wanted and all other commands as they were.
 */
record FileFixer(TargetLinter linter, ScannedFile file) {
    private record Edit(int start, int end, String text) {}

    /** One way to write a fix, and the call that must then be found. */
    private record Attempt(List<Edit> edits, SedCall wanted) {}

    /** @param commands how many were rewritten */
    record Fixed(SourceFile source, int commands) {}

    Fixed fix(List<JudgedCommand> judged) {
        Map<Integer, List<Attempt>> attempts = new LinkedHashMap<>();
        for (int i = 0; i < judged.size(); i++) {
            attempts.put(i, attempts(judged.get(i)));
        }
        attempts.values().removeIf(List::isEmpty);
        Map<Integer, Attempt> chosen = new LinkedHashMap<>();
        attempts.forEach((index, ways) -> chosen.put(index, ways.get(0)));
        if (!chosen.isEmpty() && !holds(chosen)) {
            chosen.clear();
            attempts.forEach((index, ways) -> chooseOne(index, ways, chosen));
        }
        return new Fixed(apply(chosen), chosen.size());
    }

    private void chooseOne(int index, List<Attempt> ways, Map<Integer, Attempt> chosen) {
        for (Attempt way : ways) {
            chosen.put(index, way);
            if (holds(chosen)) {
                return;
            }
        }
        chosen.remove(index);
    }

    /** A script that gains a line is cut into -e pieces where it can be, since many files cannot break a line. */
    private List<Attempt> attempts(JudgedCommand judged) {
        SedCommand command = judged.command();
        Optional<SedCall> fixed =
                judged.findings().isEmpty() || command.alternatives().isPresent() || command.indirect()
                        ? Optional.empty()
                        : linter.fix(judged.call(), judged.targets());
        if (fixed.isEmpty()) {
            return List.of();
        }
        SedCall found = Calls.of(command, file.source());
        SedCall wanted = command.isScriptFile()
                ? new SedCall(found.words(), fixed.get().scripts(), found.inCLocale())
                : fixed.get();
        List<Attempt> ways = new ArrayList<>();
        // After a backslash, a newline reads better; but some makes would take the two away.
        boolean continuesALine = command.program().quoting().layers().size() == 1
                && wanted.words().stream().anyMatch(word -> word.contains("\\\n"));
        Optional<Attempt> literal = attempt(command, found, wanted, false);
        literal.ifPresent(ways::add);
        attempt(command, found, wanted, true)
                .filter(cut -> !cut.wanted().equals(wanted)
                        && linter.judge(cut.wanted(), judged.targets())
                                .findings()
                                .isEmpty())
                .ifPresent(cut -> ways.add(continuesALine ? ways.size() : 0, cut));
        literal.map(this::indented).filter(way -> !ways.contains(way)).ifPresent(ways::add);
        return ways;
    }

    /** In a block of YAML, a new line needs the indentation of the others. */
    private Attempt indented(Attempt attempt) {
        List<Edit> edits = new ArrayList<>();
        for (Edit edit : attempt.edits()) {
            String line = file.source().lineText(file.source().line(edit.start()));
            String indentation =
                    line.substring(0, line.length() - line.stripLeading().length());
            edits.add(new Edit(edit.start(), edit.end(), edit.text().replace("\n", "\n" + indentation)));
        }
        return new Attempt(edits, attempt.wanted());
    }

    private Optional<Attempt> attempt(SedCommand command, SedCall found, SedCall wanted, boolean cut) {
        List<Edit> edits = new ArrayList<>();
        List<String> words = new ArrayList<>();
        List<Place> pieces = TargetLinter.scriptPlaces(found);
        for (int i = 0; i < found.words().size(); i++) {
            Word word = command.arguments().get(i);
            String before = found.words().get(i);
            String after = wanted.words().get(i);
            boolean cuts = cut && after.contains("\n") && !before.contains("\n");
            if (cuts
                    && pieces.equals(List.of(new Place(i, "", 0, before.length())))
                    && (i == 0 || !found.words().get(i - 1).matches("-\\w*e|--e.*"))) {
                edits.add(new Edit(word.start(), word.start(), "-e "));
                words.add("-e");
            }
            words.addAll(cuts ? List.of(after.replace("\n", "\n-e\n").split("\n", -1)) : List.of(after));
            // The words that a variable gives may serve other commands too.
            if (!after.equals(before)
                    && (word.start() < command.program().start()
                            || !addEdits(word.value(), before, after, cuts, edits))) {
                return Optional.empty();
            }
        }
        for (Map.Entry<String, String> script : wanted.scripts().entrySet()) {
            if (!addEdits(
                    command.input().orElseThrow(),
                    found.scripts().getOrDefault(script.getKey(), ""),
                    script.getValue(),
                    false,
                    edits)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Attempt(edits, new SedCall(words, wanted.scripts(), wanted.inCLocale())));
    }

    private static boolean addEdits(MappedText text, String before, String after, boolean cuts, List<Edit> edits) {
        for (AbstractDelta<Integer> delta : DiffUtils.diff(
                        before.chars().boxed().toList(), after.chars().boxed().toList())
                .getDeltas()) {
            int from = delta.getSource().getPosition();
            int to = from + delta.getSource().size();
            int start = delta.getTarget().getPosition();
            String added = after.substring(start, start + delta.getTarget().size());
            if (text.length() == 0
                    || !text.slice(from, to).isKnown()
                    || added.chars().anyMatch(MappedText::isUnknown)) {
                return false;
            }
            // How a backslash is spelled depends on what follows it, so it is written again.
            if (from > 0
                    && before.charAt(from - 1) == '\\'
                    && edits.stream()
                            .noneMatch(edit ->
                                    edit.end() == text.end(delta.getSource().getPosition() - 1))) {
                from--;
                added = "\\" + added;
            }
            int anchor = Math.min(from, text.length() - 1);
            int offset = from < text.length() ? text.start(from) : text.end(anchor);
            Quoting quoting = text.quoting(anchor);
            // YAML allows a tab there, but some of its parsers do not.
            if (added.contains("\t") && quoting.layers().contains(Quote.YAML_PLAIN)) {
                return false;
            }
            edits.add(new Edit(
                    offset,
                    offset,
                    cuts
                            ? quoting.writeAsWords(
                                    List.of(added.replace("\n", "\n-e\n").split("\n", -1)))
                            : quoting.write(added)));
            for (int at = from; at < to; at++) {
                edits.add(new Edit(text.start(at), text.end(at), ""));
            }
        }
        return true;
    }

    private boolean holds(Map<Integer, Attempt> chosen) {
        ScannedFile changed = FileScanner.scan(apply(chosen));
        if (changed.commands().size() != file.commands().size()
                || changed.problem().isPresent() != file.problem().isPresent()) {
            return false;
        }
        for (int i = 0; i < file.commands().size(); i++) {
            Attempt attempt = chosen.get(i);
            SedCall wanted = attempt == null ? Calls.of(file.commands().get(i), file.source()) : attempt.wanted();
            if (!Calls.of(changed.commands().get(i), changed.source()).equals(wanted)) {
                return false;
            }
        }
        return true;
    }

    private static String withLineEndings(Edit edit, String text) {
        int end = text.indexOf('\n', edit.start());
        boolean crlf = text.startsWith("\r", (end < 0 ? text.lastIndexOf('\n') : end) - 1);
        return crlf ? edit.text().replace("\n", "\r\n") : edit.text();
    }

    private SourceFile apply(Map<Integer, Attempt> chosen) {
        List<Edit> edits = chosen.values().stream()
                .flatMap(attempt -> attempt.edits().stream())
                .sorted(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end))
                .toList();
        String text = file.source().text();
        StringBuilder changed = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits) {
            changed.append(text, copied, Math.max(copied, edit.start())).append(withLineEndings(edit, text));
            copied = Math.max(copied, edit.end());
        }
        return file.source()
                .withText(changed.append(text, copied, text.length()).toString());
    }
}
