package org.sedspec.playground;

import java.io.ByteArrayOutputStream;
import java.util.Optional;
import org.sedspec.grammar.tree.Command;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;

/** Stops an endless script or a flood between two commands, so that what it did until then can still be shown. */
final class RunLimits extends FollowingObserver {
    private static final long MOST_MILLISECONDS = 3000;
    private static final int MOST_WRITTEN = 256 << 10;
    private static final int LARGEST_SPACE = 4 << 20;
    private static final int COMMANDS_BETWEEN_CLOCKS = 64;

    private final long start = System.currentTimeMillis();
    private Optional<String> reason = Optional.empty();
    private int commands;

    /** A standard stream or a file, which keeps no more than a page can show. */
    ByteArrayOutputStream capture() {
        return new Capture();
    }

    private final class Capture extends ByteArrayOutputStream {
        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            if (length > MOST_WRITTEN - size()) {
                reason = Optional.of("it wrote more than " + (MOST_WRITTEN >> 10) + " kB");
            }
            super.write(bytes, offset, Math.min(length, MOST_WRITTEN - size()));
        }
    }

    /** Why the run was cut short, if it was. */
    Optional<String> reason() {
        return reason;
    }

    @Override
    public void reached(Command command) {
        super.reached(command);
        if (Math.max(state().patternSpace().length(), state().holdSpace().length()) > LARGEST_SPACE) {
            reason = Optional.of("the pattern or hold space grew past " + (LARGEST_SPACE >> 20) + " MB");
        } else if (++commands % COMMANDS_BETWEEN_CLOCKS == 0
                && System.currentTimeMillis() - start > MOST_MILLISECONDS) {
            reason = Optional.of("it was still running after " + MOST_MILLISECONDS / 1000 + " seconds");
        }
        if (reason.isPresent()) {
            throw new Failure(ExitStatus.CANNOT_CONTINUE, "");
        }
    }
}
