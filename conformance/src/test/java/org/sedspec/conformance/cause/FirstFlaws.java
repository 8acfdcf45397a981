package org.sedspec.conformance.cause;

import static org.sedspec.conformance.cause.Flaws.NULL;
import static org.sedspec.conformance.cause.Flaws.edit;
import static org.sedspec.conformance.cause.Flaws.ignored;
import static org.sedspec.conformance.cause.Flaws.inBlock;
import static org.sedspec.conformance.cause.Flaws.inText;
import static org.sedspec.conformance.cause.Flaws.tree;
import static org.sedspec.conformance.cause.Flaws.unknown;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.grammar.tree.SubstituteFlags;

/** The first pool of flaws. */
final class FirstFlaws {

    static final Map<String, Flaw> ALL = new LinkedHashMap<>();

    static {
        refusals();
        wrongResults();
        subtleties();
    }

    private FirstFlaws() {}

    private static void refusals() {
        ALL.put("option: -f is refused", new Flaw.InOption("-f"));
        ALL.put("option: -E is refused", new Flaw.InOption("-E"));
        ALL.put("y: is unknown", unknown("y"));
        ALL.put("text: c is unknown", unknown("c"));
        ALL.put("file: r is unknown", unknown("r"));
        ALL.put("hold: x is unknown", unknown("x"));
        ALL.put(
                "address: ! is refused",
                new Flaw.Lacks(node -> node instanceof Command command && command.negated(), "not supported"));
        ALL.put(
                "bracket: classes are refused",
                new Flaw.Lacks(BracketItem.CharacterClass.class::isInstance, "not supported"));
        ALL.put(
                "regex: back-references are refused",
                new Flaw.Lacks(Regex.BackReference.class::isInstance, "invalid RE"));
        ALL.put(
                "regex: the empty RE is refused",
                new Flaw.Lacks(node -> node instanceof Pattern pattern && pattern.isEmpty(), "invalid RE"));
        ALL.put(
                "flag: a number is refused",
                new Flaw.Lacks(
                        node -> node instanceof SubstituteFlags flags && flags.occurrence() > 1,
                        "unknown option to 's'"));
        ALL.put(
                "syntax: s takes only a slash",
                new Flaw.LacksSpelling(
                        span -> span.is(Span.Kind.VERB, "s")
                                && !span.next().orElseThrow().text().equals("/"),
                        "unterminated 's'"));
        ALL.put("status: is 0 after an error", new Flaw.InStatus(status -> 0));
    }

    private static void wrongResults() {
        ALL.put(
                "option: -n is ignored",
                new Flaw.InArguments(words ->
                        words.stream().filter(word -> !word.equals("-n")).toList()));
        ALL.put("option: only the last -e counts", new Flaw.InArguments(Flaws::lastExpression));
        ALL.put("syntax: ; ends the script", inText(";.*", ""));
        ALL.put("regex: \\{ is a plain brace", inText("\\\\([{}])", "$1"));
        ALL.put(
                "regex: * needs one round",
                tree(
                        Regex.Repeat.class,
                        repeat -> repeat.min() == 0 && repeat.unbounded() ? Nodes.with(repeat, "min", 1) : repeat));
        ALL.put(
                "regex: ^ is ignored",
                tree(Regex.Anchor.class, anchor -> anchor == Regex.Anchor.START ? NULL : anchor));
        ALL.put(
                "bracket: a range has only its ends",
                tree(BracketItem.Range.class, range -> new BracketItem.Single(range.first())));
        ALL.put(
                "replacement: & is literal",
                tree(ReplacementPart.WholeMatch.class, whole -> new ReplacementPart.Text("&")));
        ALL.put(
                "replacement: every group is the first",
                tree(ReplacementPart.GroupMatch.class, group -> new ReplacementPart.GroupMatch(1)));
        ALL.put("flag: g is ignored", tree(SubstituteFlags.class, flags -> Nodes.with(flags, "global", false)));
        ALL.put("address: $ never matches", tree(Address.LastLine.class, last -> new Address.Line(1 << 30)));
        ALL.put(
                "address: a range is its first line",
                tree(
                        Command.class,
                        command -> command.addresses().size() < 2
                                ? command
                                : Nodes.with(
                                        command,
                                        "addresses",
                                        command.addresses().subList(0, 1))));
        ALL.put(
                "text: a acts as i",
                tree(EditFunction.AppendText.class, append -> new EditFunction.InsertText(append.text())));
        ALL.put("list: l acts as p", tree(EditFunction.ListUnambiguously.class, list -> new EditFunction.Print()));
        ALL.put(
                "branch: t always branches",
                tree(EditFunction.Test.class, test -> new EditFunction.Branch(test.label())));
        ALL.put("quit: q is ignored", ignored("q"));
        ALL.put("file: w writes nothing", ignored("w"));
        ALL.put("lines: D acts as d", tree(EditFunction.DeleteFirstLine.class, delete -> new EditFunction.Delete()));
        ALL.put(
                "lines: N joins with a blank",
                new Flaw.InState("N", true, state -> edit(state.patternSpace(), text -> text.replace('\n', ' '))));
        ALL.put(
                "hold: is cleared at each line",
                new Flaw.InState("", true, state -> state.holdSpace().clear()));
        ALL.put("bytes: the locale is ignored", new Flaw.InLocale());
        ALL.put("bytes: empty lines are not written", new Flaw.InOutput(text -> text.replaceAll("(?md)^\n", "")));
        ALL.put("bytes: lines are cut at 255", new Flaw.InInput(text -> text.replaceAll("([^\n]{255})[^\n]+", "$1")));
    }

