package org.sedspec.interpreter.cycle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Script;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.regex.RegexLimitException;

/** A script laid out as one row of instructions, with each block and label turned into an index. */
final class Program {
    /**
     * One command, ready to run.
     *
     * <p>Clauses block.selects, block.nested: a block's commands follow it in the row, and {@code skip} is past them.
     */
    static final class Instruction {
        final Command command;
        final Selector selector;
        final Action action;

        /** Where control goes when the command does not apply. */
        int skip;

        /** Where the command branches to, if it can. */
        int target;

        private Instruction(Command command, State state, Semantics semantics) {
            this.command = command;
            this.selector = semantics.selector(command, state);
            this.action = semantics.action(command.function(), new Functions(state, selector, command.position()));
        }
    }

    private final List<Instruction> row = new ArrayList<>();
    private final Map<String, Integer> labels = new HashMap<>();
    private final State state;

    private final Semantics semantics;

    private Program(State state, Semantics semantics) {
        this.semantics = semantics;
        this.state = state;
    }

    static Instruction[] layOut(Script script, State state, Semantics semantics) {
        Program program = new Program(state, semantics);
        program.add(script.commands());
        program.resolveBranches();
        return program.row.toArray(new Instruction[0]);
    }

    private void add(List<Command> commands) {
        for (Command command : commands) {
            Instruction instruction = prepare(command);
            if (command.function() instanceof EditFunction.Label label) {
                labels.put(label.name(), row.size());
            }
            row.add(instruction);
            if (command.function() instanceof EditFunction.Block block) {
                add(block.commands());
            }
            instruction.skip = row.size();
        }
    }

    private Instruction prepare(Command command) {
        try {
            return new Instruction(command, state, semantics);
        } catch (RegexLimitException tooLarge) {
            throw new Failure(ExitStatus.BAD_SCRIPT_OR_USAGE, command.position() + ": " + tooLarge.getMessage());
        }
    }

    /** Clauses branch.to-end, test.to-end, branch.blocks: a label may stand anywhere, and none means the end. */
    private void resolveBranches() {
        for (Instruction instruction : row) {
            if (instruction.command.function() instanceof EditFunction.Jump jump) {
                instruction.target = labels.getOrDefault(jump.label(), row.size());
            }
        }
    }
}
