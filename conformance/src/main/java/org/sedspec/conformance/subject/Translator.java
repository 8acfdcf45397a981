package org.sedspec.conformance.subject;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sedspec.features.shell.ShellWords;

/** How an outside psed is started as s2p. */
public sealed interface Translator {
    /** The words to start; {@code home} is a directory that may be written. */
    List<String> toStart(Path home) throws IOException;

    String shellText();

    /** The user named the translator's command. */
    record Named(SedCommand command) implements Translator {
        @Override
        public List<String> toStart(Path home) {
            return command.toStart();
        }

        @Override
        public String shellText() {
            return command.shellText();
        }
    }

    /** The word at {@code index}, which names the file {@code psed}, is replaced by a link to it called s2p. */
    record ByLink(SedCommand command, int index, Path psed) implements Translator {
        /** In {@code perl /opt/psed} and {@code env A=1 psed} the last word is the program that looks at its name. */
        public static ByLink to(SedCommand command, Host host) {
            for (int index = command.words().size() - 1; index > 0; index--) {
                String word = command.words().get(index);
                Optional<Path> file = word.startsWith("/")
                        ? host.existing(word).filter(Files::isRegularFile)
                        : host.findOnPath(word).filter(found -> word.contains("psed"));
                if (file.isPresent()) {
                    return new ByLink(command, index, file.get());
                }
            }
            return new ByLink(command, 0, command.program());
        }

        @Override
        public List<String> toStart(Path home) throws IOException {
            Path link = home.resolve("s2p");
            if (!Files.exists(link, LinkOption.NOFOLLOW_LINKS)) {
                Files.createSymbolicLink(link, psed);
            }
            List<String> words = command.toStart();
            words.set(index, link.toString());
            return words;
        }

        @Override
        public String shellText() {
            List<String> words = new ArrayList<>(
                    command.words().stream().map(ShellWords::quote).toList());
            words.set(
                    index,
                    "\"$(d=$(mktemp -d)/s2p; ln -s " + ShellWords.quote(psed.toString()) + " \"$d\"; echo \"$d\")\"");
            return String.join(" ", words);
        }
    }
}
