package org.sedspec.conformance.subject;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.exec.CommandLine;
import org.apache.commons.exec.DefaultExecutor;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.reports.results.Ending;

/**
 * One start of an outside program, through Commons Exec. Its output goes to files, so that no thread pumps it and a
 * child that outlives it cannot keep us waiting.
 */
@SuppressWarnings("deprecation") // Only the deprecated constructor of DefaultExecutor is open to subclasses.
final class Launch extends DefaultExecutor {
    static final Path FULL_DEVICE = Path.of("/dev/full");

    private final Request request;
    private final StopSwitch stopSwitch;
    private List<Bytes> awaited = List.of();

    Launch(Request request, StopSwitch stopSwitch) {
        this.request = request;
        this.stopSwitch = stopSwitch;
        setExitValues(null);
        setStreamHandler(new InputFeeder(request.seekable() ? Bytes.EMPTY : request.input()));
    }

    Reply run(List<String> command, Map<String, String> baseEnvironment) throws IOException {
        Map<String, String> environment = new TreeMap<>(baseEnvironment);
        // The subject's temporary files go when the trial does, and the value marks its processes as ours.
        environment.put("TMPDIR", request.home().toString());
        List<String> words = new ArrayList<>();
        if (StartScript.isNeeded(request)) {
            Path script = Files.write(side("start.sh"), StartScript.of(request).toArray());
            words.addAll(List.of(ShellCommand.SHELL, script.toString()));
            words.addAll(command);
        } else {
            words.addAll(command);
            request.arguments().forEach(argument -> words.add(argument.latin1()));
            request.variables().forEach((name, value) -> environment.put(name, value.latin1()));
        }
        if (request.seekable()) {
            Files.write(side("stdin"), request.input().toArray());
        }
        CommandLine exact = new ExactCommandLine(words);
        int status = isStaged() ? runInStages(exact, environment) : execute(exact, environment);
        return Reply.of(status, read("stdout"), read("stderr"), request.hasLaterReader() ? read("unread") : Bytes.EMPTY)
                .withAwaited(awaited);
    }

    private boolean isStaged() {
        return !request.circumstances().events().isEmpty();
    }

    /** Gives the exit status. */
    private int runInStages(CommandLine command, Map<String, String> environment) throws IOException {
        Process process;
        try (RandomAccessFile pipe = RunningProcess.openPipe(side("stdin"))) {
            process = launch(command, environment, request.directory());
            awaited = EventPlayer.play(new RunningProcess(process, pipe, side("stdout")), request, stopSwitch);
        }
        return process.onExit().join().exitValue();
    }

    @Override
    protected Process launch(CommandLine command, Map<String, String> environment, Path unused) throws IOException {
        Path stdout = request.unwritableOutput() ? FULL_DEVICE : side("stdout");
        ProcessBuilder builder = new ProcessBuilder(command.toStrings())
                .directory(request.directory().toFile())
                .redirectOutput(ProcessBuilder.Redirect.appendTo(stdout.toFile()))
                .redirectError(ProcessBuilder.Redirect.appendTo(side("stderr").toFile()));
        if (request.seekable() || isStaged()) {
            builder.redirectInput(side("stdin").toFile());
        }
        builder.environment().clear();
        builder.environment().putAll(environment);
        Process process = builder.start();
        stopSwitch.stopBy(() -> {
            List<ProcessHandle> descendants = process.descendants().toList();
            process.toHandle().destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
        });
        return process;
    }

    private Path side(String name) {
        return request.home().resolve(name);
    }

    /** Reads a side file and removes it, since a second start may use the same home. */
    private Bytes read(String name) throws IOException {
        Path file = side(name);
        BasicFileAttributes attributes;
        try {
            attributes = Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        } catch (IOException gone) {
            return Bytes.EMPTY;
        }
        if (!attributes.isRegularFile()) {
            return Bytes.EMPTY;
        } else if (attributes.size() > StopSwitch.MAX_OUTPUT_BYTES) {
            stopSwitch.stop(Ending.Kind.FLOODED);
        }
        Bytes content = Bytes.EMPTY;
        if (attributes.size() > 0) {
            try (InputStream in = Files.newInputStream(file)) {
                content = Bytes.of(in.readNBytes((int) Math.min(attributes.size(), StopSwitch.MAX_OUTPUT_BYTES)));
            }
        }
        Files.delete(file);
        return content;
    }

    /** Commons Exec would trim the arguments or put quote marks round them. */
    private static final class ExactCommandLine extends CommandLine {
        private final List<String> words;

        ExactCommandLine(List<String> words) {
            super(words.get(0));
            this.words = words;
        }

        @Override
        public String[] toStrings() {
            return words.toArray(new String[0]);
        }
    }
}
