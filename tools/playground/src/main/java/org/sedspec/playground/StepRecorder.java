package org.sedspec.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.tree.Command;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.Observer;
import org.sedspec.interpreter.io.Space;
import org.sedspec.interpreter.trace.Narrator;
import org.sedspec.interpreter.trace.TraceSink;

/** Cuts the account that {@code --trace} gives into frames: one for each command, and for each read or print between. */
final class StepRecorder extends FollowingObserver implements TraceSink {
    private static final int MOST_FRAMES = 2000;
    private static final int MOST_EVENTS = 30;
    private static final int MOST_BYTES_SHOWN = 1000;

    record Event(String words, String clause) {}

    /** The spaces are as the frame leaves them. */
    static final class Frame {
        final @Nullable Command command;
        final String title;
        final long writtenBefore;
        final List<Event> events = new ArrayList<>();
        String patternSpace = "";
        String holdSpace = "";
        long writtenAfter = Long.MAX_VALUE;

        Frame(@Nullable Command command, String title, long writtenBefore) {
            this.command = command;
            this.title = title;
            this.writtenBefore = writtenBefore;
        }

        /** Its part of the run's whole output. */
        String written(byte[] output) {
            return shown(
                    output, (int) Math.min(writtenBefore, output.length), (int) Math.min(writtenAfter, output.length));
        }
    }

    private final List<Frame> frames = new ArrayList<>();
    private boolean commandReached;
    private boolean full;

    Observer observer() {
        return andThen(Narrator.telling(this));
    }

    List<Frame> frames() {
        return frames;
    }

    /** Whether the run went on past the last frame. */
    boolean isFull() {
        return full;
    }

    @Override
    public void reached(Command command) {
        super.reached(command);
        commandReached = true;
    }

    @Override
    public void add(Depth depth, String clause, Supplier<String> words) {
        boolean opensCommand = commandReached;
        commandReached = false;
        if (!full && (depth != Depth.DETAIL || frames.isEmpty())) {
            open(opensCommand ? command() : null, depth);
        }
        if (full) {
            return;
        }
        Frame frame = frames.get(frames.size() - 1);
        if (!opensCommand && frame.events.size() < MOST_EVENTS) {
            frame.events.add(new Event(words.get(), clause));
        }
        frame.patternSpace = shown(state().patternSpace());
        frame.holdSpace = shown(state().holdSpace());
    }

    private void open(@Nullable Command command, Depth depth) {
        long written = state().written();
        if (!frames.isEmpty()) {
            frames.get(frames.size() - 1).writtenAfter = written;
        }
        full = frames.size() == MOST_FRAMES;
        if (!full) {
            String between =
                    depth == Depth.CYCLE ? "none: a cycle starts" : "none: between the script and the next read";
            frames.add(new Frame(command, command == null ? between : command.text(), written));
        }
    }

    private static String shown(Space space) {
        return shown(space.bytes(), space.start(), space.end());
    }

    private static String shown(byte[] bytes, int from, int to) {
        return new String(bytes, from, Math.min(to - from, MOST_BYTES_SHOWN), UTF_8)
                + (to - from > MOST_BYTES_SHOWN ? "…" : "");
    }
}
