package org.sedspec.lint.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.interpreter.options.Arguments.Given;
import org.sedspec.interpreter.options.Arguments.Operand;
import org.sedspec.portability.detect.Invocation;

/**
 * A sed command line, cut into options and operands, with the text of its script.
 *
 * @param words the arguments as given
 * @param options in the order given, -e and -f among them
 * @param files the operands that are not the script
 * @param optionLikeFiles those of the files that GNU sed takes as options
 */
public record SedLine(
        List<String> words,
        List<Given> options,
        List<Piece> script,
        List<Operand> files,
        List<Operand> optionLikeFiles) {
    /** What a position in the options or the operands has as its source. */
    public static final String SOURCE = "command line";

    /** The script operand, an -e argument, or the content of the {@code file} of an -f. */
    public record Piece(ScriptSource.Kind kind, String file, String text) {}

    public static boolean givesScript(Given option) {
        return option.name().equals("-e") || option.name().equals("-f");
    }

    public boolean has(String option) {
        return options.stream().anyMatch(given -> given.name().equals(option));
    }

    public boolean hasScriptFile() {
        return script.stream().anyMatch(piece -> piece.kind() == ScriptSource.Kind.FILE);
    }

    /** Whether -i or -s may get several files, each with a first and a last line of its own. */
    public boolean takesFilesApart() {
        return (has("-i") || has("-s")) && files.size() != 1;
    }

    /** The script as the grammar takes it. */
    public List<ScriptSource> sources() {
        List<ScriptSource> sources = new ArrayList<>();
        int expressions = 0;
        for (Piece piece : script) {
            byte[] content = Encoding.UTF_8.encode(piece.text());
            sources.add(
                    switch (piece.kind()) {
                        case OPERAND -> ScriptSource.operand(content);
                        case EXPRESSION -> ScriptSource.expression(++expressions, content);
                        case FILE -> ScriptSource.file(Encoding.UTF_8.encode(piece.file()), content);
                    });
        }
        return sources;
    }

    /** Whether the option has its suffix in a word of its own, as BSD's sed takes {@code -i ''}. */
    public boolean hasSeparateSuffix(Given option) {
        return option.name().equals("-i")
                && option.word() + 1 < words.size()
                && words.get(option.word()).matches("-[^-i]*i")
                && option.value().isPresent();
    }

    /** The place of an argument, in the line as a shell script would hold it. */
    public Position position(int word) {
        String before =
                oneLine("sed " + ShellQuoting.join(words.subList(0, word))).stripTrailing();
        return new Position(
                SOURCE, 1, before.codePointCount(0, before.length()) + 2, oneLine("sed " + ShellQuoting.join(words)));
    }

    private static String oneLine(String text) {
        return text.replace('\n', '\u21B5');
    }

    /** The same command without some options, and with others that take no value. */
    public SedLine withOptions(List<String> dropped, List<String> added) {
        List<Given> changed = new ArrayList<>(options);
        changed.removeIf(given -> dropped.contains(given.name()));
        added.forEach(name -> changed.add(new Given(name, name, Optional.empty(), 0, false, Optional.empty())));
        return new SedLine(words, changed, script, files, optionLikeFiles);
    }

    public SedLine withScript(List<Piece> pieces) {
        return new SedLine(words, options, pieces, files, optionLikeFiles);
    }

    /** The whole command in its plainest form, for a shell. */
    public String shell() {
        return "sed " + ShellQuoting.join(plainWords());
    }

    /** The arguments in their plainest form: each option once and by its letter, then the script, then the files. */
    public List<String> plainWords() {
        List<String> plain = plainWordsBeforeFiles();
        if (!isScriptOperand() && files.stream().anyMatch(file -> looksLikeOption(file.value()))) {
            plain.add("--");
        }
        files.forEach(file -> plain.add(file.value()));
        return plain;
    }

    public List<String> plainWordsBeforeFiles() {
        List<String> plain = new ArrayList<>();
        for (Given option : options) {
            String joint = option.name().startsWith("--") ? "=" : "";
            String word =
                    option.name() + option.value().map(value -> joint + value).orElse("");
            if (!givesScript(option) && !word.equals("--") && !plain.contains(word)) {
                // An empty suffix cannot be attached, and -i alone means something else to BSD's sed.
                plain.addAll(word.length() == 2 && option.value().isPresent() ? List.of(word, "") : List.of(word));
            }
        }
        if (isScriptOperand()
                && (looksLikeOption(script.get(0).text())
                        || files.stream().anyMatch(file -> looksLikeOption(file.value())))) {
            plain.add("--");
        }
        for (Piece piece : script) {
            plain.addAll(
                    switch (piece.kind()) {
                        case OPERAND -> List.of(piece.text());
                        case EXPRESSION -> List.of("-e", piece.text());
                        case FILE -> List.of("-f", piece.file());
                    });
        }
        return plain;
    }

    private boolean isScriptOperand() {
        return script.size() == 1 && script.get(0).kind() == ScriptSource.Kind.OPERAND;
    }

    public static boolean looksLikeOption(String word) {
        return word.startsWith("-") && word.length() > 1;
    }

    /** As a profile's detectors take it. The lint knows no environment. */
    public Invocation invocation() {
        return new Invocation(words(), files().stream().map(Operand::value).toList(), Map.of());
    }
}
