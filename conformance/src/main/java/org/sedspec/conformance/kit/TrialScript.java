package org.sedspec.conformance.kit;

import static org.sedspec.conformance.kit.ShellText.word;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Call;
import org.sedspec.features.steps.Circumstances;
import org.sedspec.features.steps.Event;
import org.sedspec.features.steps.Trial;

/**
 * One trial in the terms of {@code steps.sh}.
 *
 * <pre>
 * given() { put 'x\n' &gt;./f; }
 * input() { put 'a\nb\n'; }
 * call() { run_sed -n '1r f'; }
 * with_files 17 from_pipe
 * </pre>
 */
final class TrialScript {
    /** What the kit itself runs with. */
    private static final Map<String, Call.Value> USUAL_VARIABLES = Map.of("LC_ALL", Call.Value.of(Bytes.utf8("C")));

    private static final int LONGEST_PLAIN_INPUT = 300;
    private static final int MOST_PLAIN_WORDS = 4;

    private final Trial trial;
    private final Circumstances circumstances;

    TrialScript(Trial trial) {
        this.trial = trial;
        this.circumstances = trial.circumstances();
    }

    String text(int number, Collection<String> prerequisites) {
        if (prerequisites.isEmpty() && isPlain()) {
            return withArguments(
                            "plain " + number + " "
                                    + ShellText.operands(trial.input().latin1()),
                            trial.call()) + "\n";
        }
        List<String> given = given();
        List<String> run =
                new ArrayList<>(List.of(given.isEmpty() ? "trial" : "with_files", Integer.toString(number), way()));
        run.addAll(prerequisites);
        return (given.isEmpty() ? "" : ShellText.function("given", given))
                + input()
                + trial.translation()
                        .map(s2p -> ShellText.sequence("translation", start(s2p, List.of())))
                        .orElse("")
                + ShellText.sequence("call", call())
                + ShellText.command(run) + "\n";
    }

    /** Most trials are a short input and a few words, and have a form of one line. */
    private boolean isPlain() {
        Call sed = new Call(Call.Program.SED, trial.call().arguments(), new TreeMap<>(USUAL_VARIABLES));
        int words = sed.arguments().size();
        return trial.equals(new Trial(List.of(), List.of(), trial.input(), false, 0, false, Optional.empty(), sed))
                && trial.input().length() < LONGEST_PLAIN_INPUT
                && words >= 1
                && words <= MOST_PLAIN_WORDS;
    }

    private String way() {
        if (trial.seekable()) {
            return "from_file";
        }
        return circumstances.sharedInput() || !circumstances.events().isEmpty() ? "from_fifo" : "from_pipe";
    }

    private List<String> given() {
        List<String> commands = new ArrayList<>();
        directories().forEach(directory -> commands.add("mkdir -p " + path(directory)));
        trial.files().forEach(file -> commands.add(write(file.name(), file.content())));
        for (Circumstances.Link link : circumstances.links()) {
            String source = link.symbolic() ? "-s -- " + word(link.target()) : path(link.target());
            commands.add("ln " + source + " " + path(link.name()));
        }
        new TreeMap<>(circumstances.modes())
                .forEach((name, mode) -> commands.add("chmod " + Circumstances.octal(mode) + " " + path(name)));
        return commands;
    }

    private SortedSet<Bytes> directories() {
        SortedSet<Bytes> directories = new TreeSet<>(trial.directories());
        for (Bytes name : trial.untouched().keySet()) {
            int slash = name.latin1().lastIndexOf('/');
            if (slash > 0) {
                directories.add(name.head(slash));
            }
        }
        return directories;
    }

    private String input() {
        List<String> commands = new ArrayList<>(ShellText.put(trial.input()));
        if (circumstances.events().isEmpty()) {
            return commands.isEmpty() ? "no_input\n" : ShellText.function("input", commands);
        }
        circumstances.events().forEach(event -> commands.addAll(stage(event)));
        return ShellText.sequence("input", commands);
    }

