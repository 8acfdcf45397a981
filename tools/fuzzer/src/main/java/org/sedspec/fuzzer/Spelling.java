package org.sedspec.fuzzer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.sedspec.features.Profile;
import org.sedspec.fuzzer.Case.Option;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.print.ScriptPrinter;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;

/** A case's script as the command line gives it: one operand, several -e options, or a file. */
final class Spelling {
    private static final String SCRIPT_FILE = "script.sed";
    private static final Pattern CLASS_NAME = Pattern.compile("\\[:(?:lower|upper|space):]");

    private final Case example;
    private final ScriptPrinter printer;
    private final List<String> pieces = new ArrayList<>();
    private boolean takesSemicolon;

    Spelling(Case example, Profile profile) {
        this.example = example;
        this.printer = new ScriptPrinter(
                switch (profile.dialect()) {
                    case "psed" -> Syntax.psed("");
                    case "qnx" -> Syntax.QNX;
                    default -> example.has(Option.EXTENDED) ? Syntax.POSIX_ERE : Syntax.POSIX_BRE;
                });
        if (example.has(Option.QUIET_COMMENT)) {
            pieces.add("#n");
        }
        add(example.commands());
        if (pieces.stream().anyMatch(Spelling::couldExecute)) {
            throw new IllegalArgumentException("a script may not hold the letter e");
        }
    }

    /**
     * Some seds start a program for the command or the flag e, and they do not all agree on where a label, a text or a
     * RE ends. So no script holds that letter, except in a class's name, where no command or flag can start.
     */
    private static boolean couldExecute(String piece) {
        return CLASS_NAME.matcher(piece).replaceAll("").contains("e");
    }

    /** All but the file operands. */
    List<String> arguments() {
        List<String> words = new ArrayList<>();
        if (example.has(Option.QUIET)) {
            words.add("-n");
        }
        if (example.has(Option.EXTENDED)) {
            words.add("-E");
        }
        if (example.has(Option.SCRIPT_FILE)) {
            words.addAll(List.of("-f", SCRIPT_FILE));
        } else if (example.has(Option.EXPRESSIONS) && !pieces.isEmpty()) {
            pieces.forEach(piece -> words.addAll(List.of("-e", piece)));
        } else {
            words.add(String.join("\n", pieces));
        }
        return words;
    }

    Map<String, String> files() {
        return example.has(Option.SCRIPT_FILE) ? Map.of(SCRIPT_FILE, String.join("\n", pieces) + "\n") : Map.of();
    }

    private void add(List<Command> commands) {
        for (Command command : commands) {
            add(printer.print(command), maySharePiece(command.function()));
            if (command.function() instanceof EditFunction.Block block) {
                add(block.commands());
                add("}", false);
            }
        }
    }

    private void add(String text, boolean semicolonMayFollow) {
        pieces.add(takesSemicolon ? pieces.remove(pieces.size() - 1) + ";" + text : text);
        takesSemicolon = semicolonMayFollow && example.has(Option.SEMICOLONS);
    }

    /** Clause script.semicolon: not after a brace, a text, a label or a file name. */
    private static boolean maySharePiece(EditFunction function) {
        return !(function instanceof EditFunction.Block
                || function instanceof EditFunction.Label
                || function instanceof EditFunction.Branch
                || function instanceof EditFunction.Test
                || function instanceof EditFunction.ReadFile
                || Trees.text(function).isPresent()
                || Trees.wfile(function).isPresent());
    }
}
