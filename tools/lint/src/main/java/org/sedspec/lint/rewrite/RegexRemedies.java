package org.sedspec.lint.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.lint.command.Delimited;
import org.sedspec.lint.command.Splice;
import org.sedspec.portability.detect.RegexTrees;

/** Remedies for the operators, atoms and flags of REs. */
final class RegexRemedies {
    /** Plain characters that would become anchors at the edge of a group. */
    private static final List<Regex> SIGNS = List.of(new Regex.Literal('^'), new Regex.Literal('$'));

    private RegexRemedies() {}

    static Remedy operator(Spot spot, boolean hasExtended) {
        if (spot.text().equals("\\|")) {
            return hasExtended
                    ? new Remedy(
                            "use -E, where | gives a choice",
                            spot.script()
                                    .once("-E", () -> RegexNotation.toExtended(spot.script()))
                                    .map(splices -> new Rewrite(splices, List.of(), List.of("-E"))))
                    : Remedy.advise("a BRE has no choice: write a command for each alternative, or use -E and"
                            + " --profile posix-2024");
        }
        String interval = spot.text().equals("\\+") ? "\\{1,\\}" : "\\{0,1\\}";
        Optional<List<Splice>> plain = Respelling.inRegex(spot, spot.text().substring(1));
        return plain.isPresent()
                ? Remedy.of("it has nothing to repeat, so leave out the backslash", plain)
                : Remedy.of("write " + interval, Respelling.inRegex(spot, interval));
    }

    static Remedy wordAtom(Spot spot) {
        String list = switch (spot.text()) {
            case "\\w" -> "[[:alnum:]_]";
            case "\\W" -> "[^[:alnum:]_]";
            case "\\s" -> "[[:space:]]";
            case "\\S" -> "[^[:space:]]";
            default -> "";
        };
        return list.isEmpty()
                ? Remedy.advise(
                        "match the neighbour itself, as [^[:alnum:]_] in a group, and the ends of the line" + " apart")
                : Remedy.of(
                        "write " + list,
                        Respelling.within(spot.script().text(), spot.regex().orElseThrow(), spot.become(list)));
    }

    static Remedy bufferAnchor(Spot spot) {
        Delimited regex = spot.regex().orElseThrow();
        boolean start = spot.text().equals("\\`");
        boolean atEdge = start ? spot.start() == regex.start() : spot.end() == regex.end();
        return Remedy.of("write " + (start ? "^" : "$"), spot.become(start ? "^" : "$"))
                .onlyIf(atEdge
                        && !isMultiline(spot, regex)
                        && !regex.delimiter().matches("[$^]"));
    }

    private static boolean isMultiline(Spot spot, Delimited regex) {
        int end = regex.isAddress() ? spot.command().verbAt() : spot.command().end();
        return spot.script().text().text().substring(regex.flags(), end).matches("(?s)[^w,]*[Mm].*");
    }

    /** {@code \(^a\)} becomes {@code ^\(a\)}, if nothing comes before the group and it matches just once. */
    static Remedy anchorInGroup(Spot spot) {
        Delimited regex = spot.regex().orElseThrow();
        Regex tree = regex.pattern().regex();
        List<Regex> parts = tree instanceof Regex.Concatenation ? tree.children() : List.of(tree);
        boolean start = spot.at(spot.start()) == '^';
        boolean movable = parts.get(start ? 0 : parts.size() - 1) instanceof Regex.Group group
                && group.body() instanceof Regex.Concatenation
                && RegexTrees.nodes(group).noneMatch(node -> node instanceof Regex.Alternation || SIGNS.contains(node))
                && (start ? spot.start() == regex.start() + 2 : spot.start() + 3 == regex.end());
        Splice moved = start
                ? new Splice(spot.start() - 2, spot.start() + 1, "^\\(")
                : new Splice(spot.start(), spot.start() + 3, "\\)$");
        return Remedy.of("put the anchor outside the group", moved).onlyIf(movable);
    }

    static Remedy interval(Spot spot) {
        int comma = spot.text().indexOf("{,") + 1;
        if (comma == 0) {
            return Remedy.advise(
                    spot.isExtended() ? "for a plain brace write [{]" : "for a plain brace leave out the backslash");
        }
        Spot gap = new Spot(spot.script(), spot.command(), spot.start() + comma, "");
        return Remedy.of("give the least count too", Respelling.inRegex(gap, "0"));
    }

    /** For the flag I of an address, and for I or i of an s. */
    static Remedy ignoreCase(Spot spot, boolean hasFlag) {
        Delimited regex = spot.regex().orElseThrow();
        if (hasFlag && !regex.isAddress()) {
            return Remedy.of("write the flag i", spot.become("i"));
        }
        Optional<List<Splice>> splices = RegexNotation.inBothCases(spot.script().text(), regex)
                .map(letters -> {
                    List<Splice> all = new ArrayList<>(letters);
                    all.add(spot.become(""));
                    return all;
                });
        return Remedy.of("list both cases of each letter, as in [Aa]", splices)
                .onlyIf(!spot.script().recallsRegex());
    }
}
