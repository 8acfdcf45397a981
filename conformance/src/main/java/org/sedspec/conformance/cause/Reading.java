package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Trial;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Script;

/** The clues in a command line and its script, as the reference has parsed them. */
final class Reading {

    private static final String MARKS = ";#{}[]()!$&,*+?|^%@'\"";

    private final Trial trial;
    private final Set<Clue> clues;

    Reading(Trial trial, Set<Clue> clues) {
        this.trial = trial;
        this.clues = clues;
    }

    /** "`-n`". */
    static String ofOption(String name) {
        return Clue.code(name);
    }

    /** The options as they are spelt, which a command line has even if the reference refuses it. */
    void options(List<Bytes> arguments) {
        for (Bytes argument : arguments) {
            String name = argument.latin1().split("=", 2)[0];
            if (name.startsWith("-") && name.matches("-[A-Za-z]|--[a-z-]+")) {
                add(ofOption(name));
                if (name.startsWith("--")) {
                    add("a long option");
                }
            }
        }
    }

    void commandLine(List<Bytes> arguments, List<String> options, List<String> files, List<ScriptSource> pieces) {
        options.forEach(name -> add(ofOption(name)));
        Set<String> scripts =
                pieces.stream().map(piece -> Bytes.of(piece.content()).latin1()).collect(Collectors.toSet());
        boolean pastOperand = false;
        for (Bytes argument : arguments) {
            String word = argument.latin1();
            if (word.equals("--") || word.equals("-")) {
                add(word.equals("-") ? "`-` as a file name" : "`--`");
            } else if (word.startsWith("-") && !scripts.contains(word)) {
                option(word, options, pastOperand);
            } else {
                pastOperand |= files.contains(word)
                        || (scripts.contains(word) && pieces.get(0).kind() == ScriptSource.Kind.OPERAND);
            }
        }
        int firstPiece = options.stream()
                .takeWhile(name -> !name.equals("-e") && !name.equals("-f"))
                .toList()
                .size();
        options.stream()
                .skip(firstPiece)
                .filter(name -> !name.equals("-e") && !name.equals("-f"))
                .forEach(name -> add(ofOption(name) + " after `-e` or `-f`"));
        if (pieces.size() > 1) {
            add("a script in several pieces");
            if (Collections.frequency(options, "-e") > 1) {
                add("more than one `-e`");
            }
        }
        inputs(files);
    }

    private void option(String word, List<String> options, boolean pastOperand) {
        if (pastOperand) {
            add("an option after an operand");
        }
        if (!word.startsWith("--") && word.length() > 2) {
            add(
                    options.contains("-" + word.charAt(2))
                            ? "a group of options behind one hyphen"
                            : "an argument attached to its option");
        }
    }

    private void inputs(List<String> files) {
        Map<String, Bytes> given = new HashMap<>();
        trial.files().forEach(file -> given.put(file.name().asUtf8(), file.content()));
        given.put("-", trial.input());
        List<String> names = files.isEmpty() ? List.of("-") : files;
        StringBuilder input = new StringBuilder();
        for (String name : new LinkedHashSet<>(names)) {
            Bytes content = given.get(name);
            input.append(content == null ? "" : content.latin1());
            if (content == null || (content.isEmpty() && !files.isEmpty())) {
                add(content == null ? "an input file that cannot be read" : "an empty input file");
            }
        }
        if (!files.isEmpty()) {
            add("a file operand");
        }
        if (files.size() > 1) {
            clues.add(Clue.setting("with several input files"));
        }
        Givens.text(input.toString(), "the input", clues);
    }

    void script(List<ScriptSource> pieces, ParseResult.Parsed parsed, boolean extended) {
        parsed.notes()
                .forEach(
                        note -> clues.add(new Clue(Clue.Kind.NOTED, note.issue().description())));
        Nodes.each(parsed.script(), (node, within) -> {
            Terms.of(node, within).forEach(this::add);
            if (node instanceof Command command) {
                Spelt.of(command).terms().forEach(this::add);
            } else if (node instanceof Pattern pattern) {
                Spelt.terms(pattern, extended).forEach(this::add);
            }
        });
        String text =
                pieces.stream().map(piece -> Bytes.of(piece.content()).asUtf8()).collect(Collectors.joining("\0"));
        layout(text, parsed.script());
        marks(text);
        Givens.text(
                Bytes.utf8(text.replace('\0', '\n')).latin1() + (text.endsWith("\n") ? "" : "\n"), "the script", clues);
    }

    /** A sed that cuts its script up before it parses it trips on a mark wherever that stands. */
    private void marks(String text) {
        for (int at = 0; at < text.length(); at++) {
            boolean escape = text.charAt(at) == '\\'
                    && at + 1 < text.length()
                    && text.charAt(at + 1) > ' '
                    && text.charAt(at + 1) < 127;
            if (escape || MARKS.indexOf(text.charAt(at)) >= 0) {
                clues.add(Clue.setting(
                        "with " + Clue.code(text.substring(at, at + (escape ? 2 : 1))) + " anywhere in the script"));
            }
        }
    }

    /** What stands between the commands. */
    private void layout(String text, Script script) {
        List<Command> commands = new ArrayList<>();
        flatten(script.commands(), commands);
        StringBuilder between = new StringBuilder();
        int at = 0;
        for (Command command : commands) {
            int start = text.indexOf(command.text(), at);
            if (start >= 0) {
                between.append(text, at, start);
                at = start + command.text().length();
            }
        }
        String gaps = between + text.substring(at).stripTrailing();
        Map.of(
                        ";",
                        "`;` between commands",
                        "\n",
                        "a newline between commands",
                        "#",
                        "a comment",
                        " ",
                        "a blank between commands")
                .forEach((mark, words) -> {
                    if (gaps.replace('\t', ' ').replaceAll("#[^\n]*", "#").contains(mark)) {
                        add(words);
                    }
                });
        if (commands.size() != 1) {
            add(commands.isEmpty() ? "a script with no command" : "a script of several commands");
        }
    }

    private static void flatten(List<Command> commands, List<Command> all) {
        for (Command command : commands) {
            all.add(command);
            if (command.function() instanceof EditFunction.Block block) {
                flatten(block.commands(), all);
            }
        }
    }

    void refusal(SyntaxError error) {
        add("a malformed script");
        add("a malformed script (" + Terms.apart(error.kind().name()) + ")");
    }

    private void add(String construct) {
        clues.add(Clue.written(construct));
    }
}
