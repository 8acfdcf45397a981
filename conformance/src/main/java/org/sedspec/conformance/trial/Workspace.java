package org.sedspec.conformance.trial;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.sedspec.conformance.subject.Request;
import org.sedspec.conformance.subject.StopSwitch;
import org.sedspec.conformance.subject.Threads;
import org.sedspec.features.BadInputException;
import org.sedspec.reports.results.Ending;

/**
 * The scratch space of one run, and the guard over all that runs in it. It stops a trial that takes too long or writes
 * too much. When it is closed, or the JVM is told to end, no process and no file of any trial is left.
 */
public final class Workspace implements AutoCloseable {
    private static final Duration CHECK_INTERVAL = Duration.ofMillis(20);
    private static final int CHECKS_BETWEEN_SWEEPS = 50;
    private static final int CLEAN_UP_ROUNDS = 150;
    private static final Path MEMORY = Path.of("/dev/shm");
    private static final long LEAST_ROOM = 4 << 20;
    private static final long ROOM_FOR_FLOODS = 2L << 30;

    private final Path scratch;
    private final Duration timeout;
    private final OrphanProcesses orphans;
    private final Map<Long, Slot> active = new ConcurrentHashMap<>();
    private final AtomicInteger orphanCount = new AtomicInteger();
    private final Thread onShutdown = new Thread(this::cleanUp);
    private final Object cleanUpLock = new Object();
    private long slotCount;
    private volatile boolean closed;

    private Workspace(Path scratch, Duration timeout) {
        this.scratch = scratch;
        this.timeout = timeout;
        this.orphans = new OrphanProcesses(scratch);
    }

    /** Below TMPDIR, if that is set; {@code timeout} is for each start of a program. */
    public static Workspace open(Duration timeout) {
        String tmpdir = System.getenv().getOrDefault("TMPDIR", "");
        Path parent = tmpdir.isEmpty() ? quickestPlace() : Path.of(tmpdir);
        try {
            Workspace workspace =
                    new Workspace(Files.createTempDirectory(parent.toAbsolutePath(), "sedspec-"), timeout);
            Runtime.getRuntime().addShutdownHook(workspace.onShutdown);
            Threads.daemon(workspace::monitor).start();
            return workspace;
        } catch (IOException e) {
            throw BadInputException.cannot("make a scratch directory in " + parent + " (TMPDIR chooses the place)", e);
        }
    }

    /** Directories come and go faster in memory. A container's is often too small for a sed that floods. */
    private static Path quickestPlace() {
        boolean roomy = Files.isWritable(MEMORY) && MEMORY.toFile().getUsableSpace() >= ROOM_FOR_FLOODS;
        return roomy ? MEMORY : Path.of(System.getProperty("java.io.tmpdir"));
    }

    /** How many processes had to be killed after the trial that started them was over. */
    public int orphanCount() {
        return orphanCount.get();
    }

    /** A home for one trial, watched from now until it is closed. */
    synchronized Slot newSlot() {
        checkOpen();
        Slot slot = new Slot(++slotCount);
        active.put(slot.number, slot);
        return slot;
    }

    /** What a trial saw while the run was being cut short says nothing about the sed. */
    void checkOpen() {
        if (closed) {
            throw new CancellationException("the run was interrupted");
        }
    }

    /** A sed whose output finds no room would be blamed for it. A file system that gives no size passes. */
    void checkRoom() {
        File place = scratch.toFile();
        if (place.getUsableSpace() < LEAST_ROOM && place.getTotalSpace() > 0) {
            throw new BadInputException(
                    "the disk of " + scratch.getParent() + " is full or nearly so (TMPDIR chooses the place)");
        }
    }

    private void monitor() {
        for (long round = 1; !closed; round++) {
            LockSupport.parkNanos(CHECK_INTERVAL.toNanos());
            active.values().forEach(Slot::inspect);
            if (round % CHECKS_BETWEEN_SWEEPS == 0) {
                orphanCount.addAndGet(orphans.kill(trialsOver()));
            }
        }
    }

    /** As things stand before a sweep: a trial that ends during one has left nothing behind by having been seen. */
    private synchronized Predicate<Long> trialsOver() {
        long newest = slotCount;
        Set<Long> running = Set.copyOf(active.keySet());
        return number -> number <= newest && !running.contains(number);
    }

    @Override
    public void close() {
        cleanUp();
        try {
            Runtime.getRuntime().removeShutdownHook(onShutdown);
        } catch (IllegalStateException e) {
            // The JVM is ending, and the hook has found nothing left to do.
        }
    }

    private void cleanUp() {
        synchronized (this) {
            closed = true;
        }
        synchronized (cleanUpLock) {
            for (int round = 0; round < CLEAN_UP_ROUNDS && Files.exists(scratch); round++) {
                boolean idle = active.isEmpty();
                active.values().forEach(slot -> slot.stopSwitch.stop(Ending.Kind.TIMED_OUT));
                int killed = orphans.kill(number -> true);
                // A trial that is cut short here still has its own processes.
                orphanCount.addAndGet(round == 0 && idle ? killed : 0);
                boolean quiet = killed == 0 && active.isEmpty();
                if ((quiet || round == CLEAN_UP_ROUNDS - 1) && tryToDelete(scratch)) {
                    return;
                }
                LockSupport.parkNanos(CHECK_INTERVAL.toNanos());
            }
        }
    }

    /** Fails while an orphan process is still writing there. The last sweep then tries again. */
    private static boolean tryToDelete(Path directory) {
        try {
            FileTree.delete(directory);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** The place and the time allowance of one trial. */
    final class Slot implements AutoCloseable {
        private final long number;
        private final StopSwitch stopSwitch = new StopSwitch(timeout);

        private Slot(long number) {
            this.number = number;
        }

        Path home() {
            return scratch.resolve(Long.toString(number));
        }

        Path directory() {
            return Request.directoryIn(home());
        }

        StopSwitch stopSwitch() {
            return stopSwitch;
        }

        private void inspect() {
            if (stopSwitch.elapsed().compareTo(CHECK_INTERVAL) > 0 && isFlooding()) {
                stopSwitch.stop(Ending.Kind.FLOODED);
            } else if (stopSwitch.isOverdue()) {
                stopSwitch.stop(Ending.Kind.TIMED_OUT);
            }
        }

        private boolean isFlooding() {
            try {
                return FileTree.isFlood(FileTree.list(home()));
            } catch (IOException e) {
                // The files changed under us; the next check looks again.
                return false;
            }
        }

        @Override
        public void close() {
            if (stopSwitch.cause().isPresent()) {
                orphans.kill(trial -> trial == number);
            }
            // Most trials leave two empty directories, which need not be listed.
            if (!directory().toFile().delete() || !home().toFile().delete()) {
                tryToDelete(home());
            }
            active.remove(number);
        }
    }
}
