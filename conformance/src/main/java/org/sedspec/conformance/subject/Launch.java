package org.sedspec.conformance.subject;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.exec.CommandLine;
import org.apache.commons.exec.DefaultExecutor;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.shell.ShellWords;
import org.sedspec.reports.results.Ending;

/**
 * One start of an outside program, through Commons Exec. Its output goes to files, so that no thread pumps it and a
 * child that outlives it cannot keep us waiting.
 */
@SuppressWarnings("deprecation") // Only the deprecated constructor of DefaultExecutor is open to subclasses.
final class Launch extends DefaultExecutor {
    static final Path FULL_DEVICE = Path.of("/dev/full");

    private final Request request;
    private final Watch watch;

    Launch(Request request, Watch watch) {
        this.request = request;
        this.watch = watch;
        setExitValues(null);
        setStreamHandler(new InputFeeder(request.seekable() ? Bytes.EMPTY : request.input()));
    }

    Reply run(List<String> command, Map<String, String> baseEnvironment) throws IOException {
        Map<String, String> environment = new TreeMap<>(baseEnvironment);
        // The subject's temporary files go when the trial does, and the value marks its processes as ours.
        environment.put("TMPDIR", request.home().toString());
        List<String> words = new ArrayList<>();
        if (needsShell()) {
            words.addAll(List.of("/bin/sh", writeScript().toString()));
            words.addAll(command);
        } else {
            words.addAll(command);
            request.arguments().forEach(argument -> words.add(argument.latin1()));
            request.variables().forEach((name, value) -> environment.put(name, value.latin1()));
        }
        int status = execute(new ExactCommandLine(words), environment);
        return Reply.of(status, read("stdout"), read("stderr"), request.seekable() ? read("unread") : Bytes.EMPTY);
    }

    /** The JVM passes only ASCII on exactly whatever its locale, and cannot share a file offset with a child. */
    private boolean needsShell() {
        return request.seekable()
                || !request.arguments().stream().allMatch(Launch::isAscii)
                || !request.variables().values().stream().allMatch(Launch::isAscii);
    }

    private static boolean isAscii(Bytes bytes) {
        return bytes.latin1().chars().allMatch(character -> character < 0x80);
    }

    /** A script of raw bytes, which takes the command as its own arguments. */
    private Path writeScript() throws IOException {
        StringBuilder call = new StringBuilder();
        if (request.offset() > 0) {
            call.append("command -p dd bs=" + request.offset() + " count=1 >/dev/null 2>&1\n");
        }
        call.append('(');
        request.variables()
                .forEach(
                        (name, value) -> call.append("export " + name + "=" + ShellWords.quote(value.latin1()) + "; "));
        call.append("exec \"$@\"");
        request.arguments().forEach(argument -> call.append(' ').append(ShellWords.quote(argument.latin1())));
        call.append(")\n");
        if (request.seekable()) {
            Files.write(side("stdin"), request.input().toArray());
            call.append("status=$?\ncommand -p cat >\"${0%/*}/unread\"\nexit $status\n");
        }
        return Files.write(side("start.sh"), Bytes.fromLatin1(call.toString()).toArray());
    }

    @Override
    protected Process launch(CommandLine command, Map<String, String> environment, Path unused) throws IOException {
        Path stdout = request.unwritableOutput() ? FULL_DEVICE : side("stdout");
        ProcessBuilder builder = new ProcessBuilder(command.toStrings())
                .directory(request.directory().toFile())
                .redirectOutput(ProcessBuilder.Redirect.appendTo(stdout.toFile()))
                .redirectError(ProcessBuilder.Redirect.appendTo(side("stderr").toFile()));
        if (request.seekable()) {
            builder.redirectInput(side("stdin").toFile());
        }
        builder.environment().clear();
        builder.environment().putAll(environment);
        Process process = builder.start();
        watch.stopBy(() -> {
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
        if (!Files.isRegularFile(side(name), LinkOption.NOFOLLOW_LINKS)) {
            return Bytes.EMPTY;
        }
        try (InputStream in = Files.newInputStream(side(name))) {
            byte[] bytes = in.readNBytes(Watch.MAX_OUTPUT_BYTES);
            if (in.read() >= 0) {
                watch.stop(Ending.Kind.FLOODED);
            }
            Files.delete(side(name));
            return Bytes.of(bytes);
        }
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
