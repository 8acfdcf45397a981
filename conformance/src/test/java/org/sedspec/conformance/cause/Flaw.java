package org.sedspec.conformance.cause;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.sedspec.grammar.outline.Span;
import org.sedspec.interpreter.cycle.State;

/** One broad fault, as a change to what goes into the reference, what it does, or what comes out of it. */
sealed interface Flaw {

    /** To the arguments, a char for each byte. */
    record InArguments(UnaryOperator<List<String>> change) implements Flaw {}

    record InInput(UnaryOperator<String> change) implements Flaw {}

    record InOutput(UnaryOperator<String> change) implements Flaw {}

    record InErrors(UnaryOperator<String> change) implements Flaw {}

    record InStatus(UnaryOperator<Integer> change) implements Flaw {}

    record InLocale() implements Flaw {}

    record InOption(String refused) implements Flaw {}

    /** Scripts with such a node are refused. */
    record Lacks(Predicate<Object> node, String diagnostic) implements Flaw {}

    record LacksSpelling(Predicate<Span> span, String diagnostic) implements Flaw {}

    record InTree(UnaryOperator<Object> change) implements Flaw {}

    /** Before or after each application of a function, or after each line is read if the verb is empty. */
    record InState(String verb, boolean after, Consumer<State> change) implements Flaw {}
}
