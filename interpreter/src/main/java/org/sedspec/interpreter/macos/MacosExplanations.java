package org.sedspec.interpreter.macos;

import java.util.Optional;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Modifier;
import org.sedspec.grammar.tree.gnu.GnuAddress;
import org.sedspec.interpreter.cycle.Effect;
import org.sedspec.interpreter.cycle.Explanations;

/** What a trace says of the two things that macOS adds to addresses. */
final class MacosExplanations implements Explanations {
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
