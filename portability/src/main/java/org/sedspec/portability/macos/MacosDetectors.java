package org.sedspec.portability.macos;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.diagnostic.PortabilityIssue;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.outline.Outline;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.outline.Span.Kind;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.interpreter.dialect.CommandLine;
import org.sedspec.interpreter.io.Directory;
import org.sedspec.interpreter.macos.MacosDialect;
import org.sedspec.interpreter.options.Arguments;
import org.sedspec.portability.detect.Detectors;
import org.sedspec.portability.detect.Invocation;
import org.sedspec.portability.detect.ProfileDetectors;
import org.sedspec.portability.detect.RegexSpans;
import org.sedspec.portability.detect.RunChecks;
import org.sedspec.portability.detect.StrictRun;
import org.sedspec.portability.posix.RunIssue;

/** What the macos profile looks for, and where it has a clause of its own for an issue of POSIX. */
public final class MacosDetectors extends ProfileDetectors {
    private static final Map<PortabilityIssue, MacosIssue> IN_PLACE_OF_POSIX = Map.ofEntries(
            Map.entry(ScriptIssue.TRAILING_BLANKS, MacosIssue.MORE_BLANKS),
            Map.entry(ScriptIssue.BLANKS_AFTER_NEGATION, MacosIssue.MORE_BLANKS),
            Map.entry(ScriptIssue.BLANKS_ROUND_COMMA, MacosIssue.MORE_BLANKS),
            Map.entry(ScriptIssue.LONG_LABEL, MacosIssue.LABEL_FORM),
            Map.entry(ScriptIssue.LABEL_SPACING, MacosIssue.LABEL_FORM),
            Map.entry(ScriptIssue.TEXT_ESCAPE, MacosIssue.TEXT_ESCAPE),
            Map.entry(ScriptIssue.ADDRESS_IGNORE_CASE, MacosIssue.IGNORE_CASE),
            Map.entry(ScriptIssue.CAPITAL_IGNORE_CASE, MacosIssue.IGNORE_CASE),
            Map.entry(ScriptIssue.IGNORE_CASE_NON_MATCHING_LIST, MacosIssue.IGNORE_CASE_LIST),
            Map.entry(ScriptIssue.TRANSLITERATION_ESCAPE, MacosIssue.TRANSLITERATE_ESCAPE),
            Map.entry(ScriptIssue.TRANSLITERATION_CHARACTER_ESCAPE, MacosIssue.TRANSLITERATE_ESCAPE),
            Map.entry(ScriptIssue.EMPTY_GROUP, MacosIssue.EMPTY_GROUP),
            Map.entry(ScriptIssue.ERE_EMPTY_GROUP, MacosIssue.EMPTY_GROUP),
            Map.entry(ScriptIssue.ANCHOR_IN_GROUP, MacosIssue.ANCHOR_IN_GROUP),
            Map.entry(ScriptIssue.BARE_CLASS, MacosIssue.BARE_CLASS),
            Map.entry(ScriptIssue.LONG_REGEX, MacosIssue.LONG_REGEX),
            Map.entry(RunIssue.REPEATED_FLAG, MacosIssue.REPEATED_OPTION),
            Map.entry(RunIssue.DASH_SCRIPT_FILE, MacosIssue.SCRIPT_FROM_INPUT),
            Map.entry(RunIssue.QUEUE_ON_RESTART, MacosIssue.QUEUE_AFTER_RESTART),
            Map.entry(RunIssue.NO_SCRIPT, MacosIssue.NO_SCRIPT),
            Map.entry(RunIssue.INCOMPLETE_LINE, MacosIssue.MISSING_NEWLINE),
            Map.entry(ScriptIssue.AMPERSAND_DELIMITER, MacosIssue.AMPERSAND_DELIMITER),
            Map.entry(RunIssue.MIXED_CODESETS, MacosIssue.MIXED_CODESETS),
            Map.entry(RunIssue.NUL, MacosIssue.ANY_LINE),
            Map.entry(RunIssue.LONG_LINE, MacosIssue.ANY_LINE),
            Map.entry(RunIssue.BEYOND_CAPACITY, MacosIssue.ANY_LINE),
            Map.entry(RunIssue.INVALID_CHARACTER, MacosIssue.UNTOUCHED_BYTE));

    public static final Detectors INSTANCE = new MacosDetectors();

    private MacosDetectors() {
        super(MacosIssue.values(), IN_PLACE_OF_POSIX);
    }

    @Override
    public Optional<PortabilityIssue> ambiguousGroups() {
        return Optional.of(MacosIssue.REFERENCE_TO_REPEAT);
    }

    @Override
    public Map<PortabilityIssue, Predicate<Regex>> wideShapes() {
        return Map.of(
                MacosIssue.REFERENCE_TO_REPEAT, MatcherShapes::refersToVaryingGroupBesideRepeat,
                MacosIssue.LATER_MATCH, MatcherShapes::hasChoiceWithRepeat);
    }

    private static CommandLine read(Invocation invocation) {
        return new MacosDialect().read(invocation.words(), invocation.environment());
    }

