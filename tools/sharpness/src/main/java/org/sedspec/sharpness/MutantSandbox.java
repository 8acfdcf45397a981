package org.sedspec.sharpness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.sedspec.conformance.JavaSed;
import org.sedspec.conformance.subject.InProcessSubject;
import org.sedspec.conformance.subject.Reference;
import org.sedspec.features.Profile;
import org.sedspec.interpreter.io.StandardStreams;
import org.sedspec.interpreter.platform.CommandRunner;
import org.sedspec.interpreter.platform.Confined;
import org.sedspec.interpreter.platform.Disk;
import org.sedspec.interpreter.platform.Platform;
import org.sedspec.reference.cli.Execution;
import org.sedspec.reference.cli.RunContext;

/**
 * Keeps a mutant to the files of its scenario, and away from the shell. Only the unmutated reference runs the commands
 * of {@code e}; a mutant is given what they printed then, and any other command fails.
 */
final class MutantSandbox {
    private final Map<String, byte[]> printed = new ConcurrentHashMap<>();
    private volatile boolean closed;

    /** The profile's dialect, which refuses {@code e} unless it has {@code commands}. */
    InProcessSubject reference(Profile profile, boolean commands) {
        List<String> dialect = profile.dialect().equals("posix") ? List.of() : List.of("--dialect", profile.dialect());
        return ((InProcessSubject) Reference.subject(profile))
                .with(call -> run(false, dialect, commands, call), call -> run(true, List.of(), false, call));
    }

    /** Stops running real commands. Call it before the first mutant is loaded. */
    void close() {
        closed = true;
    }

    private int run(boolean s2p, List<String> leading, boolean commands, JavaSed.Invocation call) {
        List<byte[]> arguments = new ArrayList<>();
        leading.forEach(word -> arguments.add(word.getBytes(UTF_8)));
        arguments.addAll(call.arguments());
        Platform files = new Confined(new Disk(call.directory()));
        Platform platform = commands ? new WithCommands(files, shellIn(call.directory())) : files;
        StandardStreams streams = call.seekableInput()
                .map(channel -> StandardStreams.seekable(channel, call.output(), call.errors()))
                .orElseGet(() -> StandardStreams.piped(call.input(), call.output(), call.errors()));
        return new Execution(new RunContext(s2p, arguments, call.environment(), platform), streams)
                .perform()
                .code();
    }

    private CommandRunner shellIn(Path directory) {
        return (command, environment, output, errors) -> {
            // A shell ignores white space around a command, so a change in it must not kill a mutant.
            String words = new String(command, ISO_8859_1).strip();
            if (!closed) {
                ByteArrayOutputStream first = new ByteArrayOutputStream();
                new Disk(directory, Disk.Commands.APART, false)
                        .commands()
                        .orElseThrow()
                        .run(command, environment, first, errors);
                printed.put(words, first.toByteArray());
            }
            byte[] known = words.isEmpty() ? new byte[0] : printed.get(words);
            if (known == null) {
                throw new IOException("no scenario has this command");
            }
            output.write(known);
        };
    }

    private record WithCommands(Platform files, CommandRunner shell) implements Platform {
        @Override
        public Optional<CommandRunner> commands() {
            return Optional.of(shell);
        }

        @Override
        public InputStream open(byte[] name) throws IOException {
            return files.open(name);
        }

        @Override
        public OutputStream create(byte[] name) throws IOException {
            return files.create(name);
        }

        @Override
        public Kind kind(byte[] name) {
            return files.kind(name);
        }

        @Override
        public Optional<Object> identity(byte[] name) {
            return files.identity(name);
        }

        @Override
        public Rewrite rewrite(byte[] name) throws IOException {
            return files.rewrite(name);
        }
    }
}
