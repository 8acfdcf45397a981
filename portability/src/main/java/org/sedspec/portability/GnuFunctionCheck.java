package org.sedspec.portability;

import java.util.List;
import java.util.stream.IntStream;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.gnu.GnuFunction;
import org.sedspec.grammar.tree.gnu.GnuModifier;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.MatchFate;
import org.sedspec.interpreter.cycle.Next;
import org.sedspec.interpreter.cycle.Queued;
import org.sedspec.interpreter.io.Directory;
import org.sedspec.interpreter.io.Outputs;
import org.sedspec.interpreter.io.Space;
import org.sedspec.interpreter.platform.Platform;
import org.sedspec.interpreter.regex.Matcher;

/** Checks each function where it meets -s, -z or another function in a way that GNU leaves open. */
final class GnuFunctionCheck extends FollowingObserver {
    private final Enforcer enforcer;
    private final Directory directory;
    private final Outputs outputs;
    private final GnuCall call;
    private final boolean separate;
    private final boolean nullData;
    private final boolean hasColumns;

    private boolean holding;
    private boolean holdsEarlierFile;

    /** Whether a T has cleared a flag that the manual would have kept. */
    private boolean flagInDoubt;

    private int filesLeftAtRead;

    GnuFunctionCheck(Enforcer enforcer, GnuCall call, Directory directory, Outputs outputs) {
        this.outputs = outputs;
        this.enforcer = enforcer;
        this.directory = directory;
        this.call = call;
        separate = call.isSeparate();
        nullData = call.has("-z");
        hasColumns = call.variable("COLS").isPresent() && !call.has("-l");
    }

    @Override
    public void lineRead(int kept) {
        holdsEarlierFile |= separate && holding && state().input().lineInFile() == 1;
        flagInDoubt = false;
        filesLeftAtRead = state().input().unopened().size();
    }

    @Override
    public void applying(Command command) {
        EditFunction function = command.function();
        holdSpace(function);
        files(function);
        if (function instanceof EditFunction.Test || function instanceof GnuFunction.TestNot) {
            rely(flagInDoubt && !state().substituted(), GnuIssue.NEGATED_TEST_NOT_TAKEN);
            flagInDoubt = function instanceof GnuFunction.TestNot && state().substituted();
        } else if (function instanceof GnuFunction.QuitSilently quit) {
            rely(!state().queued().isEmpty(), GnuIssue.QUEUE_ON_SILENT_QUIT);
            rely(quit.status() != 0 && state().input().failed(), GnuIssue.STATUS_AFTER_MISSING_FILE);
        } else if (function instanceof GnuFunction.QuitWithStatus) {
            rely(state().input().failed(), GnuIssue.STATUS_AFTER_MISSING_FILE);
        } else if (function instanceof GnuFunction.PrintFileName) {
            rely(state().input().unopened().size() < filesLeftAtRead, GnuIssue.NAME_AFTER_LAST_LINE_TEST);
            rely(state().input().name().equals("standard input"), GnuIssue.NAME_OF_INPUT);
            rely(nullData, GnuIssue.NAME_NULL_DATA);
            rely(call.followsLinksOnly(), GnuIssue.LINKS_WITHOUT_IN_PLACE);
        } else if (function instanceof EditFunction.ListUnambiguously || function instanceof GnuFunction.ListAtWidth) {
            Space space = state().patternSpace();
            rely(hasColumns && !(function instanceof GnuFunction), GnuIssue.LIST_COLUMNS);
            rely(
                    directory.encoding() == Encoding.SINGLE_BYTE
                            && IntStream.range(space.start(), space.end()).anyMatch(at -> space.bytes()[at] < 0),
                    GnuIssue.LIST_HIGH_BYTE);
            rely(nullData, GnuIssue.TEXT_NULL_DATA);
        }
        rely(nullData && writesText(function), GnuIssue.TEXT_NULL_DATA);
        rely(nullData && function instanceof GnuFunction.Execute, GnuIssue.EXECUTE_NULL_DATA);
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
        rely(fetches && holdsEarlierFile, GnuIssue.HOLD_SPACE_ACROSS_FILES);
        holdsEarlierFile &= !(function instanceof EditFunction.Hold);
    }

    private void files(EditFunction function) {
        if (function instanceof EditFunction.ReadFile read) {
            rely(isDirectory(read.file()), GnuIssue.READ_DIRECTORY);
        } else if (function instanceof GnuFunction.PrependFile prepend) {
            rely(isDirectory(prepend.file()), GnuIssue.READ_DIRECTORY);
            readingNow(prepend.file());
        } else if (function instanceof GnuFunction.ReadLine read) {
            rely(isDirectory(read.file()), GnuIssue.READ_LINE_DIRECTORY);
            readingNow(read.file());
            rely(nullData, GnuIssue.READ_LINE_NULL_DATA);
            rely(separate && read.file().equals("/dev/stdin"), GnuIssue.READ_LINE_INPUT_REWOUND);
        } else if (function instanceof GnuFunction.WriteFirstLine) {
            rely(nullData, GnuIssue.WRITE_FIRST_NULL_DATA);
        }
    }

    private void readingNow(String file) {
        if (!file.equals("/dev/null") && outputs.hasWrittenTo(file)) {
            enforcer.weigh(RunIssue.READ_AFTER_WRITE, command().position());
        }
    }

    private boolean isDirectory(String file) {
        return directory.kind(file) == Platform.Kind.DIRECTORY;
    }

    @Override
    public void matched(Matcher match, MatchFate fate) {
        if (fate == MatchFate.REPLACED && command().function() instanceof EditFunction.Substitute substitute) {
            rely(nullData && substitute.flags().modifiers().contains(GnuModifier.EXECUTE), GnuIssue.EXECUTE_NULL_DATA);
        }
    }

    @Override
    public void applied(Command command, Next next) {
        EditFunction function = command.function();
        holding = state().holdSpace().length() > 0;
        if (function instanceof EditFunction.Next || function instanceof EditFunction.AppendNext) {
            rely(
                    separate
                            && next != Next.COMMAND
                            && !state().input().unopened().isEmpty(),
                    call.has("-i") ? GnuIssue.NEXT_AT_END_IN_PLACE : GnuIssue.NEXT_AT_END_OF_FILE);
        } else if (function instanceof GnuFunction.ReadLine) {
            List<Queued> queued = state().queued();
            rely(
                    !queued.isEmpty()
                            && queued.get(queued.size() - 1) instanceof Queued.Text text
                            && text.bytes().length() > 0
                            && text.bytes().bytes()[text.bytes().end() - 1]
                                    != state().settings().newline(),
                    GnuIssue.READ_LINE_INCOMPLETE);
        }
    }

    private void rely(boolean condition, GnuIssue issue) {
        if (condition) {
            enforcer.weigh(issue.ruling(), command().position());
        }
    }
}
