package org.sedspec.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sedspec.features.BadInputException;
import picocli.CommandLine.Option;

/** The options for a sed that lives elsewhere. */
final class RemoteOptions {
    @Option(
            names = "--via",
            paramLabel = "COMMAND",
            description = "Reach the sed through the POSIX shell that COMMAND starts, such as 'ssh host sh'.")
    private @Nullable String via;

    @Option(names = "--recorded", paramLabel = "FILE", description = "Judge the record that a kit has printed.")
    private @Nullable Path record;

    Optional<String> via() {
        return Optional.ofNullable(via);
    }

    Optional<Path> record() {
        return Optional.ofNullable(record);
    }

    /** Refuses what does not go with these options. */
    void check(List<String> sed, boolean s2p, boolean ownLocale) {
        refuse(via != null && record != null, "--via and --recorded do not go together");
        via().ifPresent(shell -> checkVia(shell, sed));
        refuse(record != null && !sed.isEmpty(), "--recorded takes no sed: the record names its own");
        refuse(record != null && s2p, "--s2p goes to 'sedspec kit', not to --recorded");
        refuse(ownLocale && (via != null || record != null), "--own-locale works only for a sed on this machine");
    }

    static void checkVia(String shell, List<String> sed) {
        refuse(shell.isBlank(), "--via needs a command that starts a shell");
        refuse(sed.isEmpty(), "--via needs the sed's command line, after --");
    }

    private static void refuse(boolean condition, String message) {
        if (condition) {
            throw new BadInputException(message);
        }
    }
}
