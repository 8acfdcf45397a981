package org.sedspec.fuzzer;

import java.util.List;
import java.util.stream.Stream;
import org.sedspec.grammar.tree.EditFunction.Substitute;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.Regex.BackReference;
import org.sedspec.grammar.tree.Regex.Group;
import org.sedspec.grammar.tree.Regex.Repeat;
import org.sedspec.grammar.tree.ReplacementPart.GroupMatch;

/** Corners that {@code --strict} passes, though careful readers of the text differ on them. No sed is judged there. */
final class Doubts {
    private Doubts() {}

    static boolean about(Case example, boolean gnu) {
        List<Regex> regexes = Trees.regexes(example.commands());
        // Clause empty-regex.none: a sed may refuse this as it reads the script, whether or not a run comes to it.
        boolean opensWithEmptyRegex = !regexes.isEmpty() && regexes.get(0).equals(Pattern.EMPTY.regex());
        // Clause class.high-bytes: the POSIX locale may count such a byte as printable.
        boolean listsHighBytes = !gnu && Constructs.in(example).containsAll(List.of(Trait.LIST, Trait.HIGH_BYTES));
        return opensWithEmptyRegex
                || listsHighBytes
                || (gnu && GroupDoubts.about(example))
                || namesGroupOfNoRegex(example, regexes)
                || regexes.stream().anyMatch(regex -> mixesRepetitions(regex) || refersToEmptyRound(regex));
    }

    /** A sed may refuse this too as it reads the script: no RE that the empty one could stand for has the group. */
    private static boolean namesGroupOfNoRegex(Case example, List<Regex> regexes) {
        int groups = regexes.stream()
                .mapToInt(regex -> RegexReductions.groups(regex).size())
                .max()
                .orElse(0);
        return Trees.all(example.commands()).stream()
                .flatMap(command -> command.function() instanceof Substitute substitute
                        ? substitute.replacement().stream()
                        : Stream.empty())
                .anyMatch(part -> part instanceof GroupMatch group && group.number() > groups);
    }

    /** How the shortest match of one repetition weighs against the longest of another. */
    private static boolean mixesRepetitions(Regex regex) {
        return repeats(regex).count() > 1 && repeats(regex).anyMatch(Repeat::minimal);
    }

    /** Whether a repetition adds an empty round so that a back-reference can match. */
    private static boolean refersToEmptyRound(Regex regex) {
        List<Regex> parts = Trees.all(regex);
        return repeats(regex)
                .filter(repeat -> Trees.canBeEmpty(repeat.body()))
                .flatMap(repeat -> Trees.all(repeat).stream())
                .anyMatch(part -> part instanceof Group group && parts.contains(new BackReference(group.number())));
    }

    private static Stream<Repeat> repeats(Regex regex) {
        return Trees.all(regex).stream().filter(Repeat.class::isInstance).map(Repeat.class::cast);
    }
}
