package org.sedspec.features.steps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Call.Program;
import org.sedspec.features.steps.Call.Value;
import org.sedspec.features.steps.Trial.GivenFile;

/**
 * What a scenario's steps have said so far. A step that makes no sense where it stands gets an
 * {@link IllegalArgumentException} with a message for the user.
 */
public final class Draft {
    private final List<Bytes> directories = new ArrayList<>();
    private final List<GivenFile> files = new ArrayList<>();
    private final SortedMap<String, Value> variables = new TreeMap<>();
    private final OutcomeDraft shared = new OutcomeDraft("");
    private final List<OutcomeDraft> named = new ArrayList<>();
    private @Nullable Bytes input;
    private boolean seekable;
    private int offset;
    private boolean unwritableOutput;
    private @Nullable Call translation;
    private @Nullable Call call;
    private boolean checking;

    public Draft() {
        variables.put("LC_ALL", Value.of(Bytes.utf8("C")));
    }

    /** Whether a Then step has been seen, so that the trial is complete. */
    public boolean isChecking() {
        return checking;
    }

    public Trial trial() {
        if (call == null) {
            throw new IllegalArgumentException("no step runs sed");
        }
        return new Trial(
                List.copyOf(directories),
                List.copyOf(files),
                input == null ? Bytes.EMPTY : input,
                seekable,
                offset,
                unwritableOutput,
                Optional.ofNullable(translation),
                call);
    }

    public List<Outcome> outcomes() {
        require(checking, "no step says what must hold");
        List<OutcomeDraft> drafts = named.isEmpty() ? List.of(shared) : named;
        return drafts.stream().map(draft -> draft.finish(files)).toList();
    }

    void input(Bytes content, boolean isSeekable) {
        given();
        require(input == null, "the input is already given");
        input = content;
        seekable = isSeekable;
    }

    void takeLine() {
        given();
        require(seekable, "only a seekable input, given before this step, can have been read");
        offset = Objects.requireNonNull(input).latin1().indexOf('\n', offset) + 1;
        require(offset > 0, "the input has no whole line left");
    }

    void file(Bytes name, Bytes content) {
        claim(name);
        files.add(new GivenFile(name, content));
    }

    void directory(Bytes name) {
        claim(name);
        directories.add(name);
    }

    void set(String name, Value value) {
        given();
        variables.put(name, value);
    }

    void unset(String name) {
        given();
        variables.remove(name);
    }

    void unwritableOutput() {
        given();
        unwritableOutput = true;
    }

    void run(Program program, List<Bytes> arguments) {
        if (program == Program.PERL) {
            require(awaitsPerl(), "perl runs the program right after s2p has run");
            translation = call;
        } else {
            require(call == null, "a scenario runs sed once");
        }
        call = new Call(program, List.copyOf(arguments), Collections.unmodifiableSortedMap(new TreeMap<>(variables)));
    }

    void startOutcome(String name) {
        then();
        named.add(shared.branch(name));
    }

    /** The outcome that a Then step adds to. */
    OutcomeDraft then() {
        require(call != null, "this step must come after the one that runs sed");
        checking = true;
        return named.isEmpty() ? shared : named.get(named.size() - 1);
    }

    void requireSeekableInput() {
        require(seekable, "only a seekable input can be left unread");
    }

    private void given() {
        require(call == null || awaitsPerl(), "this step must come before the one that runs sed");
    }

    private boolean awaitsPerl() {
        return call != null && call.program() == Program.S2P && !checking;
    }

    private void claim(Bytes name) {
        given();
        require(
                !directories.contains(name)
                        && files.stream().noneMatch(file -> file.name().equals(name)),
                name + " is already given");
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
