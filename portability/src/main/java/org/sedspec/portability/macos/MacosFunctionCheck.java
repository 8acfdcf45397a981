package org.sedspec.portability.macos;

import java.util.Optional;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.Next;
import org.sedspec.interpreter.dialect.CommandLine;
import org.sedspec.interpreter.io.Input;
import org.sedspec.portability.detect.Reporter;

/** Checks l, D, and the functions that read or quit where they meet an error or the end of an edited file. */
final class MacosFunctionCheck extends FollowingObserver {
    private final Reporter reporter;
    private final CommandLine line;
    private final Optional<String> columns;
    private boolean inFunction;
    private boolean hasQuit;

    MacosFunctionCheck(Reporter reporter, CommandLine line) {
        this.reporter = reporter;
        this.line = line;
        this.columns = Optional.ofNullable(line.environment().get("COLUMNS"));
    }

    @Override
    public void applying(Command command) {
        inFunction = true;
        // Only in place does the run go on after q.
        reportIf(hasQuit, MacosIssue.COMMAND_AFTER_QUIT);
        hasQuit = command.function() instanceof EditFunction.Quit;
        if (command.function() instanceof EditFunction.ListUnambiguously) {
            String text = patternSpaceText();
            reportIf(text.contains("\\"), MacosIssue.LIST_BACKSLASH);
            reportIf(text.contains("\b"), MacosIssue.LIST_BACKSPACE);
            reportIf(isUtf8() && text.codePoints().anyMatch(Encoding::isInvalidByte), MacosIssue.ILLEGAL_SEQUENCE);
            columns.ifPresent(width -> {
                reportIf(line.has("-i") || line.has("-I"), MacosIssue.COLUMNS_IN_PLACE);
                reportIf(!width.matches("[1-9]\\d*"), MacosIssue.NO_WIDTH);
                reportIf(
                        text.matches("\\p{Print}*") && width.equals(Integer.toString(text.length() + 1)),
                        MacosIssue.LIST_AT_EDGE);
            });
        }
    }

    @Override
    public void lineRead(int kept) {
        if (inFunction && state().input().lineInFile() == 1) {
            reportIf(line.has("-i"), MacosIssue.NEXT_IN_PLACE);
            reportIf(
                    line.has("-I") && command().function() instanceof EditFunction.AppendNext,
                    MacosIssue.APPEND_ACROSS_FILES);
        }
    }

    @Override
    public void applied(Command command, Next next) {
        inFunction = false;
        EditFunction function = command.function();
        reportIf(next == Next.RESTART_WITHOUT_READING && patternSpaceText().isEmpty(), MacosIssue.EMPTY_RESTART);
        boolean reads = function instanceof EditFunction.Next || function instanceof EditFunction.AppendNext;
        if (function instanceof EditFunction.Quit || (reads && next != Next.COMMAND)) {
            Input input = state().input();
            reportIf(input.failed(), MacosIssue.LOST_STATUS);
            reportIf(
                    (line.has("-i") || line.has("-I")) && !input.unopened().isEmpty(),
                    line.has("-i") ? MacosIssue.QUIT_IN_PLACE : MacosIssue.QUIT_CONTINUOUS);
        }
    }

    private void reportIf(boolean condition, MacosIssue issue) {
        if (condition) {
            reporter.report(issue, command().position());
        }
    }
}
