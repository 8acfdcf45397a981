package org.sedspec.conformance.cause;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.sedspec.grammar.outline.Outline;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.MatchOutcome;
import org.sedspec.interpreter.cycle.Next;
import org.sedspec.interpreter.cycle.Queued;
import org.sedspec.interpreter.cycle.RangeStep;
import org.sedspec.interpreter.io.Space;
import org.sedspec.interpreter.regex.Matcher;

/** The clues in what a script does: each point of the edit cycle at which a sed has a choice to get wrong. */
final class RunClues extends FollowingObserver {

    /** The functions for which it matters whether another line follows. */
    private static final String READING = "nN";

    /** The functions that write the pattern space as it is. */
    private static final String PRINTING = "pPs";

    private final Map<Position, String> verbs = new HashMap<>();
    private final Set<String> events = new HashSet<>();
    private final Set<Position> opened = new HashSet<>();
    private final Set<Position> openedOnEnd = new HashSet<>();
    private final Set<Position> open = new HashSet<>();

    /** The run's own matchers may be in mid-search. */
    private final Map<Pattern, Matcher> matchers = new HashMap<>();

    private String verb = "";
    private String lastToWrite = "";
    private long writtenBefore;
    private long lineBefore;
    private int replacements;

    /** To be called before the run. */
    void parsed(Outline outline) {
        outline.commands()
                .forEach(written -> written.span()
                        .child(Span.Kind.VERB)
                        .ifPresent(found -> verbs.put(written.command().position(), found.text())));
    }

    Set<Clue> found() {
        Set<Clue> clues = new HashSet<>();
        events.forEach(words -> clues.add(new Clue.Event(words)));
        return clues;
    }

    @Override
    public void rangeStepped(RangeStep step) {
        Position place = command().position();
        if (step == RangeStep.FIRST || step == RangeStep.ONLY) {
            addIf(!opened.add(place), "a range that opens a second time");
        }
        // It takes a later line to show whether a sed has closed the range.
        addIf(openedOnEnd.remove(place) && !matches(0), "a range whose first line matches its end too");
        if (step == RangeStep.FIRST && matches(1)) {
            openedOnEnd.add(place);
        }
        addIf(step == RangeStep.LAST && matches(0), "a range whose last line matches its start too");
        addIf(step == RangeStep.ONLY, "a range that ends at or before its first line");
        addIf(step == RangeStep.PAST_THE_END, "a range whose last line goes by unseen");
        if (step.leavesOpen()) {
            open.add(place);
        } else {
            open.remove(place);
        }
    }

    /** Whether that address of the command is an RE which the pattern space matches. */
    private boolean matches(int address) {
        if (!(command().addresses().get(address) instanceof Address.Context context)
                || context.pattern().isEmpty()) {
            return false;
        }
        Space space = state().patternSpace();
        return matchers.computeIfAbsent(
                        context.pattern(),
                        pattern -> Matcher.compile(pattern, state().settings().encoding(), false))
                .test(space.bytes(), space.start(), space.end());
    }

    @Override
    public void applying(Command command) {
        verb = verbs.getOrDefault(command.position(), "");
        lineBefore = lineNumber();
        writtenBefore = state().written();
        replacements = 0;
        if (!verb.isEmpty() && !"{:s".contains(verb)) {
            circumstances();
        }
    }

    private void circumstances() {
        Space space = state().patternSpace();
        happened(!state().complete(), "on a last line with no newline");
        happened(space.isEmpty(), "on an empty pattern space");
        happened(!space.isEmpty() && hasNewline(space, space.start(), space.end()), "on several joined lines");
        happened(!state().queued().isEmpty(), "while appended text is waiting");
        happened("gGHx".contains(verb) && state().holdSpace().isEmpty(), "with an empty hold space");
    }

    @Override
    public void applied(Command command, Next next) {
        if (state().written() > writtenBefore) {
            lastToWrite = state().complete() || !PRINTING.contains(verb) ? "" : verb;
        }
        happened(verb.length() == 1 && READING.contains(verb) && lineNumber() == lineBefore, "with no next line");
        happened(verb.equalsIgnoreCase("t"), next == Next.BRANCH ? "that branches" : "that does not branch");
    }

    @Override
    public void matched(Matcher match, MatchOutcome outcome) {
        addIf(outcome == MatchOutcome.IGNORED, "an empty match just after another match");
        if (outcome != MatchOutcome.REPLACED || !(command().function() instanceof EditFunction.Substitute)) {
            return;
        }
        Space space = state().patternSpace();
        if (++replacements == 1) {
            circumstances();
        }
        events.add("a substitution");
        addIf(replacements > 1, "several replacements in one line");
        addIf(match.start() == match.end(), "an empty match");
        addIf(match.start() > space.start(), "a match that starts inside its line");
        addIf(match.end() < space.end(), "a match that ends inside its line");
        addIf(hasNewline(space, match.start(), match.end()), "a match that holds a newline");
        for (int group = 1; group <= match.groupCount(); group++) {
            addIf(match.start(group) < 0, "a group that takes no part in a match");
            addIf(match.start(group) >= 0 && match.start(group) == match.end(group), "a group that matches nothing");
        }
    }

    @Override
    public void printingAutomatically() {
        lastToWrite = "";
    }

    @Override
    public void writingQueued(Queued entry) {
        lastToWrite = "";
    }

    @Override
    public void finished() {
        addIf(!lastToWrite.isEmpty(), Titles.code(lastToWrite) + " that ends the output with no newline");
        addIf(!open.isEmpty(), "a range that never closes");
    }

    private static boolean hasNewline(Space space, int from, int to) {
        for (int at = from; at < to; at++) {
            if (space.bytes()[at] == space.newline()) {
                return true;
            }
        }
        return false;
    }

    private void happened(boolean condition, String circumstance) {
        if (condition) {
            events.add(Titles.code(verb) + " " + circumstance);
        }
    }

    private void addIf(boolean condition, String event) {
        if (condition) {
            events.add(event);
        }
    }
}
