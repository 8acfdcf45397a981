package org.sedspec.lint.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sedspec.grammar.outline.Span.Kind;
import org.sedspec.grammar.outline.WrittenRegex;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.lint.command.Edit;
import org.sedspec.lint.command.ParsedScript;
import org.sedspec.portability.detect.RegexTrees;

/** Suggestions for the operators, atoms and flags of REs. */
final class RegexSuggestions {
    /** Plain characters that would become anchors at the edge of a group. */
    private static final List<Regex> SIGNS = List.of(new Regex.Literal('^'), new Regex.Literal('$'));

    private static final Map<String, String> LISTS =
            Map.of("\\w", "[[:alnum:]_]", "\\W", "[^[:alnum:]_]", "\\s", "[[:space:]]", "\\S", "[^[:space:]]");

    private RegexSuggestions() {}

    /** For {@code \|}, which only an ERE can replace. */
    static Suggestion alternation(ParsedScript script, boolean hasExtended) {
        if (!hasExtended) {
            return Suggestion.advise(
                    "a BRE has no alternation: write a command for each alternative; or write (a|b) with -E,"
                            + " which --profile posix-2024 allows");
        }
        return new Suggestion(
                "use -E, where | parts the alternatives",
                RegexNotation.toExtended(script).map(edits -> new Rewrite(edits, List.of(), List.of("-E"))));
    }

    static Suggestion backReference(ParsedScript script) {
        return new Suggestion(
                "only a BRE has back-references: leave out -E, and write the REs as BREs",
                RegexNotation.toBasic(script).map(edits -> new Rewrite(edits, List.of("-E"), List.of())));
    }

    /** For {@code \+} and {@code \?}. One that follows another repetition has a finding for that too. */
    static Suggestion operator(Location location) {
        if (Stream.of(location.span().previous(), location.span().next())
                .flatMap(Optional::stream)
                .anyMatch(part -> part.is(Kind.REPETITION))) {
            return Suggestion.NONE;
        }
        String interval = location.text().equals("\\+") ? "\\{1,\\}" : "\\{0,1\\}";
        return !location.span().is(Kind.REPETITION)
                ? Suggestion.of(
                        "it has nothing to repeat, so leave out the backslash",
                        RegexEdits.inRegex(location, location.text().substring(1)))
                : Suggestion.of("write " + interval, RegexEdits.inRegex(location, interval));
    }

    /** The bracket expression that means what the escape does in GNU sed, if one does. */
    static Optional<String> listFor(String escape) {
        return Optional.ofNullable(LISTS.get(escape));
    }

    static Suggestion wordAtom(Location location) {
        Optional<String> list = listFor(location.text());
        if (list.isPresent()) {
            return Suggestion.of(
                    "write " + list.get(),
                    RegexEdits.withFreeDelimiter(location.regex(), location.replace(list.get())));
        }
        return Suggestion.advise(
                WordBoundaries.isBoundary(location.span())
                        ? WordBoundaries.advice(location.regex().span(), location.isExtended())
                        : "POSIX has nothing like it; inside a word, match the character before in a group,"
                                + " as ([[:alnum:]_]) with -E, and put it back");
    }

    static Suggestion bufferAnchor(Location location) {
        WrittenRegex regex = location.regex();
        boolean start = location.text().equals("\\`");
        if (location.text().equals("\\'") && location.end() < regex.span().end()) {
            return Suggestion.advise("if a quote mark is meant, leave out the backslash: GNU sed reads this as $");
        }
        if (start && location.start() > regex.span().start()) {
            return Suggestion.advise("if a backquote is meant, leave out the backslash: GNU sed reads this as ^");
        }
        String anchor = start ? "^" : "$";
        return Suggestion.of(
                        "write " + anchor + "; if the quote mark itself is meant, leave out the backslash",
                        location.replace(anchor))
                .onlyIf(regex.flags().stream().noneMatch(flag -> flag.text().equalsIgnoreCase("m"))
                        && !"^$".contains(regex.delimiter()));
    }

    /** {@code \(^a\)} becomes {@code ^\(a\)}, if nothing comes before the group and it matches just once. */
    static Suggestion anchorInGroup(Location location) {
        WrittenRegex regex = location.regex();
        Regex tree = regex.pattern().regex();
        List<Regex> parts = tree instanceof Regex.Concatenation ? tree.children() : List.of(tree);
        boolean start = location.text().equals("^");
        boolean movable = parts.get(start ? 0 : parts.size() - 1) instanceof Regex.Group group
                && group.body() instanceof Regex.Concatenation
                && RegexTrees.nodes(group).noneMatch(node -> node instanceof Regex.Alternation || SIGNS.contains(node))
                && (start
                        ? location.start() == regex.span().start() + 2
                        : location.start() + 3 == regex.span().end());
        Edit moved = start
                ? new Edit(location.start() - 2, location.start() + 1, "^\\(")
                : new Edit(location.start(), location.start() + 3, "\\)$");
        return movable
                ? Suggestion.of("put the anchor outside the group", moved)
                : Suggestion.advise("with -E, which --profile posix-2024 allows, it anchors anywhere; for the character"
                        + " itself write \\" + location.text());
    }

    static Suggestion interval(Location location) {
        int comma = location.text().indexOf("{,") + 1;
        if (comma == 0) {
            return Suggestion.advise(
                    location.isExtended()
                            ? "for a plain brace write [{]"
                            : "for a plain brace leave out the backslash");
        }
        Location gap = new Location(location.script(), location.command(), location.start() + comma, "");
        return Suggestion.of("give the least count too", RegexEdits.inRegex(gap, "0"));
    }

    /** For the flag I of an address, and for I or i of an s. */
    static Suggestion ignoreCase(Location location, boolean hasFlag) {
        WrittenRegex regex = location.regex();
        if (hasFlag && !regex.isAddress()) {
            return Suggestion.of("write the flag i", location.replace("i"));
        }
        Optional<List<Edit>> edits = RegexNotation.inBothCases(regex).map(letters -> {
            List<Edit> all = new ArrayList<>(letters);
            all.add(location.replace(""));
            return all;
        });
        return Suggestion.of("list both cases of each letter, as in [Aa]", edits)
                .onlyIf(!location.script().hasEmptyRegex());
    }
}
