package org.sedspec.interpreter.trace;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.SubstituteFlags;
import org.sedspec.interpreter.cycle.Effect;
import org.sedspec.interpreter.cycle.Explanations;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.MatchOutcome;
import org.sedspec.interpreter.cycle.Next;
import org.sedspec.interpreter.cycle.Observer;
import org.sedspec.interpreter.cycle.Queued;
import org.sedspec.interpreter.cycle.RangeStep;
import org.sedspec.interpreter.io.Space;
import org.sedspec.interpreter.regex.Matcher;
import org.sedspec.interpreter.trace.TraceSink.Depth;

/** Puts each event of a run into words, and names the clause behind it. */
public final class Narrator extends FollowingObserver {
    private final TraceSink steps;
    private long cycle;
    private boolean restarting;
    private boolean inFunction;
    private boolean flagSet;
    private int replaced;
    private long writtenBefore;
    private String queueClause = "queue.end-of-script";
    private @Nullable RangeStep range;

    private Narrator(TraceSink steps) {
        this.steps = steps;
    }

    /** An observer that gives the whole account of a run. */
    public static Observer telling(TraceSink steps) {
        return new Narrator(steps).andThen(new MatchNarrator(steps));
    }

    @Override
    public void cycleStarting() {
        cycle++;
        if (restarting) {
            steps.add(Depth.CYCLE, "delete-first.restart", () -> "cycle " + cycle + ": goes on with " + patternSpace());
        }
    }

    @Override
    public void lineRead(int kept) {
        Space space = state().patternSpace();
        Supplier<String> words = () ->
                "reads line " + lineNumber() + " " + shown().quoted(space.bytes(), space.start() + kept, space.end());
        if (inFunction) {
            detail("input.lines", words);
        } else {
            steps.add(Depth.CYCLE, "input.lines", () -> "cycle " + cycle + ": " + words.get());
        }
        noteFlag("test.reset-by-read");
    }

    @Override
    public void reached(Command command) {
        super.reached(command);
        range = null;
        replaced = 0;
        String clause = List.of("address.none", "address.one", "address.two")
                .get(command.addresses().size());
        steps.add(Depth.COMMAND, clause, () -> shown().plain(command.position() + ": " + command.text()));
    }

    @Override
    public void addressTested(Address address, boolean matches) {
        String is = matches ? " is " : " is not ";
        if (address instanceof Address.Line line) {
            detail("address.line-number", () -> "line " + lineNumber() + is + "line " + line.number());
        } else if (address instanceof Address.LastLine) {
            detail("address.last-line", () -> "line " + lineNumber() + is + "the last");
        } else if (address instanceof Address.Context context) {
            context.modifiers().forEach(flag -> explanations().ofFlag(flag).ifPresent(this::detail));
        } else if (address instanceof Address.Extension extension) {
            explanations().ofAddress(extension, lineNumber(), matches).ifPresent(this::detail);
        }
    }

    @Override
    public void rangeStepped(RangeStep step) {
        range = step;
        String clause = switch (step) {
            case OUTSIDE -> "range.restart";
            case FIRST -> "range.end-from-next";
            case INSIDE, LAST -> "range.inclusive";
            case ONLY -> "range.end-not-after-start";
            case PAST_THE_END -> "range.unseen-boundary";
        };
        detail(clause, () -> switch (step) {
            case OUTSIDE -> "the range is not open";
            case FIRST -> "the range opens";
            case INSIDE -> "the range stays open";
            case LAST -> "the range ends here";
            case ONLY -> "the range is this line alone, since its end is no later";
            case PAST_THE_END -> "the range is over, since its last line has gone by";
        });
    }

    @Override
    public void skipped(Command command) {
        if (command.negated()) {
            detail("negation.inverts", () -> "selected, so ! skips it");
        } else {
            detail(command.addresses().size() == 1 ? "address.one" : "address.two", () -> "not selected");
        }
    }

