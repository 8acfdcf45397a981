package org.sedspec.reference.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sedspec.interpreter.io.StandardStreams;

/**
 * The run from which the launcher writes its class-data archive. It goes through gnu and macos before the given command
 * line, so that their classes are in the archive too.
 */
public final class ArchiveRun {
    private static final String SCRIPT = "1,/^[[:alpha:]]\\{2\\}$/!{\nh\n}\n$!N;y/a/b/;s/\\([b-d]*\\)x/&\\1/g;P;D";

    private ArchiveRun() {}

    public static void main(String[] arguments) {
        for (String dialect : List.of("gnu", "macos")) {
            List<byte[]> line = Stream.of("--dialect", dialect, SCRIPT)
                    .map(word -> word.getBytes(UTF_8))
                    .toList();
            OutputStream nowhere = OutputStream.nullOutputStream();
            var input = new ByteArrayInputStream("ax\nb\n".getBytes(UTF_8));
            var call = new RunContext(false, line, Map.of(), Path.of(""));
            new Execution(call, StandardStreams.piped(input, nowhere, nowhere)).perform();
        }
        RefsedMain.main(arguments);
    }
}
