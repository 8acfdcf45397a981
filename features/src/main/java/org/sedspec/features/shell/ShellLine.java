package org.sedspec.features.shell;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Call;
import org.sedspec.features.steps.Circumstances;
import org.sedspec.features.steps.Event;
import org.sedspec.features.steps.Expectation;
import org.sedspec.features.steps.Expectation.Check;
import org.sedspec.features.steps.Outcome;
import org.sedspec.features.steps.Trial;

/**
 * Writes a trial as one line to paste into any POSIX shell. The line shows what the scenario checks, and leaves the
 * shell's directory and variables as they were: files are made in a fresh temporary directory.
 */
public final class ShellLine {
    private static final Pattern IN_PLACE = Pattern.compile("-[nErsuz]*i|--i");

    private final Commands commands;
    private final List<String> preparation = new ArrayList<>();
    private int variableCount;

    /**
     * The shell text that starts each program, and the name of the host's UTF-8 locale.
     *
     * @param localeDirectory where the suite's own locale is
     */
    public record Commands(String sed, String s2p, String utf8Locale, String localeDirectory) {
        /** For a reader with no particular sed. */
        public static final Commands PLAIN = new Commands("sed", "s2p", "C.UTF-8");

        /** For a sed that no shell can start. Its line is empty. */
        public static final Commands NONE = new Commands("", "", PLAIN.utf8Locale());

        public Commands(String sed, String s2p, String utf8Locale) {
            this(sed, s2p, utf8Locale, Call.Value.LOCALE_DIRECTORY);
        }

        /** The call's variables, with the locales named as they are here. */
        public Map<String, Bytes> environment(Call call) {
            return call.withOwnLocaleIn(localeDirectory).environment(utf8Locale);
        }
    }

    private ShellLine(Commands commands) {
        this.commands = commands;
    }

    public static String of(Trial trial, List<Outcome> outcomes, Commands commands) {
        List<Expectation> expectations = outcomes.stream()
                .flatMap(outcome -> outcome.expectations().stream())
                .toList();
        return commands.sed().isEmpty() ? "" : new ShellLine(commands).write(trial, expectations);
    }

    private String write(Trial trial, List<Expectation> expectations) {
        List<String> looks = showFiles(trial, expectations);
        if (!looks.isEmpty() || needsDirectory(trial)) {
            preparation.add(0, "cd \"$(mktemp -d)\"");
        }
        makeFiles(trial);
        trial.translation().ifPresent(translation -> preparation.add(call(translation, "") + " >.program.pl"));
        List<String> line = new ArrayList<>(List.of(run(trial)));
        if (expectations.stream().anyMatch(each -> each.check().isOfEnding() && each.check() != Check.SUCCEEDS)) {
            line.add("echo \"status $?\" >&2");
        }
        if (trial.circumstances().fileSize().isPresent() && hasUsualOutput(trial)) {
            line.add("cat .stdout");
        }
        line.addAll(looks);
        String run = String.join("; ", line);
        return preparation.isEmpty() ? run : "(" + String.join(" && ", preparation) + " && " + run + ")";
    }

    private String run(Trial trial) {
        Circumstances given = trial.circumstances();
        boolean signalled = given.events().stream().anyMatch(Event.Send.class::isInstance);
        String run = call(trial.call(), signalled ? "sh -c 'echo $$ >.pid; exec \"$@\"' sh " : "");
        List<String> settings = new ArrayList<>(settings(given));
        if (given.closedOutput()) {
            preparation.add("mkfifo .pipe");
            settings.add("exec 3<>.pipe >.pipe 3<&-");
        }
        if (trial.unwritableOutput()) {
            run += " >/dev/full";
        } else if (given.fileSize().isPresent() && hasUsualOutput(trial)) {
            run += " >.stdout";
        }
        if (!settings.isEmpty()) {
            run = "(" + String.join("; ", settings) + "; " + run + ")";
        }
        String withLaterReader = "{ " + earlierReader(trial) + run + "; echo '-- unread:'; cat; }";
        if (trial.seekable()) {
            preparation.add(ShellWords.printf(trial.input()) + " >.stdin");
            return withLaterReader + " <.stdin";
        }
        return writer(trial) + " | " + (given.sharedInput() ? withLaterReader : run);
    }

    private static boolean hasUsualOutput(Trial trial) {
        return !trial.unwritableOutput() && !trial.circumstances().closedOutput();
    }

    /** The commands that give a shell, and so what it starts, the umask, the limits and the ignored signals. */
    public static List<String> settings(Circumstances given) {
        List<String> settings = new ArrayList<>();
        given.umask().ifPresent(bits -> settings.add("umask " + Circumstances.octal(bits)));
        given.ignored().forEach(signal -> settings.add("trap '' " + signal));
        given.openFiles().ifPresent(count -> settings.add("ulimit -n " + count));
        given.fileSize()
                .ifPresent(
                        bytes -> settings.addAll(List.of("trap '' XFSZ", "ulimit -f " + bytes / Circumstances.BLOCK)));
        return settings;
    }