    @Override
    public void checkOptions(Invocation invocation, OptionReporter reporter) {
        CommandLine line = read(invocation);
        for (Arguments.Given option : line.arguments().options()) {
            if (option.name().equals("-I") && line.has("-i")) {
                reporter.report(MacosIssue.BOTH_IN_PLACE_OPTIONS, option.word(), option.spelling());
            }
            if (option.name().equals("-I") || option.name().equals("-i")) {
                String suffix = option.value().orElse("");
                if (invocation.files().isEmpty()) {
                    reporter.report(MacosIssue.NOT_A_FILE, option.word(), option.spelling());
                } else if (suffix.matches("[\\w~]+")) {
                    // Any other word is more likely an option or a script that was not meant for a suffix.
                    reporter.report(MacosIssue.BACKUP_NAME, option.word(), option.spelling());
                }
            }
        }
    }

    @Override
    public void checkScript(
            Invocation invocation,
            List<ScriptSource> sources,
            ParseResult.Parsed script,
            Encoding encoding,
            ScriptReporter reporter) {
        new MacosScriptCheck(read(invocation), encoding == Encoding.UTF_8, reporter).check(script);
    }

    @Override
    public RunChecks runChecks(StrictRun run) {
        return new MacosRunChecks(run.reporter(), read(run.invocation()), run.directory());
    }

    /** The pages settle some spellings of a construct and not others. */
    @Override
    public PortabilityIssue issueFor(PortabilityNote note, ParseResult script) {
        String text = note.text();
        PortabilityIssue general = issueFor(note.issue());
        return switch (note.issue()) {
            case RELATIVE_END -> text.equals("+") ? general : MacosIssue.RELATIVE_END;
            case BLANKS_AFTER_NEGATION ->
                precedesBrace(script.outline(), note) ? MacosIssue.BLANKS_BEFORE_BRACE : general;
            case LABEL_SPACING ->
                isJoinedToBranch(script.outline().at(note.position())) ? MacosIssue.JOINED_LABEL : general;
            case REPLACEMENT_CHARACTER_ESCAPE -> replacementEscape(text).orElse(general);
            case REPLACEMENT_ESCAPE -> text.matches("\\\\\\p{Punct}") ? MacosIssue.REPLACEMENT_SIGN : general;
            case ESCAPED_ORDINARY, ERE_ESCAPED_ORDINARY ->
                text.matches("\\\\[bBsSwW<>`']") ? MacosIssue.GNU_ESCAPE : MacosIssue.PLAIN_ESCAPE;
            case ESCAPED_OPERATOR ->
                script.outline().at(note.position()).is(Kind.ESCAPE)
                        ? MacosIssue.GNU_ESCAPE
                        : MacosIssue.ENHANCED_OPERATOR;
            case ERE_MALFORMED_INTERVAL -> text.equals("{") ? MacosIssue.PLAIN_BRACE : general;
            case WORD_ATOM, ERE_WORD_ATOM -> MacosIssue.WORD_ATOM;
            case ERE_BACK_REFERENCE -> MacosIssue.ENHANCED_REFERENCE;
            // MacosScriptCheck knows whether -H is given.
            case CHARACTER_ESCAPE, ERE_CHARACTER_ESCAPE -> MacosIssue.ENHANCED_LITERAL;
            default -> general;
        };
    }

    private static boolean precedesBrace(Outline script, PortabilityNote blanks) {
        return script.text()
                .substring(script.offset(blanks.position()))
                .stripLeading()
                .startsWith("{");
    }

    private static boolean isJoinedToBranch(Span place) {
        return place.enclosing(Kind.COMMAND)
                .flatMap(command -> command.child(Kind.LABEL))
                .flatMap(label ->
                        label.previous().filter(verb -> verb.is(Kind.VERB, "b") && verb.end() == label.start()))
                .isPresent();
    }

    /** No custom covers a code for a NUL, an ampersand or a backslash, which keep a special meaning. */
    private static Optional<PortabilityIssue> replacementEscape(String escape) {
        if (escape.matches("\\\\[nrt]")) {
            return Optional.of(MacosIssue.REPLACEMENT_CONTROL);
        }
        boolean plain = escape.matches("\\\\x\\p{XDigit}{2}") && !escape.matches("\\\\x(00|26|5[cC])");
        return plain ? Optional.of(MacosIssue.REPLACEMENT_CODE) : Optional.empty();
    }

    @Override
    public Optional<PortabilityIssue> issueFor(ParseResult.Refused refused) {
        SyntaxError error = refused.error();
        Span place = refused.outline().at(error.position());
        return switch (error.kind()) {
            case REVERSED_INTERVAL -> Optional.of(MacosIssue.BAD_BOUND);
            case UNCLOSED_INTERVAL -> Optional.of(MacosIssue.UNCLOSED_BOUND);
            case INVALID_BACK_REFERENCE ->
                RegexSpans.followsBar(place)
                        ? Optional.of(MacosIssue.REFERENCE_IN_OTHER_CHOICE)
                        : error.issue().map(this::issueFor);
            default ->
                place.is(Kind.DELIMITER) && !Directory.isAscii(place.text())
                        ? Optional.of(MacosIssue.MULTIBYTE_DELIMITER)
                        : error.issue()
                                .map(issue -> issue == ScriptIssue.CHAINED_RANGE || issue == ScriptIssue.CLASS_IN_RANGE
                                        ? MacosIssue.BAD_RANGE_END
                                        : issue);
        };
    }
}
