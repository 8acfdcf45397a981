package org.sedspec.lint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.SedGrammar;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.diagnostic.Wording;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.Position;
import org.sedspec.lint.command.JoinedScript;
import org.sedspec.lint.command.ScriptMap;
import org.sedspec.lint.command.SedLine;
import org.sedspec.lint.rewrite.Remedies;
import org.sedspec.lint.rewrite.Remedy;
import org.sedspec.lint.rewrite.Rewrite;
import org.sedspec.lint.rewrite.Spot;
import org.sedspec.portability.TargetProfile;
import org.sedspec.portability.levels.Level;
import org.sedspec.portability.levels.Ruling;
import org.sedspec.portability.posix.RunIssue;

/** Weighs the grammar's notes on a script, and the forecast of its run. */
record ScriptFindings(TargetProfile standard, SedLine line, JoinedScript text) {
    /** In the order of the text. */
    List<LintFinding> of(ScriptReading reading) {
        List<LintFinding> findings = new ArrayList<>();
        for (PortabilityNote note : reading.notes()) {
            weigh(note, reading.map(), reading.parse()).ifPresent(findings::add);
        }
        reading.map().stream()
                .flatMap(map -> Forecast.of(map).stream())
                .forEach(chance -> weigh(chance).ifPresent(findings::add));
        if (reading.parse() instanceof ParseResult.Parsed parsed) {
            detect(parsed, findings);
        }
        reading.refusal().map(this::malformed).ifPresent(findings::add);
        if (findings.stream().anyMatch(LintFinding::isError) && holdsAsBytes()) {
            return List.of(needsBytes());
        }
        // One finding is enough for a \n in a list.
        Set<Position> escapes = findings.stream()
                .filter(finding -> finding.kind() == ScriptIssue.ESCAPE_IN_BRACKET)
                .map(LintFinding::position)
                .collect(Collectors.toSet());
        Set<List<Object>> seen = new HashSet<>();
        findings.removeIf(finding -> !seen.add(List.of(finding.kind(), finding.position()))
                || (finding.kind() == ScriptIssue.NEWLINE_ESCAPE_IN_BRACKET && escapes.contains(finding.position())));
        findings.sort(Comparator.comparingInt(finding -> text.offset(finding.position())));
        return findings;
    }

    private Optional<LintFinding> weigh(PortabilityNote note, Optional<ScriptMap> map, ParseResult parse) {
        ScriptIssue issue = note.issue();
        Ruling ruling = standard.on(note, parse).level() == Level.ABSENT ? ruling(issue) : standard.on(note, parse);
        // The option has a finding of its own; and every locale has the digits in order, with nothing else of ASCII.
        if (ruling.level() == Level.SPECIFIED
                || issue == ScriptIssue.EXTENDED_REGEX
                || (issue == ScriptIssue.RANGE_IN_LOCALE && note.text().matches("[0-9]-[0-9]"))) {
            return Optional.empty();
        }
        int start = text.offset(note.position());
        Remedy remedy = map.flatMap(
                        script -> script.commandAt(start).map(command -> new Spot(script, command, start, note.text())))
                .map(spot -> Remedies.of(issue, spot, standard.edition()))
                .orElseGet(() -> Remedy.advise(Remedies.advice(issue)));
        return Optional.of(finding(Severity.of(ruling), issue, ruling, note.position(), note.text(), remedy));
    }

    /** What is amiss within an ERE is a finding apart from the -E that the earlier edition lacks. */
    private Ruling ruling(ScriptIssue issue) {
        Ruling ruling = standard.on(issue);
        return ruling.level() == Level.ABSENT && issue != ScriptIssue.IGNORE_CASE
                ? TargetProfile.POSIX_2024.on(issue)
                : ruling;
    }

    /** With no other RE in the script, the empty one fails on any input that reaches it. */
    private Optional<LintFinding> weigh(Forecast.Chance chance) {
        Ruling ruling = standard.on(chance.issue());
        if (ruling.level() == Level.SPECIFIED) {
            return Optional.empty();
        }
        Spot spot = chance.spot();
        boolean certain = chance.issue() == RunIssue.NO_PREVIOUS_REGEX;
        return Optional.of(finding(
                certain ? Severity.of(ruling) : Severity.WARNING,
                chance.issue(),
                ruling,
                text.position(spot.start()),
                spot.text(),
                Remedies.of(chance.issue(), spot)));
    }

    private void detect(ParseResult.Parsed parsed, List<LintFinding> findings) {
        standard.detectors()
                .checkScript(line.invocation(), text.sources(), parsed, Encoding.UTF_8, (issue, position, written) -> {
                    Ruling ruling = standard.on(issue);
                    if (ruling.level() != Level.SPECIFIED) {
                        findings.add(
                                finding(Severity.of(ruling), (Enum<?>) issue, ruling, position, written, Remedy.NONE));
                    }
                });
    }

    /** A script file may serve other command lines, so its rewrites leave the options alone. */
    private LintFinding finding(
            Severity severity, Enum<?> kind, Ruling ruling, Position position, String written, Remedy offered) {
        Remedy remedy = offered.onlyIf(offered.rewrite().stream()
                .allMatch(rewrite -> !(rewrite.changesOptions() && line.hasScriptFile())
                        && rewrite.splices().stream().allMatch(text::admits)));
        return new LintFinding(
                severity,
                kind,
                ruling,
                position,
                written,
                remedy,
                remedy.rewrite().map(this::preview));
    }

    private String preview(Rewrite rewrite) {
        return rewrite.changesOptions() ? rewrite.applyTo(line, text).shell() : text.preview(rewrite.splices());
    }

    private LintFinding malformed(SyntaxError error) {
        ScriptIssue issue = error.issue().orElse(ScriptIssue.MALFORMED_SCRIPT);
        Ruling ruling = new Ruling(Level.OPEN, ruling(issue).clause(), error.message(Wording.POSIX), false);
        Remedy remedy = Remedy.advise(error.hint().orElse(Remedies.advice(issue)));
        return new LintFinding(Severity.ERROR, error.kind(), ruling, error.position(), "", remedy, Optional.empty());
    }

    /** Whether the script is faulty only as UTF-8, and sound in a locale where each byte is a character. */
    private boolean holdsAsBytes() {
        return firstHighByte() < text.text().length()
                && SedGrammar.parse(text.sources(), ScriptReading.syntax(standard, line), Encoding.SINGLE_BYTE)
                        instanceof ParseResult.Parsed parsed
                && !ScriptReading.hasError(parsed.notes(), standard);
    }

    private int firstHighByte() {
        return (int)
                text.text().chars().takeWhile(character -> character < 0x80).count();
    }

    private LintFinding needsBytes() {
        RunIssue issue = RunIssue.BYTES_AS_CHARACTERS;
        Position position = text.position(firstHighByte());
        Remedy remedy = Remedy.advise("run it with LC_ALL=C");
        return new LintFinding(Severity.WARNING, issue, standard.on(issue), position, "", remedy, Optional.empty());
    }
}