    /**
     * The commands that feed the sed its input in stages. Each wait becomes a sleep of one second, and a printed mark
     * shows how much output had come by then.
     */
    private String writer(Trial trial) {
        List<String> stages = new ArrayList<>(List.of(ShellWords.printf(trial.input())));
        for (Event event : trial.circumstances().events()) {
            if (event instanceof Event.Feed feed) {
                stages.add(ShellWords.printf(feed.content()));
            } else if (event instanceof Event.Rewrite rewrite) {
                stages.add(ShellWords.printf(rewrite.content()) + " >" + path(rewrite.file()));
            } else if (event instanceof Event.Send send) {
                stages.add("sleep 1; kill -s " + send.signal() + " \"$(cat .pid)\"; sleep 1");
            } else if (event instanceof Event.Await await) {
                String look = await.file().isEmpty() ? "" : "cat " + path(await.file()) + " >&2; ";
                stages.add("sleep 1; " + look + "echo '-- so far' >&2");
            } else {
                stages.add("sleep 1");
            }
        }
        return stages.size() == 1 ? stages.get(0) : "{ " + String.join("; ", stages) + "; }";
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
                || !trial.circumstances().equals(Circumstances.NONE)
                || trial.translation().isPresent()
                || trial.call().arguments().stream().anyMatch(word -> word.contains(Bytes.utf8("w")));
    }

    /** The commands that print the files, links and modes that the scenario checks. */
    private List<String> showFiles(Trial trial, List<Expectation> expectations) {
        Map<Bytes, Expectation> untouched = trial.untouched();
        // An option that edits in place may change a file that has to stay as it was.
        boolean inPlace = trial.call().arguments().stream()
                .anyMatch(word -> IN_PLACE.matcher(word.latin1()).lookingAt());
        Set<Bytes> written = new LinkedHashSet<>();
        Set<Bytes> listed = new LinkedHashSet<>();
        for (Expectation each : expectations) {
            switch (each.check()) {
                case FILE_HOLDS, FILE_IS_ABSENT -> {
                    if (inPlace || !each.equals(untouched.get(each.file()))) {
                        written.add(each.file());
                    }
                }
                case MODE_IS, LINKS_TO -> listed.add(each.file());
                case SAME_FILE, DIFFERENT_FILE -> listed.addAll(List.of(each.file(), each.value()));
                default -> {}
            }
        }
        List<String> looks = new ArrayList<>();
        if (written.size() >= NumberedWords.SHORTEST) {
            looks.add("echo '-- file contents:'; grep -r '' .");
        } else {
            written.stream()
                    .map(this::path)
                    .forEach(name -> looks.add("printf '%s\\n' '-- file '" + name + ":; cat " + name));
        }
        if (!listed.isEmpty()) {
            looks.add("echo '-- file details:'; ls -dil "
                    + listed.stream().map(this::path).collect(Collectors.joining(" ")));
        }
        return looks;
    }

    private void makeFiles(Trial trial) {
        Circumstances given = trial.circumstances();
        Set<Bytes> directories = new LinkedHashSet<>(trial.directories());
        for (Bytes name : trial.untouched().keySet()) {
            int slash = name.latin1().lastIndexOf('/');
            if (slash > 0) {
                directories.add(name.head(slash));
            }
        }
        directories.forEach(directory -> preparation.add("mkdir -p " + path(directory)));
        List<Bytes> files = trial.files().stream()
                .flatMap(file -> Stream.of(file.name(), file.content()))
                .toList();
        NumberedWords series = NumberedWords.ofPairs(files);
        for (int at = 0; at < files.size(); at += 2) {
            if (!series.covers(at)) {
                preparation.add(ShellWords.printf(files.get(at + 1)) + " >" + path(files.get(at)));
            } else if (at == series.start()) {
                preparation.add(series.loop(series.printf(1) + " >./" + series.word(0)));
            }
        }
        for (Circumstances.Link link : given.links()) {
            preparation.add((link.symbolic() ? "ln -s -- " : "ln -- ") + word(link.target()) + " " + word(link.name()));
        }
        given.modes().forEach((name, bits) -> preparation.add("chmod " + Circumstances.octal(bits) + " " + path(name)));
    }

    private String call(Call call, String wrapper) {
        List<String> words = new ArrayList<>();
        Map<String, Bytes> environment = commands.environment(call);
        if (environment.getOrDefault("LC_ALL", Bytes.EMPTY).isEmpty()) {
            preparation.add("unset LC_ALL LC_CTYPE LC_COLLATE LC_MESSAGES LANG");
        }
        environment.forEach((name, value) -> words.add(name + "=" + word(value)));
        words.add(wrapper
                + switch (call.program()) {
                    case SED -> commands.sed();
                    case S2P -> commands.s2p();
                    case PERL -> "perl .program.pl";
                });
        NumberedWords series = NumberedWords.ofWords(call.arguments());
        for (int at = 0; at < call.arguments().size(); at++) {
            if (!series.covers(at)) {
                words.add(word(call.arguments().get(at)));
            } else if (at == series.start()) {
                preparation.add("set -- && " + series.loop("set -- \"$@\" " + series.words()));
                words.add("\"$@\"");
            }
        }
        return String.join(" ", words);
    }

    private String path(Bytes name) {
        return word(name.latin1().startsWith("-") ? Bytes.utf8("./").plus(name) : name);
    }

    /**
     * An argument as one shell word. One that cannot be quoted readably is put in a variable first, with a dot at its
     * end so that $(...) keeps a last newline.
     */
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
