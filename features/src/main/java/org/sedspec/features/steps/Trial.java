package org.sedspec.features.steps;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Expectation.Check;

/**
 * All that is needed to run a scenario: the Given and When steps as data.
 *
 * @param files the regular files that are there at the start; their directories are made as needed
 * @param seekable whether the input is a regular file rather than a pipe
 * @param offset how many bytes of a seekable input an earlier reader has taken
 * @param translation if present, s2p is called so, and {@code call} runs the program that it prints with perl
 * @param call the call that gets the input and is judged
 */
public record Trial(
        List<Bytes> directories,
        List<GivenFile> files,
        Bytes input,
        boolean seekable,
        int offset,
        boolean unwritableOutput,
        Optional<Call> translation,
        Call call,
        Circumstances circumstances) {

    /** A trial in no special circumstances. */
    public Trial(
            List<Bytes> directories,
            List<GivenFile> files,
            Bytes input,
            boolean seekable,
            int offset,
            boolean unwritableOutput,
            Optional<Call> translation,
            Call call) {
        this(directories, files, input, seekable, offset, unwritableOutput, translation, call, Circumstances.NONE);
    }

    /** A regular file, by its relative path. */
    public record GivenFile(Bytes name, Bytes content) {}

    /** The same Given steps, with other calls. */
    public Trial with(Optional<Call> otherTranslation, Call otherCall) {
        return new Trial(
                directories,
                files,
                input,
                seekable,
                offset,
                unwritableOutput,
                otherTranslation,
                otherCall,
                circumstances);
    }

    /** The expectation for each given file and link, by name, if the sed changes none of them. */
    public Map<Bytes, Expectation> untouched() {
        Map<Bytes, Bytes> shared = new HashMap<>();
        circumstances.links().stream()
                .filter(link -> !link.symbolic())
                .forEach(link -> shared.put(link.name(), link.target()));
        Map<Bytes, Bytes> contents = new LinkedHashMap<>();
        files.forEach(file -> contents.put(file.name(), file.content()));
        for (Event event : circumstances.events()) {
            if (event instanceof Event.Rewrite rewrite) {
                contents.put(shared.getOrDefault(rewrite.file(), rewrite.file()), rewrite.content());
            }
        }
        Map<Bytes, Expectation> all = new LinkedHashMap<>();
        contents.forEach((name, content) -> all.put(name, new Expectation(Check.FILE_HOLDS, name, content)));
        for (Circumstances.Link link : circumstances.links()) {
            all.put(
                    link.name(),
                    link.symbolic()
                            ? new Expectation(Check.LINKS_TO, link.name(), link.target())
                            : new Expectation(
                                    Check.FILE_HOLDS, link.name(), contents.getOrDefault(link.target(), Bytes.EMPTY)));
        }
        return all;
    }

    public boolean needsUtf8Locale() {
        return call.needsUtf8Locale() || translation.map(Call::needsUtf8Locale).orElse(false);
    }

    public boolean needsTranslator() {
        return call.program() != Call.Program.SED;
    }
}
