package org.sedspec.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sedspec.conformance.cause.ConstructCounts;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Profile;
import org.sedspec.features.steps.Trial;
import org.sedspec.replay.input.Input;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The option of every command that shows shares of real commands: whose. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class WeighOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--weigh",
            paramLabel = "PATH",
            description = "Take the shares of real commands from your own scripts in PATH. May be repeated.")
    private List<Path> paths = new ArrayList<>();

    boolean isGiven() {
        return !paths.isEmpty();
    }

    ConstructCounts counts() {
        return isGiven() ? count(paths, spec.commandLine().getErr()) : ConstructCounts.bundled();
    }

    /** Commands are read as GNU sed reads them, whatever the profile: it takes nearly all that the others do. */
    static ConstructCounts count(List<Path> paths, PrintWriter err) {
        List<Trial> commands = ReplayCommand.read(paths, Profile.GNU, err).safeCommands().stream()
                .map(command -> new Input(List.of("a", "b"), true, command.encoding()).trial(command))
                .toList();
        if (commands.isEmpty()) {
            throw new BadInputException("found no sed command to count in "
                    + String.join(", ", paths.stream().map(Path::toString).toList()));
        }
        return ConstructCounts.of(commands, Profile.GNU.dialect());
    }
}
