package org.sedspec.interpreter.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.interpreter.options.Arguments.Fault;
import org.sedspec.interpreter.options.Arguments.Given;
import org.sedspec.interpreter.options.Arguments.Operand;
import org.sedspec.interpreter.options.Option.Takes;

/** Reads one command line by an option table. */
final class OptionParser {
    private final OptionTable table;
    private final List<String> words;
    private final List<Given> options = new ArrayList<>();
    private final List<Operand> operands = new ArrayList<>();
    private int at;

    OptionParser(OptionTable table, List<String> words) {
        this.table = table;
        this.words = words;
    }

    /**
     * Clauses option.after-operand, option.end-marker, option.any-order: options end at {@code --}, and at the first
     * operand unless the table says otherwise.
     */
    Arguments parse() {
        boolean optionsEnded = false;
        for (; at < words.size(); at++) {
            String word = words.get(at);
            if (optionsEnded || !word.startsWith("-") || word.equals("-")) {
                operands.add(new Operand(word, at));
                optionsEnded |= !table.afterOperands();
            } else if (word.equals("--")) {
                optionsEnded = true;
            } else if (word.startsWith("--")) {
                longOption(word);
            } else {
                letters(word);
            }
        }
        return new Arguments(List.copyOf(options), List.copyOf(operands));
    }

    private void longOption(String word) {
        int equals = word.indexOf('=');
        if (equals < 0) {
            add(word, Optional.empty());
        } else {
            add(word.substring(0, equals), Optional.of(word.substring(equals + 1)));
        }
    }

    /**
     * Clauses option.grouping, option.attached-argument: letters share a hyphen, and the first that takes an argument
     * takes the rest of the word.
     */
    private void letters(String word) {
        for (int from = 1; from < word.length(); from = word.offsetByCodePoints(from, 1)) {
            String letter = "-" + Encoding.text(word.codePointAt(from));
            List<Option> matches = table.matching(letter);
            if (!matches.isEmpty() && matches.get(0).takes() != Takes.NOTHING) {
                add(letter, from + 1 < word.length() ? Optional.of(word.substring(from + 1)) : Optional.empty());
                return;
            }
            add(letter, Optional.empty());
        }
    }

    /** Clause option.argument-verbatim: a required argument may be the next word, whatever that looks like. */
    private void add(String spelling, Optional<String> attached) {
        int word = at;
        List<Option> matches = table.matching(spelling);
        boolean takesNextWord = matches.size() == 1 && matches.get(0).takes() == Takes.ARGUMENT && attached.isEmpty();
        Optional<String> value = takesNextWord && at + 1 < words.size() ? Optional.of(words.get(++at)) : attached;
        String name = matches.size() == 1 ? matches.get(0).name() : spelling;
        options.add(new Given(name, spelling, value, word, !operands.isEmpty(), fault(matches, value)));
    }

    private static Optional<Fault> fault(List<Option> matches, Optional<String> value) {
        if (matches.size() != 1) {
            return Optional.of(matches.isEmpty() ? Fault.UNKNOWN : Fault.AMBIGUOUS);
        }
        Takes takes = matches.get(0).takes();
        if (takes == Takes.ARGUMENT && value.isEmpty()) {
            return Optional.of(Fault.MISSING_ARGUMENT);
        }
        return takes == Takes.NOTHING && value.isPresent() ? Optional.of(Fault.UNEXPECTED_ARGUMENT) : Optional.empty();
    }
}
