package org.sedspec.portability.gnu;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sedspec.grammar.diagnostic.PortabilityIssue;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.grammar.tree.Script;
import org.sedspec.portability.detect.Detectors;
import org.sedspec.portability.detect.Invocation;
import org.sedspec.portability.detect.RunChecks;
import org.sedspec.portability.detect.StrictRun;
import org.sedspec.portability.posix.RunIssue;

/** What the gnu profile looks for, and where it has a clause of its own for an issue of POSIX. */
public final class GnuDetectors implements Detectors {
    public static final Detectors INSTANCE = new GnuDetectors();

    private static final Map<PortabilityIssue, GnuIssue> IN_PLACE_OF_POSIX = Map.ofEntries(
            Map.entry(ScriptIssue.BLANKS_ROUND_COMMA, GnuIssue.MORE_BLANKS),
            Map.entry(ScriptIssue.BLANKS_AFTER_NEGATION, GnuIssue.MORE_BLANKS),
            Map.entry(ScriptIssue.FLAG_EXTENSION, GnuIssue.MORE_BLANKS),
            Map.entry(ScriptIssue.IGNORE_CASE_NON_MATCHING_LIST, GnuIssue.NON_MATCHING_LIST),
            Map.entry(ScriptIssue.TEXT_ESCAPE, GnuIssue.TEXT_ESCAPE),
            Map.entry(ScriptIssue.REPLACEMENT_ZERO, GnuIssue.REPLACEMENT_ZERO),
            Map.entry(ScriptIssue.REPLACEMENT_ESCAPE, GnuIssue.REPLACEMENT_ESCAPE),
            Map.entry(ScriptIssue.ERE_EMPTY_ALTERNATIVE, GnuIssue.ERE_OMISSION),
            Map.entry(ScriptIssue.MANY_WRITE_FILES, GnuIssue.MANY_WRITE_FILES),
            Map.entry(RunIssue.UNSEEN_FIRST_LINE, GnuIssue.UNSEEN_NUMBER),
            Map.entry(RunIssue.UNSEEN_LAST_LINE, GnuIssue.UNSEEN_NUMBER),
            Map.entry(RunIssue.DIRECTORY_OPERAND, GnuIssue.DIRECTORY_OPERAND),
            Map.entry(RunIssue.CHANGE_NEGATED_RANGE, GnuIssue.CHANGE_NEGATED),
            Map.entry(RunIssue.NO_PREVIOUS_REGEX, GnuIssue.MEANINGLESS_SCRIPT),
            Map.entry(RunIssue.MISSING_GROUP, GnuIssue.MEANINGLESS_SUBSTITUTE));

    private GnuDetectors() {}

    @Override
    public List<PortabilityIssue> issues() {
        return List.of(GnuIssue.values());
    }

    @Override
    public void checkOptions(Invocation invocation, OptionReporter reporter) {
        new GnuCall(invocation)
                .check(invocation.files(), (issue, option) -> reporter.report(issue, option.word(), option.spelling()));
    }

    @Override
    public void checkScript(
            Invocation invocation,
            List<ScriptSource> sources,
            Script script,
            Encoding encoding,
            ScriptReporter reporter) {
        new GnuScriptCheck(
                        new GnuCall(invocation),
                        sources,
                        encoding,
                        (issue, command) -> reporter.report(issue, command.position(), command.text()))
                .check(script);
    }

    @Override
    public RunChecks runChecks(StrictRun run) {
        return new GnuRunChecks(run.reporter(), new GnuCall(run.invocation()), run.directory(), run.outputs());
    }

    @Override
    public PortabilityIssue issueFor(PortabilityIssue general) {
        GnuIssue own = IN_PLACE_OF_POSIX.get(general);
        return own == null ? general : own;
    }

