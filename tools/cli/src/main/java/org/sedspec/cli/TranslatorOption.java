package org.sedspec.cli;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sedspec.features.BadInputException;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.ArgumentWords;
import picocli.CommandLine.Option;

/** The option that names s2p. */
final class TranslatorOption {
    @Option(
            names = "--s2p",
            paramLabel = "COMMAND",
            description = "The translator for the psed profile. Default: the sed, called by the name s2p.")
    private @Nullable String s2p;

    /** Its words, if it was given. */
    Optional<List<String>> command() {
        if (s2p != null && s2p.isBlank()) {
            throw new BadInputException("--s2p needs a command");
        }
        try {
            return Optional.ofNullable(s2p)
                    .map(text -> ArgumentWords.split(text).stream()
                            .map(Bytes::asUtf8)
                            .toList());
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--s2p: " + e.getMessage());
        }
    }
}
