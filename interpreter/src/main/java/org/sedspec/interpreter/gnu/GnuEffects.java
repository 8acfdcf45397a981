package org.sedspec.interpreter.gnu;

import org.sedspec.grammar.tree.gnu.GnuFunction;
import org.sedspec.interpreter.cycle.Effect;
import org.sedspec.interpreter.cycle.Next;

/**
 * Tells what one of GNU sed's own functions has just done.
 *
 * @param outcome where the function sent control
 */
record GnuEffects(Next outcome) implements GnuFunction.Cases<Effect> {
    @Override
    public Effect execute(GnuFunction.Execute function) {
        return function.command().isEmpty()
                ? new Effect("gnu.execute.basic", "runs the pattern space as a command", Effect.Changed.PATTERN_SPACE)
                : new Effect("gnu.execute.basic", "runs its command and writes the output");
    }

    @Override
    public Effect printFileName() {
        return new Effect("gnu.file-name.basic", "writes the name of the input file");
    }

    @Override
    public Effect listAtWidth(GnuFunction.ListAtWidth function) {
        return new Effect("gnu.list.basic", "lists the pattern space with a line length of " + function.width());
    }

    @Override
    public Effect quitWithStatus(GnuFunction.QuitWithStatus function) {
        return new Effect(
                "gnu.quit-status.basic", "goes to the end of the script and quits with status " + function.status());
    }

    @Override
    public Effect quitSilently(GnuFunction.QuitSilently function) {
        return new Effect("gnu.quit-silent.basic", "quits without printing, with status " + function.status());
    }

    @Override
    public Effect prependFile(GnuFunction.PrependFile function) {
        return new Effect("gnu.prepend.basic", "writes its file before the first line");
    }

    @Override
    public Effect readLine(GnuFunction.ReadLine function) {
        return new Effect("gnu.read-line.basic", "queues the next line of its file, if there is one");
    }

    @Override
    public Effect testNot(GnuFunction.TestNot function) {
        return new Effect(
                "gnu.test-not.basic",
                outcome == Next.BRANCH
                        ? "branches, since the t flag is clear"
                        : "does not branch, since the t flag is set");
    }

    @Override
    public Effect requireVersion(GnuFunction.RequireVersion function) {
        return new Effect("gnu.version.basic", "does nothing");
    }

    @Override
    public Effect writeFirstLine(GnuFunction.WriteFirstLine function) {
        return new Effect("gnu.write-first.basic", "appends the first line of the pattern space to its file");
    }

    @Override
    public Effect zap() {
        return new Effect("gnu.zap.basic", "empties the pattern space", Effect.Changed.PATTERN_SPACE);
    }
}