    /** The manual settles some spellings of a construct and not others. */
    @Override
    public PortabilityIssue issueFor(PortabilityNote note) {
        String text = note.text();
        PortabilityIssue general = issueFor(note.issue());
        return switch (note.issue()) {
            case ADJACENT_REPEATS -> text.equals("*") ? general : GnuIssue.STACKED_REPEATS;
            case ERE_ADJACENT_REPEATS ->
                text.equals("?")
                        ? GnuIssue.MINIMAL_REPETITION
                        : text.equals("*") ? GnuIssue.ERE_STAR_AFTER_REPEAT : general;
            case ESCAPED_ORDINARY, ERE_ESCAPED_ORDINARY ->
                Character.isLetterOrDigit(text.codePointBefore(text.length()))
                        ? ScriptIssue.ERE_ESCAPED_ORDINARY
                        : GnuIssue.ESCAPED_SIGN;
            case MALFORMED_INTERVAL -> text.startsWith("\\{,") ? GnuIssue.OMISSION : general;
            case ERE_MALFORMED_INTERVAL -> text.startsWith("{,") ? GnuIssue.ERE_OMISSION : general;
            case TRANSLITERATION_ESCAPE ->
                after(note.position()).equals("\\") ? general : GnuIssue.TRANSLITERATE_BACKSLASH;
            case LABEL_CHARACTERS -> text.isBlank() ? GnuIssue.LABEL_END : general;
            case EXIT_STATUS -> text.matches("0\\d+") ? GnuIssue.PADDED_STATUS : general;
            case ONE_LINE_TEXT -> oneLineText(note, general);
            case UNFINISHED_TEXT -> before(note.position()).endsWith("a") ? GnuIssue.NO_TEXT : general;
            case NOT_TEXT -> after(note.position()).startsWith("\0") ? GnuIssue.NUL_IN_SCRIPT : general;
            case CHARACTER_ESCAPE,
                    ERE_CHARACTER_ESCAPE,
                    REPLACEMENT_CHARACTER_ESCAPE,
                    TRANSLITERATION_CHARACTER_ESCAPE,
                    TEXT_CHARACTER_ESCAPE,
                    ESCAPE_IN_BRACKET -> code(text, general);
            default -> general;
        };
    }

    private static PortabilityIssue oneLineText(PortabilityNote note, PortabilityIssue general) {
        if (!note.text().endsWith("\\")) {
            return general;
        }
        return after(note.position()).matches("(?s)[ \t]+\\\\[^ \t].*")
                ? GnuIssue.ESCAPE_FIRST_IN_TEXT
                : GnuIssue.TEXT_BACKSLASH;
    }

    private static PortabilityIssue code(String escape, PortabilityIssue general) {
        if (escape.matches("\\\\[dox]")) {
            return GnuIssue.CODE_WITHOUT_DIGITS;
        }
        return escape.matches("\\\\([do]..?|x.)") ? GnuIssue.SHORT_CODE : general;
    }

    @Override
    public Optional<PortabilityIssue> issueFor(SyntaxError error) {
        return refusal(error).or(() -> error.issue().map(this::issueFor));
    }

    private static Optional<PortabilityIssue> refusal(SyntaxError error) {
        String rest = after(error.position());
        return switch (error.kind()) {
            case BARE_CLASS, MISSING_TEXT, MISSING_SECOND_ADDRESS, UNCLOSED_GROUP ->
                Optional.of(ScriptIssue.MALFORMED_SCRIPT);
            case MISPLACED_ZERO -> when(rest.matches("(?s)0+~0*\\D.*"), GnuIssue.BOTH_ZERO);
            case EXCESS_ADDRESSES -> when(rest.startsWith("l"), GnuIssue.TOO_STRICT);
            case EXTENSION_OFF -> when(rest.startsWith("i") || rest.equals("\\"), GnuIssue.TOO_STRICT);
            case UNOPENED_GROUP -> when(rest.startsWith(")"), GnuIssue.LONE_PARENTHESIS);
            case ZERO_OCCURRENCE -> Optional.of(GnuIssue.MEANINGLESS_SUBSTITUTE);
            case MISSING_LABEL, REVERSED_INTERVAL, UNKNOWN_CLASS -> Optional.of(GnuIssue.MEANINGLESS_SCRIPT);
            default ->
                switch (error.issue().orElse(ScriptIssue.MALFORMED_SCRIPT)) {
                    case REPLACEMENT_MISSING_GROUP, REPEATED_FLAG -> Optional.of(GnuIssue.MEANINGLESS_SUBSTITUTE);
                    case REPEATED_NEGATION, REVERSED_RANGE -> Optional.of(GnuIssue.MEANINGLESS_SCRIPT);
                    case ERE_BACK_REFERENCE ->
                        when(before(error.position()).contains("|"), GnuIssue.REFERENCE_IN_OTHER_CHOICE);
                    case FLAG_EXTENSION -> Optional.of(ScriptIssue.MALFORMED_SCRIPT);
                    default -> Optional.empty();
                };
        };
    }

    private static Optional<PortabilityIssue> when(boolean condition, GnuIssue issue) {
        return condition ? Optional.of(issue) : Optional.empty();
    }

    private static String before(Position position) {
        return position.lineText().substring(0, index(position));
    }

    /** The rest of the line, from the position on. */
    static String after(Position position) {
        return position.lineText().substring(index(position));
    }

    private static int index(Position position) {
        return position.lineText().offsetByCodePoints(0, position.column() - 1);
    }
}
