package org.sedspec.lint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sedspec.grammar.GnuSyntax;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.SedGrammar;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.interpreter.Dialects;
import org.sedspec.interpreter.dialect.Dialect;
import org.sedspec.lint.command.JoinedScript;
import org.sedspec.lint.command.ScriptMap;
import org.sedspec.lint.command.SedLine;
import org.sedspec.portability.TargetProfile;
import org.sedspec.portability.levels.Edition;
import org.sedspec.portability.levels.Level;

/**
 * A script as its author meant it: read in the standard's own dialect or, if it goes beyond that, in GNU's.
 *
 * @param map empty if neither reads it
 * @param notes what the grammar noted, as far as it read
 * @param refusal why it cannot be read
 */
record ScriptReading(
        Optional<ScriptMap> map, List<PortabilityNote> notes, Optional<SyntaxError> refusal, ParseResult parse) {
    static ScriptReading of(SedLine line, JoinedScript text, TargetProfile standard) {
        Syntax own = syntax(standard, line);
        ParseResult first = SedGrammar.parse(text.sources(), own, Encoding.UTF_8);
        if (first instanceof ParseResult.Parsed parsed && !(standard.isPosix() && isGnuOwn(parsed.notes(), standard))) {
            return of(line, text, parsed, parsed.notes());
        }
        boolean sound = first instanceof ParseResult.Parsed parsed && !hasError(parsed.notes(), standard);
        ParseResult second = SedGrammar.parse(text.sources(), syntax(TargetProfile.GNU, line), Encoding.UTF_8);
        // GNU's reading must come to the same verdict.
        if (second instanceof ParseResult.Parsed parsed && hasError(fit(parsed.notes(), standard), standard) != sound) {
            return of(line, text, parsed, fit(parsed.notes(), standard));
        }
        if (first instanceof ParseResult.Parsed parsed) {
            return of(line, text, parsed, parsed.notes());
        }
        ParseResult.Refused refused = (ParseResult.Refused) (second instanceof ParseResult.Refused ? second : first);
        return new ScriptReading(
                Optional.empty(), fit(refused.notes(), standard), Optional.of(refused.error()), refused);
    }

    private static ScriptReading of(
            SedLine line, JoinedScript text, ParseResult.Parsed parsed, List<PortabilityNote> notes) {
        return new ScriptReading(
                Optional.of(new ScriptMap(line, text, parsed.script())), notes, Optional.empty(), parsed);
    }

    /** Whether GNU sed may read the script in a way of its own. */
    private static boolean isGnuOwn(List<PortabilityNote> notes, TargetProfile standard) {
        return hasError(notes, standard)
                || notes.stream().anyMatch(note -> standard.on(note.issue()).level() == Level.MISREAD);
    }

    /** The -E of an ERE is a finding about the options. */
    static boolean hasError(List<PortabilityNote> notes, TargetProfile standard) {
        return notes.stream()
                .map(PortabilityNote::issue)
                .filter(issue -> issue != ScriptIssue.EXTENDED_REGEX)
                .anyMatch(issue -> Severity.of(standard.on(issue)) == Severity.ERROR);
    }

    /** GNU's notes, less one: to GNU sed, the modifier in {@code a*?} is a second repetition. */
    private static List<PortabilityNote> fit(List<PortabilityNote> notes, TargetProfile standard) {
        boolean minimal = standard.isPosix() && standard.edition() == Edition.POSIX_2024;
        List<PortabilityNote> kept = new ArrayList<>(notes);
        kept.removeIf(note -> minimal
                && note.issue() == ScriptIssue.ERE_ADJACENT_REPEATS
                && note.text().equals("?"));
        return kept;
    }

    static Syntax syntax(TargetProfile standard, SedLine line) {
        if (standard == TargetProfile.GNU) {
            return line.has("-E") ? GnuSyntax.ERE : GnuSyntax.BRE;
        }
        return dialect(standard).syntax(line.has("-E") && standard.isPosix());
    }

    static Dialect dialect(TargetProfile standard) {
        return Dialects.ofProfile(standard.profile()).orElse(Dialects.POSIX);
    }
}
