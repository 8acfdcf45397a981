package org.sedspec.features.shell;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Call;
import org.sedspec.features.steps.Expectation;
import org.sedspec.features.steps.Expectation.Check;
import org.sedspec.features.steps.Outcome;
import org.sedspec.features.steps.Trial;

/**
 * Writes a trial as one line to paste into any POSIX shell. The line shows what the scenario checks, and leaves the
 * shell's directory and variables as they were: files are made in a fresh temporary directory.
 */
public final class ShellLine {
    private final Commands commands;
    private final List<String> preparation = new ArrayList<>();
    private int variableCount;

    /** The shell text that starts each program, and the name of the host's UTF-8 locale. */
    public record Commands(String sed, String s2p, String utf8Locale) {
        /** For a reader with no particular sed. */
        public static final Commands PLAIN = new Commands("sed", "s2p", "C.UTF-8");
    }

    private ShellLine(Commands commands) {
        this.commands = commands;
    }

    public static String of(Trial trial, List<Outcome> outcomes, Commands commands) {
        List<Expectation> expectations = outcomes.stream()
                .flatMap(outcome -> outcome.expectations().stream())
                .toList();
        return new ShellLine(commands).write(trial, expectations);
    }

    private String write(Trial trial, List<Expectation> expectations) {
        Set<Bytes> written = writtenFiles(trial, expectations);
        if (!written.isEmpty() || needsDirectory(trial)) {
            preparation.add("cd \"$(mktemp -d)\"");
        }
        makeFiles(trial);
        trial.translation().ifPresent(translation -> preparation.add(call(translation) + " >.program.pl"));
        String run = call(trial.call()) + (trial.unwritableOutput() ? " >/dev/full" : "");
        if (trial.seekable()) {
            preparation.add(ShellWords.printf(trial.input()) + " >.stdin");
            run = "{ " + earlierReader(trial) + run + "; echo '-- unread:'; cat; } <.stdin";
        } else {
            run = ShellWords.printf(trial.input()) + " | " + run;
        }
        StringBuilder after = new StringBuilder();
        if (expectations.stream().anyMatch(expectation -> expectation.check() == Check.FAILS_WITH_DIAGNOSTIC)) {
            after.append("; echo \"status $?\" >&2");
        }
        for (Bytes file : written) {
            String name = path(file);
            after.append("; printf '%s\\n' '-- file '" + name + ":; cat " + name);
        }
        return preparation.isEmpty()
                ? run + after
                : "(" + String.join(" && ", preparation) + " && " + run + after + ")";
    }

    /** The commands, each with its semicolon, that take standard input to the trial's offset. */
    public static String earlierReader(Trial trial) {
        return "read -r line; ".repeat((int) trial.input()
                .head(trial.offset())
                .latin1()
                .chars()
                .filter(each -> each == '\n')
                .count());
    }

    private static boolean needsDirectory(Trial trial) {
        // A script with a w in it may make a file that the scenario does not mention.
        return !trial.files().isEmpty()
                || !trial.directories().isEmpty()
                || trial.seekable()
                || trial.translation().isPresent()
                || trial.call().arguments().stream().anyMatch(word -> word.contains(Bytes.utf8("w")));
    }

    private static Set<Bytes> writtenFiles(Trial trial, List<Expectation> expectations) {
        Set<Bytes> names = new LinkedHashSet<>();
        for (Expectation expectation : expectations) {
            boolean unchanged = trial.files().contains(new Trial.GivenFile(expectation.file(), expectation.value()));
            if (!expectation.file().isEmpty() && !unchanged) {
                names.add(expectation.file());
            }
        }
        return names;
    }

    private void makeFiles(Trial trial) {
        Set<Bytes> directories = new LinkedHashSet<>(trial.directories());
        for (Trial.GivenFile file : trial.files()) {
            int slash = file.name().latin1().lastIndexOf('/');
            if (slash > 0) {
                directories.add(file.name().head(slash));
            }
        }
        directories.forEach(directory -> preparation.add("mkdir -p " + path(directory)));
        trial.files().forEach(file -> preparation.add(ShellWords.printf(file.content()) + " >" + path(file.name())));
    }

    private String call(Call call) {
        List<String> words = new ArrayList<>();
        Map<String, Bytes> environment = call.environment(commands.utf8Locale());
        if (environment.getOrDefault("LC_ALL", Bytes.EMPTY).isEmpty()) {
            preparation.add("unset LC_ALL LC_CTYPE LC_COLLATE LC_MESSAGES LANG");
        }
        environment.forEach((name, value) -> words.add(name + "=" + word(value)));
        words.add(
                switch (call.program()) {
                    case SED -> commands.sed();
                    case S2P -> commands.s2p();
                    case PERL -> "perl .program.pl";
                });
        call.arguments().forEach(argument -> words.add(word(argument)));
        return String.join(" ", words);
    }

    private String path(Bytes name) {
        return word(name.latin1().startsWith("-") ? Bytes.utf8("./").plus(name) : name);
    }

    /** Other than plain words go through a variable. A dot guards a last newline, which $(...) would drop. */
    private String word(Bytes bytes) {
        if (ShellWords.isPlain(bytes)) {
            return ShellWords.quote(bytes.latin1());
        }
        String variable = "arg" + ++variableCount;
        boolean guarded = bytes.latin1().endsWith("\n");
        preparation.add(variable + "=$(" + ShellWords.printf(guarded ? bytes.plus(Bytes.utf8(".")) : bytes) + ")");
        return guarded ? "\"${" + variable + "%.}\"" : "\"$" + variable + "\"";
    }
}
