package org.sedspec.features.steps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Call.Program;
import org.sedspec.features.steps.Call.Value;
import org.sedspec.features.steps.Expectation.Check;
import org.sedspec.features.steps.Trial.GivenFile;

/**
 * Collects a scenario's steps into a trial and its outcomes. A step that is out of place throws an {@link
 * IllegalArgumentException} with a message for the user.
 */
public final class ScenarioBuilder {
    /** The most files, directories and links that a scenario may give. */
    public static final int MAX_FILES = 2000;

    /** How many bytes can be written to a pipe without blocking, on the system with the smallest pipes. */
    public static final int PIPE_CAPACITY = 4096;

    private final Set<Bytes> names = new HashSet<>();
    private final CircumstancesBuilder circumstances = new CircumstancesBuilder();
    private final List<Bytes> directories = new ArrayList<>();
    private final List<GivenFile> files = new ArrayList<>();
    private final SortedMap<String, Value> variables = new TreeMap<>();
    private final OutcomeBuilder shared = new OutcomeBuilder("");
    private final List<OutcomeBuilder> named = new ArrayList<>();
    private @Nullable Bytes input;
    private boolean seekable;
    private int offset;
    private boolean unwritableOutput;
    private @Nullable Call translation;
    private @Nullable Call call;
    private boolean checking;

    public ScenarioBuilder() {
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
        Trial trial = new Trial(
                List.copyOf(directories),
                List.copyOf(files),
                input == null ? Bytes.EMPTY : input,
                seekable,
                offset,
                unwritableOutput,
                Optional.ofNullable(translation),
                call,
                circumstances.finish());
        checkStreams(trial);
        checkLinks(trial.circumstances());
        return trial;
    }

    private static void checkStreams(Trial trial) {
        Circumstances given = trial.circumstances();
        require(!(trial.unwritableOutput() && given.closedOutput()), "standard output is given twice");
        require(!(trial.seekable() && given.sharedInput()), "a seekable input is shared already");
        if (given.events().isEmpty()) {
            return;
        }
        require(!trial.seekable() && !given.sharedInput(), "steps while sed runs need a pipe of its own as the input");
        int length = trial.input().length();
        for (Event event : given.events()) {
            length += event instanceof Event.Feed feed ? feed.content().length() : 0;
            require(
                    length > 0 || !(event instanceof Event.Pause || event instanceof Event.Send),
                    "only input that sed reads shows that it has started: give some");
        }
        require(length <= PIPE_CAPACITY, "input in stages may have " + PIPE_CAPACITY + " bytes in all");
    }

    /** Refuses a name that leads through a symbolic link, since it could lie outside the scenario's directory. */
    private void checkLinks(Circumstances given) {
        for (Circumstances.Link link : given.links()) {
            String below = link.name().latin1() + "/";
            require(
                    names.stream().noneMatch(name -> name.latin1().startsWith(below)),
                    "nothing can be given below the link " + link.name());
            for (Event event : given.events()) {
                require(
                        !(link.symbolic()
                                && event instanceof Event.Rewrite rewrite
                                && (rewrite.file().latin1() + "/").startsWith(below)),
                        "name the file that changes, not the link " + link.name());
            }
        }
    }

    public List<Outcome> outcomes() {
        require(checking, "no step says what must hold");
        List<OutcomeBuilder> drafts = named.isEmpty() ? List.of(shared) : named;
        Trial trial = trial();
        return drafts.stream().map(draft -> draft.finish(trial)).toList();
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

    void symbolicLink(Bytes name, Bytes target) {
        claim(name);
        circumstances.link(new Circumstances.Link(name, target, true));
    }

    void hardLink(Bytes name, Bytes file) {
        requireFile(file);
        claim(name);
        circumstances.link(new Circumstances.Link(name, file, false));
    }

    /** Before the When step this sets a file's mode; after it, this expects that mode. */
    void mode(Bytes file, int bits) {
        if (call == null || awaitsPerl()) {
            requireFile(file);
            circumstances.mode(file, bits);
        } else {
            then().expect(new Expectation(Check.MODE_IS, file, Bytes.utf8(Circumstances.octal(bits))));
        }
    }

    /** The builder that a Given step adds to. */
    CircumstancesBuilder circumstances() {
        given();
        return circumstances;
    }

    void whileRunning(Event event) {
        require(call != null && !checking, "this step must come after the one that runs sed, and before any check");
        circumstances.add(event);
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
    OutcomeBuilder then() {
        require(call != null, "this step must come after the one that runs sed");
        checking = true;
        return named.isEmpty() ? shared : named.get(named.size() - 1);
    }

    void requireLaterReader() {
        require(
                seekable || circumstances.sharesInput(),
                "only a seekable input can be left unread, or one that is shared with a later reader");
    }

    private void requireFile(Bytes name) {
        require(files.stream().anyMatch(file -> file.name().equals(name)), "the file " + name + " must be given first");
    }

    private void given() {
        require(call == null || awaitsPerl(), "this step must come before the one that runs sed");
    }

    private boolean awaitsPerl() {
        return call != null && call.program() == Program.S2P && !checking;
    }

    private void claim(Bytes name) {
        given();
        require(names.add(name), name + " is already given");
        require(names.size() <= MAX_FILES, "a scenario may give " + MAX_FILES + " files at most");
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
