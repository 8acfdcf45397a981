package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.interpreter.cycle.CompiledRegex;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.MatchFate;
import org.sedspec.interpreter.cycle.Next;
import org.sedspec.interpreter.cycle.RangeStep;
import org.sedspec.interpreter.io.Space;
import org.sedspec.interpreter.regex.Matcher;

/** Notes the constructs that take effect in a run of the reference, and in what state each meets the spaces. */
final class Happenings extends FollowingObserver {

    private final Set<Clue> clues;
    private final IdentityHashMap<Object, List<String>> terms = new IdentityHashMap<>();
    private final IdentityHashMap<Command, String> functions = new IdentityHashMap<>();
    private final Set<String> onThisLine = new HashSet<>();
    private byte[] before = new byte[0];
    private @Nullable CompiledRegex regex;
    private int replaced;
    private boolean inFunction;
    private boolean quit;

    Happenings(Set<Clue> clues) {
        this.clues = clues;
    }

    @Override
    public void lineRead(int kept) {
        onThisLine.clear();
        if (!state().holdSpace().isEmpty()) {
            clues.add(Clue.setting("when the hold space has text as a line is read"));
        }
    }

    @Override
    public void addressTested(Address address, boolean matches) {
        if (matches) {
            Terms.of(address, Pattern.EMPTY).forEach(this::add);
        }
    }

    @Override
    public void rangeStepped(RangeStep step) {
        switch (step) {
            case FIRST -> add(Terms.RANGE);
            case INSIDE -> add("a range of three lines or more");
            case LAST -> add("the end of a range");
            case ONLY -> add("a range whose end is not after its start");
            default -> {}
        }
    }

    @Override
    public void applying(Command command) {
        String function = functions.computeIfAbsent(command, Terms::ofFunction);
        Space space = state().patternSpace();
        before = space.toByteArray();
        inFunction = true;
        replaced = 0;
        onThisLine.add(function);
        add(function);
        if (space.isEmpty()) {
            add(function + " on an empty pattern space");
        } else if (space.firstLineEnd() < space.end()) {
            add(function + " on a pattern space of several lines");
        }
        if (!state().queued().isEmpty()) {
            add(function + " after `a` or `r` in one cycle");
        }
    }

    @Override
    public void applied(Command command, Next next) {
        String function = functions.computeIfAbsent(command, Terms::ofFunction);
        inFunction = false;
        byte[] after = state().patternSpace().toByteArray();
        if (!Arrays.equals(before, after) || next == Next.BRANCH) {
            add(function + (next == Next.BRANCH ? " that branches" : " that changes the pattern space"));
        }
        boolean reads = command.function() instanceof EditFunction.Next
                || command.function() instanceof EditFunction.AppendNext;
        if (reads) {
            add(function + (next == Next.COMMAND ? " that reads a line" : " with no line left to read"));
        }
        quit |= !reads && (next == Next.QUIT || next == Next.QUIT_WITHOUT_PRINTING);
        if (state().patternSpace().firstLineEnd() < state().patternSpace().end()) {
            clues.add(Clue.setting("with a pattern space of several lines"));
        }
        if (command.function() instanceof EditFunction.Substitute substitute && replaced > 0 && regex != null) {
            termsIn(substitute.flags()).forEach(this::add);
            termsIn(substitute.replacement()).forEach(this::add);
            Matcher matcher = regex.matcher();
            if (matcher.find(before, 0, before.length) && matcher.findNext()) {
                add("`s` with several matches");
                add(
                        substitute.flags().global()
                                ? "the `g` flag of `s` with several matches"
                                : "`s` without `g` on several matches");
            }
        } else if (command.function() instanceof EditFunction.Substitute) {
            add("`s` with no match to replace");
        }
    }

    @Override
    public void searched(CompiledRegex searched, boolean found) {
        regex = searched;
        Space space = state().patternSpace();
        if (found) {
            termsIn(searched.pattern()).forEach(this::add);
        }
        // The matcher of an s command is in mid-search, but that of an address is done.
        if (found && !inFunction && searched.matcher().find(space.bytes(), space.start(), space.end())) {
            place("an address", searched.matcher());
        }
        if (state().patternSpace().firstLineEnd() < state().patternSpace().end()) {
            termsIn(searched.pattern()).forEach(term -> add(term + " on a pattern space of several lines"));
        }
    }

    @Override
    public void matched(Matcher match, MatchFate fate) {
        replaced += fate == MatchFate.REPLACED ? 1 : 0;
        place("`s`", match);
    }

    private void place(String user, Matcher match) {
        if (match.start() == match.end()) {
            add("an empty match");
        }
        if (match.start() > state().patternSpace().start()) {
            add(user + " whose match starts in mid-line");
        }
        if (match.end() < state().patternSpace().end()) {
            add(user + " whose match ends in mid-line");
        }
    }

    @Override
    public void finished() {
        if (!quit && lineNumber() > 1) {
            onThisLine.forEach(function -> add(function + " on the last line"));
        }
    }

    private List<String> termsIn(Object root) {
        return terms.computeIfAbsent(root, key -> {
            List<String> found = new ArrayList<>();
            Nodes.each(root, (node, within) -> found.addAll(Terms.of(node, within)));
            return found.stream().distinct().toList();
        });
    }

    private void add(String construct) {
        clues.add(Clue.used(construct));
    }
}
