package org.sedspec.interpreter.gnu;

import org.sedspec.grammar.GnuSyntax;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.gnu.GnuFunction;
import org.sedspec.interpreter.cycle.Action;
import org.sedspec.interpreter.cycle.Functions;
import org.sedspec.interpreter.cycle.Listing;
import org.sedspec.interpreter.cycle.ListingStyle;
import org.sedspec.interpreter.cycle.Next;
import org.sedspec.interpreter.cycle.Queued;
import org.sedspec.interpreter.cycle.State;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Outputs;
import org.sedspec.interpreter.io.Space;

/** The functions that only GNU sed has, in the order of their letters. */
final class AddedFunctions implements GnuFunction.Cases<Action> {
    private final GnuRun run;
    private final Functions posix;
    private final State state;
    private final Space patternSpace;

    AddedFunctions(GnuRun run, Functions posix) {
        this.run = run;
        this.posix = posix;
        this.state = posix.state();
        this.patternSpace = state.patternSpace();
    }

    /** Clause gnu.execute.basic: {@code e} writes its command's output at once, or with none runs the pattern space. */
    @Override
    public Action execute(GnuFunction.Execute function) {
        ShellCommands evaluation = run.evaluation(posix.position());
        byte[] command = posix.encode(function.command());
        return () -> {
            if (command.length == 0) {
                evaluation.replace(patternSpace);
                state.setComplete(true);
            } else {
                evaluation.write(command, state.output());
            }
            return Next.COMMAND;
        };
    }

    /** Clause gnu.file-name.basic: {@code F} writes the name of the input file. */
    @Override
    public Action printFileName() {
        return () -> {
            state.output()
                    .write(posix.encode(
                            run.files.fileName() + (char) state.settings().newline()));
            return Next.COMMAND;
        };
    }

    /** Clause gnu.list.basic: a number after {@code l} is its line length. */
    @Override
    public Action listAtWidth(GnuFunction.ListAtWidth function) {
        return new Listing(state, ListingStyle.POSIX, function.width());
    }

    @Override
    public Action quitWithStatus(GnuFunction.QuitWithStatus function) {
        return run.quit(ExitStatus.requested(function.status()), state);
    }

    /** Clause gnu.quit-silent.basic: {@code Q} writes neither the pattern space nor what is queued. */
    @Override
    public Action quitSilently(GnuFunction.QuitSilently function) {
        return () -> {
            run.requested = ExitStatus.requested(function.status());
            state.queue().clear();
            return Next.QUIT_WITHOUT_PRINTING;
        };
    }

    /** Clause gnu.prepend.basic: {@code 0r} copies its file at once. */
    @Override
    public Action prependFile(GnuFunction.PrependFile function) {
        return () -> {
            state.queue().copy(function.file());
            return Next.COMMAND;
        };
    }

    /** Clause gnu.read-line.basic: {@code R} reads one line of its file now, and schedules it. */
    @Override
    public Action readLine(GnuFunction.ReadLine function) {
        LineFile file = run.lineFile(function.file());
        return () -> {
            Space line = file.nextLine();
            if (line != null) {
                state.queue().add(new Queued.Text(line));
            }
            return Next.COMMAND;
        };
    }

    /** Clause gnu.test-not.basic: {@code T} branches where t would not, and like t leaves the flag clear. */
    @Override
    public Action testNot(GnuFunction.TestNot function) {
        Action test = posix.test(new EditFunction.Test(function.label()));
        return () -> test.apply() == Next.BRANCH ? Next.COMMAND : Next.BRANCH;
    }

    /** Clause gnu.version.basic: a {@code v} anywhere in the script undoes POSIXLY_CORRECT, and does nothing else. */
    @Override
    public Action requireVersion(GnuFunction.RequireVersion function) {
        if (run.mode == GnuSyntax.Mode.POSIXLY_CORRECT) {
            run.mode = GnuSyntax.Mode.DEFAULT;
        }
        return () -> Next.COMMAND;
    }

    /** Clause gnu.write-first.basic: {@code W} is to w as P is to p. */
    @Override
    public Action writeFirstLine(GnuFunction.WriteFirstLine function) {
        Outputs.Wfile wfile = run.outputs.wfile(function.file());
        return () -> {
            int end = patternSpace.firstLineEnd();
            wfile.writeLine(patternSpace, end, end < patternSpace.end() || state.complete());
            return Next.COMMAND;
        };
    }

    /** Clause gnu.zap.basic: {@code z} empties the pattern space, whatever bytes it holds. */
    @Override
    public Action zap() {
        return () -> {
            patternSpace.clear();
            return Next.COMMAND;
        };
    }
}
