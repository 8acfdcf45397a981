package org.sedspec.portability.posix;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.interpreter.cycle.CompiledRegex;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.io.Space;
import org.sedspec.interpreter.regex.Matcher;
import org.sedspec.portability.detect.RegexTrees;
import org.sedspec.portability.detect.Reporter;

/**
 * Checks for a repeated group that a back-reference names and that can match the null string, as in {@code
 * \(o*\)*-\1}. Where the group could first take some text, POSIX does not say whether an empty round may follow.
 */
final class EmptyRoundCheck extends FollowingObserver {
    private final Reporter reporter;

    /** For each RE, the single characters that such repetitions can take. */
    private final IdentityHashMap<Regex, List<Matcher>> repeatedCharacters = new IdentityHashMap<>();

    EmptyRoundCheck(Reporter reporter) {
        this.reporter = reporter;
    }

    @Override
    public void searched(CompiledRegex regex, boolean found) {
        Space space = state().patternSpace();
        for (Matcher character :
                repeatedCharacters.computeIfAbsent(regex.pattern().regex(), tree -> repeatedCharactersOf(regex))) {
            if (character.test(space.bytes(), space.start(), space.end())) {
                reporter.report(RunIssue.EMPTY_ROUND, command().position());
            }
        }
    }

    private List<Matcher> repeatedCharactersOf(CompiledRegex compiled) {
        Regex tree = compiled.pattern().regex();
        Set<Regex> references = RegexTrees.nodes(tree)
                .filter(Regex.BackReference.class::isInstance)
                .collect(Collectors.toSet());
        return RegexTrees.nodes(tree)
                .filter(node -> node instanceof Regex.Repeat repeat
                        && (repeat.unbounded() || repeat.max() > Math.max(repeat.min(), 1))
                        && RegexTrees.canMatchNull(repeat.body()))
                .filter(repeat -> RegexTrees.nodes(repeat)
                        .anyMatch(node -> node instanceof Regex.Group group
                                && references.contains(new Regex.BackReference(group.number()))))
                .flatMap(RegexTrees::nodes)
                .filter(RegexTrees::takesText)
                .map(atom -> atom instanceof Regex.BackReference ? new Regex.AnyCharacter() : atom)
                .distinct()
                .map(atom ->
                        Matcher.compile(Pattern.of(atom), state().settings().encoding(), compiled.ignoreCase()))
                .toList();
    }
}
