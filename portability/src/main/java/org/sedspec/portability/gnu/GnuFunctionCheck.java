package org.sedspec.portability.gnu;

import java.util.List;
import java.util.stream.IntStream;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.gnu.GnuFunction;
import org.sedspec.grammar.tree.gnu.GnuModifier;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.MatchOutcome;
import org.sedspec.interpreter.cycle.Next;
import org.sedspec.interpreter.cycle.Queued;
import org.sedspec.interpreter.io.Directory;
import org.sedspec.interpreter.io.Outputs;
import org.sedspec.interpreter.io.Space;
import org.sedspec.interpreter.platform.Platform;
import org.sedspec.interpreter.regex.Matcher;
import org.sedspec.portability.detect.Reporter;
import org.sedspec.portability.posix.RunIssue;

/** Checks each function where it meets -s, -z or another function in a way that GNU leaves open. */
final class GnuFunctionCheck extends FollowingObserver {
    private final Reporter reporter;
    private final Directory directory;
    private final Outputs outputs;
    private final GnuCall call;
    private final boolean separate;
    private final boolean nullData;
    private final boolean hasColumns;

    private boolean holding;
    private boolean holdsEarlierFile;

    /** Whether a T has cleared a flag that the manual would have kept. */
    private boolean clearedByTestNot;

    private int filesLeftAtRead;

    GnuFunctionCheck(Reporter reporter, GnuCall call, Directory directory, Outputs outputs) {
        this.outputs = outputs;
        this.reporter = reporter;
        this.directory = directory;
        this.call = call;
        separate = call.isSeparate();
        nullData = call.has("-z");
        hasColumns = call.variable("COLS").isPresent() && !call.has("-l");
    }

    @Override
    public void lineRead(int kept) {
        holdsEarlierFile |= separate && holding && state().input().lineInFile() == 1;
        clearedByTestNot = false;
        filesLeftAtRead = state().input().unopened().size();
    }

    @Override
    public void applying(Command command) {
        EditFunction function = command.function();
        holdSpace(function);
        files(function);
        if (function instanceof EditFunction.Test || function instanceof GnuFunction.TestNot) {
            reportIf(clearedByTestNot && !state().substituted(), GnuIssue.NEGATED_TEST_NOT_TAKEN);
            clearedByTestNot = function instanceof GnuFunction.TestNot && state().substituted();
        } else if (function instanceof GnuFunction.QuitSilently quit) {
            reportIf(!state().queued().isEmpty(), GnuIssue.QUEUE_ON_SILENT_QUIT);
            reportIf(quit.status() != 0 && state().input().failed(), GnuIssue.STATUS_AFTER_MISSING_FILE);
        } else if (function instanceof GnuFunction.QuitWithStatus) {
            reportIf(state().input().failed(), GnuIssue.STATUS_AFTER_MISSING_FILE);
        } else if (function instanceof GnuFunction.PrintFileName) {
            reportIf(state().input().unopened().size() < filesLeftAtRead, GnuIssue.NAME_AFTER_LAST_LINE_TEST);
            reportIf(state().input().name().equals("standard input"), GnuIssue.NAME_OF_INPUT);
            reportIf(nullData, GnuIssue.NAME_NULL_DATA);
            reportIf(call.followsLinksOnly(), GnuIssue.LINKS_WITHOUT_IN_PLACE);
        } else if (function instanceof EditFunction.ListUnambiguously || function instanceof GnuFunction.ListAtWidth) {
            Space space = state().patternSpace();
            reportIf(hasColumns && !(function instanceof GnuFunction), GnuIssue.LIST_COLUMNS);
            reportIf(
                    directory.encoding() == Encoding.SINGLE_BYTE
                            && IntStream.range(space.start(), space.end()).anyMatch(at -> space.bytes()[at] < 0),
                    GnuIssue.LIST_HIGH_BYTE);
            reportIf(nullData, GnuIssue.TEXT_NULL_DATA);
        }
        reportIf(nullData && writesText(function), GnuIssue.TEXT_NULL_DATA);
        reportIf(nullData && function instanceof GnuFunction.Execute, GnuIssue.EXECUTE_NULL_DATA);
    }

    static boolean writesText(EditFunction function) {
        return function instanceof EditFunction.LineNumber
                || function instanceof EditFunction.AppendText
                || function instanceof EditFunction.ChangeText
                || function instanceof EditFunction.InsertText;
    }

    private void holdSpace(EditFunction function) {
        boolean fetches = function instanceof EditFunction.Get
                || function instanceof EditFunction.GetAppend
                || function instanceof EditFunction.Exchange;
        reportIf(fetches && holdsEarlierFile, GnuIssue.HOLD_SPACE_ACROSS_FILES);
        holdsEarlierFile &= !(function instanceof EditFunction.Hold);
    }

    private void files(EditFunction function) {
        if (function instanceof EditFunction.ReadFile read) {
            reportIf(isDirectory(read.file()), GnuIssue.READ_DIRECTORY);
        } else if (function instanceof GnuFunction.PrependFile prepend) {
            reportIf(isDirectory(prepend.file()), GnuIssue.READ_DIRECTORY);
            readingNow(prepend.file());
        } else if (function instanceof GnuFunction.ReadLine read) {
            reportIf(isDirectory(read.file()), GnuIssue.READ_LINE_DIRECTORY);
            readingNow(read.file());
            reportIf(nullData, GnuIssue.READ_LINE_NULL_DATA);
            reportIf(separate && read.file().equals("/dev/stdin"), GnuIssue.READ_LINE_INPUT_REWOUND);
        } else if (function instanceof GnuFunction.WriteFirstLine) {
            reportIf(nullData, GnuIssue.WRITE_FIRST_NULL_DATA);
        }
    }

    private void readingNow(String file) {
        if (!file.equals("/dev/null") && outputs.hasWrittenTo(file)) {
            reporter.report(RunIssue.READ_AFTER_WRITE, command().position());
        }
    }

    private boolean isDirectory(String file) {
        return directory.kind(file) == Platform.Kind.DIRECTORY;
    }

    @Override
    public void matched(Matcher match, MatchOutcome outcome) {
        if (outcome == MatchOutcome.REPLACED && command().function() instanceof EditFunction.Substitute substitute) {
            reportIf(
                    nullData && substitute.flags().modifiers().contains(GnuModifier.EXECUTE),
                    GnuIssue.EXECUTE_NULL_DATA);
        }
    }

    @Override
    public void applied(Command command, Next next) {
        EditFunction function = command.function();
        holding = state().holdSpace().length() > 0;
        if (function instanceof EditFunction.Next || function instanceof EditFunction.AppendNext) {
            reportIf(
                    separate
                            && next != Next.COMMAND
                            && !state().input().unopened().isEmpty(),
                    call.has("-i") ? GnuIssue.NEXT_AT_END_IN_PLACE : GnuIssue.NEXT_AT_END_OF_FILE);
        } else if (function instanceof GnuFunction.ReadLine) {
            List<Queued> queued = state().queued();
            reportIf(
                    !queued.isEmpty()
                            && queued.get(queued.size() - 1) instanceof Queued.Text text
                            && text.bytes().length() > 0
                            && text.bytes().bytes()[text.bytes().end() - 1]
                                    != state().settings().newline(),
                    GnuIssue.READ_LINE_INCOMPLETE);
        }
    }

    private void reportIf(boolean condition, GnuIssue issue) {
        if (condition) {
            reporter.report(issue, command().position());
        }
    }
}
