package org.sedspec.fuzzer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.sedspec.features.Profile;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Call;
import org.sedspec.features.steps.Trial;
import org.sedspec.grammar.tree.Command;

/**
 * A script and all that it runs on. Texts are written as UTF-8 in either locale, so in the POSIX one a character of
 * the tree may be several to the sed: the tree is only the means to a text, which the reference parses for itself.
 *
 * @param inputs the lines of each input file; a missing file is an empty {@code Optional}
 */
record Case(List<Command> commands, Set<Option> options, List<Optional<List<String>>> inputs) {
    /** The files that r and R may name. The last is never there. */
    static final List<String> RFILES = List.of("short", "long", "missing");

    private static final Map<String, List<String>> RFILE_LINES =
            Map.of("short", List.of("R"), "long", List.of("S", "T"));

    /** How a case departs from {@code sed SCRIPT <input} in the POSIX locale. */
    enum Option {
        QUIET,
        /** The script starts with {@code #n}. */
        QUIET_COMMENT,
        EXTENDED,
        UTF8,
        /** The input comes from file operands. Without it there is one input, in a pipe. */
        OPERANDS,
        /** Each wfile has a line in it beforehand. */
        STALE_WFILES,
        SEMICOLONS,
        /** Each command has an -e of its own. */
        EXPRESSIONS,
        SCRIPT_FILE,

        // From here on they are extensions.
        SEPARATE,
        /** Lines end in NUL, in the files that r and R name too. */
        NUL_DATA,
        IN_PLACE,
        /** With {@link #IN_PLACE}, the option has a suffix. */
        BACKUP,
        /** -l gives a width at which most lines fold. */
        NARROW,
        UNBUFFERED,
        POSIX,
        LONG_OPTIONS,
        /** No file's last line has its end. */
        UNTERMINATED,
        /** The text of a, c and i starts on the command's line. */
        ONE_LINE_TEXT,
        /** Braces and labels share their lines with other commands. */
        TIGHT,
        /** A list that has a {@link Shorthand} is written so. */
        SHORTHANDS,
        // Each of these is a way for Respelling to write a character as an escape.
        HEXADECIMAL,
        OCTAL,
        DECIMAL,
        /** {@code \t} and {@code \n}. */
        LETTER_ESCAPES,
        /** {@code \cI} and {@code \cJ}. */
        CONTROL_ESCAPES,
        /** {@code \x{61}}. */
        BRACED_CODES,
        /** {@code \Qa\E}. */
        QUOTATIONS,
        /** {@code (?i:A)}, and {@code (?:...)} after a comment. */
        SPECIAL_GROUPS,
        /** -H. */
        ENHANCED,
        /** With {@link #IN_PLACE}, the option is -I. */
        CONTINUOUS,
        /** -a. */
        DELAYED_WFILES,
        LINE_BUFFERED,
        /** -r stands for -E. */
        OTHER_LETTERS
    }

    Case {
        commands = List.copyOf(commands);
        options = Set.copyOf(options);
        inputs = List.copyOf(inputs);
    }

    boolean has(Option option) {
        return options.contains(option);
    }

    Case withCommands(List<Command> changed) {
        return new Case(changed, options, inputs);
    }

    Case withInputs(List<Optional<List<String>>> changed) {
        return new Case(commands, options, changed);
    }

    Case without(Option option) {
        Set<Option> rest = new HashSet<>(options);
        rest.remove(option);
        return new Case(commands, rest, inputs);
    }

    /** The lines of all the inputs. */
    List<String> lines() {
        return inputs.stream().flatMap(Optional::stream).flatMap(List::stream).toList();
    }

    SortedSet<String> wfiles() {
        NavigableSet<String> names = new TreeSet<>();
        Trees.all(commands).forEach(command -> Trees.wfile(command.function()).ifPresent(names::add));
        return names;
    }

    /** @throws IllegalArgumentException if no text spells the script */
    Trial trial(Profile profile) {
        ScriptArguments spelling = new ScriptArguments(this, profile);
        List<String> arguments = new ArrayList<>(spelling.arguments());
        Map<String, String> files = new LinkedHashMap<>(spelling.files());
        for (int at = 0; has(Option.OPERANDS) && at < inputs.size(); at++) {
            String name = "in" + (at + 1);
            arguments.add(name);
            inputs.get(at).ifPresent(lines -> files.put(name, text(lines)));
        }
        for (Command command : Trees.all(commands)) {
            Trees.rfile(command.function())
                    .filter(RFILE_LINES::containsKey)
                    .ifPresent(name -> files.put(name, text(RFILE_LINES.getOrDefault(name, List.of()))));
        }
        if (has(Option.STALE_WFILES)) {
            wfiles().forEach(name -> files.put(name, "stale\n"));
        }
        Call.Value locale = has(Option.UTF8) ? Call.Value.UTF8_LOCALE : Call.Value.of(Bytes.utf8("C"));
        return new Trial(
                List.of(),
                files.entrySet().stream()
                        .map(file -> new Trial.GivenFile(Bytes.utf8(file.getKey()), Bytes.utf8(file.getValue())))
                        .toList(),
                Bytes.utf8(has(Option.OPERANDS) ? "" : text(lines())),
                false,
                0,
                false,
                Optional.empty(),
                new Call(
                        Call.Program.SED,
                        arguments.stream().map(Bytes::utf8).toList(),
                        new TreeMap<>(Map.of("LC_ALL", locale))));
    }

    private String text(List<String> lines) {
        String end = has(Option.NUL_DATA) ? "\0" : "\n";
        return String.join(end, lines) + (lines.isEmpty() || has(Option.UNTERMINATED) ? "" : end);
    }
}
