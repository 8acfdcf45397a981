package org.sedspec.replay.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Call;
import org.sedspec.features.steps.Trial;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.replay.command.SafeCommand;

/**
 * What a command is run on. A command with two input files has half of the lines in each.
 *
 * @param terminated whether the last line has its newline
 * @param encoding that of the lines, which also chooses the locale
 */
public record Input(List<String> lines, boolean terminated, Encoding encoding) {
    public Input {
        lines = List.copyOf(lines);
    }

    public Input withLines(List<String> other) {
        return new Input(other, terminated, encoding);
    }

    public Trial trial(SafeCommand command) {
        List<Trial.GivenFile> files = new ArrayList<>();
        command.files().forEach((name, text) -> files.add(new Trial.GivenFile(Bytes.utf8(name), Bytes.utf8(text))));
        int count = command.inputFiles().size();
        for (int at = 0; at < count; at++) {
            List<String> part = lines.subList(at * lines.size() / count, (at + 1) * lines.size() / count);
            files.add(new Trial.GivenFile(Bytes.utf8(command.inputFiles().get(at)), text(part)));
        }
        Call.Value locale = encoding == Encoding.UTF_8 ? Call.Value.UTF8_LOCALE : Call.Value.of(Bytes.utf8("C"));
        Call call = new Call(
                Call.Program.SED,
                command.arguments().stream().map(Bytes::utf8).toList(),
                new TreeMap<>(Map.of("LC_ALL", locale)));
        return new Trial(
                List.of(), files, count == 0 ? text(lines) : Bytes.EMPTY, false, 0, false, Optional.empty(), call);
    }

    private Bytes text(List<String> part) {
        return Bytes.of(encoding.encode(String.join("\n", part) + (terminated && !part.isEmpty() ? "\n" : "")));
    }
}
