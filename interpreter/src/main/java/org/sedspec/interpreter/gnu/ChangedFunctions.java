package org.sedspec.interpreter.gnu;

import org.sedspec.grammar.GnuSyntax;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.SubstituteFlags;
import org.sedspec.grammar.tree.gnu.GnuModifier;
import org.sedspec.interpreter.cycle.Action;
import org.sedspec.interpreter.cycle.CompiledRegex;
import org.sedspec.interpreter.cycle.Functions;
import org.sedspec.interpreter.cycle.Listing;
import org.sedspec.interpreter.cycle.ListingStyle;
import org.sedspec.interpreter.cycle.Next;
import org.sedspec.interpreter.cycle.Regexes;
import org.sedspec.interpreter.cycle.Replacement;
import org.sedspec.interpreter.cycle.State;
import org.sedspec.interpreter.cycle.Substitution;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.regex.Lines;

/** The functions of POSIX that GNU sed carries out in a way of its own. */
final class ChangedFunctions {
    private final GnuRun run;
    private final Functions posix;
    private final State state;
    private final Position position;

    ChangedFunctions(GnuRun run, Functions posix) {
        this.run = run;
        this.posix = posix;
        this.state = posix.state();
        this.position = posix.position();
    }

    Action of(EditFunction function) {
        if (function instanceof EditFunction.Get || function instanceof EditFunction.GetAppend) {
            return fromHoldSpace(function.accept(posix));
        } else if (function instanceof EditFunction.Hold || function instanceof EditFunction.HoldAppend) {
            return toHoldSpace(function.accept(posix));
        } else if (function instanceof EditFunction.Exchange) {
            return exchange();
        } else if (function instanceof EditFunction.InsertText insert) {
            return insertText(insert.text());
        } else if (function instanceof EditFunction.ChangeText change) {
            return posix.change(insertText(change.text()));
        } else if (function instanceof EditFunction.ListUnambiguously) {
            return new Listing(state, ListingStyle.POSIX, run.options.lineLength());
        } else if (function instanceof EditFunction.Next) {
            return next();
        } else if (function instanceof EditFunction.AppendNext) {
            return appendNext();
        } else if (function instanceof EditFunction.Quit) {
            return run.quit(ExitStatus.SUCCESS, state);
        } else if (function instanceof EditFunction.ReadFile read) {
            return readFile(read);
        }
        return function instanceof EditFunction.Substitute substitute ? substitute(substitute) : function.accept(posix);
    }

    /** Clause gnu.missing-newline.basic: the lack of a last newline moves with the text, here and in the next two. */
    private Action exchange() {
        Action exchange = posix.exchange();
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
    private Action insertText(String text) {
        if (text.isEmpty()) {
            return () -> Next.COMMAND;
        }
        return posix.insertText(new EditFunction.InsertText(
                text.substring(0, text.length() - 1) + (char) state.settings().newline()));
    }

    /** Clause gnu.separate.basic: with no line left {@code n} ends only the cycle, since another file may follow. */
    private Action next() {
        Action next = posix.next();
        return run.input.isSeparate() ? () -> run.input.atLastLine() ? Next.CYCLE : next.apply() : next;
    }

    /** Clause gnu.last-line.basic: with no line left {@code N} prints the pattern space, unless POSIX is to be kept. */
    private Action appendNext() {
        Action appendNext = posix.appendNext();
        return () -> {
            if (run.input.atLastLine()) {
                return run.mode == GnuSyntax.Mode.DEFAULT ? Next.CYCLE : Next.CYCLE_WITHOUT_PRINTING;
            }
            return appendNext.apply();
        };
    }

    /** Clause gnu.missing-newline.basic: {@code r} gives an incomplete line its newline, even if its file has nothing to add. */
    private Action readFile(EditFunction.ReadFile function) {
        Action read = posix.readFile(function);
        return () -> {
            state.queue().completeLine();
            return read.apply();
        };
    }

    /** Clause replacement.missing-group: behind an empty RE, an address that lacks a named group is an error. */
    private Action substitute(EditFunction.Substitute function) {
        Action substitution = substitution(function);
        int highest = Replacement.highestGroup(function.replacement());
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

    /** Clauses gnu.multiline.basic, gnu.execute.basic: the M flag, and the e flag, which comes before p and w. */
    private Action substitution(EditFunction.Substitute function) {
        SubstituteFlags flags = function.flags();
        Lines lines = GnuAddressTests.lines(flags.modifiers(), state);
        Regexes.Use regex = state.regexes().compile(function.pattern(), flags.ignoreCase(), lines, position);
        Replacement replacement =
                CasedReplacement.of(function.replacement(), state.settings().encoding());
        Substitution substitution = new Substitution(regex, replacement, flags, state);
        if (!flags.modifiers().contains(GnuModifier.EXECUTE)) {
            return substitution;
        }
        ShellCommands evaluation = run.evaluation(position);
        return substitution.followedBy(() -> {
            if (flags.modifiers().contains(GnuModifier.PRINT_COMMAND)) {
                state.print();
            }
            evaluation.replace(state.patternSpace());
        });
    }
}
