package org.sedspec.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sedspec.conformance.cause.ConstructCounts;
import org.sedspec.conformance.cause.RealCommand;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Profile;
import org.sedspec.replay.RealCommands;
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
        return isGiven()
                ? ConstructCounts.ofOwn(commands(paths, spec.commandLine().getErr()), Profile.GNU.dialect())
                : ConstructCounts.bundled();
    }

    /** Commands are read as GNU sed reads them, whatever the profile: it takes nearly all that the others do. */
    static List<RealCommand> commands(List<Path> paths, PrintWriter err) {
        List<RealCommand> commands = RealCommands.of(ReplayCommand.read(paths, Profile.GNU, err));
        if (commands.isEmpty()) {
            throw new BadInputException("found no sed command to count in "
                    + String.join(", ", paths.stream().map(Path::toString).toList()));
        }
        return commands;
    }
}
