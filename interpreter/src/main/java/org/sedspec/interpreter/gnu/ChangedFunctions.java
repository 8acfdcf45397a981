package org.sedspec.interpreter.gnu;

import java.util.List;
import org.sedspec.grammar.GnuSyntax;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.grammar.tree.SubstituteFlags;
import org.sedspec.grammar.tree.gnu.GnuModifier;
import org.sedspec.interpreter.cycle.Action;
import org.sedspec.interpreter.cycle.CompiledRegex;
import org.sedspec.interpreter.cycle.Functions;
import org.sedspec.interpreter.cycle.Listing;
import org.sedspec.interpreter.cycle.Next;
import org.sedspec.interpreter.cycle.Regexes;
import org.sedspec.interpreter.cycle.Replacement;
import org.sedspec.interpreter.cycle.Selector;
import org.sedspec.interpreter.cycle.State;
import org.sedspec.interpreter.cycle.Substitution;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.regex.Lines;

/** The functions of POSIX that GNU sed carries out in a way of its own. */
class ChangedFunctions extends Functions {
    final GnuRun run;

    ChangedFunctions(GnuRun run, State state, Selector selector, Position position) {
        super(state, selector, position);
        this.run = run;
    }

    /** Clause gnu.missing-newline.basic: the lack of a last newline goes with the text, here and in the next four. */
    @Override
    public Action get() {
        return fromHoldSpace(super.get());
    }

    @Override
    public Action getAppend() {
        return fromHoldSpace(super.getAppend());
    }

    @Override
    public Action hold() {
        return toHoldSpace(super.hold());
    }

    @Override
    public Action holdAppend() {
        return toHoldSpace(super.holdAppend());
    }

    @Override
    public Action exchange() {
        Action exchange = super.exchange();
        return () -> {
            boolean held = run.holdSpaceComplete;
            run.holdSpaceComplete = state.complete();
            state.setComplete(held);
            return exchange.apply();
        };
    }

    private Action fromHoldSpace(Action copy) {
        return () -> {
            state.setComplete(run.holdSpaceComplete);
            return copy.apply();
        };
    }

    private Action toHoldSpace(Action copy) {
        return () -> {
            run.holdSpaceComplete = state.complete();
            return copy.apply();
        };
    }

    /** Clause gnu.null-data.basic: the text of i and c ends as a line does; that of a always ends with a newline. */
    @Override
    public Action insertText(EditFunction.InsertText function) {
        String text = function.text();
        if (text.isEmpty()) {
            return () -> Next.COMMAND;
        }
        return super.insertText(new EditFunction.InsertText(
                text.substring(0, text.length() - 1) + (char) state.settings().newline()));
    }

    @Override
    public Action listUnambiguously() {
        return new Listing(state, run.options.lineLength());
    }

    /** Clause gnu.separate.basic: with no line left {@code n} ends only the cycle, since another file may follow. */
    @Override
    public Action next() {
        Action next = super.next();
        return run.input.isSeparate() ? () -> run.input.atLastLine() ? Next.CYCLE : next.apply() : next;
    }

    /** Clause gnu.last-line.basic: with no line left {@code N} prints the pattern space, unless POSIX is to be kept. */
    @Override
    public Action appendNext() {
        Action appendNext = super.appendNext();
        return () -> {
            if (run.input.atLastLine()) {
                return run.mode == GnuSyntax.Mode.DEFAULT ? Next.CYCLE : Next.CYCLE_WITHOUT_PRINTING;
            }
            return appendNext.apply();
        };
    }

    @Override
    public Action quit() {
        return quit(ExitStatus.SUCCESS);
    }

    /** Clauses gnu.quit-status.basic, gnu.missing-newline.basic: {@code q} gives an incomplete line its newline. */
    final Action quit(ExitStatus status) {
        return () -> {
            run.requested = status;
            state.queue().completeLine();
            return Next.QUIT;
        };
    }

    /** Clause gnu.missing-newline.basic: so does {@code r}, even if its file has nothing to add. */
    @Override
    public Action readFile(EditFunction.ReadFile function) {
        Action read = super.readFile(function);
        return () -> {
            state.queue().completeLine();
            return read.apply();
        };
    }

    /** Clause replacement.missing-group: behind an empty RE, an address that lacks a named group is an error. */
    @Override
    public Action substitute(EditFunction.Substitute function) {
        Action substitution = substitution(function);
        int highest = highestGroup(function.replacement());
        if (highest == 0 || !function.pattern().isEmpty()) {
            return substitution;
        }
        return () -> {
            CompiledRegex last = state.regexes().last();
            if (last != null
                    && last.pattern().groupCount() < highest
                    && run.addressPatterns.contains(last.pattern())
                    && run.mode == GnuSyntax.Mode.DEFAULT) {
                throw new Failure(
                        ExitStatus.BAD_SCRIPT_OR_USAGE,
                        position + ": \\" + highest + " refers to a group that the last RE does not have");
            }
            return substitution.apply();
        };
    }

    private static int highestGroup(List<ReplacementPart> replacement) {
        int highest = 0;
        for (ReplacementPart part : replacement) {
            highest = Math.max(highest, part instanceof ReplacementPart.GroupMatch group ? group.number() : 0);
        }
        return highest;
    }

    /** Clauses gnu.multiline.basic, gnu.execute.basic: the M flag, and the e flag, which comes before p and w. */
    private Action substitution(EditFunction.Substitute function) {
        SubstituteFlags flags = function.flags();
        Lines lines = GnuAddressTests.lines(flags.modifiers(), state);
        Regexes.Use regex = state.regexes().compile(function.pattern(), flags.ignoreCase(), lines, position);
        Replacement replacement =
                CasedReplacement.of(function.replacement(), state.settings().encoding());
        if (!flags.modifiers().contains(GnuModifier.EXECUTE)) {
            return new Substitution(regex, replacement, flags, state);
        }
        Evaluation evaluation = run.evaluation(position);
        return new Substitution(regex, replacement, flags, state) {
            @Override
            protected void obeyFlags() {
                if (flags.modifiers().contains(GnuModifier.PRINT_COMMAND)) {
                    ChangedFunctions.this.state.print();
                }
                evaluation.replace(patternSpace);
                super.obeyFlags();
            }
        };
    }
}
