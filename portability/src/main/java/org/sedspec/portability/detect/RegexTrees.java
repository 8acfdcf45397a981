package org.sedspec.portability.detect;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sedspec.grammar.tree.Regex;

/** Questions about the syntax tree of a RE. */
public final class RegexTrees {
    private static final int VARIES = -1;
    private static final List<Regex> WORD_ANCHORS = List.of(
            Regex.Anchor.WORD_START, Regex.Anchor.WORD_END, Regex.Anchor.WORD_BOUNDARY, Regex.Anchor.NOT_WORD_BOUNDARY);

    private RegexTrees() {}

    /** The expression and everything inside it. */
    public static Stream<Regex> nodes(Regex regex) {
        List<Regex> nodes = new ArrayList<>(List.of(regex));
        for (int i = 0; i < nodes.size(); i++) {
            nodes.addAll(nodes.get(i).children());
        }
        return nodes.stream();
    }

    public static Stream<Regex.Repeat> repeats(Regex regex) {
        return nodes(regex).filter(Regex.Repeat.class::isInstance).map(Regex.Repeat.class::cast);
    }

    /** Whether the RE has a back-reference to the group. */
    public static boolean refersTo(Regex regex, Regex.Group group) {
        return nodes(regex).anyMatch(new Regex.BackReference(group.number())::equals);
    }

    /** Whether its matches can differ in their number of characters. */
    public static boolean variesInWidth(Regex regex) {
        return width(regex) == VARIES;
    }

    private static int width(Regex regex) {
        List<Integer> widths = regex.children().stream().map(RegexTrees::width).toList();
        if (widths.contains(VARIES) || regex instanceof Regex.BackReference) {
            return VARIES;
        } else if (regex instanceof Regex.Repeat repeat) {
            return repeat.min() == repeat.max() ? repeat.min() * widths.get(0) : VARIES;
        } else if (regex instanceof Regex.Alternation) {
            return widths.stream().distinct().count() == 1 ? widths.get(0) : VARIES;
        }
        return isOneCharacter(regex) ? 1 : widths.stream().reduce(0, Integer::sum);
    }

    /** Whether it is an atom that can match something other than the null string. */
    public static boolean takesText(Regex regex) {
        return isOneCharacter(regex) || regex instanceof Regex.BackReference;
    }

    public static boolean canMatchNull(Regex regex) {
        if (regex instanceof Regex.Repeat repeat && repeat.min() == 0) {
            return true;
        }
        if (regex instanceof Regex.Alternation) {
            return regex.children().stream().anyMatch(RegexTrees::canMatchNull);
        }
        for (Regex child : regex.children()) {
            if (!canMatchNull(child)) {
                return false;
            }
        }
        return !isOneCharacter(regex);
    }

    public static boolean isWordAnchor(Regex regex) {
        return WORD_ANCHORS.contains(regex);
    }

    public static boolean isOneCharacter(Regex regex) {
        return regex instanceof Regex.Literal || regex instanceof Regex.AnyCharacter || regex instanceof Regex.Bracket;
    }
}
