package org.sedspec.features.steps;

import java.util.List;
import java.util.stream.Stream;

/** The signals that a scenario may name. Each ends a process by default, and has the same number on every system. */
public enum Signal {
    HUP(1),
    INT(2),
    PIPE(13),
    ALRM(14),
    TERM(15);

    private final int number;

    Signal(int number) {
        this.number = number;
    }

    public int number() {
        return number;
    }

    static Signal named(String name) {
        return Stream.of(values())
                .filter(signal -> signal.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the signal must be one of " + List.of(values()) + ", not " + name));
    }
}
