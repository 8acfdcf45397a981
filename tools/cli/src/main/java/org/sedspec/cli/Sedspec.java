package org.sedspec.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Level;
import org.sedspec.reports.text.SafeText;
import org.sedspec.scan.shell.ShellParser;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The sedspec command. Whatever goes wrong ends as one message and status 2. */
@Command(
        subcommands = {
            RunCommand.class,
            KitCommand.class,
            ReportCommand.class,
            SpecCommand.class,
            ListCommand.class,
            ExplainCommand.class,
            ExportCommand.class,
            FuzzCommand.class,
            ReplayCommand.class,
            CountCommand.class,
            LintCommand.class,
        })
public final class Sedspec extends BareCommand {
    static final int PASSED = 0;
    static final int FELL_SHORT = 1;
    static final int NO_VERDICT = 2;

    private Sedspec() {}

    public static void main(String[] arguments) {
        // The default way starts a helper program before each sed. From Java 25 on, asking for this one prints a
        // warning.
        if (System.getProperty("os.name").equals("Linux") && Runtime.version().feature() < 25) {
            System.getProperties().putIfAbsent("jdk.lang.Process.launchMechanism", "VFORK");
        }
        if (arguments.length > 0
                && arguments[0].equals("lint")
                && !List.of(arguments).contains("--")) {
            ShellParser.loadAhead();
        }
        System.exit(execute(Terminal.standardOutput(), Terminal.standardError(), arguments));
    }

    /** Runs a command line and returns its status. */
    static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        int status;
        try {
            status = commandLine(arguments).setOut(out).setErr(err).execute(arguments);
        } catch (VirtualMachineError | LinkageError e) {
            status = report(e, err);
        }
        if (out.checkError()) {
            status = report(new BadInputException("cannot write to standard output"), err);
        }
        err.flush();
        return status;
    }

    /** Reading a subcommand's options takes time, so where the first argument names one, the others are left out. */
    static CommandLine commandLine(String... arguments) {
        return Stream.of(Sedspec.class.getAnnotation(Command.class).subcommands())
                .filter(type -> arguments.length > 0
                        && type.getAnnotation(Command.class).name().equals(arguments[0]))
                .findFirst()
                .map(type -> new CommandLine(new BareCommand()).addSubcommand(type))
                .orElseGet(() -> new CommandLine(new Sedspec()))
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .registerConverter(
                        Level.class,
                        id -> Level.withId(id)
                                .filter(level -> level != Level.OPEN)
                                .orElseThrow(() -> unknown("level", id, List.of(Level.REQUIRED, Level.CUSTOMARY))))
                .setParameterExceptionHandler((failure, given) -> reportUsage(failure))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, command.getErr()));
    }

    private static TypeConversionException unknown(String what, String id, List<?> choices) {
        return new TypeConversionException("unknown " + what + " '" + id + "'; the choices are " + choices);
    }

    private static int reportUsage(ParameterException failure) {
        CommandLine command = failure.getCommandLine();
        PrintWriter err = command.getErr();
        if (command.getParseResult() != null
                && command.getParseResult().originalArgs().isEmpty()) {
            command.usage(err);
            return NO_VERDICT;
        }
        err.println("sedspec: " + SafeText.line(String.valueOf(failure.getMessage())));
        UnmatchedArgumentException.printSuggestions(failure, err);
        err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return NO_VERDICT;
    }

    private static int report(Throwable failure, PrintWriter err) {
        String message;
        if (failure instanceof BadInputException || failure instanceof CancellationException) {
            message = Objects.requireNonNullElse(failure.getMessage(), "interrupted");
        } else if (failure instanceof OutOfMemoryError) {
            message = "out of memory; try fewer --jobs, or split the run with --shard";
        } else {
            StackTraceElement[] trace = failure.getStackTrace();
            message = "internal error, please report it: " + failure + (trace.length == 0 ? "" : " in " + trace[0]);
        }
        message.lines().forEach(line -> err.println("sedspec: " + SafeText.line(line)));
        return NO_VERDICT;
    }
}
