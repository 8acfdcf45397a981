package org.sedspec.lint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.SedGrammar;
import org.sedspec.grammar.diagnostic.PortabilityIssue;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.diagnostic.Wording;
import org.sedspec.grammar.outline.Outline;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.Position;
import org.sedspec.lint.command.ParsedScript;
import org.sedspec.lint.command.SedLine;
import org.sedspec.lint.rewrite.ErrorAdvice;
import org.sedspec.lint.rewrite.Location;
import org.sedspec.lint.rewrite.Rewrite;
import org.sedspec.lint.rewrite.Suggestion;
import org.sedspec.lint.rewrite.Suggestions;
import org.sedspec.lint.rule.Rule;
import org.sedspec.lint.rule.Rule.Certainty;
import org.sedspec.lint.rule.Rules;
import org.sedspec.portability.TargetProfile;
import org.sedspec.portability.levels.Edition;
import org.sedspec.portability.levels.Level;
import org.sedspec.portability.levels.Ruling;
import org.sedspec.portability.posix.RunIssue;

/** The findings in one script: from the grammar's notes, the lint's rules, the profile's detectors, and any error. */
final class ScriptFindings {
    private record Place(PortabilityIssue issue, int offset) {}

    private final TargetProfile target;
    private final SedLine line;
    private final ScriptParse parse;
    private final Outline outline;
    private final Suggestions suggestions;
    private final List<LintFinding> findings = new ArrayList<>();
    private final Set<Place> found = new HashSet<>();

    /** Many findings can share one rewrite of the whole script. */
    private final IdentityHashMap<Suggestion, Optional<String>> previews = new IdentityHashMap<>();

    private ScriptFindings(TargetProfile target, SedLine line, ScriptParse parse) {
        this.target = target;
        this.line = line;
        this.parse = parse;
        this.outline = parse.result().outline();
        this.suggestions = new Suggestions(target.edition() == Edition.POSIX_2024);
    }

    /** In the order of the text. */
    static List<LintFinding> of(TargetProfile target, SedLine line, ScriptParse parse) {
        return new ScriptFindings(target, line, parse).all();
    }

    private List<LintFinding> all() {
        parse.notes().forEach(this::addNote);
        parse.script().ifPresent(script -> {
            Rules.ALL.forEach(rule -> rule.finder().apply(script).forEach(span -> addMatch(rule, span)));
            addDetected(script);
        });
        parse.error().ifPresent(this::addError);
        if (findings.stream().anyMatch(LintFinding::isError) && isSoundAsBytes()) {
            return List.of(needsBytes());
        }
        findings.removeIf(this::isPartOfAnother);
        findings.sort(Comparator.comparingInt(finding -> outline.offset(finding.position())));
        return findings;
    }

    private void addNote(PortabilityNote note) {
        ScriptIssue issue = note.issue();
        Ruling own = target.on(note, parse.result());
        Ruling ruling = own.level() == Level.ABSENT ? ruling(issue) : own;
        // The option has a finding of its own; and every locale has the digits in order, with nothing else of ASCII.
        if (ruling.level() == Level.SPECIFIED
                || issue == ScriptIssue.EXTENDED_REGEX
                || (issue == ScriptIssue.RANGE_IN_LOCALE && note.text().matches("[0-9]-[0-9]"))) {
            return;
        }
        int start = outline.offset(note.position());
        Suggestion suggestion = location(start, note.text())
                .map(location -> suggestions.of(issue, location))
                .orElseGet(() -> Suggestion.advise(Suggestions.advice(issue)));
        Construct construct = new Construct(issue, Spellings.of(issue, outline.root(), start, note.text()));
        add(Severity.of(ruling), construct, ruling, note.position(), note.text(), suggestion);
    }

    /** What is amiss within an ERE is a finding apart from the -E that the earlier edition lacks. */
    private Ruling ruling(ScriptIssue issue) {
        Ruling ruling = target.on(issue);
        return ruling.level() == Level.ABSENT && issue != ScriptIssue.IGNORE_CASE
                ? TargetProfile.POSIX_2024.on(issue)
                : ruling;
    }

    private void addMatch(Rule rule, Span span) {
        PortabilityIssue issue = rule.issue();
        Ruling ruling = rule.certainty() == Certainty.ON_SOME_SEDS
                ? new Ruling(Level.MISREAD, issue.clause(), issue.description(), false)
                : target.on(issue);
        if (ruling.level() == Level.SPECIFIED) {
            return;
        }
        boolean certain = rule.certainty() == Certainty.ALWAYS;
        // An RE or an address that matters only on some input is the user's own, and no spelling.
        boolean spelt = rule.certainty() != Certainty.ON_SOME_INPUT || span.is(Span.Kind.VERB);
        add(
                certain ? Severity.of(ruling) : Severity.WARNING,
                new Construct(issue, spelt ? span.text() : ""),
                certain || ruling.level() == Level.MISREAD
                        ? ruling
                        : ruling.describedAs("on some input, " + ruling.description()),
                outline.position(span.start()),
                span.text(),
                location(span.start(), span.text()).map(rule.suggester()).orElse(Suggestion.NONE));
    }

