package org.sedspec.conformance.cause;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.sedspec.conformance.cause.Construct.Kind;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Trial;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.outline.Outline;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.grammar.tree.Script;
import org.sedspec.reference.cli.ScriptReview;

/** The clues in a scenario's command line and script, as the reference has parsed them. */
final class CommandLineClues implements ScriptReview {

    static final String ANYWHERE = " anywhere in the script";

    /** The characters that can mislead a sed which cuts its script up before it parses it. */
    private static final String PUNCTUATION = ";#{}[]()!$&,*+?|^%@'\"";

    private final Consumer<Outline> listener;
    private final Trial trial;
    private final List<String> arguments;
    private final Set<Clue> clues = ConcurrentHashMap.newKeySet();

    /** Starts with the options as they are spelt, which are known even if the reference refuses the command line. */
    CommandLineClues(Trial trial, List<Bytes> arguments, Consumer<Outline> listener) {
        this.listener = listener;
        this.trial = trial;
        this.arguments = arguments.stream().map(Bytes::latin1).toList();
        for (String argument : this.arguments) {
            String name = argument.split("=", 2)[0];
            if (name.startsWith("-") && name.matches("-[A-Za-z]|--[a-z-]+")) {
                clues.add(new Construct(Kind.OPTION, name));
                addIf(name.startsWith("--"), Kind.LONG_OPTION);
            }
        }
    }

    Set<Clue> found() {
        return clues;
    }

    @Override
    public Script review(
            List<String> options, List<String> files, List<ScriptSource> pieces, ParseResult.Parsed parsed) {
        options(options.stream().filter(name -> !name.equals("--dialect")).toList());
        arguments(options, files, pieces);
        inputs(files);
        addIf(pieces.size() > 1, Kind.SEVERAL_PIECES);
        clues.addAll(ScriptConstructs.in(parsed.outline()));
        punctuation(parsed.outline().text());
        listener.accept(parsed.outline());
        return parsed.script();
    }

    @Override
    public void refused(SyntaxError error) {
        clues.add(new Construct(Kind.MALFORMED_SCRIPT));
    }

    private void options(List<String> options) {
        boolean afterScript = false;
        for (String name : options) {
            clues.add(new Construct(Kind.OPTION, name));
            if (name.equals("-e") || name.equals("-f")) {
                afterScript = true;
            } else if (afterScript) {
                clues.add(new Construct(Kind.OPTION_AFTER_SCRIPT, name));
            }
        }
    }

    private void arguments(List<String> options, List<String> files, List<ScriptSource> pieces) {
        Set<String> scripts =
                pieces.stream().map(piece -> Bytes.of(piece.content()).latin1()).collect(Collectors.toSet());
        boolean afterOperand = false;
        for (String word : arguments) {
            if (word.equals("--") || word.equals("-")) {
                clues.add(new Construct(Kind.SPECIAL_ARGUMENT, word));
            } else if (word.startsWith("-") && !scripts.contains(word)) {
                addIf(afterOperand, Kind.OPTION_AFTER_OPERAND);
                if (!word.startsWith("--") && word.length() > 2) {
                    boolean grouped = "efil".indexOf(word.charAt(1)) < 0 && options.contains("-" + word.charAt(2));
                    clues.add(new Construct(grouped ? Kind.GROUPED_OPTIONS : Kind.ATTACHED_ARGUMENT));
                    if (!grouped) {
                        clues.add(new Construct(Kind.OPTION_WITH_ATTACHED, word.substring(0, 2)));
                    }
                }
                if (word.matches("-[nErsuz]*i") && options.contains("-i")) {
                    clues.add(new Construct(Kind.OPTION_WITHOUT_SUFFIX, "-i"));
                }
            } else {
                afterOperand |= files.contains(word)
                        || (scripts.contains(word) && pieces.get(0).kind() == ScriptSource.Kind.OPERAND);
            }
        }
    }

    private void inputs(List<String> files) {
        Map<String, Bytes> given = new HashMap<>();
        trial.files().forEach(file -> given.put(file.name().asUtf8(), file.content()));
        given.put("-", trial.input());
        StringBuilder input = new StringBuilder();
        for (String name : new LinkedHashSet<>(files.isEmpty() ? List.of("-") : files)) {
            Bytes content = given.get(name);
            addIf(content == null, Kind.UNREADABLE_FILE);
            addIf(content != null && content.isEmpty() && !files.isEmpty(), Kind.EMPTY_FILE);
            input.append(content == null ? "" : content.latin1());
        }
        addIf(!files.isEmpty(), Kind.FILE_OPERAND);
        addIf(files.size() > 1, Kind.SEVERAL_FILES);
        clues.addAll(StepClues.inText(input.toString(), "the input"));
    }

    private void punctuation(String script) {
        for (int at = 0; at < script.length(); at++) {
            char next = at + 1 < script.length() ? script.charAt(at + 1) : ' ';
            boolean escape = script.charAt(at) == '\\' && next > ' ' && next < 127;
            if (escape || PUNCTUATION.indexOf(script.charAt(at)) >= 0) {
                String mark = script.substring(at, at + (escape ? 2 : 1));
                clues.add(new Clue.Setting("with " + Titles.code(mark) + ANYWHERE));
            }
        }
    }

    private void addIf(boolean condition, Kind kind) {
        if (condition) {
            clues.add(new Construct(kind));
        }
    }
}
