package org.sedspec.features;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** How firmly a profile holds a clause, from the firmest down. */
public enum Level {
    /** The text demands it. */
    REQUIRED,
    /** The text is silent, but mainstream seds agree and scripts rely on it. */
    CUSTOMARY,
    /** Unspecified, undefined, implementation-defined or an extension: recorded, never judged. */
    OPEN;

    /** The name in tags, options and results. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether a failure at this level fails a run with {@code --level gate}. */
    public boolean countsAt(Level gate) {
        return this != OPEN && compareTo(gate) <= 0;
    }

    public static Optional<Level> withId(String id) {
        return Arrays.stream(values()).filter(level -> level.id().equals(id)).findFirst();
    }

    /** A level that a run can be held to. */
    public static Level ofGate(String id) {
        return withId(id)
                .filter(level -> level != OPEN)
                .orElseThrow(() -> new IllegalArgumentException("the level is required or customary, not " + id));
    }

    @Override
    public String toString() {
        return id();
    }
}
