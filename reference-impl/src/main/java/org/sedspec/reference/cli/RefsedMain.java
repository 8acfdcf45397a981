package org.sedspec.reference.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import org.sedspec.interpreter.io.StandardStreams;
import org.sedspec.interpreter.platform.Disk;

/** The entry point of {@code refsed}, {@code psed} and {@code s2p}. */
public final class RefsedMain {
    private RefsedMain() {}

    public static void main(String[] arguments) {
        var stdin = new FileInputStream(FileDescriptor.in);
        var streams = new StandardStreams(
                stdin,
                count -> stdin.getChannel().position(stdin.getChannel().position() - count),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err));
        // Clause s2p.translate.prints-program: the name by which it was called makes the program a translator.
        boolean s2p = System.getProperty("sedspec.name", "").equals("s2p");
        var disk = new Disk(ThisProcess.directory(), Disk.Commands.SHARING, ThisProcess.ignoresClosedPipe());
        var call = new RunContext(s2p, ThisProcess.arguments(arguments), ThisProcess.environment(), disk);
        System.exit(new Execution(call, streams).perform().code());
    }
}
