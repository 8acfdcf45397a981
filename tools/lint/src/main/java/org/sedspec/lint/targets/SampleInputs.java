package org.sedspec.lint.targets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.Script;

/** Makes up small inputs on which a script does something, from its REs and addresses. */
public final class SampleInputs {
    private static final int VARIANTS = 4;
    private static final int MOST_INPUTS = 40;
    private static final int MOST_LINES = 30;
    private static final int LONGEST_LINE = 300;
    private static final String TRIED = "abxA1 \t-_./";

    private final int variant;
    private final Map<Integer, String> groups = new HashMap<>();
    private final Set<String> inputs;

    private SampleInputs(int variant, Set<String> inputs) {
        this.variant = variant;
        this.inputs = inputs;
    }

    /** Each ends with a newline. The scripts are one text as different seds read it. */
    public static List<String> of(List<Script> scripts) {
        Set<String> inputs = new LinkedHashSet<>();
        for (int variant = 0; variant < VARIANTS; variant++) {
            for (Script script : scripts) {
                new SampleInputs(variant, inputs).add(script.commands(), "", "");
            }
        }
        List<String> all = new ArrayList<>(inputs.stream().limit(MOST_INPUTS).toList());
        all.addAll(List.of("a\n", "a\nb\n", "a\nb\nc\n", "a\\b\n"));
        // Nothing but empty lines makes a poor example.
        all.sort(Comparator.comparing(input -> input.replace("\n", "").isEmpty()));
        return all;
    }

    /** Those for one command of a script. */
    static List<String> of(Command command) {
        Set<String> inputs = new LinkedHashSet<>();
        for (int variant = 0; variant < VARIANTS; variant++) {
            new SampleInputs(variant, inputs).add(List.of(command), "", "");
        }
        return inputs.stream()
                .filter(input -> !input.replace("\n", "").isEmpty())
                .limit(MOST_INPUTS)
                .toList();
    }

    /** @param before the lines that bring the enclosing block about, and {@code selected} the line that it takes */
    private void add(List<Command> commands, String before, String selected) {
        for (Command command : commands) {
            String lines = before;
            String line = selected;
            for (Address address : command.addresses()) {
                if (address instanceof Address.Context context) {
                    String match = sample(context.pattern().regex());
                    inputs.add(lines + match + "\n");
                    inputs.add(lines + line + (line.isEmpty() ? "" : "\n") + match + "\nb\n");
                    line = address.equals(command.addresses().get(0)) && !command.negated() ? match : line;
                } else if (address instanceof Address.Line number
                        && number.number() > 1
                        && lines.isEmpty()
                        && line.isEmpty()) {
                    lines = "b\n".repeat((int) Math.min(number.number() - 1, MOST_LINES));
                    inputs.add(lines + "a\n");
                }
            }
            if (command.function() instanceof EditFunction.Block block) {
                add(block.commands(), lines, line);
            } else if (command.function() instanceof EditFunction.Substitute substitute) {
                String match = sample(substitute.pattern().regex());
                inputs.add(lines + (variant == 1 ? "a " : "") + match + "\n");
                if (!line.isEmpty()) {
                    inputs.add(lines + (variant % 2 == 0 ? line + match : line + "\n" + match) + "\n");
                }
                if (variant > 1) {
                    inputs.add(lines + String.join(" ", Collections.nCopies(3, match)) + "\n");
                }
            } else if (command.function() instanceof EditFunction.Transliterate transliterate) {
                inputs.add(lines + transliterate.from() + "\n");
            }
        }
    }

    private String sample(Regex regex) {
        String text = match(regex);
        return text.length() > LONGEST_LINE ? "" : text;
    }

    private String match(Regex regex) {
        if (regex instanceof Regex.Literal literal) {
            return new String(Character.toChars(literal.character()));
        }
        if (regex instanceof Regex.AnyCharacter) {
            return variant == 1 ? "B" : "a";
        }
        if (regex instanceof Regex.Bracket bracket) {
            return member(bracket);
        }
        if (regex instanceof Regex.Group group) {
            String text = match(group.body());
            groups.put(group.number(), text);
            return text;
        }
        if (regex instanceof Regex.BackReference reference) {
            return groups.getOrDefault(reference.number(), "");
        }
        if (regex instanceof Regex.Repeat repeat) {
            int wanted = Math.max(repeat.min(), variant == 3 ? 0 : variant == 1 ? 2 : 1);
            String once = sample(repeat.body());
            return once.repeat(Math.min(LONGEST_LINE, repeat.unbounded() ? wanted : Math.min(wanted, repeat.max())));
        }
        if (regex instanceof Regex.Alternation choice) {
            return match(
                    choice.alternatives().get(variant % choice.alternatives().size()));
        }
        StringBuilder text = new StringBuilder();
        regex.children().forEach(part -> text.append(sample(part)));
        return text.toString();
    }

    private String member(Regex.Bracket bracket) {
        StringBuilder members = new StringBuilder();
        // The last item first, since in [ \t] that is the one which seds read differently.
        for (BracketItem item : bracket.items()) {
            members.insert(
                    0,
                    item instanceof BracketItem.Single single
                            ? new String(Character.toChars(single.character()))
                            : members(item));
        }
        String from = members.toString();
        if (bracket.negated()) {
            StringBuilder others = new StringBuilder();
            ("antx" + TRIED)
                    .chars()
                    .filter(c -> bracket.items().stream().noneMatch(item -> holds(item, c)))
                    .forEach(others::appendCodePoint);
            from = others.toString();
        }
        int[] choices = from.codePoints().toArray();
        return choices.length == 0 ? "" : new String(choices, variant % choices.length, 1);
    }

    private static String members(BracketItem item) {
        StringBuilder members = new StringBuilder();
        TRIED.chars().filter(c -> holds(item, c)).limit(2).forEach(members::appendCodePoint);
        return members.length() == 0 && item instanceof BracketItem.Range range
                ? new String(Character.toChars(range.first()))
                : members.toString();
    }

    private static boolean holds(BracketItem item, int c) {
        if (item instanceof BracketItem.Single single) {
            return single.character() == c;
        }
        if (item instanceof BracketItem.Range range) {
            return range.first() <= c && c <= range.last();
        }
        if (!(item instanceof BracketItem.CharacterClass named)) {
            return c != '_' && !Character.isLetterOrDigit(c);
        }
        return switch (named) {
            case ALNUM -> Character.isLetterOrDigit(c);
            case ALPHA -> Character.isLetter(c);
            case BLANK, SPACE -> c <= ' ';
            case CNTRL -> c < ' ';
            case DIGIT -> Character.isDigit(c);
            case GRAPH -> c > ' ';
            case LOWER -> Character.isLowerCase(c);
            case PRINT -> c >= ' ';
            case PUNCT -> c > ' ' && !Character.isLetterOrDigit(c);
            case UPPER -> Character.isUpperCase(c);
            case XDIGIT -> Character.digit(c, 16) >= 0;
        };
    }
}
