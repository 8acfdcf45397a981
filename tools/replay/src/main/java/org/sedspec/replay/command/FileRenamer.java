package org.sedspec.replay.command;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.interpreter.dialect.ScriptPiece;
import org.sedspec.interpreter.options.Arguments;

/**
 * Gives a new name to every file of a command: operands, script files, those of r, R, w and W, and backups. No new name
 * is a valid script, so a sed that takes an operand for its script runs nothing.
 */
final class FileRenamer {
    static final String IN_SCRIPT = "other";

    private static final String INPUT = "file";
    private static final String SCRIPT = "from";
    private static final String TEXT_TO_READ = "first line read\n  second line read\n";
    private static final Set<String> IN_PLACE = Set.of("-i", "-I");
    private static final int MOST_INPUTS = 2;

    private final ParsedCommand command;
    private final List<String> words;
    private final Map<String, String> names = new HashMap<>();
    private final NavigableMap<String, String> files = new TreeMap<>();
    private final Map<ScriptPiece, String> texts = new HashMap<>();
    private int lastScriptWord;

    FileRenamer(List<String> words, ParsedCommand command) {
        this.command = command;
        this.words = new ArrayList<>(words);
        renameInScript();
        renameInOptions();
        renameOperands();
    }

    /** Whether this class makes such a name for r, R, w and W. */
    static boolean isOwn(String name) {
        return name.matches(IN_SCRIPT + "[0-9]+");
    }

    List<String> words() {
        return List.copyOf(words);
    }

    /** The script files and the files to read. */
    SortedMap<String, String> files() {
        return files;
    }

    private void renameInScript() {
        String joined = command.result().outline().text();
        Deque<Span> spans = new ArrayDeque<>(command.fileNames());
        int end = 0;
        for (int at = 0; at < command.pieces().size(); at++) {
            int from = Math.max(end, joined.indexOf(command.texts().get(at), end));
            end = Math.min(joined.length(), from + command.texts().get(at).length());
            StringBuilder text = new StringBuilder();
            while (!spans.isEmpty() && spans.getFirst().end() <= end) {
                Span name = spans.removeFirst();
                text.append(joined, from, name.start()).append(rename(name));
                from = name.end();
            }
            texts.put(command.pieces().get(at), text.append(joined, from, end).toString());
        }
    }

    private String rename(Span name) {
        int number = names.size() + 1;
        String renamed = names.computeIfAbsent(name.text(), old -> IN_SCRIPT + number);
        if (name.previous().filter(verb -> verb.text().equalsIgnoreCase("r")).isPresent()) {
            files.put(renamed, TEXT_TO_READ);
        }
        return renamed;
    }

    private void renameInOptions() {
        for (Arguments.Given option : command.line().arguments().options()) {
            String value = option.value().orElse("");
            if (option.name().equals("-e")) {
                lastScriptWord = replaceValue(option, text(ScriptSource.Kind.EXPRESSION, value));
            } else if (option.name().equals("-f")) {
                String name = SCRIPT + (files.size() + 1) + ".sed";
                files.put(name, text(ScriptSource.Kind.FILE, value));
                lastScriptWord = replaceValue(option, name);
            } else if (IN_PLACE.contains(option.name()) && !value.isEmpty()) {
                replaceValue(option, value.contains("*") ? "old_*" : ".bak");
            }
        }
    }

    private String text(ScriptSource.Kind kind, String value) {
        return Objects.requireNonNull(texts.get(new ScriptPiece(kind, value)));
    }

    /** Gives the index of the word that holds the value. */
    private int replaceValue(Arguments.Given option, String value) {
        String word = words.get(option.word());
        int start = word.startsWith("--")
                ? word.indexOf('=') + 1
                : word.indexOf(option.name().charAt(1)) + 1;
        boolean attached = word.startsWith("--") ? start > 0 : start < word.length();
        int holder = option.word() + (attached ? 0 : 1);
        words.set(holder, (attached ? word.substring(0, start) : "") + value);
        return holder;
    }

    /** Input files go after the script, or a sed that takes no options after operands would edit a file named by it. */
    private void renameOperands() {
        List<Arguments.Operand> operands =
                new ArrayList<>(command.line().arguments().operands());
        if (command.pieces().get(0).kind() == ScriptSource.Kind.OPERAND) {
            Arguments.Operand script = operands.remove(0);
            words.set(script.word(), text(ScriptSource.Kind.OPERAND, script.value()));
            lastScriptWord = script.word();
        }
        int count = Math.min(
                MOST_INPUTS, Math.max(operands.size(), IN_PLACE.stream().anyMatch(command.line()::has) ? 1 : 0));
        boolean stay = !operands.isEmpty() && operands.get(0).word() > lastScriptWord;
        int place = stay ? operands.get(0).word() : words.size() - operands.size();
        for (int at = operands.size() - 1; at >= 0; at--) {
            words.remove(operands.get(at).word());
        }
        for (int number = count; number > 0; number--) {
            words.add(place, INPUT + number);
        }
    }
}
