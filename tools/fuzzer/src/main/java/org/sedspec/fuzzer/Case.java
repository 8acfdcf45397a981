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
import java.util.stream.Collectors;
import org.sedspec.features.Profile;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Call;
import org.sedspec.features.steps.Trial;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;

/**
 * A script and all that it runs on. Texts are written as UTF-8 in either locale, so in the POSIX one a character of
 * the tree may be several to the sed: the tree is only the means to a text, which the reference parses for itself.
 *
 * @param inputs the lines of each input file; a missing file is an empty {@code Optional}
 */
record Case(List<Command> commands, Set<Option> options, List<Optional<List<String>>> inputs) {
    /** The files that r may name. The last is never there. */
    static final List<String> RFILES = List.of("short", "long", "missing");

    private static final Map<String, String> RFILE_CONTENTS = Map.of("short", "R\n", "long", "S\nT\n");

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
        SCRIPT_FILE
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
        Spelling spelling = new Spelling(this, profile);
        List<String> arguments = new ArrayList<>(spelling.arguments());
        Map<String, String> files = new LinkedHashMap<>(spelling.files());
        for (int at = 0; has(Option.OPERANDS) && at < inputs.size(); at++) {
            String name = "in" + (at + 1);
            arguments.add(name);
            inputs.get(at).ifPresent(lines -> files.put(name, text(lines)));
        }
        for (Command command : Trees.all(commands)) {
            if (command.function() instanceof EditFunction.ReadFile read && RFILE_CONTENTS.containsKey(read.file())) {
                files.put(read.file(), RFILE_CONTENTS.get(read.file()));
            }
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

    private static String text(List<String> lines) {
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }
}
