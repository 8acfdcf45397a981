package org.sedspec.fuzzer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sedspec.features.Profile;
import org.sedspec.fuzzer.Case.Option;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.interpreter.Dialects;
import org.sedspec.interpreter.dialect.Dialect;

/** A case's script as the command line gives it: one operand, several -e options, or a file. */
final class ScriptArguments {
    private static final String SCRIPT_FILE = "script.sed";
    private static final String SUFFIX = ".bak";
    private static final Pattern CLASS_NAME = Pattern.compile("\\[:(?:lower|upper|space):]");

    private final Case example;
    private final Repertoire repertoire;
    private final Respelling respelling;
    private final List<String> pieces = new ArrayList<>();
    /** What joins the next command to the last piece, unless it starts a piece of its own. */
    private Optional<String> separator = Optional.empty();

    ScriptArguments(Case example, Profile profile) {
        this.example = example;
        this.repertoire = Repertoire.of(profile);
        Dialect dialect = Dialects.ofProfile(profile.id()).orElseThrow();
        List<String> flags = Stream.of(Map.entry(Option.EXTENDED, "-E"), Map.entry(Option.ENHANCED, "-H"))
                .filter(flag -> example.has(flag.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        this.respelling = new Respelling(example, repertoire, dialect.syntax(dialect.read(flags, Map.of())));
        if (example.has(Option.QUIET_COMMENT)) {
            pieces.add("#n");
        }
        add(example.commands());
        if (pieces.stream().anyMatch(ScriptArguments::couldExecute)) {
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
        for (Repertoire.Flag flag : repertoire.flags()) {
            if (example.has(flag.option())) {
                words.addAll(words(flag));
            }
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

    private List<String> words(Repertoire.Flag flag) {
        boolean longForm = example.has(Option.LONG_OPTIONS);
        String name = longForm || example.has(Option.OTHER_LETTERS) ? flag.other() : flag.usual();
        if (flag.option() != Option.IN_PLACE) {
            return List.of(name);
        }
        String suffix = example.has(Option.BACKUP) ? SUFFIX : "";
        if (repertoire.has(Repertoire.Capability.SEPARATE_SUFFIX)) {
            return List.of(example.has(Option.CONTINUOUS) ? "-I" : name, suffix);
        }
        return List.of(name + (longForm && !suffix.isEmpty() ? "=" : "") + suffix);
    }

    Map<String, String> files() {
        return example.has(Option.SCRIPT_FILE) ? Map.of(SCRIPT_FILE, String.join("\n", pieces) + "\n") : Map.of();
    }

    private void add(List<Command> commands) {
        boolean tight = example.has(Option.TIGHT);
        for (Command command : commands) {
            add(respelling.of(command));
            if (command.function() instanceof EditFunction.Block block) {
                separator = tight ? Optional.of("") : Optional.empty();
                add(block.commands());
                separator = separator.map(semicolon -> tight ? "" : semicolon);
                add("}");
                separator = tight ? Optional.of(";") : Optional.empty();
            } else if (takesSemicolon(command.function())) {
                separator = Optional.of(";");
            }
        }
    }

    private void add(String text) {
        pieces.add(separator.isPresent() ? pieces.remove(pieces.size() - 1) + separator.get() + text : text);
        separator = Optional.empty();
    }

    /** Clause script.semicolon: not after a text or a file name, and only in GNU's dialect after a label. */
    private boolean takesSemicolon(EditFunction function) {
        if (Trees.text(function).isPresent()
                || Trees.rfile(function).isPresent()
                || Trees.wfile(function).isPresent()) {
            return false;
        }
        return example.has(Option.TIGHT) || (example.has(Option.SEMICOLONS) && !Trees.takesLabel(function));
    }
}
