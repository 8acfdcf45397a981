package org.sedspec.interpreter.trace;

import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Modifier;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.grammar.tree.gnu.CaseConversion;
import org.sedspec.grammar.tree.gnu.GnuAddress;
import org.sedspec.grammar.tree.gnu.GnuFunction;
import org.sedspec.grammar.tree.gnu.GnuModifier;
import org.sedspec.interpreter.cycle.Next;

/**
 * Tells what one of GNU sed's own functions or addresses has just done.
 *
 * @param outcome where the function sent control
 */
record GnuEffects(Next outcome) implements GnuFunction.Cases<Effect> {
    /** What it means that the address matches, or that it does not. */
    static Effect of(Address.Extension address, long line, boolean matches) {
        String is = "line " + line + (matches ? " is " : " is not ");
        if (address instanceof GnuAddress.EveryNth every) {
            return new Effect("gnu.step.basic", is + "one of " + every.first() + "~" + every.step());
        }
        return address instanceof GnuAddress.Following following
                ? new Effect("gnu.relative.basic", is + following.count() + " or more past the start of the range")
                : new Effect(
                        "gnu.multiple.basic",
                        is + "at or past the next multiple of " + ((GnuAddress.UpToMultiple) address).factor());
    }

    static Effect of(Modifier flag) {
        return switch ((GnuModifier) flag) {
            case IGNORE_CASE -> new Effect("gnu.ignore-case.basic", "I lets the RE ignore case");
            case MULTILINE -> new Effect("gnu.multiline.basic", "M lets ^ and $ match at the ends of each line");
            case PRINT_COMMAND -> new Effect("gnu.execute.basic", "p before e prints the command");
            case EXECUTE -> new Effect("gnu.execute.basic", "e runs the result as a command, and keeps its output");
        };
    }

    static Effect of(ReplacementPart.Extension part) {
        CaseConversion conversion = (CaseConversion) part;
        return new Effect(
                "gnu.case.basic",
                "\\" + conversion.letter()
                        + switch (conversion) {
                            case UPPER -> " turns what follows to upper case";
                            case LOWER -> " turns what follows to lower case";
                            case END -> " ends the conversion of case";
                            case NEXT_UPPER -> " turns the next character to upper case";
                            case NEXT_LOWER -> " turns the next character to lower case";
                        });
    }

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
