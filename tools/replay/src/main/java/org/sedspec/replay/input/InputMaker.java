package org.sedspec.replay.input;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.gnu.GnuAddress;
import org.sedspec.replay.command.SafeCommand;

/**
 * Makes one input for a command. Each command of the script gets lines that select it and lines that nearly do. For
 * {@code /^\[a]/,/^$/s/x=.*}{@code /x=1/} those are: {@code x=b} before the range, {@code [a]}, {@code x=c} inside it, an
 * empty line, {@code x=d} after it, and {@code [a]} again for a range that never closes.
 */
public final class InputMaker {
    private static final int MOST_LINES = 1500;
    private static final int LINES_FOR_ALL_REGEXES = 60;
    private static final int FEWEST_LINES_FOR_A_REGEX = 2;
    private static final String LONG_TEXT = "LongText".repeat(520);
    private static final List<String> PLAIN_LINES = List.of("", "  Some other\tTEXT, 42 ", " ", "a/b\\c & d.e");

    /** The inputs that each command gets, in the order in which they are tried. */
    public enum Kind {
        /** Starts with a line that the script acts on, and ends with one that it does not. */
        MATCH_FIRST,
        /** The other way round, with other samples. */
        MATCH_LAST,
        /** Ends in a line that the script acts on, with no newline. */
        UNTERMINATED,
        /** Characters of several bytes, in a UTF-8 locale. */
        MULTIBYTE,
        EMPTY,
        /** Carriage returns, and a line that outgrows the usual buffers. */
        UNUSUAL
    }

    private final SafeCommand command;
    private final Kind kind;
    private final Encoding encoding;
    private final LineMaker maker;
    private final List<String> lines = new ArrayList<>();
    private final Set<Pattern> patterns = new LinkedHashSet<>();

    /** The lines that must stand at a given number. */
    private final NavigableMap<Long, String> numbered = new TreeMap<>();

    private Optional<String> last = Optional.empty();

    private InputMaker(SafeCommand command, Kind kind, int attempt) {
        this.command = command;
        this.kind = kind;
        this.encoding = kind == Kind.MULTIBYTE ? Encoding.UTF_8 : command.encoding();
        Random random = new Random(Objects.hash(command.arguments(), kind.name(), attempt));
        this.maker = new LineMaker(random, encoding, kind);
    }

    /** The same on every run. Empty if that kind of input would show nothing new of the command. */
    public static Optional<Input> make(SafeCommand command, Kind kind, int attempt) {
        return new InputMaker(command, kind, attempt).make();
    }

    private Optional<Input> make() {
        List<Command> commands = command.script().commands();
        if (kind == Kind.EMPTY) {
            boolean countsLines = commands.stream()
                    .anyMatch(each ->
                            each.addresses().stream().anyMatch(address -> !(address instanceof Address.Context)));
            return countsLines ? Optional.of(new Input(List.of(), true, encoding)) : Optional.empty();
        }
        commands.forEach(each -> select(each, List.of(), List.of()));
        String first = lines.isEmpty() ? maker.matching(List.of()) : lines.get(0);
        if (kind == Kind.UNTERMINATED) {
            boolean alone = !numbered.isEmpty() && command.inputFiles().size() < 2;
            return Optional.of(
                    input(alone ? List.of(last.orElse(first)) : List.of("before", last.orElse(first)), false));
        } else if (kind == Kind.UNUSUAL) {
            return Optional.of(unusual(first));
        }
        int each = Math.max(FEWEST_LINES_FOR_A_REGEX, LINES_FOR_ALL_REGEXES / Math.max(1, patterns.size()));
        patterns.forEach(pattern -> maker.around(pattern).stream().limit(each).forEach(lines::add));
        lines.addAll(maker.chained(List.copyOf(patterns), kind == Kind.MATCH_LAST));
        lines.addAll(kind == Kind.MATCH_LAST ? 0 : lines.size(), PLAIN_LINES);
        placeNumbered();
        if (kind == Kind.MATCH_LAST) {
            lines.add(last.orElse(first));
        }
        Input input = input(lines, true);
        boolean ascii = input.lines().stream().flatMapToInt(String::chars).allMatch(character -> character < 128);
        return kind == Kind.MULTIBYTE && ascii ? Optional.empty() : Optional.of(input);
    }

    private Input unusual(String first) {
        lines.addAll(List.of(first + "\r", "a line from DOS\r", "\r"));
        // A back-reference may take any sed minutes on a long line.
        if (patterns.stream().noneMatch(pattern -> RegexSampler.hasBackReference(pattern.regex()))) {
            lines.add(patterns.stream()
                    .findFirst()
                    .map(pattern -> maker.holding(pattern, LONG_TEXT))
                    .orElse(LONG_TEXT));
        }
        return input(lines, true);
    }

