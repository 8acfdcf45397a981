package org.sedspec.interpreter.dialect;

import java.util.List;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.grammar.tree.Script;
import org.sedspec.interpreter.cycle.EditCycle;
import org.sedspec.interpreter.cycle.Observer;
import org.sedspec.interpreter.cycle.Semantics;
import org.sedspec.interpreter.cycle.Settings;
import org.sedspec.interpreter.cycle.State;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Input;
import org.sedspec.interpreter.io.Output;
import org.sedspec.interpreter.io.Outputs;
import org.sedspec.interpreter.io.Sources;

/** A parsed script, with all that a dialect needs to apply it. */
public record Job(
        CommandLine line,
        List<ScriptSource> pieces,
        Script script,
        Settings settings,
        Sources sources,
        Outputs outputs,
        Observer observer) {
    /** The file operands as one stream of lines, which a dialect may then adjust. */
    public Input newInput() {
        return new Input(line.inputFiles(), sources, outputs);
    }

    /** The state at the start of the run, with the edited text going to {@code output}. */
    public State newState(Input input, Output output) {
        return new State(settings, input, sources, outputs, output, observer);
    }

    /** The same job, with one more observer. */
    public Job observedBy(Observer other) {
        return new Job(line, pieces, script, settings, sources, outputs, observer.andThen(other));
    }

    /** Runs the edit cycle from the input to standard output, and closes the input. */
    public ExitStatus edit(Input input, Semantics semantics) {
        try (input) {
            new EditCycle(script, newState(input, outputs.standardOutput()), semantics).run();
            return input.failed() ? ExitStatus.UNREADABLE_INPUT : ExitStatus.SUCCESS;
        }
    }
}