    private void addDetected(ParsedScript script) {
        target.detectors()
                .checkScript(
                        line.invocation(), line.sources(), script.parsed(), Encoding.UTF_8, (issue, position, text) -> {
                            Ruling ruling = target.on(issue);
                            if (ruling.level() != Level.SPECIFIED) {
                                add(
                                        Severity.of(ruling),
                                        new Construct(issue, text),
                                        ruling,
                                        position,
                                        text,
                                        Suggestion.NONE);
                            }
                        });
    }

    /** The likely cause is in the message, so that every format shows it. */
    private void addError(SyntaxError error) {
        Optional<ScriptIssue> issue = error.issue();
        Ruling general = ruling(issue.orElse(ScriptIssue.MALFORMED_SCRIPT));
        String message = error.message(Wording.POSIX)
                + error.hint().map(cause -> "; " + cause).orElse("");
        // Only where the text leaves the construct open may some sed take it.
        Level level = issue.isPresent() && general.isUndefined() ? Level.OPEN : Level.SPECIFIED;
        if (error.hint().isPresent()) {
            findings.removeIf(finding -> finding.issue() == ScriptIssue.NOT_TEXT);
        }
        add(
                Severity.ERROR,
                new Construct(
                        new Construct.SyntaxIssue(error.kind(), general.clause()), String.join(" ", error.details())),
                new Ruling(level, general.clause(), message, false),
                error.position(),
                "",
                Suggestion.advise(error.hint().isPresent() ? "" : ErrorAdvice.of(error, outline, line.has("-E"))));
    }

    private Optional<Location> location(int start, String text) {
        return parse.script()
                .flatMap(script -> script.commandAt(start).map(command -> new Location(script, command, start, text)));
    }

    private void add(
            Severity severity, Construct construct, Ruling ruling, Position position, String text, Suggestion offered) {
        if (found.add(new Place(construct.issue(), outline.offset(position)))) {
            Optional<String> preview = offered.rewrite().isEmpty()
                    ? Optional.empty()
                    : previews.computeIfAbsent(
                            offered, any -> preview(offered.rewrite().orElseThrow()));
            findings.add(new LintFinding(
                    severity, construct, ruling, position, text, offered.onlyIf(preview.isPresent()), preview));
        }
    }

    /** Empty if it cannot be applied. A script file may serve other command lines, so the options must then stay. */
    private Optional<String> preview(Rewrite rewrite) {
        return parse.script()
                .map(ParsedScript::text)
                .filter(text -> !(rewrite.changesOptions() && line.hasScriptFile())
                        && rewrite.edits().stream().allMatch(text::canApply))
                .map(text ->
                        rewrite.changesOptions() ? rewrite.applyTo(line, text).shell() : text.preview(rewrite.edits()));
    }

    /** One finding is enough for a {@code \n} in a list, and for the blank and the brace in <code>p }</code>. */
    private boolean isPartOfAnother(LintFinding finding) {
        int start = outline.offset(finding.position());
        int end = start + finding.text().length();
        if (finding.issue() == ScriptIssue.TRAILING_BLANKS) {
            return found.contains(new Place(ScriptIssue.UNSEPARATED_BRACE, end))
                    || found.contains(new Place(ScriptIssue.COMMENT_AFTER_COMMAND, end));
        }
        return finding.issue() == ScriptIssue.NEWLINE_ESCAPE_IN_BRACKET
                && found.contains(new Place(ScriptIssue.ESCAPE_IN_BRACKET, start));
    }

    /** Whether the script is faulty only as UTF-8, and sound in a locale where each byte is a character. */
    private boolean isSoundAsBytes() {
        return firstHighByte() < outline.text().length()
                && SedGrammar.parse(line.sources(), ScriptParse.syntax(target, line), Encoding.SINGLE_BYTE)
                        instanceof ParseResult.Parsed parsed
                && !ScriptParse.hasError(parsed.notes(), target);
    }

    private int firstHighByte() {
        return (int)
                outline.text().chars().takeWhile(character -> character < 0x80).count();
    }

    private LintFinding needsBytes() {
        RunIssue issue = RunIssue.BYTES_AS_CHARACTERS;
        return new LintFinding(
                Severity.WARNING,
                new Construct(issue, outline.text()),
                target.on(issue),
                outline.position(firstHighByte()),
                "",
                Suggestion.advise("run it with LC_ALL=C"),
                Optional.empty());
    }
}
