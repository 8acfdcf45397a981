package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.grammar.tree.Script;
import org.sedspec.grammar.tree.SubstituteFlags;
import org.sedspec.grammar.tree.gnu.CaseConversion;

/**
 * What a sed's author calls the nodes of a tree. A node's first term is its usual one, and any others name special
 * cases of it. A kind of node that is not listed is called after its class.
 */
final class Terms {

    private static final Map<String, String> BY_NAME = Map.ofEntries(
            Map.entry("Line", "a line number as an address"),
            Map.entry("LastLine", "`$` as an address"),
            Map.entry("Context", "an RE as an address"),
            Map.entry("AnyCharacter", "`.` in an RE"),
            Map.entry("Group", "a group in an RE"),
            Map.entry("BackReference", "a back-reference in an RE"),
            Map.entry("Alternation", "alternation"),
            Map.entry("START", "the anchor `^`"),
            Map.entry("END", "the anchor `$`"),
            Map.entry("Range", "a range in a bracket expression"),
            Map.entry("WholeMatch", "`&` in a replacement"),
            Map.entry("GroupMatch", "`\\1` to `\\9` in a replacement"),
            Map.entry("EveryNth", "the address `first~step`"),
            Map.entry("Following", "the address `+N`"),
            Map.entry("UpToMultiple", "the address `~N`"),
            Map.entry("IGNORE_CASE", "the `I` flag of an address"),
            Map.entry("MULTILINE", "the `M` flag"),
            Map.entry("EXECUTE", "the `e` flag of `s`"),
            Map.entry("WORD_START", "the start of a word in an RE"),
            Map.entry("WORD_END", "the end of a word in an RE"),
            Map.entry("WORD_BOUNDARY", "a word boundary in an RE"),
            Map.entry("occurrence", "the number flag of `s`"),
            Map.entry("global", "the `g` flag of `s`"),
            Map.entry("ignoreCase", "the `i` flag of `s`"),
            Map.entry("print", "the `p` flag of `s`"),
            Map.entry("file", "the `w` flag of `s`"));

    static final String MINIMAL = "`?` after a repetition";
    static final String NEGATION = "`!`";
    static final String RANGE = "a range";
    static final String QUIET = "`#n`";

    private Terms() {}

    static List<String> of(Object node, Pattern within) {
        if (node instanceof Command command) {
            return ofCommand(command);
        } else if (node instanceof SubstituteFlags flags) {
            return flagsSet(flags).stream().map(Terms::ofFlag).toList();
        } else if (node instanceof Regex regex) {
            return ofRegex(regex, within);
        } else if (node instanceof BracketItem.CharacterClass named) {
            return List.of("a character class", Clue.code("[:" + named.keyword() + ":]"));
        } else if (node instanceof CaseConversion conversion) {
            return List.of(
                    Clue.code("\\" + conversion.letter()) + " in a replacement", "case conversion in a replacement");
        } else if (node instanceof Address.Line line && line.number() == 0) {
            return List.of("line 0 as an address");
        } else if (node instanceof Pattern pattern) {
            return List.of(pattern.isEmpty() ? "the empty RE" : "an RE");
        } else if (node instanceof Script script) {
            return script.quiet() ? List.of(QUIET) : List.of();
        }
        if (node instanceof ReplacementPart.Text text) {
            return text.text().length() > 1
                    ? List.of("plain text in a replacement", "a run of characters in a replacement")
                    : List.of("plain text in a replacement");
        }
        boolean plain = node instanceof EditFunction || node instanceof BracketItem.Single;
        return plain ? List.of() : List.of(named(node));
    }

    /** "`y`". */
    static String ofFunction(Command command) {
        return command.function() instanceof EditFunction.Block
                ? "a block"
                : command.function() instanceof EditFunction.Label
                        ? "a label"
                        : Clue.code(Spelt.of(command).verb());
    }

    private static List<String> ofCommand(Command command) {
        String function = ofFunction(command);
        List<String> terms = new ArrayList<>(List.of(function));
        List<Address> addresses = command.addresses();
        if (command.negated()) {
            terms.add(NEGATION);
        }
        if (addresses.size() == 2) {
            terms.addAll(List.of(
                    RANGE,
                    function + " with a range",
                    "a range that starts at " + end(addresses.get(0)),
                    "a range that ends at " + end(addresses.get(1))));
        }
        if (command.function() instanceof EditFunction.Block block
                && block.commands().stream().anyMatch(inner -> inner.function() instanceof EditFunction.Block)) {
            terms.add("a block inside a block");
        }
        Nodes.parts(command.function()).forEach((name, value) -> {
            if (name.equals("label")) {
                terms.add(function + (value.equals("") ? " with no label" : " with a label"));
            } else if (value instanceof Integer && Spelt.of(command).argument().matches(".*[0-9].*")) {
                terms.add(function + " with a number");
            } else if (name.equals("text") && value.toString().strip().contains("\n")) {
                terms.add("a text of several lines");
            }
            if (name.equals("file") && value.toString().startsWith("/dev/std")) {
                terms.add("a standard stream as the file of " + function);
            }
            if (name.equals("text") || name.equals("file")) {
                terms.add(name.equals("text") ? "the text of `a`, `i` or `c`" : "a file name in a script");
            }
        });
        return terms;
    }

