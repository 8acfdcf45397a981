package org.sedspec.interpreter.gnu;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Modifier;
import org.sedspec.grammar.tree.gnu.GnuAddress;
import org.sedspec.grammar.tree.gnu.GnuModifier;
import org.sedspec.interpreter.cycle.AddressTests;
import org.sedspec.interpreter.cycle.State;
import org.sedspec.interpreter.io.Input;
import org.sedspec.interpreter.regex.Lines;

/** Makes GNU sed's addresses ready, for one command. */
final class GnuAddressTests {
    /** The line on which the command's range last opened. */
    long opening;

    private final State state;
    private final AddressTests posix;

    GnuAddressTests(State state, Position position) {
        this.state = state;
        this.posix = new AddressTests(state, position);
    }

    /** Clauses gnu.step.basic, gnu.relative.basic, gnu.multiple.basic: an end that was passed unseen matches late. */
    BooleanSupplier of(Address address) {
        Input input = state.input();
        if (address instanceof GnuAddress.EveryNth every) {
            return () -> posix.observed(
                    address,
                    input.lineNumber() >= every.first() && (input.lineNumber() - every.first()) % every.step() == 0);
        }
        if (address instanceof GnuAddress.Following following) {
            return () -> posix.observed(address, input.lineNumber() - opening >= following.count());
        }
        if (address instanceof GnuAddress.UpToMultiple multiple) {
            long factor = multiple.factor();
            return () -> posix.observed(address, factor == 0 || input.lineNumber() / factor > opening / factor);
        }
        if (address instanceof Address.Context context) {
            return ofRegex(context);
        }
        // Clause gnu.prepend.basic: line 0 comes with line 1.
        return posix.of(address instanceof Address.Line line && line.number() == 0 ? new Address.Line(1) : address);
    }

    /** Clauses gnu.ignore-case.basic, gnu.multiline.basic: the flags of a context address. */
    private BooleanSupplier ofRegex(Address.Context address) {
        boolean ignoreCase = address.modifiers().contains(GnuModifier.IGNORE_CASE);
        return posix.ofRegex(address, ignoreCase, lines(address.modifiers(), state));
    }

    /** What ends a line for an RE with these flags. */
    static Lines lines(List<Modifier> modifiers, State state) {
        if (!modifiers.contains(GnuModifier.MULTILINE)) {
            return Lines.IGNORED;
        }
        return state.settings().newline() == 0 ? Lines.BY_NUL : Lines.BY_NEWLINE;
    }
}
