package org.sedspec.portability.gnu;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.diagnostic.PortabilityIssue;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.portability.detect.Detectors;
import org.sedspec.portability.detect.Invocation;
import org.sedspec.portability.detect.ProfileDetectors;
import org.sedspec.portability.detect.RunChecks;
import org.sedspec.portability.detect.StrictRun;
import org.sedspec.portability.posix.RunIssue;

/** What the gnu profile looks for, and where it has a clause of its own for an issue of POSIX. */
public final class GnuDetectors extends ProfileDetectors {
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

    public static final Detectors INSTANCE = new GnuDetectors();

    private GnuDetectors() {
        super(GnuIssue.values(), IN_PLACE_OF_POSIX);
    }

    @Override
    public Optional<PortabilityIssue> ambiguousGroups() {
        return Optional.of(GnuIssue.GROUP_LENGTHS);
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
            ParseResult.Parsed script,
            Encoding encoding,
            ScriptReporter reporter) {
        new GnuScriptCheck(
                        new GnuCall(invocation),
                        sources,
                        encoding,
                        (issue, command) -> reporter.report(issue, command.position(), command.text()))
                .check(script.outline());
    }

    @Override
    public RunChecks runChecks(StrictRun run) {
        return new GnuRunChecks(run.reporter(), new GnuCall(run.invocation()), run.directory(), run.outputs());
    }

    @Override
    public PortabilityIssue issueFor(PortabilityNote note, ParseResult script) {
        return GnuSpellings.of(note, script).orElseGet(() -> issueFor(note.issue()));
    }

    @Override
    public Optional<PortabilityIssue> issueFor(ParseResult.Refused refused) {
        return GnuSpellings.of(refused).or(() -> refused.error().issue().map(this::issueFor));
    }
}
