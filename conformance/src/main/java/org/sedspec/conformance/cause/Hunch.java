package org.sedspec.conformance.cause;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.grammar.tree.Script;
import org.sedspec.grammar.tree.SubstituteFlags;
import org.sedspec.grammar.tree.gnu.CaseConversion;

/**
 * A simple way to get a construct wrong. The reference can be made to act on it, and if it then prints just what the sed
 * printed, the title can say more than that the output is wrong.
 *
 * @param construct as a clue calls it
 * @param mistake what a title says of it
 */
record Hunch(String construct, String mistake) {

    static final Hunch BYTEWISE = new Hunch("a multibyte character", "is taken as separate bytes");

    private static final String IGNORED = "is ignored";
    private static final String LITERAL = "is taken literally";

    /** Stands in for a command that is left out. */
    private static final EditFunction NOTHING = new EditFunction.Block(List.of());

    /** The functions whose verbs differ only in case. */
    private static final Map<EditFunction, EditFunction> TWINS = Map.of(
            new EditFunction.DeleteFirstLine(), new EditFunction.Delete(),
            new EditFunction.GetAppend(), new EditFunction.Get(),
            new EditFunction.HoldAppend(), new EditFunction.Hold(),
            new EditFunction.AppendNext(), new EditFunction.Next(),
            new EditFunction.PrintFirstLine(), new EditFunction.Print());

    static Hunch ignoring(String construct) {
        return new Hunch(construct, IGNORED);
    }

    static Optional<Hunch> of(Clue clue) {
        int bar = clue.words().lastIndexOf('|');
        return clue.kind() != Clue.Kind.HUNCH || bar < 0
                ? Optional.empty()
                : Optional.of(
                        new Hunch(clue.words().substring(0, bar), clue.words().substring(bar + 1)));
    }

    Clue clue() {
        return new Clue(Clue.Kind.HUNCH, construct + "|" + mistake);
    }

    /** All that would change this script, in the order of its nodes. */
    static Set<Hunch> about(Script script) {
        Set<Hunch> all = new LinkedHashSet<>();
        Nodes.each(
                script, (node, within) -> all.addAll(misreadings(node, within).keySet()));
        return all;
    }

    /** The script as a sed that makes this mistake reads it. */
    Script misread(Script script) {
        return Nodes.rebuild(script, (node, within) -> misreadings(node, within).getOrDefault(this, node));
    }

    private static Map<Hunch, Object> misreadings(Object node, Pattern within) {
        Map<Hunch, Object> all = new LinkedHashMap<>();
        if (Nodes.parts(node).get("modifiers") instanceof List<?> modifiers) {
            for (Object modifier : modifiers) {
                List<?> others = modifiers.stream()
                        .filter(each -> !each.equals(modifier))
                        .toList();
                all.put(ignoring(Terms.of(modifier, within).get(0)), Nodes.with(node, "modifiers", others));
            }
        }
        if (node instanceof Command command) {
            ofCommand(command, all);
        } else if (node instanceof SubstituteFlags flags) {
            Map<String, Object> none = Nodes.parts(SubstituteFlags.NONE);
            Terms.flagsSet(flags)
                    .forEach(flag -> all.put(
                            ignoring(Terms.ofFlag(flag)),
                            Nodes.with(flags, flag, Objects.requireNonNull(none.get(flag)))));
        } else if (node instanceof Script script && script.quiet()) {
            all.put(ignoring(Terms.QUIET), Nodes.with(script, "quiet", false));
        } else if (node instanceof ReplacementPart part && !(part instanceof ReplacementPart.Text)) {
            String term = Terms.of(node, within).get(0);
            all.put(
                    part instanceof ReplacementPart.Extension ? ignoring(term) : new Hunch(term, "gives nothing"),
                    new ReplacementPart.Text(""));
            if (part instanceof ReplacementPart.WholeMatch) {
                all.put(new Hunch(term, LITERAL), new ReplacementPart.Text("&"));
            } else if (part instanceof CaseConversion conversion) {
                all.put(
                        new Hunch("case conversion in a replacement", "is taken as a plain letter"),
                        new ReplacementPart.Text("" + conversion.letter()));
            } else if (part instanceof ReplacementPart.GroupMatch group) {
                all.put(new Hunch(term, LITERAL), new ReplacementPart.Text("\\" + group.number()));
                all.put(new Hunch(term, "is taken as a plain digit"), new ReplacementPart.Text("" + group.number()));
            }
        } else if (node instanceof Regex regex
                && !(node instanceof Regex.Concatenation)
                && !Terms.of(node, within).isEmpty()) {
            ofRegex(regex, within, all);
        }
        return all;
    }

