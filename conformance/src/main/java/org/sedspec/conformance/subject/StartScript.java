package org.sedspec.conformance.subject;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.features.shell.ShellWords;
import org.sedspec.features.steps.Circumstances;
import org.sedspec.features.steps.Signal;
import org.sedspec.reports.results.Ending;

/**
 * The shell script that starts a sed where the JVM cannot. It holds raw bytes, and takes the command as its own
 * arguments. The shell's own messages, such as a warning about a locale or a note on a child that died, go nowhere.
 */
final class StartScript {
    private static final Map<Signal, Optional<String>> RESTORERS = new ConcurrentHashMap<>();

    private StartScript() {}

    /** The JVM passes only ASCII on exactly whatever its locale, and can share no input with a later reader. */
    static boolean isNeeded(Request request) {
        return request.hasLaterReader()
                || request.needsProcess()
                || !request.arguments().stream().allMatch(Bytes::isAscii)
                || !request.variables().values().stream().allMatch(Bytes::isAscii);
    }

    static Bytes of(Request request) {
        List<String> lines = new ArrayList<>(List.of("exec 3>&2 2>/dev/null"));
        if (request.offset() > 0) {
            lines.add("command -p dd bs=" + request.offset() + " count=1 >/dev/null");
        }
        if (request.circumstances().closedOutput()) {
            lines.add("command -p mkfifo ../pipe && exec 4<>../pipe >../pipe 4<&- || exit 126");
        }
        if (request.hasLaterReader()) {
            lines.add("(" + start(request) + ")");
            lines.add("status=$?; command -p cat >\"${0%/*}/unread\"; exit $status");
        } else {
            lines.add(start(request));
        }
        return Bytes.fromLatin1(String.join("\n", lines) + "\n");
    }

    private static String start(Request request) {
        Circumstances given = request.circumstances();
        StringBuilder start = new StringBuilder();
        ShellLine.settings(given).forEach(setting -> start.append(setting + " || exit 126; "));
        request.variables()
                .forEach((name, value) ->
                        start.append("export " + name + "=" + ShellWords.quote(value.latin1()) + "; "));
        start.append("exec ");
        defaultSignals(given).forEach(signal -> start.append(restorer(signal).orElse("")));
        start.append("\"$@\"");
        request.arguments().forEach(argument -> start.append(' ').append(ShellWords.quote(argument.latin1())));
        return start.append(" 2>&3 3>&-").toString();
    }

    /** Why the sed cannot inherit its limit on file size or the default action for its signals, if it cannot. */
    static Optional<String> obstacle(Circumstances given) {
        if (given.fileSize().isPresent() && !Blocks.ARE_STANDARD) {
            return Optional.of("this host's shell cannot limit the size of files in blocks of 512 bytes");
        }
        return defaultSignals(given)
                .filter(signal -> restorer(signal).isEmpty())
                .map(signal -> "this run was started with the signal " + signal + " ignored, and cannot undo that")
                .findFirst();
    }

    /** Found out when the first scenario asks. */
    private static final class Blocks {
        static final boolean ARE_STANDARD = hasStandardBlocks(ShellCommand.SHELL);
    }

    /** Whether the shell's {@code ulimit -f 1} stops a file at 512 bytes. */
    static boolean hasStandardBlocks(String shell) {
        try {
            Path file = Files.createTempFile("sedspec-", "");
            try {
                String fill = "trap '' XFSZ; ulimit -f 1 && printf %2000s . >\"$0\"";
                ShellCommand.status("exec \"$@\"", shell, "-c", fill, file.toString());
                return Files.size(file) == Circumstances.BLOCK;
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            return false;
        }
    }

    private static Stream<Signal> defaultSignals(Circumstances given) {
        return given.signals().stream().filter(signal -> !given.ignored().contains(signal));
    }

    /** What to put before a command. Under nohup or in the background a signal is ignored, which no shell may undo. */
    private static Optional<String> restorer(Signal signal) {
        return RESTORERS.computeIfAbsent(
                signal,
                unasked -> Stream.of("", "/usr/bin/env --default-signal=" + signal + " ")
                        .filter(prefix -> kills(prefix, signal))
                        .findFirst());
    }

    private static boolean kills(String prefix, Signal signal) {
        try {
            int status = ShellCommand.status("exec " + prefix + ShellCommand.SHELL + " -c 'kill -s " + signal + " $$'");
            return Ending.ofStatus(status).equals(new Ending(Ending.Kind.SIGNALLED, signal.number()));
        } catch (IOException e) {
            return false;
        }
    }
}
