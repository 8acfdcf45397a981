package org.sedspec.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.sedspec.conformance.cause.ConstructCounts;
import org.sedspec.conformance.cause.RealCommand;
import org.sedspec.features.Profile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code sedspec count}. */
@Command(name = "count", description = "Count how many of the sed commands in some scripts use each construct.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CountCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "A script, or a folder of scripts.")
    private List<Path> paths;

    @Option(names = "--pairs", description = "Add a column with the counts of pairs, as the suite's own table has.")
    private boolean pairs;

    @Override
    public Integer call() {
        List<RealCommand> commands =
                WeighOption.commands(paths, spec.commandLine().getErr());
        spec.commandLine()
                .getOut()
                .print(ConstructCounts.ofSample(commands, Profile.GNU.dialect()).table(pairs));
        return Sedspec.PASSED;
    }
}
