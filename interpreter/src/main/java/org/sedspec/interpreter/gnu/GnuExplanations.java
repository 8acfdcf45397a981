package org.sedspec.interpreter.gnu;

import java.util.Optional;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Modifier;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.grammar.tree.gnu.CaseConversion;
import org.sedspec.grammar.tree.gnu.GnuAddress;
import org.sedspec.grammar.tree.gnu.GnuFunction;
import org.sedspec.grammar.tree.gnu.GnuModifier;
import org.sedspec.interpreter.cycle.Effect;
import org.sedspec.interpreter.cycle.Explanations;
import org.sedspec.interpreter.cycle.Next;

/** What a trace says of GNU sed's own functions, addresses, flags and escapes. */
final class GnuExplanations implements Explanations {
    @Override
    public Optional<Effect> ofFunction(EditFunction function, Next outcome, boolean wrote) {
        if (function instanceof GnuFunction added) {
            return Optional.of(added.choose(new GnuEffects(outcome)));
        }
        if (function instanceof EditFunction.Next && outcome == Next.CYCLE) {
            return Optional.of(new Effect("gnu.separate.basic", "finds no next line in this file and ends the cycle"));
        }
        if (function instanceof EditFunction.AppendNext && outcome != Next.COMMAND) {
            return Optional.of(
                    outcome == Next.CYCLE
                            ? new Effect("gnu.last-line.basic", "finds no next line and goes to the end of the script")
                            : new Effect(
                                    "gnu.posix-mode.basic", "finds no next line and ends the cycle without printing"));
        }
        return Optional.empty();
    }

    @Override
    public Optional<Effect> ofAddress(Address.Extension address, long line, boolean matches) {
        return Optional.of(of(address, line, matches));
    }

    @Override
    public Optional<Effect> ofFlag(Modifier flag) {
        return Optional.of(of(flag));
    }

    @Override
    public Optional<Effect> ofReplacement(ReplacementPart.Extension part) {
        return Optional.of(of(part));
    }

    /** What it means that the address matches, or that it does not. */
    private static Effect of(Address.Extension address, long line, boolean matches) {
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

    private static Effect of(Modifier flag) {
        return switch ((GnuModifier) flag) {
            case IGNORE_CASE -> new Effect("gnu.ignore-case.basic", "I lets the RE ignore case");
            case MULTILINE -> new Effect("gnu.multiline.basic", "M lets ^ and $ match at the ends of each line");
            case PRINT_COMMAND -> new Effect("gnu.execute.basic", "p before e prints the command");
            case EXECUTE -> new Effect("gnu.execute.basic", "e runs the result as a command, and keeps its output");
        };
    }

    private static Effect of(ReplacementPart.Extension part) {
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
}
