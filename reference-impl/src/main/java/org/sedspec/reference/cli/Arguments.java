package org.sedspec.reference.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.sedspec.grammar.source.Encoding;

/**
 * A command line cut into options and operands by the rules of XBD 12, before any dialect has had its say.
 *
 * @param options in the order given
 */
record Arguments(List<Option> options, List<String> operands) {
    /**
     * One option, such as {@code -n}, {@code -e} or {@code --strict}.
     *
     * @param value its argument; empty if it takes none, or if that is missing
     */
    record Option(String name, Optional<String> value) {}

    /**
     * Clauses option.after-operand, option.end-marker, option.any-order: options end at the first operand or at
     * {@code --}.
     */
    static Arguments of(List<String> words) {
        Deque<String> rest = new ArrayDeque<>(words);
        List<Option> options = new ArrayList<>();
        while (!rest.isEmpty()
                && rest.getFirst().startsWith("-")
                && rest.getFirst().length() > 1) {
            String word = rest.removeFirst();
            if (word.equals("--")) {
                break;
            }
            if (word.startsWith("--")) {
                options.add(longOption(word, rest));
            } else {
                addGroup(word, rest, options);
            }
        }
        return new Arguments(List.copyOf(options), List.copyOf(rest));
    }

    /**
     * Clauses option.grouping, option.attached-argument, option.argument-verbatim: letters share a hyphen, and the
     * argument of -e or -f is the rest of its word, or else the next word, whatever that looks like.
     */
    private static void addGroup(String word, Deque<String> rest, List<Option> options) {
        for (int at = 1; at < word.length(); at = word.offsetByCodePoints(at, 1)) {
            String name = "-" + Encoding.text(word.codePointAt(at));
            if (name.equals("-e") || name.equals("-f")) {
                String value = at + 1 < word.length() ? word.substring(at + 1) : rest.pollFirst();
                options.add(new Option(name, Optional.ofNullable(value)));
                return;
            }
            options.add(new Option(name, Optional.empty()));
        }
    }

    private static Option longOption(String word, Deque<String> rest) {
        int equals = word.indexOf('=');
        if (equals >= 0) {
            return new Option(word.substring(0, equals), Optional.of(word.substring(equals + 1)));
        }
        return new Option(word, word.equals("--dialect") ? Optional.ofNullable(rest.pollFirst()) : Optional.empty());
    }

    /** The last of the options with this name. */
    Optional<Option> last(String name) {
        Option last = null;
        for (Option option : options) {
            if (option.name().equals(name)) {
                last = option;
            }
        }
        return Optional.ofNullable(last);
    }

    boolean has(String name) {
        return last(name).isPresent();
    }
}