    private static void ofCommand(Command command, Map<Hunch, Object> all) {
        String function = Terms.ofFunction(command);
        if (!(command.function() instanceof EditFunction.Label)) {
            all.put(new Hunch(function, "does nothing"), Nodes.with(command, "function", NOTHING));
        }
        if (Nodes.parts(command.function()).isEmpty() && TWINS.containsKey(command.function())) {
            all.put(
                    new Hunch(function, "acts as " + function.toLowerCase(Locale.ROOT)),
                    Nodes.with(command, "function", TWINS.get(command.function())));
        }
        if (command.negated()) {
            all.put(ignoring(Terms.NEGATION), Nodes.with(command, "negated", false));
        }
        List<Address> addresses = command.addresses();
        if (addresses.size() == 2) {
            all.put(
                    new Hunch(Terms.RANGE, "selects only its first line"),
                    Nodes.with(command, "addresses", addresses.subList(0, 1)));
        } else if (addresses.size() == 1) {
            String address = Terms.of(addresses.get(0), Pattern.EMPTY).get(0);
            all.put(ignoring(address), Nodes.with(command, "addresses", List.of()));
            all.put(
                    new Hunch(address, "never matches"),
                    Nodes.with(command, "addresses", List.of(new Address.Line(Long.MAX_VALUE))));
        }
    }

    private static void ofRegex(Regex regex, Pattern within, Map<Hunch, Object> all) {
        String term = Terms.of(regex, within).get(0);
        if (regex instanceof Regex.Anchor anchor) {
            all.put(ignoring(term), new Regex.Concatenation(List.of()));
            if (anchor == Regex.Anchor.START || anchor == Regex.Anchor.END) {
                all.put(new Hunch(term, LITERAL), new Regex.Literal(anchor == Regex.Anchor.START ? '^' : '$'));
            }
        } else if (regex instanceof Regex.AnyCharacter) {
            all.put(new Hunch(term, LITERAL), new Regex.Literal('.'));
        } else if (regex instanceof Regex.Bracket bracket && bracket.negated()) {
            all.put(
                    new Hunch(Terms.of(regex, within).get(1), "acts as `[...]`"),
                    Nodes.with(bracket, "negated", false));
        } else if (regex instanceof Regex.Repeat repeat) {
            String operator = Terms.operator(repeat, within);
            all.put(ignoring(term), repeat.body());
            if (!operator.isEmpty()) {
                all.put(
                        new Hunch(term, LITERAL),
                        new Regex.Concatenation(List.of(repeat.body(), new Regex.Literal(operator.charAt(0)))));
            }
            if (repeat.min() == 0 && repeat.max() != 0) {
                all.put(new Hunch(term, "needs one round at least"), Nodes.with(repeat, "min", 1));
            }
            if (repeat.minimal()) {
                all.put(
                        new Hunch(Terms.MINIMAL, "does not make it minimal"),
                        new Regex.Repeat(
                                new Regex.Repeat(repeat.body(), repeat.min(), repeat.max(), false), 0, 1, false));
            } else {
                all.put(new Hunch(term, "matches as little as it can"), Nodes.with(repeat, "minimal", true));
            }
        }
    }
}
