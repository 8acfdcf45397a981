package org.sedspec.portability.macos;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.outline.Span.Kind;
import org.sedspec.grammar.outline.WrittenCommand;
import org.sedspec.grammar.outline.WrittenRegex;
import org.sedspec.interpreter.dialect.CommandLine;
import org.sedspec.portability.detect.Detectors;
import org.sedspec.portability.detect.RegexSpans;

/** Finds what a script for the sed of macOS relies on, beyond what the grammar's notes show. */
final class MacosScriptCheck {
    private final CommandLine line;
    private final boolean utf8;
    private final Detectors.ScriptReporter reporter;
    private final Set<String> written = new HashSet<>();

    MacosScriptCheck(CommandLine line, boolean utf8, Detectors.ScriptReporter reporter) {
        this.line = line;
        this.utf8 = utf8;
        this.reporter = reporter;
    }

    void check(ParseResult.Parsed script) {
        for (PortabilityNote note : script.notes()) {
            if (note.issue() == ScriptIssue.CHARACTER_ESCAPE || note.issue() == ScriptIssue.ERE_CHARACTER_ESCAPE) {
                characterEscape(note);
            }
        }
        for (WrittenCommand command : script.outline().commands()) {
            wfile(command);
            delimiters(command);
            command.regexes().forEach(regex -> regex(regex, command));
        }
    }

    private void characterEscape(PortabilityNote note) {
        String text = note.text();
        if (!line.has("-H")) {
            reporter.report(MacosIssue.ESCAPE_WITHOUT_ENHANCED, note.position(), text);
        } else if (text.matches("\\\\x\\p{XDigit}+") && isSpecial(Integer.parseInt(text.substring(2), 16))) {
            reporter.report(MacosIssue.SPECIAL_CODE, note.position(), text);
        }
    }

    private boolean isSpecial(int code) {
        return code == 0 || (utf8 && code > 0x7F) || (line.has("-E") ? ".[\\*^$()|+?{" : ".[\\*^$").indexOf(code) >= 0;
    }

    private void wfile(WrittenCommand command) {
        boolean writes = command.is("sw") && !command.argument().isEmpty();
        reportIf(line.has("-a") && writes && !written.add(command.argument()), MacosIssue.SHARED_DELAYED_FILE, command);
    }

    private void delimiters(WrittenCommand command) {
        for (Span delimiter : command.span().children(Kind.DELIMITER)) {
            String escaped = "\\" + delimiter.text();
            Optional<Span> part = delimiter.next();
            String affected = part.filter(next -> next.is(Kind.REPLACEMENT)).isPresent()
                    ? "nrtx123456789"
                    : command.is("y") ? "n" : "";
            reportIf(
                    affected.contains(delimiter.text())
                            && part.stream()
                                    .flatMap(Span::all)
                                    .filter(each -> each.children().isEmpty())
                                    .anyMatch(each -> each.text().startsWith(escaped) && !isLoneX(each)),
                    MacosIssue.LETTER_DELIMITER,
                    command);
        }
    }

    private void regex(WrittenRegex regex, WrittenCommand command) {
        boolean ignoreCase = RegexSpans.ignoresCase(regex);
        reportIf(
                regex.isAddress() && MatcherShapes.hasMinimal(regex.pattern().regex()),
                MacosIssue.MINIMAL_IN_ADDRESS,
                command);
        reportIf(
                MatcherShapes.refersAcrossChoices(regex.pattern().regex()),
                MacosIssue.REFERENCE_IN_OTHER_CHOICE,
                command);
        Span whole = regex.span();
        for (Span part : whole.all().filter(span -> span.children().isEmpty()).toList()) {
            String text = part.text();
            reportIf(
                    part.is(Kind.COLLATING_SYMBOL) && text.length() > "[.-.]".length() + 1,
                    MacosIssue.NAMED_ELEMENT,
                    command);
            reportIf(part.is(Kind.BAR, "\\|") && touchesAnchor(part), MacosIssue.ANCHOR_AT_BAR, command);
            if (line.has("-H") && text.startsWith("\\Q")) {
                String next = part.next().map(Span::text).orElse("");
                reportIf(text.matches("(?s).*(\\[[^]]*|\\\\[nrtx].*)"), MacosIssue.QUOTED_SYNTAX, command);
                reportIf(next.matches("\\*|\\\\[+?]"), MacosIssue.REPEATED_QUOTATION, command);
                reportIf(next.equals(line.has("-E") ? "|" : "\\|"), MacosIssue.QUOTED_CHOICE, command);
            } else if (text.startsWith("(?")) {
                String options = text.substring(2).split("[#:)]", -1)[0];
                ignoreCase |= options.contains("i");
                reportIf(!options.isEmpty() && text.contains("#"), MacosIssue.COMMENT_OPTIONS, command);
                reportIf(options.contains("i") && has(whole, Kind.BRACKET), MacosIssue.INLINE_CASE_LIST, command);
                reportIf(
                        options.contains("n")
                                && whole.all().anyMatch(other -> other.is(Kind.ANCHOR) || other.is(Kind.OPEN, "[^")),
                        MacosIssue.INLINE_NEWLINE,
                        command);
            }
        }
        reportIf(
                MatcherShapes.repeatsBeforeEmptyReference(regex.pattern().regex()),
                MacosIssue.EMPTY_REFERENCE,
                command);
        reportIf(
                ignoreCase && line.has("-H") && whole.all(Kind.ESCAPE).anyMatch(MacosScriptCheck::isCodeOfLetter),
                MacosIssue.CODE_CASE,
                command);
        reportIf(ignoreCase && has(whole, Kind.BACK_REFERENCE), MacosIssue.REFERENCE_CASE, command);
    }

    private static boolean isCodeOfLetter(Span escape) {
        String text = escape.text();
        return text.matches("\\\\x\\{\\p{XDigit}{1,6}}")
                && Character.isLetter(Integer.parseInt(text.substring(3, text.length() - 1), 16));
    }

    /** With no digit after it, {@code \x} is no code. */
    private static boolean isLoneX(Span escape) {
        return escape.text().equals("\\x")
                && escape.next()
                        .filter(next -> next.text().matches("(?s)\\p{XDigit}.*"))
                        .isEmpty();
    }

    private static boolean touchesAnchor(Span bar) {
        return bar.next().filter(next -> next.text().equals("^")).isPresent()
                || bar.previous()
                        .filter(previous -> previous.text().equals("$"))
                        .isPresent();
    }

    private static boolean has(Span regex, Kind kind) {
        return regex.all(kind).findAny().isPresent();
    }

    private void reportIf(boolean condition, MacosIssue issue, WrittenCommand command) {
        if (condition) {
            reporter.report(
                    issue, command.command().position(), command.command().text());
        }
    }
}
