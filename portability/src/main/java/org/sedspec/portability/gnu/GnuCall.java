package org.sedspec.portability.gnu;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.sedspec.interpreter.gnu.GnuOptions;
import org.sedspec.interpreter.options.Arguments.Given;
import org.sedspec.portability.detect.Invocation;

/** A command line and an environment of GNU sed's, and what they rely on. */
final class GnuCall {
    private final List<String> words;
    private final Map<String, String> environment;
    private final List<Given> options;

    GnuCall(Invocation invocation) {
        words = invocation.words();
        environment = invocation.environment();
        options = GnuOptions.parse(words, isPosixlyCorrect()).options();
    }

    boolean isPosixlyCorrect() {
        return GnuOptions.isPosixlyCorrect(environment);
    }

    boolean has(String name) {
        return options.stream().anyMatch(option -> option.name().equals(name));
    }

    boolean followsLinksOnly() {
        return has("--follow-symlinks") && !has("-i");
    }

    boolean isSeparate() {
        return has("-s") || has("-i");
    }

    Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name));
    }

    /** Passes on each thing that an option relies on, with that option. */
    void check(List<String> files, BiConsumer<GnuIssue, Given> found) {
        Set<String> seen = new HashSet<>();
        for (Given option : options) {
            if (option.afterOperand()) {
                found.accept(GnuIssue.OPTION_AFTER_OPERAND, option);
            }
            if (option.spelling().startsWith("--") && !isOwn(option)) {
                longOption(option, found);
            }
            boolean late = (seen.contains("-e") || seen.contains("-f")) && !seen.contains(option.name());
            issueOf(option, late, files).ifPresent(issue -> found.accept(issue, option));
            if (!seen.add(option.name()) && option.value().isEmpty() && !isOwn(option)) {
                found.accept(GnuIssue.REPEATED_OPTION, option);
            }
        }
    }

    /** Whether it is one of refsed's, which GNU sed does not have. */
    private static boolean isOwn(Given option) {
        return Set.of("--dialect", "--strict", "--trace").contains(option.name());
    }

    /** A name is cut short if it still names an option with one more character. */
    private void longOption(Given option, BiConsumer<GnuIssue, Given> found) {
        if ("abcdefghijklmnopqrstuvwxyz-"
                .chars()
                .anyMatch(next ->
                        GnuOptions.TABLE.nameOf(option.spelling() + (char) next).isPresent())) {
            found.accept(GnuIssue.ABBREVIATED_OPTION, option);
        }
        if (option.value().isPresent() && words.get(option.word()).equals(option.spelling())) {
            found.accept(GnuIssue.SEPARATE_ARGUMENT, option);
        }
    }

    private Optional<GnuIssue> issueOf(Given option, boolean late, List<String> files) {
        return switch (option.name()) {
            case "-E" -> when(late && followsOperator(option), GnuIssue.LATE_EXTENDED);
            case "--debug" -> when(has("-i"), GnuIssue.DEBUG_IN_PLACE);
            case "--sandbox" -> when(late, GnuIssue.LATE_SANDBOX);
            case "--posix" -> when(late || has("-s"), GnuIssue.LEFT_ON);
            case "-f" -> when(option.value().equals(Optional.of("-")), GnuIssue.SCRIPT_FROM_INPUT);

            case "-i" ->
                files.isEmpty()
                        ? Optional.of(GnuIssue.NOT_A_FILE)
                        : when(files.contains("-"), GnuIssue.HYPHEN_IN_PLACE)
                                .or(() -> option.value().flatMap(suffix -> backup(suffix, files)));
            default -> Optional.empty();
        };
    }

    /** Whether an earlier piece may hold a character that BREs and EREs read differently. */
    private boolean followsOperator(Given option) {
        return options.subList(0, options.indexOf(option)).stream()
                .anyMatch(earlier -> earlier.name().equals("-f")
                        || earlier.value()
                                .orElse("")
                                .chars()
                                .anyMatch(character -> "+?|(){}^$*".indexOf(character) >= 0));
    }

    private Optional<GnuIssue> backup(String suffix, List<String> files) {
        if (suffix.contains("*") && files.stream().anyMatch(file -> file.contains("/"))) {
            return Optional.of(GnuIssue.BACKUP_OF_PATH);
        }
        return suffix.isEmpty()
                ? Optional.of(GnuIssue.EMPTY_SUFFIX)
                : when(has("--follow-symlinks"), GnuIssue.BACKUP_OF_LINK);
    }

    private static Optional<GnuIssue> when(boolean condition, GnuIssue issue) {
        return condition ? Optional.of(issue) : Optional.empty();
    }
}