    private static void subtleties() {
        ALL.put(
                "address: a range leaves out its last line",
                tree(
                        Command.class,
                        command -> command.addresses().size() < 2 || command.negated()
                                ? command
                                : inBlock(command, command.addresses().subList(1, 2), true)));
        ALL.put(
                "text: c writes on each line of a range",
                tree(
                        Command.class,
                        command -> command.function() instanceof EditFunction.ChangeText
                                ? inBlock(command, List.of(), false)
                                : command));
        ALL.put("hold: x only gets", tree(EditFunction.Exchange.class, exchange -> new EditFunction.Get()));
        ALL.put(
                "hold: starts with a newline",
                new Flaw.InState(
                        "",
                        true,
                        state -> edit(state.holdSpace(), text -> state.input().lineNumber() == 1 ? "\n" : text)));
        ALL.put(
                "regex: an interval has no upper bound",
                tree(
                        Regex.Repeat.class,
                        repeat -> repeat.max() > 1 ? Nodes.with(repeat, "max", Regex.Repeat.UNBOUNDED) : repeat));
        ALL.put(
                "regex: case never counts",
                tree(SubstituteFlags.class, flags -> Nodes.with(flags, "ignoreCase", true)));
        ALL.put(
                "regex: a back-reference matches anything",
                tree(
                        Regex.BackReference.class,
                        reference -> new Regex.Repeat(new Regex.AnyCharacter(), 0, Regex.Repeat.UNBOUNDED, false)));
        ALL.put(
                "replacement: has one character at most",
                tree(
                        ReplacementPart.Text.class,
                        text -> text.text().length() < 2
                                ? text
                                : new ReplacementPart.Text(
                                        Character.toString(text.text().codePointAt(0)))));
        ALL.put(
                "lines: n prints twice",
                tree(
                        Command.class,
                        command -> command.function() instanceof EditFunction.Next
                                ? Nodes.with(
                                        command,
                                        "function",
                                        new EditFunction.Block(List.of(
                                                Command.of(List.of(), false, new EditFunction.Print()),
                                                Command.of(List.of(), false, command.function()))))
                                : command));
        ALL.put("bytes: the output has no last newline", new Flaw.InOutput(text -> text.replaceAll("\n\\z", "")));
        ALL.put("bytes: tabs become blanks", new Flaw.InOutput(text -> text.replace('\t', ' ')));
        ALL.put(
                "bytes: equal lines are written once",
                new Flaw.InOutput(text -> text.replaceAll("(?md)^(.{0,99}\n)\\1", "$1")));
        ALL.put(
                "input: ends after the third line",
                new Flaw.InInput(text -> text.replaceFirst("(?s)\\A((?:[^\n]*\n){3}).*", "$1")));
    }
}
