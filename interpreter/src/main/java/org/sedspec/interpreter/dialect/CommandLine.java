package org.sedspec.interpreter.dialect;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.interpreter.options.Arguments;

/** The arguments, as a dialect's option table splits them, and the environment. */
public record CommandLine(Arguments arguments, Map<String, String> environment) {
    public boolean has(String option) {
        return arguments.has(option);
    }

    /** The name of each option, in the order given and with any repeats. */
    public List<String> optionNames() {
        List<String> names = new ArrayList<>();
        for (Arguments.Given option : arguments.options()) {
            names.add(option.name());
        }
        return names;
    }

    /**
     * Clauses option.expression, option.script-file, option.script-order, invocation.script-operand: the -e and -f
     * options in their order, or failing those the first operand. Empty if there is no script.
     */
    public List<ScriptPiece> scriptPieces() {
        List<ScriptPiece> pieces = new ArrayList<>();
        for (Arguments.Given option : arguments.options()) {
            if (option.name().equals("-e")) {
                pieces.add(new ScriptPiece(
                        ScriptSource.Kind.EXPRESSION, option.value().orElse("")));
            } else if (option.name().equals("-f")) {
                pieces.add(
                        new ScriptPiece(ScriptSource.Kind.FILE, option.value().orElse("")));
            }
        }
        if (pieces.isEmpty() && hasScript()) {
            pieces.add(new ScriptPiece(
                    ScriptSource.Kind.OPERAND, arguments.operands().get(0).value()));
        }
        return pieces;
    }

    public List<String> inputFiles() {
        List<String> files = new ArrayList<>();
        for (Arguments.Operand operand : arguments.operands()) {
            files.add(operand.value());
        }
        return hasScriptOptions() || files.isEmpty() ? files : files.subList(1, files.size());
    }

    public boolean hasScript() {
        return hasScriptOptions() || !arguments.operands().isEmpty();
    }

    private boolean hasScriptOptions() {
        return has("-e") || has("-f");
    }
}
