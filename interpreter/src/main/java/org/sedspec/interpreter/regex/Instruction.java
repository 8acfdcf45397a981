package org.sedspec.interpreter.regex;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One state of a {@link Automaton}. Only the compiler changes it. */
final class Instruction {
    enum Kind {
        /** Takes one character of {@link #set()}. */
        CHARACTER,
        /** Goes to {@link #next} or {@link #other}; where both lead to a match, {@link Ranking} says which counts. */
        CHOICE,
        /** Goes on only where {@link #assertion} holds. */
        ANCHOR,
        /** Puts the position in {@link #register}: a group starts or ends. */
        SAVE,
        /** Unsets the group whose end is in {@link #register}: a repetition around it starts a new round. */
        UNSET,
        /** Puts the position in {@link #register}: a subpattern that a {@link Ranking} measures ends. */
        MEASURE,
        /** Takes the text of the group whose start is in {@link #register}; goes to {@link #other} if that is null. */
        BACK_REFERENCE,
        MATCH,
        FAIL
    }

    /** The index in {@link Automaton#instructions}. */
    final int id;

    final Kind kind;
    Instruction next = this;
    Instruction other = this;
    int register;
    Assertion assertion = Assertion.TEXT_START;
    Ranking ranking = Ranking.NONE;

    /** Whether this choice is a minimal repetition's own: to stop ({@link #next}) or to go round again. */
    boolean minimal;

    @Nullable
    CharacterSet set;

    Instruction(int id, Kind kind) {
        this.id = id;
        this.kind = kind;
    }

    CharacterSet set() {
        return Objects.requireNonNull(set);
    }

    /** Whether this is the choice in a loop such as {@code [a-z]*}, which an engine may take in one stride. */
    boolean isRun() {
        return kind == Kind.CHOICE && next.kind == Kind.CHARACTER && next.next == this;
    }
}
