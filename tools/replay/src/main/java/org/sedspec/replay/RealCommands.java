package org.sedspec.replay;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sedspec.conformance.cause.RealCommand;
import org.sedspec.replay.command.Corpus;
import org.sedspec.replay.command.SafeCommand;
import org.sedspec.replay.input.InputMaker;

/** Gives a corpus to be counted: each command that can be run, on the inputs that a replay tries first. */
public final class RealCommands {

    private RealCommands() {}

    /** A command that several repositories have belongs to the first. */
    public static List<RealCommand> of(Corpus corpus) {
        List<RealCommand> commands = new ArrayList<>();
        for (Corpus.Entry entry : corpus.entries()) {
            if (entry.command() instanceof SafeCommand command) {
                commands.add(new RealCommand(
                        repository(entry.places().get(0).file()),
                        Arrays.stream(InputMaker.Kind.values())
                                .flatMap(kind -> InputMaker.make(command, kind, 0).stream())
                                .map(input -> input.trial(command))
                                .toList()));
            }
        }
        return commands;
    }

    /** The nearest folder with a {@code .git}. Files that are in none count as one repository. */
    private static String repository(Path file) {
        Path folder = file.toAbsolutePath().normalize().getParent();
        while (folder != null && !Files.exists(folder.resolve(".git"))) {
            folder = folder.getParent();
        }
        return String.valueOf(folder);
    }
}
