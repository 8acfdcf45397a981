package org.sedspec.fuzzer;

import static org.sedspec.portability.detect.RegexTrees.repeats;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.sedspec.grammar.diagnostic.PortabilityIssue;
import org.sedspec.grammar.tree.EditFunction.Substitute;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.Regex.Group;
import org.sedspec.grammar.tree.Regex.Repeat;
import org.sedspec.grammar.tree.ReplacementPart.GroupMatch;
import org.sedspec.portability.TargetProfile;
import org.sedspec.portability.detect.RegexTrees;
import org.sedspec.portability.posix.RunIssue;

/**
 * Detectors that go by the shape of a case, for what a sed may do otherwise even if the run never comes to it. Like
 * those of {@code --strict} they only name an issue: the profile's level for it says whether the case is fair.
 */
final class ShapeChecks {
    private ShapeChecks() {}

    static boolean isUnfair(Case example, TargetProfile target) {
        List<Regex> regexes = Trees.regexes(example.commands());
        Map<PortabilityIssue, BooleanSupplier> detectors = Map.of(
                RunIssue.NO_PREVIOUS_REGEX,
                        () -> !regexes.isEmpty() && regexes.get(0).equals(Pattern.EMPTY.regex()),
                RunIssue.MISSING_GROUP, () -> namesGroupOfNoRegex(example, regexes),
                RunIssue.CLASS_HIGH_BYTE,
                        () -> TraitFinder.in(example).containsAll(List.of(Trait.LIST, Trait.HIGH_BYTES)),
                RunIssue.EMPTY_ROUND, () -> regexes.stream().anyMatch(ShapeChecks::refersToEmptyRound),
                RunIssue.MINIMAL_AMONG_REPETITIONS, () -> regexes.stream().anyMatch(ShapeChecks::mixesRepetitions));
        return (AmbiguousGroups.areOpenIn(target) && AmbiguousGroups.affects(example))
                || target.detectors().wideShapes().entrySet().stream()
                        .anyMatch(shape -> !target.on(shape.getKey()).isSpecified()
                                && regexes.stream().anyMatch(shape.getValue()))
                || detectors.entrySet().stream()
                        .anyMatch(detector -> !target.on(detector.getKey()).isSpecified()
                                && detector.getValue().getAsBoolean());
    }

    /** A sed may refuse this as it reads the script: no RE that the empty one could stand for has the group. */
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

    private static boolean mixesRepetitions(Regex regex) {
        return repeats(regex).count() > 1 && repeats(regex).anyMatch(Repeat::minimal);
    }

    /** Whether a repetition adds an empty round so that a back-reference can match. */
    private static boolean refersToEmptyRound(Regex regex) {
        return repeats(regex)
                .filter(repeat -> RegexTrees.canMatchNull(repeat.body()))
                .flatMap(repeat -> Trees.all(repeat).stream())
                .anyMatch(part -> part instanceof Group group && RegexTrees.refersTo(regex, group));
    }
}
