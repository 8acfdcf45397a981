package org.sedspec.conformance.cause;

import static org.sedspec.conformance.cause.Flaws.edit;
import static org.sedspec.conformance.cause.Flaws.ignored;
import static org.sedspec.conformance.cause.Flaws.inText;
import static org.sedspec.conformance.cause.Flaws.tree;
import static org.sedspec.conformance.cause.Flaws.unknown;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.grammar.tree.Script;
import org.sedspec.grammar.tree.SubstituteFlags;

/** The second pool of flaws. */
final class FurtherFlaws {

    static final Map<String, Flaw> ALL = new LinkedHashMap<>();

    static {
        refusals();
        wrongResults();
        wrongFunctions();
        subtleties();
    }

    private FurtherFlaws() {}

    private static void refusals() {
        ALL.put("option: -e is refused", new Flaw.InOption("-e"));
        ALL.put("option: -n is refused", new Flaw.InOption("-n"));
        ALL.put("number: = is unknown", unknown("="));
        ALL.put("lines: n is unknown", unknown("n"));
        ALL.put("branch: b is unknown", unknown("b"));
        ALL.put("syntax: blocks are unknown", unknown("{"));
        ALL.put("text: i is unknown", unknown("i"));
        ALL.put("hold: H is unknown", unknown("H"));
        ALL.put("regex: groups are refused", new Flaw.Lacks(Regex.Group.class::isInstance, "not supported"));
        ALL.put("regex: alternation is refused", new Flaw.Lacks(Regex.Alternation.class::isInstance, "not supported"));
        ALL.put(
                "flag: w is refused",
                new Flaw.Lacks(
                        node -> node instanceof SubstituteFlags flags
                                && flags.file().isPresent(),
                        "not supported"));
        ALL.put(
                "address: \\cREc is refused",
                new Flaw.Lacks(
                        node -> node instanceof Command command
                                && command.text().startsWith("\\"),
                        "unknown command: '\\'"));
        ALL.put("status: errors are silent", new Flaw.InErrors(text -> ""));
    }

    private static void wrongResults() {
        ALL.put(
                "option: -E is ignored",
                new Flaw.InArguments(words ->
                        words.stream().filter(word -> !word.equals("-E")).toList()));
        ALL.put("syntax: #n is a comment", tree(Script.class, script -> Nodes.with(script, "quiet", false)));
        ALL.put("regex: \\n is an n", inText("\\\\n", "n"));
        ALL.put(
                "regex: . skips newlines and blanks",
                tree(
                        Regex.AnyCharacter.class,
                        any -> new Regex.Bracket(
                                true, List.of(new BracketItem.Single('\n'), new BracketItem.Single(' ')))));
        ALL.put(
                "regex: $ is literal",
                tree(Regex.Anchor.class, anchor -> anchor == Regex.Anchor.END ? new Regex.Literal('$') : anchor));
        ALL.put("regex: repetition is lazy", tree(Regex.Repeat.class, repeat -> Nodes.with(repeat, "minimal", true)));
        ALL.put("bracket: ^ is ignored", tree(Regex.Bracket.class, bracket -> Nodes.with(bracket, "negated", false)));
        ALL.put(
                "replacement: a group gives nothing",
                tree(ReplacementPart.GroupMatch.class, group -> new ReplacementPart.Text("")));
        ALL.put("flag: g is always on", tree(SubstituteFlags.class, flags -> Nodes.with(flags, "global", true)));
        ALL.put("flag: p is ignored", tree(SubstituteFlags.class, flags -> Nodes.with(flags, "print", false)));
        ALL.put("flag: i is ignored", tree(SubstituteFlags.class, flags -> Nodes.with(flags, "ignoreCase", false)));
        ALL.put("address: lines count from 0", tree(Address.Line.class, line -> new Address.Line(line.number() + 1)));
        ALL.put("address: ! is ignored", tree(Command.class, command -> Nodes.with(command, "negated", false)));
        ALL.put(
                "address: a range never ends",
                tree(
                        Command.class,
                        command -> command.addresses().size() < 2
                                ? command
                                : Nodes.with(
                                        command,
                                        "addresses",
                                        List.of(command.addresses().get(0), new Address.LastLine()))));
    }

