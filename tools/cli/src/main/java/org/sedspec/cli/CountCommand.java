package org.sedspec.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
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

    @Override
    public Integer call() {
        spec.commandLine()
                .getOut()
                .print(WeighOption.count(paths, spec.commandLine().getErr()).table());
        return Sedspec.PASSED;
    }
}
