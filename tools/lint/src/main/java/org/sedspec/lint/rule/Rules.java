package org.sedspec.lint.rule;

import static org.sedspec.lint.rule.Rule.Certainty.ALWAYS;
import static org.sedspec.lint.rule.Rule.Certainty.ON_SOME_INPUT;
import static org.sedspec.lint.rule.Rule.Certainty.ON_SOME_SEDS;

import java.util.List;
import java.util.function.Function;
import org.sedspec.lint.rewrite.Location;
import org.sedspec.lint.rewrite.Suggestion;
import org.sedspec.portability.posix.RunIssue;

/** Every rule. Most foresee, from the script alone, what {@code --strict} would meet in a run. */
public final class Rules {
    public static final List<Rule> ALL = List.of(
            new Rule(RunIssue.APPEND_NEXT_AT_END, ON_SOME_INPUT, AppendNextAtEnd::find, AppendNextAtEnd::suggest),
            new Rule(
                    RunIssue.EMPTY_HOLD_SPACE,
                    ON_SOME_INPUT,
                    CommandRules::readsEmptyHoldSpace,
                    advice("to be sure, fill it with h first")),
            new Rule(RunIssue.LIST_FOLD, ON_SOME_INPUT, CommandRules::lists, advice("")),
            new Rule(
                    RunIssue.READ_AFTER_WRITE,
                    ON_SOME_INPUT,
                    CommandRules::readsWrittenFile,
                    advice("write the file with one sed, and read it with another")),
            new Rule(RunIssue.QUEUE_ON_DELETE, ON_SOME_INPUT, CommandRules::deletesAfterQueueing, advice("")),
            new Rule(RunIssue.CHANGE_NEGATED_RANGE, ON_SOME_INPUT, CommandRules::changesOutsideRange, advice("")),
            new Rule(RunIssue.CHANGE_UNCLOSED_RANGE, ON_SOME_INPUT, CommandRules::changesOpenRange, advice("")),
            new Rule(RunIssue.UNSEEN_LAST_LINE, ON_SOME_INPUT, CommandRules::mayMissEndOfRange, advice("")),
            new Rule(
                    RunIssue.NO_PREVIOUS_REGEX,
                    ALWAYS,
                    RegexRules::emptyWithNoOther,
                    advice("write the RE out; to match every line, use ^")),
            new Rule(
                    RunIssue.MINIMAL_REPETITION,
                    ON_SOME_INPUT,
                    RegexRules::minimalRepetitions,
                    advice(Suggestion.SHORTEST_MATCH)),
            new Rule(
                    RunIssue.EMPTY_AFTER_MATCH,
                    ON_SOME_INPUT,
                    RegexRules::mayMatchNothingAfterMatch,
                    advice("have the RE match at least one character")),
            new Rule(
                    new Rule.Issue(
                            "HUGE_REGEX",
                            "regex.length-beyond",
                            "the RE is huge once its intervals are written out: a sed may refuse it as too large,"
                                    + " or run out of memory"),
                    ON_SOME_SEDS,
                    RegexRules::huge,
                    advice("nested counts multiply: use smaller ones, or * in place of one")));

    private Rules() {}

    private static Function<Location, Suggestion> advice(String words) {
        return location -> Suggestion.advise(words);
    }
}
