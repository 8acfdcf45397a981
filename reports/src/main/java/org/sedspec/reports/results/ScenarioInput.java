package org.sedspec.reports.results;

import java.util.ArrayList;
import java.util.List;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.bytes.NotationWriter;
import org.sedspec.features.shell.NumberedWords;
import org.sedspec.features.shell.ShellWords;
import org.sedspec.features.steps.Call;
import org.sedspec.features.steps.Circumstances;
import org.sedspec.features.steps.Event;
import org.sedspec.features.steps.Trial;

/**
 * One thing that a scenario hands to the sed.
 *
 * @param label such as "script", "arguments", "input" or "file one.txt"
 */
public record ScenarioInput(String label, Excerpt content) {
    private static final int FEW = 2;

    /** All that the trial gives, but for what every scenario starts with. */
    public static List<ScenarioInput> allOf(Trial trial) {
        List<ScenarioInput> all = new ArrayList<>();
        trial.translation().ifPresent(call -> add(all, call));
        add(all, trial.call());
        trial.directories().forEach(name -> all.add(line("directory", name.toString())));
        List<Trial.GivenFile> shown = filesToShow(trial);
        shown.forEach(file -> all.add(new ScenarioInput("file " + file.name(), Excerpt.of(file.content()))));
        if (shown.size() < trial.files().size()) {
            all.add(line("more files", filesLeftOut(trial)));
        }
        if (!trial.input().isEmpty() || trial.files().isEmpty()) {
            all.add(new ScenarioInput(trial.seekable() ? "seekable input" : "input", Excerpt.of(trial.input())));
        }
        if (trial.offset() > 0) {
            all.add(line("from offset", Integer.toString(trial.offset())));
        }
        if (trial.unwritableOutput()) {
            all.add(line("output to", "/dev/full"));
        }
        add(all, trial.circumstances());
        return all;
    }

    /** Of very many files, the first few. */
    public static List<Trial.GivenFile> filesToShow(Trial trial) {
        return trial.files().size() < NumberedWords.SHORTEST
                ? trial.files()
                : trial.files().subList(0, FEW);
    }

    /** Words for the files that {@link #filesToShow} leaves out. */
    public static String filesLeftOut(Trial trial) {
        List<Trial.GivenFile> files = trial.files();
        return (files.size() - FEW) + " more, from " + files.get(FEW).name() + " to "
                + files.get(files.size() - 1).name();
    }

    private static void add(List<ScenarioInput> all, Circumstances given) {
        for (Circumstances.Link link : given.links()) {
            all.add(line(link.symbolic() ? "symbolic link" : "hard link", link.name() + " to " + link.target()));
        }
        given.modes().forEach((name, bits) -> all.add(line("mode of " + name, Circumstances.octal(bits))));
        given.umask().ifPresent(bits -> all.add(line("umask", Circumstances.octal(bits))));
        given.openFiles().ifPresent(count -> all.add(line("limit", count + " open files")));
        given.fileSize().ifPresent(bytes -> all.add(line("limit", bytes + " bytes a file")));
        given.ignored().forEach(signal -> all.add(line("ignored signal", signal.name())));
        if (given.closedOutput()) {
            all.add(line("output to", "a closed pipe"));
        }
        if (given.sharedInput()) {
            all.add(line("input from", "a pipe that is shared with a later reader"));
        }
        given.events().forEach(event -> all.add(of(event)));
    }

    private static ScenarioInput of(Event event) {
        if (event instanceof Event.Feed feed) {
            return new ScenarioInput("then more input", Excerpt.of(feed.content()));
        } else if (event instanceof Event.Rewrite rewrite) {
            return new ScenarioInput("then file " + rewrite.file(), Excerpt.of(rewrite.content()));
        } else if (event instanceof Event.Await await) {
            String where = await.file().isEmpty() ? "output" : "in " + await.file();
            return new ScenarioInput("then awaited " + where, Excerpt.of(await.content()));
        }
        return line(
                "then",
                event instanceof Event.Send send ? "the signal " + send.signal() : "a wait until sed has read that");
    }

    private static void add(List<ScenarioInput> all, Call call) {
        String program = switch (call.program()) {
            case SED -> "";
            case S2P -> "s2p ";
            case PERL -> "perl ";
        };
        List<String> variables = new ArrayList<>();
        call.environment("(a UTF-8 locale)").forEach((name, value) -> variables.add(name + "=" + value));
        if (!variables.equals(List.of("LC_ALL=C"))) {
            all.add(line(program + "variables", variables.isEmpty() ? "LC_ALL unset" : String.join("\n", variables)));
        }
        List<Bytes> arguments = call.arguments();
        boolean endsInScript = call.program() != Call.Program.PERL && endsInScript(arguments);
        List<String> words = NumberedWords.inNotation(
                arguments.subList(0, arguments.size() - (endsInScript ? 1 : 0)),
                word -> ShellWords.quote(NotationWriter.line(word)));
        if (!words.isEmpty()) {
            all.add(line(program + "arguments", String.join(" ", words)));
        }
        if (endsInScript) {
            Bytes script = arguments.get(arguments.size() - 1);
            all.add(new ScenarioInput(
                    program + "script", Excerpt.of(script.isEmpty() ? script : script.plus(Bytes.utf8("\n")))));
        }
    }

    private static boolean endsInScript(List<Bytes> arguments) {
        int options = 0;
        while (options < arguments.size() && arguments.get(options).latin1().matches("-[nEarsuz]+")) {
            options++;
        }
        return options == arguments.size() - 1
                && !arguments.get(options).latin1().startsWith("-");
    }

    private static ScenarioInput line(String label, String text) {
        return new ScenarioInput(label, new Excerpt(text + "\n", false));
    }
}
