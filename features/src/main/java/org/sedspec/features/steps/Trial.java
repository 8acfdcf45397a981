package org.sedspec.features.steps;

import java.util.List;
import java.util.Optional;
import org.sedspec.features.bytes.Bytes;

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
        Call call) {

    /** A regular file, by its relative path. */
    public record GivenFile(Bytes name, Bytes content) {}

    public boolean needsUtf8Locale() {
        return call.needsUtf8Locale() || translation.map(Call::needsUtf8Locale).orElse(false);
    }

    public boolean needsTranslator() {
        return call.program() != Call.Program.SED;
    }
}
