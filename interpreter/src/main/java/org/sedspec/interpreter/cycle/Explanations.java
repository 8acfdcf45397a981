package org.sedspec.interpreter.cycle;

import java.util.Optional;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Modifier;
import org.sedspec.grammar.tree.ReplacementPart;

/** What a trace says of the constructs that a dialect adds or changes. Where it is empty, POSIX's account is given. */
public interface Explanations {
    Explanations NONE = new Explanations() {};

    /** The function has been applied, and has sent control to {@code outcome}. {@code wrote} says whether it wrote text. */
    default Optional<Effect> ofFunction(EditFunction function, Next outcome, boolean wrote) {
        return Optional.empty();
    }

    default Optional<Effect> ofAddress(Address.Extension address, long line, boolean matches) {
        return Optional.empty();
    }

    default Optional<Effect> ofFlag(Modifier flag) {
        return Optional.empty();
    }

    default Optional<Effect> ofReplacement(ReplacementPart.Extension part) {
        return Optional.empty();
    }

    /** The clause that says which RE the empty RE stands for. */
    default String emptyRegexClause() {
        return "empty-regex.last-used";
    }
}
