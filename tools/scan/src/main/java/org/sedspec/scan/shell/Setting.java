package org.sedspec.scan.shell;

import java.util.OptionalInt;
import org.sedspec.scan.system.Systems;

/** What the code round a command says about it. The parts are those of {@link org.sedspec.scan.SedCommand}. */
record Setting(Systems systems, OptionalInt alternatives, boolean inCLocale, boolean indirect) {
    Setting on(Systems narrower) {
        return new Setting(systems.and(narrower), alternatives, inCLocale, indirect);
    }

    /** For a program that says itself which sed it is. */
    Setting always(Systems named) {
        return new Setting(named, alternatives, inCLocale, indirect);
    }

    Setting among(int group) {
        return new Setting(systems, OptionalInt.of(group), inCLocale, indirect);
    }

    Setting withCLocale() {
        return new Setting(systems, alternatives, true, indirect);
    }

    Setting asIndirect() {
        return new Setting(systems, alternatives, inCLocale, true);
    }
}
