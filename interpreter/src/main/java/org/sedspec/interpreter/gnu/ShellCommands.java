package org.sedspec.interpreter.gnu;

import java.io.IOException;
import java.util.Map;
import org.sedspec.grammar.source.Position;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.io.Output;
import org.sedspec.interpreter.io.Outputs;
import org.sedspec.interpreter.io.Sink;
import org.sedspec.interpreter.io.Space;
import org.sedspec.interpreter.io.SystemErrors;
import org.sedspec.interpreter.platform.CommandRunner;
import org.sedspec.interpreter.platform.Platform;

/** Clause gnu.execute.basic: runs shell commands for one e command or e flag. */
final class ShellCommands {
    private final CommandRunner shell;
    private final Map<String, String> environment;
    private final Outputs outputs;
    private final Position position;

    /** A script that may not run commands is refused before any of it is applied. */
    ShellCommands(Platform platform, Map<String, String> environment, Outputs outputs, Position position) {
        this.shell = platform.commands()
                .orElseThrow(() -> new Failure(
                        ExitStatus.BAD_SCRIPT_OR_USAGE,
                        position + ": e runs a command, which the caller has not allowed"));
        this.environment = environment;
        this.outputs = outputs;
        this.position = position;
    }

    /** Runs the command, and writes its output as it comes. */
    void write(byte[] command, Output output) {
        output.completeLine();
        run(command, (bytes, from, to) -> {
            output.write(bytes, from, to);
            output.flush();
        });
    }

    /** Runs the space as a command, and replaces it with the output, less one last newline. */
    void replace(Space space) {
        byte[] command = space.toByteArray();
        space.clear();
        run(command, space::append);
        space.dropLastNewline();
    }

    /** The command finds all that has been written so far. */
    private void run(byte[] command, Sink.Receiver output) {
        outputs.flush();
        try {
            shell.run(command, environment, new Sink(output), new Sink(outputs::inform));
        } catch (IOException error) {
            throw new Failure(
                    ExitStatus.CANNOT_CONTINUE, position + ": cannot run the command: " + SystemErrors.reason(error));
        }
    }
}
