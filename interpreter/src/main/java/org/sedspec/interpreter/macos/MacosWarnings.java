package org.sedspec.interpreter.macos;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.interpreter.dialect.Job;

/** The warnings about a script that runs all the same. {@code :a;N;ba} is one label, and gets one of these. */
final class MacosWarnings {
    private final Job job;
    private final Map<String, Position> unusedLabels = new LinkedHashMap<>();
    private final Set<String> targets = new HashSet<>();

    private MacosWarnings(Job job) {
        this.job = job;
    }

    static void write(Job job) {
        MacosWarnings warnings = new MacosWarnings(job);
        warnings.check(job.script().commands());
        warnings.unusedLabels.keySet().removeAll(warnings.targets);
        for (Map.Entry<String, Position> label : warnings.unusedLabels.entrySet()) {
            warnings.warn(label.getValue(), true, "unused label '" + label.getKey() + "'");
        }
    }

    private void check(List<Command> commands) {
        for (Command command : commands) {
            EditFunction function = command.function();
            if (function instanceof EditFunction.Block block) {
                check(block.commands());
            } else if (function instanceof EditFunction.Label label) {
                unusedLabels.put(label.name(), command.position());
                checkEnd(label.name(), command, "label");
            } else if (function instanceof EditFunction.Jump jump) {
                targets.add(jump.label());
                checkEnd(jump.label(), command, "branch");
            } else if (function instanceof EditFunction.ReadFile read) {
                checkEnd(read.file(), command, "read command");
            } else if (function instanceof EditFunction.WriteFile write) {
                checkEnd(write.file(), command, "w command");
            }
        }
    }

    private void checkEnd(String argument, Command command, String what) {
        if (!argument.isEmpty() && MacosMessages.isSpace(argument.charAt(argument.length() - 1))) {
            warn(command.position(), false, "whitespace after " + what);
        }
    }

    private void warn(Position position, boolean atEnd, String message) {
        job.outputs()
                .diagnose(MacosDiagnostics.place(
                                position, atEnd, job.pieces(), job.settings().encoding())
                        + message);
    }
}
