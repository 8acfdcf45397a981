package org.sedspec.portability.macos;

import static org.sedspec.portability.detect.RegexTrees.repeats;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.portability.detect.RegexTrees;

/**
 * The REs on which Apple's matcher may depart from its page. Where it does depends on its inner workings, so they are
 * told by their shape, which takes in some that it gets right.
 */
final class MatcherShapes {
    private MatcherShapes() {}

    /** Without an anchor at its end, the page's two rules on length then give different matches. */
    static boolean repeatsMinimal(Regex regex) {
        return repeats(regex).anyMatch(outer -> hasMinimal(outer.body()))
                && RegexTrees.nodes(regex).noneMatch(Regex.Anchor.END::equals);
    }

    /** Whether a match that starts later and ends later may be taken for the earliest. */
    static boolean mayLoseEarliest(Regex regex) {
        long varying =
                repeats(regex).filter(repeat -> repeat.min() != repeat.max()).count()
                        + choices(regex).count();
        List<Regex> branches = regex instanceof Regex.Alternation ? regex.children() : List.of(regex);
        return varying > 1
                && branches.stream()
                        .anyMatch(branch -> endsOptionally(edge(branch, false))
                                || choices(branch).findAny().isPresent());
    }

    /** An interval with a range of counts ends with rounds that may be left out, and any repetition as its body does. */
    private static boolean endsOptionally(Regex piece) {
        return RegexTrees.canMatchNull(piece)
                || (piece instanceof Regex.Repeat repeat
                        && ((!repeat.unbounded() && repeat.min() < repeat.max())
                                || endsOptionally(edge(repeat.body(), false))));
    }

    /** The first or the last piece, looking inside groups that are not repeated. */
    private static Regex edge(Regex regex, boolean first) {
        List<Regex> parts = regex.children();
        boolean opens = regex instanceof Regex.Concatenation || regex instanceof Regex.Group;
        return opens && !parts.isEmpty() ? edge(parts.get(first ? 0 : parts.size() - 1), first) : regex;
    }

    /** Whether a back-reference to a group that can be empty comes straight after a repetition outside that group. */
    static boolean repeatsBeforeEmptyReference(Regex regex) {
        return RegexTrees.nodes(regex)
                .filter(node -> node instanceof Regex.Group && RegexTrees.canMatchNull(node))
                .anyMatch(group -> RegexTrees.nodes(regex)
                        .filter(Regex.Concatenation.class::isInstance)
                        .anyMatch(row -> repeatsBefore(((Regex.Group) group).number(), row.children())));
    }

    private static boolean repeatsBefore(int number, List<Regex> parts) {
        Regex reference = new Regex.BackReference(number);
        return IntStream.range(1, parts.size())
                .anyMatch(at -> edge(parts.get(at), true).equals(reference)
                        && !holds(parts.get(at - 1), number)
                        && repeats(parts.get(at - 1)).anyMatch(repeat -> repeat.min() != repeat.max()));
    }

    /** What is in question where a replacement names this group. */
    static Optional<MacosIssue> ofGroup(Regex regex, int number) {
        if (repeats(regex)
                .flatMap(MatcherShapes::choices)
                .anyMatch(choice -> holds(choice, number) && overlaps(choice))) {
            return Optional.of(MacosIssue.GROUP_IN_REPEATED_CHOICE);
        }
        if (repeatsReferenceAndMore(regex)) {
            return Optional.of(MacosIssue.REPEATED_REFERENCE);
        }
        boolean refersToRepeat = repeats(regex)
                .anyMatch(repeat -> repeat.body() instanceof Regex.Group group
                        && holds(group.body(), number)
                        && RegexTrees.refersTo(regex, group));
        return refersToRepeat ? Optional.of(MacosIssue.REFERENCE_TO_REPEAT) : Optional.empty();
    }

    /** As in {@code \(x\)\(\1*\)x*}: a repeated back-reference and another piece can share a text in several ways. */
    private static boolean repeatsReferenceAndMore(Regex regex) {
        return RegexTrees.nodes(regex)
                .filter(Regex.Concatenation.class::isInstance)
                .map(row -> row.children().stream()
                        .filter(piece -> repeats(piece).anyMatch(repeat -> repeat.min() != repeat.max()))
                        .filter(piece -> !(piece instanceof Regex.Group group && RegexTrees.refersTo(regex, group)))
                        .toList())
                .anyMatch(varying -> varying.size() > 1
                        && varying.stream()
                                .flatMap(RegexTrees::repeats)
                                .flatMap(RegexTrees::nodes)
                                .anyMatch(Regex.BackReference.class::isInstance));
    }

    /** As in {@code \(a*a\)a*\1}, where Apple's matcher gives the group or the whole match too little. */
    static boolean refersToVaryingGroupBesideRepeat(Regex regex) {
        return RegexTrees.nodes(regex)
                .anyMatch(part -> part instanceof Regex.Group group
                        && RegexTrees.variesInWidth(group)
                        && RegexTrees.refersTo(regex, group)
                        && repeats(regex).count() > repeats(group).count());
    }

    /** As in {@code ..|b+}, where Apple's matcher takes the {@code bb} of {@code abb}. */
    static boolean hasChoiceWithRepeat(Regex regex) {
        return regex instanceof Regex.Alternation && repeats(regex).anyMatch(repeat -> repeat.min() != repeat.max());
    }

    static boolean refersAcrossChoices(Regex regex) {
        return choices(regex)
                .anyMatch(choice -> choice.children().stream()
                        .anyMatch(alternative -> RegexTrees.nodes(alternative)
                                .anyMatch(node -> node instanceof Regex.BackReference reference
                                        && holds(choice, reference.number())
                                        && !holds(alternative, reference.number()))));
    }

    /** Whether an anchor stands in a choice or in a repeated group. */
    static boolean hasOptionalAnchor(Regex regex) {
        return Stream.concat(choices(regex), repeats(regex))
                .flatMap(RegexTrees::nodes)
                .anyMatch(Regex.Anchor.class::isInstance);
    }

    /** Whether it has an anchor that asks if the text ends, which Apple's matcher takes it to do at a NUL. */
    static boolean looksForEnd(Regex regex) {
        return RegexTrees.nodes(regex)
                .anyMatch(node -> node == Regex.Anchor.END
                        || node == Regex.Anchor.WORD_BOUNDARY
                        || node == Regex.Anchor.NOT_WORD_BOUNDARY);
    }

    static boolean hasMinimal(Regex regex) {
        return repeats(regex).anyMatch(Regex.Repeat::minimal);
    }

    /** Whether two of the alternatives may take the same character. */
    private static boolean overlaps(Regex choice) {
        List<Regex> atoms = choice.children().stream()
                .flatMap(alternative -> RegexTrees.nodes(alternative)
                        .filter(RegexTrees::takesText)
                        .distinct())
                .toList();
        return new HashSet<>(atoms).size() < atoms.size() || !atoms.stream().allMatch(Regex.Literal.class::isInstance);
    }

    private static boolean holds(Regex regex, int number) {
        return RegexTrees.nodes(regex).anyMatch(node -> node instanceof Regex.Group group && group.number() == number);
    }

    private static Stream<Regex> choices(Regex regex) {
        return RegexTrees.nodes(regex).filter(Regex.Alternation.class::isInstance);
    }
}