    private static String end(Address address) {
        return of(address, Pattern.EMPTY).get(0).replace(" as an address", "").replace("the address ", "");
    }

    /** The names of the parts that differ from those of an s command with no flag. Modifiers are nodes of their own. */
    static List<String> flagsSet(SubstituteFlags flags) {
        Map<String, Object> none = Nodes.parts(SubstituteFlags.NONE);
        Map<String, Object> parts = Nodes.parts(flags);
        parts.entrySet()
                .removeIf(part ->
                        part.getValue() instanceof List || part.getValue().equals(none.get(part.getKey())));
        return List.copyOf(parts.keySet());
    }

    static String ofFlag(String part) {
        return BY_NAME.getOrDefault(part, "the " + apart(part) + " flag of `s`");
    }

    private static List<String> ofRegex(Regex regex, Pattern within) {
        if (regex instanceof Regex.Literal literal) {
            boolean special = ".[]\\*^$()|+?{}".indexOf(literal.character()) >= 0;
            return special ? List.of("a special character used literally in an RE") : List.of();
        } else if (regex instanceof Regex.Concatenation) {
            return regex.children().isEmpty() ? List.of() : List.of("an RE of several parts");
        } else if (regex instanceof Regex.Bracket bracket) {
            return bracket.negated() ? List.of("a bracket expression", "`[^...]`") : List.of("a bracket expression");
        } else if (regex instanceof Regex.Repeat repeat) {
            return ofRepeat(repeat, within);
        } else if (regex instanceof Regex.Group group && group.number() > 1) {
            return List.of(
                    named(regex), holdsGroup(group.body()) ? "a group inside a group" : "an RE with several groups");
        }
        return regex instanceof Regex.Group group && holdsGroup(group.body())
                ? List.of(named(regex), "a group inside a group")
                : List.of(named(regex));
    }

    private static List<String> ofRepeat(Regex.Repeat repeat, Pattern within) {
        String operator = operator(repeat, within);
        List<String> terms = new ArrayList<>(
                operator.isEmpty()
                        ? List.of(
                                "an interval",
                                "an interval "
                                        + (repeat.unbounded()
                                                ? "`{m,}`"
                                                : repeat.min() == repeat.max() ? "`{m}`" : "`{m,n}`"))
                        : List.of(Clue.code(operator) + " in an RE"));
        terms.add("repetition");
        if (repeat.minimal()) {
            terms.add(MINIMAL);
        }
        if (repeat.body() instanceof Regex.Group || repeat.body() instanceof Regex.BackReference) {
            terms.add(repeat.body() instanceof Regex.Group ? "a repeated group" : "a repeated back-reference");
        }
        return terms;
    }

    /** The one character that spells the repetition; empty for an interval. */
    static String operator(Regex.Repeat repeat, Pattern within) {
        String operator = repeat.unbounded() && repeat.min() < 2
                ? (repeat.min() == 0 ? "*" : "+")
                : repeat.min() == 0 && repeat.max() == 1 ? "?" : "";
        return within.text().contains(operator) ? operator : "";
    }

    private static boolean holdsGroup(Regex regex) {
        return regex instanceof Regex.Group || regex.children().stream().anyMatch(Terms::holdsGroup);
    }

    private static String named(Object node) {
        String name = node instanceof Enum<?> constant
                ? constant.name()
                : node.getClass().getSimpleName();
        String place = node instanceof Address
                ? " as an address"
                : node instanceof ReplacementPart
                        ? " in a replacement"
                        : node instanceof BracketItem
                                ? " in a bracket expression"
                                : node instanceof Regex ? " in an RE" : "";
        String known = BY_NAME.get(name);
        return known != null ? known : "“" + apart(name) + "”" + place;
    }

    /** "word start", from WordStart or WORD_START. */
    static String apart(String name) {
        return name.replaceAll("(?<=[a-z])(?=[A-Z])|_", " ").toLowerCase(Locale.ROOT);
    }
}