    private static void wrongFunctions() {
        ALL.put(
                "y: maps only its first character",
                tree(
                        EditFunction.Transliterate.class,
                        y -> y.from().isEmpty()
                                ? y
                                : new EditFunction.Transliterate(
                                        Character.toString(y.from().codePointAt(0)),
                                        Character.toString(y.to().codePointAt(0)))));
        ALL.put(
                "text: a adds no newline",
                tree(
                        EditFunction.AppendText.class,
                        append -> new EditFunction.AppendText(append.text().stripTrailing())));
        ALL.put("branch: t never branches", ignored("t"));
        ALL.put("file: r does nothing", ignored("r"));
        ALL.put(
                "delete: d only empties the space",
                tree(
                        Command.class,
                        command -> command.function() instanceof EditFunction.Delete
                                ? Nodes.with(command, "function", new EditFunction.Get())
                                : command));
        ALL.put(
                "hold: G adds no newline",
                new Flaw.InState("G", true, state -> edit(state.patternSpace(), text -> text.replaceFirst("\n", ""))));
        ALL.put(
                "hold: h moves the pattern space",
                new Flaw.InState("h", true, state -> state.patternSpace().clear()));
        ALL.put("lines: N acts as n", tree(EditFunction.AppendNext.class, next -> new EditFunction.Next()));
        ALL.put("bytes: the top bit is lost", new Flaw.InOutput(text -> text.replaceAll("[\\x80-\\xff]", "?")));
        ALL.put(
                "bytes: lines are trimmed",
                new Flaw.InState("", true, state -> edit(state.patternSpace(), String::strip)));
    }

    private static void subtleties() {
        ALL.put(
                "address: $ matches every line",
                tree(Address.LastLine.class, last -> new Address.Context(Pattern.of(Regex.Anchor.START))));
        ALL.put(
                "address: an RE must match at the start",
                tree(
                        Address.Context.class,
                        context -> context.pattern().isEmpty()
                                ? context
                                : new Address.Context(Pattern.of(new Regex.Concatenation(List.of(
                                        Regex.Anchor.START, context.pattern().regex()))))));
        ALL.put(
                "syntax: a block runs only its first command",
                tree(
                        EditFunction.Block.class,
                        block -> new EditFunction.Block(
                                block.commands().stream().limit(1).toList())));
        ALL.put(
                "text: i acts as a",
                tree(EditFunction.InsertText.class, insert -> new EditFunction.AppendText(insert.text())));
        ALL.put(
                "hold: H leaves out its newline",
                new Flaw.InState("H", true, state -> edit(state.holdSpace(), text -> text.replace("\n", ""))));
        ALL.put(
                "flag: the number is one too many",
                tree(
                        SubstituteFlags.class,
                        flags -> flags.occurrence() > 1 && flags.occurrence() < 999
                                ? Nodes.with(flags, "occurrence", flags.occurrence() + 1)
                                : flags));
        ALL.put("branch: b goes to the end", tree(EditFunction.Branch.class, branch -> new EditFunction.Branch("")));
        ALL.put(
                "regex: only the first alternative counts",
                tree(
                        Regex.Alternation.class,
                        choice -> new Regex.Alternation(List.of(
                                choice.alternatives().get(0),
                                new Regex.Concatenation(List.of(new Regex.Literal('~'), choice))))));
        ALL.put(
                "bracket: every class is alpha",
                tree(BracketItem.CharacterClass.class, named -> BracketItem.CharacterClass.ALPHA));
        ALL.put("bytes: backslashes are doubled", new Flaw.InOutput(text -> text.replace("\\", "\\\\")));
        ALL.put("bytes: empty lines are not read", new Flaw.InInput(text -> text.replaceAll("(?md)^\n", "")));
        ALL.put(
                "input: capitals are lowered",
                new Flaw.InInput(text -> text.chars()
                        .map(value -> value >= 'A' && value <= 'Z' ? value + 32 : value)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining())));
    }
}
