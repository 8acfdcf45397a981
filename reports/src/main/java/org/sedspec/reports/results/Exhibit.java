package org.sedspec.reports.results;

import java.util.ArrayList;
import java.util.List;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.bytes.Visible;
import org.sedspec.features.shell.ShellWords;
import org.sedspec.features.steps.Call;
import org.sedspec.features.steps.Trial;

/**
 * One thing that a scenario hands to the sed.
 *
 * @param label such as "script", "arguments", "input" or "file one.txt"
 */
public record Exhibit(String label, Excerpt content) {

    /** All that the trial gives, but for what every scenario starts with. */
    public static List<Exhibit> allOf(Trial trial) {
        List<Exhibit> all = new ArrayList<>();
        trial.translation().ifPresent(call -> add(all, call));
        add(all, trial.call());
        trial.directories().forEach(name -> all.add(line("directory", name.toString())));
        trial.files().forEach(file -> all.add(new Exhibit("file " + file.name(), Excerpt.of(file.content()))));
        if (!trial.input().isEmpty() || trial.files().isEmpty()) {
            all.add(new Exhibit(trial.seekable() ? "seekable input" : "input", Excerpt.of(trial.input())));
        }
        if (trial.offset() > 0) {
            all.add(line("from offset", Integer.toString(trial.offset())));
        }
        if (trial.unwritableOutput()) {
            all.add(line("output to", "/dev/full"));
        }
        return all;
    }

    private static void add(List<Exhibit> all, Call call) {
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
        List<String> words = arguments.subList(0, arguments.size() - (endsInScript ? 1 : 0)).stream()
                .map(word -> ShellWords.quote(Visible.line(word)))
                .toList();
        if (!words.isEmpty()) {
            all.add(line(program + "arguments", String.join(" ", words)));
        }
        if (endsInScript) {
            Bytes script = arguments.get(arguments.size() - 1);
            all.add(new Exhibit(
                    program + "script", Excerpt.of(script.isEmpty() ? script : script.plus(Bytes.utf8("\n")))));
        }
    }

    private static boolean endsInScript(List<Bytes> arguments) {
        int options = 0;
        while (options < arguments.size() && arguments.get(options).latin1().matches("-[nEa]+")) {
            options++;
        }
        return options == arguments.size() - 1
                && !arguments.get(options).latin1().startsWith("-");
    }

    private static Exhibit line(String label, String text) {
        return new Exhibit(label, new Excerpt(text + "\n", false));
    }
}
