package org.sedspec.features;

import java.util.Arrays;
import java.util.Optional;

/** A text that a sed can be judged by. */
public enum Profile {
    POSIX_2017("posix-2017", "POSIX 2017"),
    POSIX_2024("posix-2024", "POSIX 2024"),
    PSED("psed", "psed"),
    QNX("qnx", "QNX");

    private final String id;
    private final String textName;

    Profile(String id, String textName) {
        this.id = id;
        this.textName = textName;
    }

    /** The name in tags, options and results. */
    public String id() {
        return id;
    }

    /** The name in a Source line. */
    public String textName() {
        return textName;
    }

    public boolean isPosix() {
        return this == POSIX_2017 || this == POSIX_2024;
    }

    public static Optional<Profile> withId(String id) {
        return Arrays.stream(values()).filter(profile -> profile.id.equals(id)).findFirst();
    }

    @Override
    public String toString() {
        return id;
    }
}
