package org.sedspec.conformance.subject;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Event;

/**
 * Plays a trial's events to a running sed. Each wait ends as soon as the sed has done what is waited for. Until it has
 * taken its input the sed has the whole time-out, so a slow start is never held against it.
 */
final class EventPlayer {
    private static final Duration POLL_INTERVAL = Duration.ofMillis(2);

    private final RunningSed sed;
    private final Request request;
    private final StopSwitch stopSwitch;
    private final List<Bytes> awaited = new ArrayList<>();

    private interface Condition {
        boolean holds() throws IOException;
    }

    private EventPlayer(RunningSed sed, Request request, StopSwitch stopSwitch) {
        this.sed = sed;
        this.request = request;
        this.stopSwitch = stopSwitch;
    }

    /** Gives the input and plays the events. Returns what was there at each {@link Event.Await}, up to one that failed. */
    static List<Bytes> play(RunningSed sed, Request request, StopSwitch stopSwitch) throws IOException {
        EventPlayer player = new EventPlayer(sed, request, stopSwitch);
        sed.feed(request.input());
        for (Event event : request.circumstances().events()) {
            if (stopSwitch.cause().isPresent() || !player.play(event)) {
                break;
            }
        }
        stopSwitch.startClock();
        return player.awaited;
    }

    private boolean play(Event event) throws IOException {
        if (event instanceof Event.Feed feed) {
            sed.feed(feed.content());
        } else if (event instanceof Event.Rewrite rewrite) {
            return rewrite(rewrite);
        } else if (event instanceof Event.Await await) {
            waitUntil(() -> look(await).equals(await.content()));
            Bytes there = look(await);
            awaited.add(there);
            return there.equals(await.content());
        } else {
            waitUntil(sed::isAsleep);
        }
        if (event instanceof Event.Send send && !sed.hasEnded()) {
            sed.send(send.signal());
            if (!request.circumstances().ignored().contains(send.signal())) {
                // A sed may catch the signal, clear up and then die of it. The end of its input must not come first.
                waitUntil(() -> false);
            }
        }
        return true;
    }

    private void waitUntil(Condition condition) throws IOException {
        while (!sed.hasTakenInput() && !isOver()) {
            pause();
        }
        stopSwitch.startClock();
        while (!isOver() && !condition.holds() && stopSwitch.elapsed().compareTo(stopSwitch.longestWait()) < 0) {
            pause();
        }
        stopSwitch.startClock();
    }

    private boolean isOver() {
        return sed.hasEnded() || stopSwitch.cause().isPresent();
    }

    static void pause() {
        LockSupport.parkNanos(POLL_INTERVAL.toNanos());
    }

    private Bytes look(Event.Await await) throws IOException {
        return await.file().isEmpty() ? sed.output() : read(ByteNames.resolve(request.directory(), await.file()));
    }

    /** What a regular file holds just now; nothing, if there is no such file. */
    static Bytes read(Path file) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return Bytes.EMPTY;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Bytes.of(in.readNBytes(StopSwitch.MAX_OUTPUT_BYTES));
        } catch (IOException e) {
            return Bytes.EMPTY;
        }
    }

    private boolean rewrite(Event.Rewrite rewrite) {
        Path file = ByteNames.resolve(request.directory(), rewrite.file());
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.write(file, rewrite.content().toArray());
            return true;
        } catch (IOException e) {
            // The sed has put something in the way, which the checks on its directory will show.
            return false;
        }
    }
}
