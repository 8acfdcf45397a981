package org.sedspec.scan.shell;

import java.util.BitSet;
import java.util.Collection;

/** The places where a text may name sed. Code without one need not be parsed, nor a node without one entered. */
public final class SedMentions {
    private final BitSet places = new BitSet();

    /** @param variables names that are known to stand for sed */
    public SedMentions(String text, Collection<String> variables) {
        for (String spelling : new String[] {"sed", "SED", "Sed"}) {
            for (int at = text.indexOf(spelling); at >= 0; at = text.indexOf(spelling, at + 1)) {
                // These letters end English words: based, raised, closed, parsed, passed, used.
                if (at == 0
                        || "aeioprsuAEIOPRSU".indexOf(text.charAt(at - 1)) < 0
                        || text.regionMatches(true, at - 3, "gnu", 0, 3)) {
                    places.set(at);
                }
            }
        }
        for (String name : variables) {
            for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
                places.set(at);
            }
        }
    }

    public boolean isEmpty() {
        return places.isEmpty();
    }

    void add(int place) {
        places.set(place);
    }

    boolean anyIn(int from, int to) {
        int next = places.nextSetBit(from);
        return next >= 0 && next < to;
    }
}
