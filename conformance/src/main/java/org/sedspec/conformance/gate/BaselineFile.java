package org.sedspec.conformance.gate;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import org.sedspec.features.BadInputException;
import org.sedspec.features.bytes.TextFile;

/**
 * A baseline on disk, which several shards may update at once, from other machines too. The draft of the next version
 * is the lock: only one run can create it, and renaming it both publishes the version and lets the next run in.
 */
record BaselineFile(Path path) {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration PAUSE = Duration.ofMillis(10);

    Baseline read() {
        return Files.exists(path) ? Baseline.parse(path.toString(), TextFile.read(path)) : Baseline.NEW;
    }

    /** Changes what the file holds now, in one step, through a symbolic link and with the file's permissions. */
    Baseline update(UnaryOperator<Baseline> change) {
        try {
            Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
            Path draft = target.resolveSibling("." + target.getFileName() + ".lock");
            claim(draft);
            try {
                Baseline changed = change.apply(read());
                Files.writeString(draft, changed.text(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
                if (Files.exists(target)) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
                return changed;
            } catch (IOException | RuntimeException e) {
                Files.deleteIfExists(draft);
                throw e;
            }
        } catch (IOException e) {
            throw BadInputException.cannot("write " + path, e);
        }
    }

    private void claim(Path draft) throws IOException {
        long start = System.nanoTime();
        while (true) {
            try {
                Files.createFile(draft);
                return;
            } catch (FileAlreadyExistsException e) {
                if (System.nanoTime() - start > PATIENCE.toNanos()) {
                    throw new BadInputException("cannot write " + path + " while " + draft
                            + " is there; if no other run is updating the baseline, remove that file");
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }
}
