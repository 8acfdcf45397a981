package org.sedspec.fuzzer;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.sedspec.grammar.tree.EditFunction.Substitute;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.Regex.Alternation;
import org.sedspec.grammar.tree.Regex.Anchor;
import org.sedspec.grammar.tree.Regex.BackReference;
import org.sedspec.grammar.tree.Regex.Group;
import org.sedspec.grammar.tree.Regex.Repeat;
import org.sedspec.grammar.tree.ReplacementPart.GroupMatch;
import org.sedspec.portability.TargetProfile;
import org.sedspec.portability.detect.RegexTrees;

/**
 * The REs on which the matchers of GNU's and Apple's seds may depart from POSIX. Where they do depends on their inner
 * workings, so they are told by their shape, which takes in some that they get right.
 *
 * <p>Clauses gnu.departures.group-lengths, gnu.departures.inner-group, gnu.departures.empty-rounds,
 * macos.departures.group-rounds.
 */
final class AmbiguousGroups {
    private static final Set<Anchor> WORD_ANCHORS = Set.copyOf(RegexMaker.WORD_ANCHORS);

    private AmbiguousGroups() {}

    static boolean areOpenIn(TargetProfile target) {
        return target.detectors()
                .ambiguousGroups()
                .filter(issue -> !target.on(issue).isSpecified())
                .isPresent();
    }

    static boolean affects(Case example) {
        List<Regex> regexes = Trees.regexes(example.commands());
        return regexes.stream().anyMatch(AmbiguousGroups::affectsMatch)
                || Trees.all(example.commands()).stream()
                        .anyMatch(command -> command.function() instanceof Substitute substitute
                                && showsAmbiguousGroup(substitute, regexes));
    }

    /** The empty RE may stand for any of the script's. */
    private static boolean showsAmbiguousGroup(Substitute substitute, List<Regex> regexes) {
        List<Regex> used = substitute.pattern().isEmpty()
                ? regexes
                : List.of(substitute.pattern().regex());
        return substitute.replacement().stream().anyMatch(GroupMatch.class::isInstance)
                && used.stream().anyMatch(AmbiguousGroups::affectsGroups);
    }

    /** Whether even the whole match may differ. On a repeated group that can be empty, GNU sed may never end. */
    static boolean affectsMatch(Regex regex) {
        List<Regex> parts = Trees.all(regex);
        boolean refersBack = parts.stream().anyMatch(BackReference.class::isInstance);
        return (refersBack && affectsGroups(regex))
                || parts.stream().anyMatch(part -> followsRepetition(part, Set.of(Anchor.NOT_WORD_BOUNDARY)))
                || parts.stream().anyMatch(part -> part instanceof Repeat repeat && isAmbiguous(repeat, parts));
    }

    private static boolean isAmbiguous(Repeat repeat, List<Regex> parts) {
        if (repeat.body() instanceof BackReference reference) {
            return parts.stream()
                    .anyMatch(part -> part instanceof Group group
                            && group.number() == reference.number()
                            && RegexTrees.canMatchNull(group));
        }
        return repeat.body() instanceof Group group
                && (RegexTrees.canMatchNull(group) || parts.contains(new BackReference(group.number())));
    }

    /** Whether there is a choice that turns on a word boundary or on lengths, beyond how often to repeat a rigid part. */
    static boolean affectsGroups(Regex regex) {
        return Trees.all(regex).stream().anyMatch(part -> {
            if (part instanceof Repeat repeat && repeat.body() instanceof Group group) {
                return RegexTrees.variesInWidth(group)
                        || !RegexReductions.groups(group.body()).isEmpty();
            } else if (part instanceof Group group) {
                return Trees.all(group.body()).stream()
                        .anyMatch(inner -> inner instanceof Repeat repeat && repeat.body() instanceof Group);
            }
            return part instanceof Alternation
                    ? RegexTrees.variesInWidth(part) || !Collections.disjoint(Trees.all(part), WORD_ANCHORS)
                    : followsRepetition(part, WORD_ANCHORS);
        });
    }

    /** Whether the RE is a row in which one of the anchors comes after something of no fixed width. */
    private static boolean followsRepetition(Regex row, Set<Anchor> anchors) {
        return row instanceof Regex.Concatenation
                && row.children().stream()
                        .dropWhile(part -> !RegexTrees.variesInWidth(part))
                        .anyMatch(part -> part instanceof Anchor anchor && anchors.contains(anchor));
    }
}
