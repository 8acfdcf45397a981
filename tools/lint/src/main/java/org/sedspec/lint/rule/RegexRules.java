package org.sedspec.lint.rule;

import java.util.stream.Stream;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.outline.WrittenCommand;
import org.sedspec.grammar.outline.WrittenRegex;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.lint.command.ParsedScript;
import org.sedspec.portability.detect.RegexTrees;

/** The finders of the rules about whole REs. */
final class RegexRules {
    /** An eighth of what the reference takes, since it makes up to eight instructions of one part. */
    private static final long MOST_PARTS = 250_000;

    private RegexRules() {}

    static Stream<Span> emptyWithNoOther(ParsedScript script) {
        boolean allEmpty =
                script.regexes().stream().allMatch(regex -> regex.pattern().isEmpty());
        return script.regexes().stream().limit(allEmpty ? 1 : 0).map(WrittenRegex::span);
    }

    static Stream<Span> minimalRepetitions(ParsedScript script) {
        return script.regexes().stream()
                .filter(regex -> RegexTrees.nodes(regex.pattern().regex())
                        .anyMatch(node -> node instanceof Regex.Repeat repeat && repeat.minimal()))
                .map(WrittenRegex::span);
    }

    static Stream<Span> mayMatchNothingAfterMatch(ParsedScript script) {
        return script.commands().stream()
                .filter(RegexRules::mayMatchNothingAfterMatch)
                .map(command -> command.span().child(Span.Kind.REGEX).orElseThrow());
    }

    private static boolean mayMatchNothingAfterMatch(WrittenCommand command) {
        if (!(command.command().function() instanceof EditFunction.Substitute substitute)) {
            return false;
        }
        Regex tree = substitute.pattern().regex();
        return (substitute.flags().global() || substitute.flags().occurrence() > 1)
                && !substitute.replacement().isEmpty()
                && RegexTrees.canMatchNull(tree)
                && RegexTrees.nodes(tree).anyMatch(RegexTrees::takesText)
                && RegexTrees.nodes(tree).noneMatch(Regex.Anchor.START::equals);
    }

    static Stream<Span> huge(ParsedScript script) {
        return script.regexes().stream()
                .filter(regex -> parts(regex.pattern().regex()) > MOST_PARTS)
                .map(WrittenRegex::span);
    }

    /** The nodes of the tree with each interval written out; the count stops just past the limit. */
    private static long parts(Regex regex) {
        long inside = 0;
        for (Regex child : regex.children()) {
            inside += parts(child);
        }
        long copies = regex instanceof Regex.Repeat repeat ? (repeat.unbounded() ? repeat.min() + 1 : repeat.max()) : 1;
        return Math.min(1 + copies * inside, MOST_PARTS + 1);
    }
}
