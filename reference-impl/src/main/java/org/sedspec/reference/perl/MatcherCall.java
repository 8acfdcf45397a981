package org.sedspec.reference.perl;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.sedspec.grammar.tree.Regex;

/** Clause s2p.behaviour.longest-match: spells a psed BRE as calls of the functions in matcher.pl. */
final class MatcherCall {
    private final NativeRegex perl;

    MatcherCall(NativeRegex perl) {
        this.perl = perl;
    }

    String spell(Regex regex) {
        Set<Integer> referenced = new TreeSet<>();
        collect(regex, referenced, new TreeSet<>());
        return "posix(qr/" + outline(regex) + "/, " + referenced + ",\n    " + String.join(",\n    ", parts(regex))
                + ")";
    }

    /** A Perl RE that matches wherever this one does: all of it if that is safe, or else its plain beginning. */
    private String outline(Regex regex) {
        StringBuilder outline = new StringBuilder();
        for (Regex part : sequence(regex)) {
            if (!PerlEquivalence.onWhereMatchesStart(part)) {
                break;
            }
            outline.append(perl.spell(part));
        }
        return outline.toString();
    }

    /** Neighbours that can match in one way only share a span. */
    private List<String> parts(Regex regex) {
        List<String> parts = new ArrayList<>();
        StringBuilder fixed = new StringBuilder();
        for (Regex part : sequence(regex)) {
            if (isFixed(part)) {
                fixed.append(perl.spell(part));
            } else {
                endSpan(fixed, parts);
                parts.add(part(part));
            }
        }
        endSpan(fixed, parts);
        return parts;
    }

    private static void endSpan(StringBuilder fixed, List<String> parts) {
        if (!fixed.isEmpty()) {
            parts.add("span(qr/\\G" + fixed + "/)");
            fixed.setLength(0);
        }
    }

    private String part(Regex regex) {
        if (regex instanceof Regex.Group group) {
            List<String> arguments = parts(group.body());
            arguments.add(0, Integer.toString(group.number()));
            return "group(" + String.join(", ", arguments) + ")";
        }
        if (regex instanceof Regex.BackReference reference) {
            return "back_reference(" + reference.number() + ")";
        }
        if (regex instanceof Regex.Repeat repeat) {
            return repeat(repeat);
        }
        return "span(qr/\\G" + perl.spell(regex) + "/)";
    }

    private String repeat(Regex.Repeat repeat) {
        if (PerlEquivalence.isOneCharacter(repeat.body())) {
            return "span(qr/\\G" + perl.spell(repeat) + "/, " + repeat.min() + ")";
        }
        Set<Integer> inner = new TreeSet<>();
        collect(repeat.body(), new TreeSet<>(), inner);
        String maximum = repeat.unbounded() ? "undef" : Integer.toString(repeat.max());
        return "repeat(" + repeat.min() + ", " + maximum + ", " + inner + ", " + part(repeat.body()) + ")";
    }

    private static boolean isFixed(Regex regex) {
        return PerlEquivalence.isOneCharacter(regex) || regex instanceof Regex.Anchor;
    }

    private static List<Regex> sequence(Regex regex) {
        return regex instanceof Regex.Concatenation ? regex.children() : List.of(regex);
    }

    private static void collect(Regex regex, Set<Integer> referenced, Set<Integer> groups) {
        if (regex instanceof Regex.BackReference reference) {
            referenced.add(reference.number());
        } else if (regex instanceof Regex.Group group) {
            groups.add(group.number());
        }
        for (Regex child : regex.children()) {
            collect(child, referenced, groups);
        }
    }
}
