package org.sedspec.interpreter.cycle;

import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.interpreter.io.Space;
import org.sedspec.interpreter.regex.Matcher;

/** Passes every event to two observers in turn. */
record ObserverPair(Observer first, Observer second) implements Observer {
    @Override
    public void started(State state) {
        first.started(state);
        second.started(state);
    }

    @Override
    public void cycleStarting() {
        first.cycleStarting();
        second.cycleStarting();
    }

    @Override
    public void lineRead(int kept) {
        first.lineRead(kept);
        second.lineRead(kept);
    }

    @Override
    public void reached(Command command) {
        first.reached(command);
        second.reached(command);
    }

    @Override
    public void addressTested(Address address, boolean matches) {
        first.addressTested(address, matches);
        second.addressTested(address, matches);
    }

    @Override
    public void rangeStepped(RangeStep step) {
        first.rangeStepped(step);
        second.rangeStepped(step);
    }

    @Override
    public void skipped(Command command) {
        first.skipped(command);
        second.skipped(command);
    }

    @Override
    public void applying(Command command) {
        first.applying(command);
        second.applying(command);
    }

    @Override
    public void applied(Command command, Next next) {
        first.applied(command, next);
        second.applied(command, next);
    }

    @Override
    public void emptyRegexMet(@Nullable CompiledRegex last) {
        first.emptyRegexMet(last);
        second.emptyRegexMet(last);
    }

    @Override
    public void searched(CompiledRegex regex, boolean found) {
        first.searched(regex, found);
        second.searched(regex, found);
    }

    @Override
    public void matched(Matcher match, MatchOutcome outcome) {
        first.matched(match, outcome);
        second.matched(match, outcome);
    }

    @Override
    public void folding() {
        first.folding();
        second.folding();
    }

    @Override
    public void cycleEnding(Next ending) {
        first.cycleEnding(ending);
        second.cycleEnding(ending);
    }

    @Override
    public void printingAutomatically() {
        first.printingAutomatically();
        second.printingAutomatically();
    }

    @Override
    public void writingQueued(Queued entry) {
        first.writingQueued(entry);
        second.writingQueued(entry);
    }

    @Override
    public void copyingLine(String rfile, Space line, boolean complete) {
        first.copyingLine(rfile, line, complete);
        second.copyingLine(rfile, line, complete);
    }

    @Override
    public void rfileUnreadable(String rfile, String reason) {
        first.rfileUnreadable(rfile, reason);
        second.rfileUnreadable(rfile, reason);
    }

    @Override
    public void finished() {
        first.finished();
        second.finished();
    }
}
