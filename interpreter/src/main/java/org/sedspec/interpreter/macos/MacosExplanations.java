package org.sedspec.interpreter.macos;

import java.util.Optional;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Modifier;
import org.sedspec.grammar.tree.gnu.GnuAddress;
import org.sedspec.interpreter.cycle.Effect;
import org.sedspec.interpreter.cycle.Explanations;
import org.sedspec.interpreter.cycle.Next;

/** What a trace says of what macOS adds to addresses, and of its {@code c}. */
final class MacosExplanations implements Explanations {
    @Override
    public Optional<Effect> ofFunction(EditFunction function, Next outcome, boolean wrote) {
        if (!(function instanceof EditFunction.ChangeText change)
                || change.text().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                wrote
                        ? new Effect("change.text", "deletes the pattern space and writes its text")
                        : new Effect(
                                "change.mid-range",
                                "deletes the pattern space; the text waits for the range's end or the last line"));
    }

    @Override
    public Optional<Effect> ofAddress(Address.Extension address, long line, boolean matches) {
        long count = ((GnuAddress.Following) address).count();
        return Optional.of(new Effect(
                "macos.relative.basic",
                "line " + line + (matches ? " is" : " is not") + " more than " + count
                        + " past the start of the range"));
    }

    @Override
    public Optional<Effect> ofFlag(Modifier flag) {
        return Optional.of(new Effect("macos.ignore-case.address", "I lets the RE ignore case"));
    }
}
