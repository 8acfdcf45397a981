package org.sedspec.conformance.subject;

import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.features.shell.ShellWords;
import org.sedspec.features.steps.Call;

/** The reference in a JVM of its own, started from the classes that this one runs. It needs no launcher and no build. */
final class ReferenceProcess {
    private static final String MAIN = "org.sedspec.reference.cli.RefsedMain";

    /** The reference needs no locale to be installed, but the JVM does, and a shell on the way may complain. */
    static final String UTF8_LOCALE = Host.current().utf8Locale().orElse(ShellLine.Commands.PLAIN.utf8Locale());

    /**
     * As in the launcher, the JVM gets a locale in which it can open any path, and the sed the caller's. Without /proc
     * it gets the arguments in hex too. The trap shows whether SIGPIPE is ignored: a signal that was ignored from the
     * start cannot be trapped.
     */
    private static final String START = "given=${LC_ALL-}; { export LC_ALL=" + ShellWords.quote(UTF8_LOCALE)
            + "; } 2>/dev/null; [ -r /proc/self/cmdline ] || set -- \"-Dsedspec.commandLine=$("
            + "printf '%s\\000' \"$PWD\" \"$@\" | command -p od -An -v -tx1 | command -p tr -d ' \\t\\n')\" \"$@\";"
            + " pipe=ignored; trap pipe=default PIPE; kill -s PIPE $$; trap - PIPE;"
            + " exec \"$0\" \"-Dsedspec.LC_ALL=$given\" -Dsedspec.SIGPIPE=$pipe \"$@\"";

    /** With -Xrs, signals act as on any other sed. */
    private static final List<String> OPTIONS = List.of(
            "-Xrs", "-Xss8m", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-XX:TieredStopAtLevel=1", "-Xlog:disable");

    private ReferenceProcess() {}

    /** The {@code leading} options stand before each command line. It knows the suite's own locale by name. */
    static Subject subject(List<String> leading) {
        return new ExternalSubject(
                command("refsed", leading),
                new Translator.Named(command("s2p", List.of())),
                Host.current().baseEnvironment(),
                Optional.of(UTF8_LOCALE),
                new LocaleDirectory.At(Path.of(Call.Value.LOCALE_DIRECTORY)));
    }

    private static SedCommand command(String name, List<String> leading) {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        List<String> words = new ArrayList<>(List.of(ShellCommand.SHELL, "-c", START, java.toString()));
        words.addAll(OPTIONS);
        words.addAll(List.of("-Dsedspec.name=" + name, "-cp", classPath(), MAIN));
        words.addAll(leading);
        return new SedCommand(Path.of(ShellCommand.SHELL), words);
    }

    /** The launcher puts the jars of one directory on the boot class path, which no property shows. */
    private static String classPath() {
        Stream<Path> usual = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of);
        Stream<Path> launched = ReferenceProcess.class.getClassLoader() == null
                ? jarOf(MAIN).map(jar -> jar.resolveSibling("*")).stream()
                : Stream.empty();
        return Stream.of(jarOf(MAIN).stream(), launched, usual)
                .flatMap(paths -> paths)
                .map(path -> path.toAbsolutePath().toString())
                .distinct()
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static Optional<Path> jarOf(String className) {
        URL place = ReferenceProcess.class.getResource("/" + className.replace('.', '/') + ".class");
        try {
            return place != null && place.openConnection() instanceof JarURLConnection jar
                    ? Optional.of(Path.of(jar.getJarFileURL().toURI()))
                    : Optional.empty();
        } catch (IOException | URISyntaxException e) {
            return Optional.empty();
        }
    }
}
