package org.sedspec.lint;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sedspec.grammar.Limits;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.SedGrammar;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.interpreter.Dialects;
import org.sedspec.interpreter.dialect.Dialect;
import org.sedspec.lint.command.ParsedScript;
import org.sedspec.lint.command.SedLine;
import org.sedspec.portability.TargetProfile;
import org.sedspec.portability.levels.Edition;
import org.sedspec.portability.levels.Level;

/**
 * A script as its author meant it: parsed in the target's own dialect or, if it goes beyond that, in GNU's.
 *
 * @param script empty if neither parses it
 * @param notes what the grammar noted, as far as it read
 */
record ScriptParse(ParseResult result, Optional<ParsedScript> script, List<PortabilityNote> notes) {
    static ScriptParse of(SedLine line, TargetProfile target) {
        List<ScriptSource> sources = line.sources();
        ParseResult own = SedGrammar.parseInFull(sources, syntax(target, line), Encoding.UTF_8);
        if (own instanceof ParseResult.Parsed && !(target.isPosix() && mayBeGnus(own.notes(), target))) {
            return of(line, own, own.notes());
        }
        ParseResult gnu = SedGrammar.parseInFull(sources, syntax(TargetProfile.GNU, line), Encoding.UTF_8);
        List<PortabilityNote> gnuNotes = withoutMinimal(gnu.notes(), target);
        boolean sound = own instanceof ParseResult.Parsed && !hasError(own.notes(), target);
        // GNU's reading is taken only where it comes to the same verdict.
        boolean gnuFits = gnu instanceof ParseResult.Parsed
                ? hasError(gnuNotes, target) != sound
                : own instanceof ParseResult.Refused;
        return gnuFits ? of(line, gnu, gnuNotes) : of(line, own, own.notes());
    }

    private static ScriptParse of(SedLine line, ParseResult result, List<PortabilityNote> notes) {
        return new ScriptParse(
                result,
                result instanceof ParseResult.Parsed parsed
                        ? Optional.of(new ParsedScript(line, parsed))
                        : Optional.empty(),
                notes);
    }

    Optional<SyntaxError> error() {
        return result instanceof ParseResult.Refused refused ? Optional.of(refused.error()) : Optional.empty();
    }

    /** Whether the grammar has stopped noting a kind of issue that matters, since there are too many. */
    boolean isTruncated(TargetProfile target) {
        Map<ScriptIssue, Integer> counts = new HashMap<>();
        return notes.stream()
                .anyMatch(note -> counts.merge(note.issue(), 1, Integer::sum) == Limits.NOTES_OF_ONE_KIND_IN_FULL
                        && note.issue() != ScriptIssue.EXTENDED_REGEX
                        && target.on(note.issue()).level() != Level.SPECIFIED);
    }

    /** Whether GNU sed may read the script in a way of its own. */
    private static boolean mayBeGnus(List<PortabilityNote> notes, TargetProfile target) {
        return hasError(notes, target)
                || notes.stream().anyMatch(note -> target.on(note.issue()).level() == Level.MISREAD);
    }

    /** The -E of an ERE does not count: it is a finding about the options. */
    static boolean hasError(List<PortabilityNote> notes, TargetProfile target) {
        return notes.stream()
                .map(PortabilityNote::issue)
                .filter(issue -> issue != ScriptIssue.EXTENDED_REGEX)
                .anyMatch(issue -> Severity.of(target.on(issue)) == Severity.ERROR);
    }

    /** To GNU sed the question mark in {@code a*?} is a second repetition, but POSIX.1-2024 defines it. */
    private static List<PortabilityNote> withoutMinimal(List<PortabilityNote> notes, TargetProfile target) {
        boolean defined = target.isPosix() && target.edition() == Edition.POSIX_2024;
        return notes.stream()
                .filter(note -> !(defined
                        && note.issue() == ScriptIssue.ERE_ADJACENT_REPEATS
                        && note.text().equals("?")))
                .toList();
    }

    static Syntax syntax(TargetProfile target, SedLine line) {
        Dialect dialect = dialect(target);
        // Other options only take away from the syntax, as --posix and --sandbox do.
        List<String> options = Stream.of("-E", "-H")
                .filter(name -> line.has(name) && dialect.options().nameOf(name).isPresent())
                .toList();
        return dialect.syntax(dialect.read(options, Map.of()));
    }

    static Dialect dialect(TargetProfile target) {
        return Dialects.ofProfile(target.profile()).orElse(Dialects.POSIX);
    }
}
