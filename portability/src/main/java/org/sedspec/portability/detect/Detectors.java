package org.sedspec.portability.detect;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.diagnostic.PortabilityIssue;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.grammar.tree.Regex;

/** What one profile looks for beyond the grammar's notes and the detectors of POSIX. Each method may be left out. */
public interface Detectors {
    Detectors NONE = new Detectors() {};

    /** Takes an issue of an option, with the index of its word and its spelling. */
    interface OptionReporter {
        void report(PortabilityIssue issue, int word, String spelling);
    }

    /** Takes an issue of the script, with the place where it starts and the text that stands there. */
    interface ScriptReporter {
        void report(PortabilityIssue issue, Position position, String text);
    }

    /** All that it can report. */
    default List<PortabilityIssue> issues() {
        return List.of();
    }

    /** The issue to report in place of one of POSIX's, where the profile has a clause of its own for it. */
    default PortabilityIssue issueFor(PortabilityIssue general) {
        return general;
    }

    /** The same, where the profile's text goes by the spelling. */
    default PortabilityIssue issueFor(PortabilityNote note, ParseResult script) {
        return issueFor(note.issue());
    }

    /** What a test relies on if it expects this refusal. Empty if the text demands it. */
    default Optional<PortabilityIssue> issueFor(ParseResult.Refused refused) {
        return refused.error().issue().map(this::issueFor);
    }

    /** For {@code --strict} and the lint. */
    default void checkOptions(Invocation invocation, OptionReporter reporter) {}

    /** For {@code --strict} and the lint. */
    default void checkScript(
            Invocation invocation,
            List<ScriptSource> sources,
            ParseResult.Parsed script,
            Encoding encoding,
            ScriptReporter reporter) {}

    /** For the fuzzer alone: the issue of an RE whose groups can share a match in several ways, if the profile has one. */
    default Optional<PortabilityIssue> ambiguousGroups() {
        return Optional.empty();
    }

    /** For the fuzzer alone: shapes of RE that may meet an issue, but take in too much for {@code --strict} to refuse. */
    default Map<PortabilityIssue, Predicate<Regex>> wideShapes() {
        return Map.of();
    }

    /** For {@code --strict} alone. */
    default RunChecks runChecks(StrictRun run) {
        return RunChecks.NONE;
    }
}
