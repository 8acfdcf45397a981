package org.sedspec.features.steps;

import static org.sedspec.features.steps.ScenarioBuilder.require;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.sedspec.features.bytes.Bytes;

/** Collects the steps that make up a trial's {@link Circumstances}. */
final class CircumstancesBuilder {
    private static final int FEWEST_OPEN_FILES = 16;

    private final List<Circumstances.Link> links = new ArrayList<>();
    private final Map<Bytes, Integer> modes = new TreeMap<>();
    private final Set<Signal> ignored = EnumSet.noneOf(Signal.class);
    private final List<Event> events = new ArrayList<>();
    private OptionalInt umask = OptionalInt.empty();
    private OptionalInt openFiles = OptionalInt.empty();
    private OptionalInt fileSize = OptionalInt.empty();
    private boolean closedOutput;
    private boolean sharedInput;

    Circumstances finish() {
        return new Circumstances(
                List.copyOf(links),
                Collections.unmodifiableMap(new TreeMap<>(modes)),
                umask,
                openFiles,
                fileSize,
                Collections.unmodifiableSet(EnumSet.copyOf(ignored)),
                closedOutput,
                sharedInput,
                List.copyOf(events));
    }

    void link(Circumstances.Link link) {
        links.add(link);
    }

    void mode(Bytes file, int bits) {
        require(bits >= 0b100_000_000, "the mode must let the owner read the file");
        modes.put(file, bits);
    }

    void umask(int bits) {
        require(bits < 0b010_000_000, "the umask must let the owner read and write");
        umask = OptionalInt.of(bits);
    }

    void limitOpenFiles(int count) {
        require(count >= FEWEST_OPEN_FILES, "the limit must be at least " + FEWEST_OPEN_FILES);
        openFiles = OptionalInt.of(count);
    }

    void limitFileSize(int bytes) {
        require(
                bytes > 0 && bytes % Circumstances.BLOCK == 0,
                "the limit must be a positive multiple of " + Circumstances.BLOCK);
        fileSize = OptionalInt.of(bytes);
    }

    void ignore(Signal signal) {
        ignored.add(signal);
    }

    void closeOutput() {
        closedOutput = true;
    }

    void shareInput() {
        sharedInput = true;
    }

    boolean sharesInput() {
        return sharedInput;
    }

    void add(Event event) {
        events.add(event);
    }
}
