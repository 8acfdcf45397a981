package org.sedspec.conformance.subject;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.sedspec.conformance.JavaSed;
import org.sedspec.features.Profile;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.features.shell.ShellWords;
import org.sedspec.reference.Refsed;

/** The reference interpreter as a subject. */
public final class Reference {
    private Reference() {}

    /** The dialect that goes with the profile, with {@code options} such as {@code --strict} before each command line. */
    public static Subject subject(Profile profile, String... options) {
        return subject(profile, true, options);
    }

    /** The same, but it refuses {@code e}: for showing scenarios that the user has not asked to run. */
    public static Subject startingNoCommand(Profile profile, String... options) {
        return subject(profile, false, options);
    }

    private static Subject subject(Profile profile, boolean startsCommands, String... options) {
        UnaryOperator<Refsed> permitted = startsCommands ? Refsed::allowingCommands : UnaryOperator.identity();
        List<String> leading = new ArrayList<>(
                profile.dialect().equals("posix") ? List.of() : List.of("--dialect", profile.dialect()));
        leading.addAll(List.of(options));
        ShellLine.Commands commands = new ShellLine.Commands(
                (launcher("refsed") + " " + ShellWords.join(leading)).strip(),
                launcher("s2p"),
                ReferenceProcess.UTF8_LOCALE);
        return new InProcessSubject(
                call -> run(permitted.apply(Refsed.withArgumentBytes(after(leading, call.arguments()))), call),
                call -> run(Refsed.withArgumentBytes(call.arguments()).asS2p(), call),
                commands,
                startsCommands ? Optional.of(ReferenceProcess.subject(leading)) : Optional.empty());
    }

    private static int run(Refsed commandLine, JavaSed.Invocation call) {
        Refsed refsed = commandLine.environment(call.environment()).directory(call.directory());
        return call.seekableInput()
                .map(channel -> refsed.run(channel, call.output(), call.errors()))
                .orElseGet(() -> refsed.run(call.input(), call.output(), call.errors()));
    }

    private static List<byte[]> after(List<String> leading, List<byte[]> arguments) {
        List<byte[]> all = new ArrayList<>();
        leading.forEach(word -> all.add(Bytes.utf8(word).toArray()));
        all.addAll(arguments);
        return all;
    }

    private static String launcher(String name) {
        String home = System.getProperty("sedspec.home");
        return home == null ? name : ShellWords.quote(Path.of(home, "bin", name).toString());
    }
}
