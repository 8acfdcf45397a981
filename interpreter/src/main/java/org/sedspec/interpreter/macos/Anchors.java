package org.sedspec.interpreter.macos;

import java.util.List;
import java.util.Map;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.Regex.Anchor;

/** Rewrites the anchors of an RE. */
final class Anchors {

    private Anchors() {}

    static boolean hasWordAnchor(Regex regex) {
        for (Regex child : regex.children()) {
            if (hasWordAnchor(child)) {
                return true;
            }
        }
        return regex instanceof Anchor && regex != Anchor.START && regex != Anchor.END;
    }

    /** On macOS both ends of the text are word boundaries, whatever stands next to them. */
    static Pattern asMatched(Pattern pattern) {
        Regex boundary = new Regex.Alternation(List.of(Anchor.BUFFER_START, Anchor.BUFFER_END, Anchor.WORD_BOUNDARY));
        return replacing(
                pattern,
                Map.of(Anchor.WORD_BOUNDARY, boundary, Anchor.NOT_WORD_BOUNDARY, Anchor.INNER_NOT_WORD_BOUNDARY));
    }

    /** The RE for a part of the text at whose edge this anchor must not match. */
    static Pattern without(Anchor anchor, Pattern pattern) {
        return replacing(pattern, Map.of(anchor, Trees.NEVER));
    }

    private static Pattern replacing(Pattern pattern, Map<Anchor, Regex> replacements) {
        return new Pattern(replacing(pattern.regex(), replacements), pattern.groupCount(), pattern.text());
    }

    private static Regex replacing(Regex regex, Map<Anchor, Regex> replacements) {
        return regex instanceof Anchor anchor
                ? replacements.getOrDefault(anchor, anchor)
                : Trees.mapChildren(regex, child -> replacing(child, replacements));
    }
}
