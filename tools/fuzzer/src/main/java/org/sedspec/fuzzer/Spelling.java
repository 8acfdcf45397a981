package org.sedspec.fuzzer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sedspec.features.Profile;
import org.sedspec.fuzzer.Case.Option;
import org.sedspec.grammar.GnuSyntax;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.print.ScriptPrinter;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;

/** A case's script as the command line gives it: one operand, several -e options, or a file. */
final class Spelling {
    private static final String SCRIPT_FILE = "script.sed";
    private static final String SUFFIX = ".bak";
    private static final List<Flag> FLAGS = List.of(
            new Flag(Option.POSIX, "--posix", "--posix"),
            new Flag(Option.QUIET, "-n", "--quiet"),
            new Flag(Option.EXTENDED, "-E", "--regexp-extended"),
            new Flag(Option.SEPARATE, "-s", "--separate"),
            new Flag(Option.NUL_DATA, "-z", "--null-data"),
            new Flag(Option.IN_PLACE, "-i", "--in-place"),
            new Flag(Option.NARROW, "-l4", "--line-length=4"),
            new Flag(Option.UNBUFFERED, "-u", "--unbuffered"));
    private static final Pattern TEXT_START = Pattern.compile("([aci])\\\\\n");
    private static final Pattern CLASS_NAME = Pattern.compile("\\[:(?:lower|upper|space):]");

    private record Flag(Option option, String shortForm, String longForm) {}

    private final Case example;
    private final boolean gnu;
    private final ScriptPrinter printer;
    private final List<String> pieces = new ArrayList<>();
    /** What joins the next command to the last piece, unless it starts a piece of its own. */
    private Optional<String> joint = Optional.empty();

    Spelling(Case example, Profile profile) {
        this.example = example;
        this.gnu = profile.equals(Profile.GNU);
        this.printer = new ScriptPrinter(
                switch (profile.dialect()) {
                    case "gnu" -> example.has(Option.EXTENDED) ? GnuSyntax.ERE : GnuSyntax.BRE;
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
        for (Flag flag : FLAGS) {
            if (example.has(flag.option())) {
                boolean suffixed = flag.option() == Option.IN_PLACE && example.has(Option.BACKUP);
                words.add(
                        example.has(Option.LONG_OPTIONS)
                                ? flag.longForm() + (suffixed ? "=" + SUFFIX : "")
                                : flag.shortForm() + (suffixed ? SUFFIX : ""));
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

    Map<String, String> files() {
        return example.has(Option.SCRIPT_FILE) ? Map.of(SCRIPT_FILE, String.join("\n", pieces) + "\n") : Map.of();
    }

    private void add(List<Command> commands) {
        boolean tight = example.has(Option.TIGHT);
        for (Command command : commands) {
            add(spelled(command));
            if (command.function() instanceof EditFunction.Block block) {
                joint = tight ? Optional.of("") : Optional.empty();
                add(block.commands());
                joint = joint.map(semicolon -> tight ? "" : semicolon);
                add("}");
                joint = tight ? Optional.of(";") : Optional.empty();
            } else if (takesSemicolon(command.function())) {
                joint = Optional.of(";");
            }
        }
    }

    private void add(String text) {
        pieces.add(joint.isPresent() ? pieces.remove(pieces.size() - 1) + joint.get() + text : text);
        joint = Optional.empty();
    }

    private String spelled(Command command) {
        String text = EscapeMark.spell(printer.print(command));
        if (gnu && !example.has(Option.EXTENDED) && !example.has(Option.POSIX)) {
            text = text.replace("\\{1,\\}", "\\+").replace("\\{0,1\\}", "\\?");
        }
        if (example.has(Option.ONE_LINE_TEXT) && Trees.text(command.function()).isPresent()) {
            return TEXT_START.matcher(text).replaceFirst(example.has(Option.TIGHT) ? "$1\\\\" : "$1 ");
        }
        return text;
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