    @Override
    public void applying(Command command) {
        inFunction = true;
        writtenBefore = state().output().count();
        if (command.negated()) {
            detail("negation.inverts", () -> "not selected, so ! applies it");
        }
    }

    @Override
    public void applied(Command command, Next next) {
        inFunction = false;
        Effect effect = explanations()
                .ofFunction(command.function(), next, state().output().count() > writtenBefore)
                .orElseGet(() -> command.function().accept(new Effects(next, range, replaced)));
        detail(
                effect.clause(),
                () -> effect.words()
                        + switch (effect.changed()) {
                            case NEITHER -> "";
                            case PATTERN_SPACE -> ": " + patternSpace();
                            case HOLD_SPACE -> ": " + holdSpace();
                            case BOTH -> ": " + patternSpace() + ", " + holdSpace();
                        });
        if (replaced > 0 && command.function() instanceof EditFunction.Substitute substitute) {
            noteFlags(substitute.flags());
        }
        noteFlag(state().substituted() ? "test.branches" : "test.reset-by-test");
    }

    private void noteFlags(SubstituteFlags flags) {
        flags.modifiers().forEach(flag -> explanations().ofFlag(flag).ifPresent(this::detail));
        if (flags.print()) {
            detail("substitute.print", () -> "prints the pattern space");
        }
        if (flags.file().isPresent()) {
            detail("substitute.write", () -> "appends the pattern space to its file");
        }
    }

    private void noteFlag(String clause) {
        if (flagSet != state().substituted()) {
            flagSet = !flagSet;
            steps.add(
                    clause.equals("test.reset-by-read") && !inFunction ? Depth.COMMAND : Depth.DETAIL,
                    clause,
                    () -> flagSet ? "sets the t flag" : "clears the t flag");
        }
    }

    @Override
    public void matched(Matcher match, MatchOutcome outcome) {
        if (outcome == MatchOutcome.REPLACED) {
            replaced++;
        }
    }

    @Override
    public void folding() {
        detail("list.fold-mark", () -> "folds the line");
    }

    @Override
    public void cycleEnding(Next ending) {
        restarting = ending == Next.RESTART_WITHOUT_READING;
        queueClause = switch (ending) {
            case QUIT -> "queue.on-quit";
            case CYCLE_WITHOUT_PRINTING -> "queue.on-delete";
            default -> "queue.end-of-script";
        };
        if (ending == Next.CYCLE && state().settings().quiet()) {
            steps.add(Depth.COMMAND, "option.quiet", () -> "the script ends, with no automatic print");
        }
    }

    @Override
    public void printingAutomatically() {
        steps.add(depth(), "cycle.automatic-print", () -> "prints the " + patternSpace());
    }

    @Override
    public void writingQueued(Queued entry) {
        String clause = queueClause;
        if (inFunction) {
            clause = command().function() instanceof EditFunction.Next
                    ? "queue.before-next"
                    : "queue.before-append-next";
        }
        if (entry instanceof Queued.Text text) {
            steps.add(depth(), clause, () -> "writes the queued text " + shown().quoted(text.bytes()));
        } else if (entry instanceof Queued.Rfile rfile) {
            steps.add(depth(), clause, () -> "writes the queued file " + shown().plain(rfile.name()));
        }
    }

    @Override
    public void rfileUnreadable(String rfile, String reason) {
        steps.add(depth(), "read.unreadable", () -> "takes it as empty: " + reason);
    }

    private String patternSpace() {
        return "pattern space " + shown().quoted(state().patternSpace());
    }

    private String holdSpace() {
        return "hold space " + shown().quoted(state().holdSpace());
    }

    private Explanations explanations() {
        return state().settings().explanations();
    }

    private TraceText shown() {
        return new TraceText(state().settings().encoding());
    }

    private Depth depth() {
        return inFunction ? Depth.DETAIL : Depth.COMMAND;
    }

    private void detail(String clause, Supplier<String> words) {
        steps.add(Depth.DETAIL, clause, words);
    }

    private void detail(Effect effect) {
        detail(effect.clause(), effect::words);
    }
}