    private List<String> stage(Event event) {
        if (event instanceof Event.Feed feed) {
            return ShellText.put(feed.content());
        } else if (event instanceof Event.Rewrite rewrite) {
            return List.of(write(rewrite.file(), rewrite.content()) + " || : >\"$home/unable\"");
        } else if (event instanceof Event.Await await) {
            String file = await.file().isEmpty() ? "\"$home/out\"" : path(await.file());
            return List.of(writer(await.content()) + " | await " + file + " || return");
        } else if (event instanceof Event.Send send) {
            return List.of("send " + send.signal()
                    + (circumstances.ignored().contains(send.signal()) ? "" : "; wait_for_end"));
        }
        return List.of(event instanceof Event.Pause ? "pause" : ": >\"$home/unable\"");
    }

    private List<String> call() {
        List<String> commands = new ArrayList<>();
        trial.translation().ifPresent(s2p -> commands.add("translate"));
        if (trial.offset() > 0) {
            long lines = trial.input()
                    .head(trial.offset())
                    .latin1()
                    .chars()
                    .filter(each -> each == '\n')
                    .count();
            commands.add("skip_lines " + lines);
        }
        if (trial.unwritableOutput()) {
            commands.add("exec >/dev/full");
        } else if (circumstances.closedOutput()) {
            commands.add("close_output");
        }
        commands.addAll(start(trial.call(), inherited()));
        return commands;
    }

    /** What the sed inherits. The shell needs descriptors of its own until the last moment. */
    private List<String> inherited() {
        List<String> commands = new ArrayList<>();
        circumstances.umask().ifPresent(mask -> commands.add("umask " + Circumstances.octal(mask)));
        new TreeSet<>(circumstances.ignored()).forEach(signal -> commands.add("trap '' " + signal));
        if (!circumstances.events().isEmpty()) {
            commands.add(": >\"$home/ready\"");
        }
        circumstances.fileSize().ifPresent(bytes -> {
            commands.add("trap '' XFSZ");
            commands.add("limit_file_size " + bytes / Circumstances.BLOCK + " || unable");
        });
        circumstances.openFiles().ifPresent(count -> commands.add("ulimit -n " + count + " || unable"));
        return commands;
    }

    /** The arguments are worked out first, while the shell and its tools still have the kit's locale and limits. */
    private static List<String> start(Call call, List<String> inherited) {
        String run = "run_" + call.program().name().toLowerCase(Locale.ROOT);
        if (call.variables().equals(USUAL_VARIABLES) && inherited.isEmpty()) {
            return List.of(withArguments(run, call));
        }
        if (call.variables().equals(Map.of("LC_ALL", Call.Value.UTF8_LOCALE)) && inherited.isEmpty()) {
            return List.of(withArguments("in_utf8 " + run, call));
        }
        List<String> commands = new ArrayList<>(List.of(withArguments("set --", call), "unset LC_ALL"));
        call.variables()
                .forEach((name, value) -> commands.add("variable " + name + " "
                        + value.bytes().map(ShellText::word).orElse("\"$utf8\"")));
        commands.addAll(inherited);
        commands.add(run + " \"$@\"");
        return commands;
    }

    private static String withArguments(String command, Call call) {
        return ShellText.command(
                Stream.concat(Stream.of(command), call.arguments().stream().map(ShellText::word))
                        .toList());
    }

    private static String write(Bytes name, Bytes content) {
        return writer(content) + " >" + path(name);
    }

    private static String writer(Bytes content) {
        List<String> commands = ShellText.put(content);
        if (commands.size() > 1) {
            return "{ " + String.join(" &&\n    ", commands) + "; }";
        }
        return commands.isEmpty() ? "put ''" : commands.get(0);
    }

    private static String path(Bytes name) {
        return word(Bytes.utf8("./").plus(name));
    }
}
