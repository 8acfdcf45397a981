package org.sedspec.interpreter.regex;

import java.util.IdentityHashMap;
import org.sedspec.grammar.tree.Regex;

/**
 * What the compiler needs to know about a subpattern.
 *
 * @param shortest no match has fewer characters; capped at {@link Integer#MAX_VALUE}
 * @param rigid it holds no choice and no back-reference
 * @param chain it is only a row of anchors, single characters and greedy repetitions of single characters, in groups
 *     that no back-reference names
 * @param groups a bit for each group from 1 to 9 in it
 */
record SubpatternFacts(int shortest, boolean rigid, boolean chain, int groups) {
    /** Neither a back-reference nor a replacement can name a later group, so those are not recorded. */
    static final int LAST_GROUP = 9;

    static boolean isSingleCharacter(Regex regex) {
        return regex instanceof Regex.Literal || regex instanceof Regex.AnyCharacter || regex instanceof Regex.Bracket;
    }

    /** A bit for each group that a back-reference names. */
    static int referencedGroups(Regex regex) {
        int groups = regex instanceof Regex.BackReference reference ? 1 << reference.number() : 0;
        for (Regex child : regex.children()) {
            groups |= referencedGroups(child);
        }
        return groups;
    }

    /** The shapes of the RE and of everything in it. */
    static IdentityHashMap<Regex, SubpatternFacts> ofAll(Regex regex, int referencedGroups) {
        IdentityHashMap<Regex, SubpatternFacts> shapes = new IdentityHashMap<>();
        collect(regex, referencedGroups, shapes);
        return shapes;
    }

    private static SubpatternFacts collect(
            Regex regex, int referenced, IdentityHashMap<Regex, SubpatternFacts> shapes) {
        boolean alternation = regex instanceof Regex.Alternation;
        long shortest = alternation ? Integer.MAX_VALUE : isSingleCharacter(regex) ? 1 : 0;
        boolean rigid = !alternation && !(regex instanceof Regex.BackReference);
        boolean chain = rigid;
        int groups = 0;
        for (Regex child : regex.children()) {
            SubpatternFacts part = collect(child, referenced, shapes);
            shortest = alternation ? Math.min(shortest, part.shortest) : shortest + part.shortest;
            rigid &= part.rigid;
            chain &= part.chain;
            groups |= part.groups;
        }
        if (regex instanceof Regex.Repeat repeat) {
            shortest *= repeat.min();
            rigid &= repeat.min() == repeat.max();
            chain = isSingleCharacter(repeat.body()) && !repeat.minimal();
        } else if (regex instanceof Regex.Group group && group.number() <= LAST_GROUP) {
            groups |= 1 << group.number();
            chain &= (referenced & (1 << group.number())) == 0;
        }
        SubpatternFacts shape = new SubpatternFacts((int) Math.min(shortest, Integer.MAX_VALUE), rigid, chain, groups);
        shapes.put(regex, shape);
        return shape;
    }
}
