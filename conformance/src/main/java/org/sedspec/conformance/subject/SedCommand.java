package org.sedspec.conformance.subject;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sedspec.features.BadInputException;
import org.sedspec.features.shell.ShellWords;

/**
 * A user's command line, with its relative paths made absolute so that it means the same in any directory.
 *
 * @param program the file that the first word starts
 * @param words all the words; a first word that is found on PATH stays as it was typed
 */
public record SedCommand(Path program, List<String> words) {
    private static final Pattern ASSIGNMENT = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*=.*", Pattern.DOTALL);

    /** {@code NAME=}, {@code --option=} or {@code -I} before what may be a path. */
    private static final Pattern PREFIX = Pattern.compile("[^=/]+=|-[A-Za-z](?=\\.\\.?/)");

    /** Refuses a program that is missing or not executable. */
    public static SedCommand resolve(List<String> typed, Host host) {
        List<String> given = new ArrayList<>(typed);
        if (ASSIGNMENT.matcher(given.get(0)).matches()) {
            given.add(0, "env");
        }
        String first = given.get(0);
        Path program = program(first, host);
        List<String> words = new ArrayList<>(List.of(first.contains("/") ? program.toString() : first));
        given.stream().skip(1).forEach(word -> words.add(absolute(word, host)));
        return new SedCommand(program, List.copyOf(words));
    }

    /** What to hand to the operating system. */
    List<String> toStart() {
        List<String> start = new ArrayList<>(words);
        start.set(0, program.toString());
        return start;
    }

    String shellText() {
        return ShellWords.join(words);
    }

    private static Path program(String word, Host host) {
        Optional<Path> found = word.contains("/") ? host.existing(word) : host.findOnPath(word);
        String cannot = "cannot start " + ShellWords.quote(word) + ": ";
        if (found.isEmpty()) {
            throw new BadInputException(cannot + whyNotFound(word, host));
        } else if (Files.isDirectory(found.get())) {
            throw new BadInputException(cannot + "it is a directory");
        } else if (!Files.isExecutable(found.get())) {
            throw new BadInputException(cannot + "it is not executable");
        }
        return found.get();
    }

    private static String whyNotFound(String word, Host host) {
        String missing = word.contains("/") ? "no such file" : "not found on PATH";
        if (word.contains(" ")) {
            return missing + "; give a command of several words without quotes round the whole";
        }
        return host.existing(word).filter(Files::isRegularFile).isPresent()
                ? missing + "; write ./" + word + " for the file here"
                : missing;
    }

    /** In {@code busybox sed} and {@code env sed} the second word is no path, whatever the directory holds. */
    private static String absolute(String word, Host host) {
        boolean namesProgram = !word.contains("/") && host.findOnPath(word).isPresent();
        if (word.isEmpty() || namesProgram) {
            return word;
        }
        Optional<Path> whole = host.existing(word);
        if (whole.isPresent()) {
            return whole.get().toString();
        }
        Matcher prefix = PREFIX.matcher(word);
        int start = prefix.lookingAt() ? prefix.end() : 0;
        String list = word.substring(start);
        if (!list.contains("/") && !list.contains(":") && !list.equals(".")) {
            return word;
        }
        return word.substring(0, start)
                + Arrays.stream(list.split(":", -1))
                        .map(entry -> absoluteEntry(entry, host))
                        .collect(Collectors.joining(":"));
    }

    /** One entry of a search path; a class path's may end in a star. */
    private static String absoluteEntry(String entry, Host host) {
        String star = entry.endsWith("/*") ? "/*" : "";
        return entry.isEmpty()
                ? entry
                : host.existing(entry.substring(0, entry.length() - star.length()))
                        .map(path -> path + star)
                        .orElse(entry);
    }
}
