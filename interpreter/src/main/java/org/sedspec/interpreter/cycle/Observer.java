package org.sedspec.interpreter.cycle;

import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.io.Space;
import org.sedspec.interpreter.regex.Matcher;

/**
 * Watches a run without taking part in it, though it may end the run by throwing a {@link Failure}. No call allocates
 * anything, so that with {@link #NONE} the JIT compiler leaves no trace of them.
 */
public interface Observer {
    Observer NONE = new Observer() {};

    /** An observer that tells this one first, and then the other. {@link #NONE} is left out, so that a plain run pays nothing. */
    default Observer andThen(Observer other) {
        if (this == NONE || other == NONE) {
            return this == NONE ? other : this;
        }
        return new ObserverPair(this, other);
    }

    /** Before any wfile is created or any line is read. */
    default void started(State state) {}

    /** Before the cycle's line is read, if it reads one. */
    default void cycleStarting() {}

    /** A line was added to the pattern space, after the {@code kept} bytes that were there. */
    default void lineRead(int kept) {}

    /** Control has come to a command; the events up to the next such call belong to it. */
    default void reached(Command command) {}

    default void addressTested(Address address, boolean matches) {}

    default void rangeStepped(RangeStep step) {}

    default void skipped(Command command) {}

    default void applying(Command command) {}

    default void applied(Command command, Next next) {}

    /** The empty RE is about to be used; {@code last} is the RE that it stands for, if there is one. */
    default void emptyRegexMet(@Nullable CompiledRegex last) {}

    /** A RE was tried on the pattern space. Its matcher may be in mid-search. */
    default void searched(CompiledRegex regex, boolean found) {}

    /** An s command has come to a match; the pattern space is still the original. */
    default void matched(Matcher match, MatchOutcome outcome) {}

    /** An l command is about to fold its line. */
    default void folding() {}

    /** Before the automatic print and the queued text. */
    default void cycleEnding(Next ending) {}

    default void printingAutomatically() {}

    default void writingQueued(Queued entry) {}

    /** A line of an rfile is about to be written; {@code complete} says whether it has a newline. */
    default void copyingLine(String rfile, Space line, boolean complete) {}

    default void rfileUnreadable(String rfile, String reason) {}

    /** The input has ended or a command has quit. Not called after a failure. */
    default void finished() {}
}
