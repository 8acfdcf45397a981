package org.sedspec.reference.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.sedspec.interpreter.io.Directory;

/** The arguments, environment and working directory as the caller gave them, before the JVM decoded them. */
public final class ThisProcess {
    /** Where there is no /proc: the working directory and then the arguments, each ended by a NUL, in hex. */
    private static final String FROM_LAUNCHER = "sedspec.commandLine";

    private ThisProcess() {}

    /** Clause argument.eight-bit: the bytes of the last arguments of this process, given what the JVM made of them. */
    public static List<byte[]> arguments(String[] decoded) {
        boolean exact = true;
        List<byte[]> arguments = new ArrayList<>();
        for (String argument : decoded) {
            arguments.add(argument.getBytes(UTF_8));
            exact &= Directory.isAscii(argument);
        }
        if (exact) {
            return arguments;
        }
        List<byte[]> whole = commandLine();
        return whole.size() > decoded.length ? whole.subList(whole.size() - decoded.length, whole.size()) : arguments;
    }

    /** The launchers give the JVM a locale of their own, and pass on the caller's LC_ALL as a property. */
    static Map<String, String> environment() {
        Map<String, String> variables = new HashMap<>(System.getenv());
        String callers = System.getProperty("sedspec.LC_ALL");
        if (callers != null) {
            variables.put("LC_ALL", callers);
            variables.remove("LC_ALL", "");
        }
        return variables;
    }

    /** The JVM takes SIGPIPE over as it starts, so only the launcher can see that the caller ignores it. */
    static boolean ignoresClosedPipe() {
        return System.getProperty("sedspec.SIGPIPE", "").equals("ignored");
    }

    /** Java resolves relative names against its own spelling of the directory, which may have lost bytes. */
    static Path directory() {
        String spelling = System.getProperty("user.dir", "");
        if (Directory.isAscii(spelling) && !spelling.contains("?")) {
            return Path.of("");
        }
        if (System.getProperty(FROM_LAUNCHER) != null) {
            String escaped =
                    HexFormat.of().withPrefix("%").formatHex(commandLine().get(0));
            return Path.of(URI.create("file://" + escaped.replace("%2f", "/")));
        }
        Path link = Path.of("/proc/self/cwd");
        return Files.isDirectory(link) ? link : Path.of("");
    }

    private static List<byte[]> commandLine() {
        byte[] bytes = commandLineBytes();
        List<byte[]> words = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < bytes.length; at++) {
            if (bytes[at] == 0) {
                words.add(Arrays.copyOfRange(bytes, start, at));
                start = at + 1;
            }
        }
        return words;
    }

    private static byte[] commandLineBytes() {
        String hex = System.getProperty(FROM_LAUNCHER);
        if (hex != null) {
            return HexFormat.of().parseHex(hex);
        }
        try (InputStream file = Files.newInputStream(Path.of("/proc/self/cmdline"))) {
            return file.readAllBytes();
        } catch (IOException noSuchFileSystem) {
            return new byte[0];
        }
    }
}
