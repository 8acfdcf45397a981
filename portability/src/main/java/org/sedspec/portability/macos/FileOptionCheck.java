package org.sedspec.portability.macos;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.MatchOutcome;
import org.sedspec.interpreter.dialect.CommandLine;
import org.sedspec.interpreter.regex.Matcher;
import org.sedspec.portability.detect.Reporter;

/** Checks the customs of -a, -i and -I: what w files, the hold space and {@code $} do where the page is unclear. */
final class FileOptionCheck extends FollowingObserver {
    private final Reporter reporter;
    private final boolean delayed;
    private final boolean separate;
    private final boolean continuous;
    private final Set<String> written = new HashSet<>();

    /** Under -a, the w file of each s that was applied. */
    private final Map<String, Position> tried = new LinkedHashMap<>();

    private int filesStarted;
    private boolean holdsNothingYet;

    FileOptionCheck(Reporter reporter, CommandLine line) {
        this.reporter = reporter;
        this.delayed = line.has("-a");
        this.separate = line.has("-i");
        this.continuous = line.has("-I");
    }

    @Override
    public void lineRead(int kept) {
        if (separate && state().input().lineInFile() == 1) {
            holdsNothingYet = ++filesStarted > 1;
        }
    }

    @Override
    public void addressTested(Address address, boolean matches) {
        reportIf(
                continuous
                        && matches
                        && address instanceof Address.LastLine
                        && !state().input().unopened().isEmpty(),
                MacosIssue.LAST_LINE_BEFORE_EMPTY_FILE);
    }

    @Override
    public void applying(Command command) {
        EditFunction function = command.function();
        boolean fetches = function instanceof EditFunction.Get
                || function instanceof EditFunction.GetAppend
                || function instanceof EditFunction.Exchange;
        reportIf(fetches && holdsNothingYet, MacosIssue.HOLD_SPACE_OF_LATER_FILE);
        holdsNothingYet &= !(function instanceof EditFunction.Hold);
        if (function instanceof EditFunction.WriteFile write) {
            writing(write.file());
        } else if (delayed && function instanceof EditFunction.Substitute substitute) {
            substitute.flags().file().ifPresent(file -> tried.putIfAbsent(file, command.position()));
        }
    }

    @Override
    public void matched(Matcher match, MatchOutcome outcome) {
        if (outcome == MatchOutcome.REPLACED && command().function() instanceof EditFunction.Substitute substitute) {
            substitute.flags().file().ifPresent(this::writing);
        }
    }

    @Override
    public void finished() {
        tried.forEach((file, position) -> {
            if (!written.contains(file)) {
                reporter.report(MacosIssue.DELAYED_WITHOUT_REPLACEMENT, position);
            }
        });
    }

    private void writing(String file) {
        written.add(file);
        reportIf(filesStarted > 1, MacosIssue.WRITE_FILE_OF_ALL_FILES);
    }

    private void reportIf(boolean condition, MacosIssue issue) {
        if (condition) {
            reporter.report(issue, command().position());
        }
    }
}
