package org.sedspec.interpreter.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Everything that a run writes to: standard output, standard error and the wfiles. */
public final class Outputs {
    private static final String STANDARD_INPUT = "/dev/stdin";
    private static final String STANDARD_OUTPUT = "/dev/stdout";
    private static final String STANDARD_ERROR = "/dev/stderr";

    private final Directory directory;
    private final String program;
    private final Output standardOutput;
    private final Output standardError;
    private final Map<String, Wfile> byName = new LinkedHashMap<>();
    private final Map<Object, Output> byIdentity = new HashMap<>();
    private final List<Output> created = new ArrayList<>();
    private Output namedStandardOutput;
    private boolean standardErrorClosed;
    private IncompleteLines incompleteWfileLines = IncompleteLines.HELD_BACK;

    /** {@code program} is the name that starts each diagnostic. */
    public Outputs(StandardStreams streams, Directory directory, String program) {
        this.directory = directory;
        this.program = program;
        this.standardOutput = new Output("standard output", streams.out(), directory.platform());
        this.standardError = new Output("standard error", streams.err(), directory.platform());
        this.namedStandardOutput = standardOutput;
    }

    public Output standardOutput() {
        return standardOutput;
    }

    /** Makes the wfile /dev/stdout a stream of its own, so that other output does not complete its incomplete line. */
    public void separateNamedStandardOutput() {
        namedStandardOutput = new Output("standard output", standardOutput.bypass(), directory.platform());
    }

    public void endIncompleteWfileLines(IncompleteLines way) {
        incompleteWfileLines = way;
    }

    /** Clause write.shared: every command that names a file writes through the same handle. */
    public Wfile wfile(String name) {
        return byName.computeIfAbsent(name, Wfile::new);
    }

    /** Clause write.created-first: each wfile is created or emptied, whether or not it is ever written. */
    public void createWfiles() {
        for (Wfile wfile : byName.values()) {
            wfile.open();
        }
    }

    /** Whether this run has written to the file, under any of its names. */
    public boolean hasWrittenTo(String name) {
        return !created.isEmpty()
                && directory
                        .identity(name)
                        .map(byIdentity::get)
                        .filter(output -> output.count() > 0)
                        .isPresent();
    }

    /** Clause error.diagnostics-on-stderr: a diagnostic comes after the output that went before it. */
    public void diagnose(String message) {
        remark(program + ": " + message + "\n");
    }

    /** Writes to standard error in step with standard output, and ends the run if its reader has gone. */
    public void remark(String text) {
        standardOutput.flush();
        inform(text);
        if (standardErrorClosed) {
            throw new Failure(ExitStatus.CLOSED_PIPE, "");
        }
    }

    /** Writes to standard error at once; if that fails, there is nowhere to say so. */
    public void inform(String text) {
        byte[] bytes = directory.encoding().encode(text);
        inform(bytes, 0, bytes.length);
    }

    public void inform(byte[] text, int from, int to) {
        try {
            standardError.write(text, from, to);
            standardError.flush();
        } catch (Failure failure) {
            if (failure.status() == ExitStatus.CLOSED_PIPE) {
                standardErrorClosed = true;
            }
        }
    }

    public void flush() {
        standardOutput.flush();
        for (int i = 0; i < created.size(); i++) {
            created.get(i).flush();
        }
    }

    /** Writes what is left and closes the wfiles, all of them even if some fail, and returns the failures. */
    public List<Failure> close() {
        List<Failure> failures = new ArrayList<>();
        attempt(standardOutput::flush, failures);
        for (Output output : created) {
            attempt(output::close, failures);
        }
        return failures;
    }

    private static void attempt(Runnable write, List<Failure> failures) {
        try {
            write.run();
        } catch (Failure failure) {
            failures.add(failure);
        }
    }

    /** Clause write.two-names: the names of one file share a buffer, so that neither overwrites the other's lines. */
    private Output create(String name) {
        Output shared = directory.identity(name).map(byIdentity::get).orElse(null);
        if (shared != null) {
            return shared;
        }
        Output output = new Output(name, createFile(name), directory.platform());
        created.add(output);
        directory.identity(name).ifPresent(identity -> byIdentity.put(identity, output));
        return output;
    }

    private OutputStream createFile(String name) {
        try {
            return directory.create(name);
        } catch (IOException error) {
            throw new Failure(ExitStatus.CANNOT_CONTINUE, "cannot create " + name + ": " + SystemErrors.reason(error));
        }
    }

    /** A file that the script writes to. */
    public final class Wfile {
        private final String name;
        private @Nullable Output output;

        private Wfile(String name) {
            this.name = name;
        }

        /** Creates the file afresh, unless it is one of the standard streams. */
        public void truncate() {
            Output target = open();
            if (target.count() > 0 && created.contains(target)) {
                target.close();
                target.reopen(name, createFile(name));
            }
        }

        public void writeLine(Space line, boolean complete) {
            writeLine(line, line.end(), complete);
        }

        /** Standard error may lead to the same place as standard output, so the two are kept in step. */
        public void writeLine(Space line, int end, boolean complete) {
            Output target = open();
            if (target == standardError) {
                standardOutput.flush();
            }
            target.writeLine(line, end, complete, incompleteWfileLines);
            if (target == standardError || (target == namedStandardOutput && target != standardOutput)) {
                target.flush();
            }
        }

        /**
         * Clauses file-name.devices, psed.delayed-open.first-write: three names mean the run's own streams, and a file
         * that was not created beforehand is created when it is first needed.
         */
        private Output open() {
            if (output == null) {
                output = switch (name) {
                    case STANDARD_OUTPUT -> namedStandardOutput;
                    case STANDARD_ERROR -> standardError;
                    case STANDARD_INPUT ->
                        throw new Failure(
                                ExitStatus.CANNOT_CONTINUE, "cannot write to " + name + ": it is standard input");
                    default -> create(name);
                };
            }
            return output;
        }
    }
}