    /** Adds lines that bring control to the command, inside blocks that need those REs and one of those addresses. */
    private void select(Command selected, List<Pattern> outer, List<Address> outerPlaces) {
        List<Address> addresses = selected.addresses();
        addresses.forEach(address -> patterns.addAll(patternOf(address)));
        boolean range = addresses.size() == 2;
        List<Pattern> needed = new ArrayList<>(outer);
        List<Address> places = new ArrayList<>(outerPlaces);
        places.addAll(addresses);
        if (!range && !selected.negated()) {
            addresses.forEach(address -> needed.addAll(patternOf(address)));
        }
        if (selected.function() instanceof EditFunction.Substitute substitute
                && !substitute.pattern().isEmpty()) {
            patterns.add(substitute.pattern());
            needed.add(substitute.pattern());
        }
        if (!range) {
            inside(selected, needed, places);
            return;
        }
        List<Pattern> opening = patternOf(addresses.get(0));
        List<Pattern> closing = patternOf(addresses.get(1));
        if (kind == Kind.MATCH_LAST) {
            // The end of a range is not looked for on its first line.
            lines.add(maker.matching(needed));
            lines.add(maker.matching(both(opening, closing)));
        } else {
            lines.add(maker.matching(opening));
        }
        inside(selected, needed, places);
        long start = numberOf(addresses.get(0));
        if (kind == Kind.MATCH_LAST && !closing.isEmpty() && start > 0 && start < MOST_LINES) {
            numbered.put(start, maker.matching(closing));
        }
        lines.add("in the range");
        lines.add(maker.matching(closing));
        lines.add(maker.matching(needed));
        lines.add(maker.matching(both(opening, needed)));
        lines.add(maker.matching(needed));
    }

    private void inside(Command selected, List<Pattern> needed, List<Address> places) {
        String line = line(selected.function(), needed);
        if (!needed.isEmpty() || selected.function() instanceof EditFunction.Transliterate) {
            lines.add(line);
        }
        for (Address place : places) {
            if (place instanceof Address.LastLine && !needed.isEmpty()) {
                last = Optional.of(line);
            } else if (numberOf(place) > 0 && numberOf(place) < MOST_LINES) {
                numbered.merge(
                        numberOf(place), needed.isEmpty() ? "" : line, (old, other) -> other.isEmpty() ? old : other);
            }
        }
        if (selected.function() instanceof EditFunction.Block block && lines.size() < MOST_LINES) {
            block.commands().forEach(inner -> select(inner, needed, places));
        }
    }

    private String line(EditFunction function, List<Pattern> needed) {
        String line = maker.matching(needed);
        if (function instanceof EditFunction.Transliterate transliterate) {
            return line + transliterate.from() + transliterate.to();
        } else if (function instanceof EditFunction.Substitute substitute
                && substitute.flags().occurrence() > 1) {
            return (line + " ")
                    .repeat(Math.min(substitute.flags().occurrence() + 2, MOST_LINES / (line.length() + 1) + 1));
        }
        return line;
    }

    /** Lengthens the input to reach past each line number, and puts there the line that its command needs, if any. */
    private void placeNumbered() {
        while (!numbered.isEmpty() && lines.size() < numbered.lastKey() + 2) {
            lines.add("line " + (lines.size() + 1));
        }
        numbered.forEach((number, line) -> {
            if (!line.isEmpty()) {
                lines.add(number.intValue() - 1, line);
            }
        });
    }

    private static long numberOf(Address address) {
        if (address instanceof GnuAddress.EveryNth every) {
            return every.first() + every.step();
        }
        return address instanceof Address.Line line ? line.number() : 0;
    }

    private static List<Pattern> patternOf(Address address) {
        return address instanceof Address.Context context && !context.pattern().isEmpty()
                ? List.of(context.pattern())
                : List.of();
    }

    private static List<Pattern> both(List<Pattern> some, List<Pattern> more) {
        List<Pattern> all = new ArrayList<>(some);
        all.addAll(more);
        return all;
    }

    /** Splits the texts that hold newlines. Under -z, some of the lines end in a NUL as well. */
    private Input input(List<String> texts, boolean terminated) {
        List<String> split = new ArrayList<>(List.of(String.join("\n", texts).split("\n", -1)));
        for (int at = 1; command.nulData() && kind == Kind.MATCH_LAST && at < split.size(); at += 4) {
            split.set(at, split.get(at) + "\0");
        }
        return new Input(split, terminated, encoding);
    }
}
