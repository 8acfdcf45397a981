package org.sedspec.grammar.tree;

import java.util.List;

/**
 * An entire RE, in an address or an s command.
 *
 * @param text as written between the delimiters; empty in a tree that a program built
 */
public record Pattern(Regex regex, int groupCount, String text) {
    /** The empty RE, which stands for the last one used. */
    public static final Pattern EMPTY = new Pattern(new Regex.Concatenation(List.of()), 0, "");

    public static Pattern of(Regex regex) {
        return new Pattern(regex, groupsIn(regex), "");
    }

    public boolean isEmpty() {
        return regex instanceof Regex.Concatenation concatenation
                && concatenation.parts().isEmpty();
    }

    private static int groupsIn(Regex regex) {
        int count = regex instanceof Regex.Group ? 1 : 0;
        for (Regex child : regex.children()) {
            count += groupsIn(child);
        }
        return count;
    }
}
