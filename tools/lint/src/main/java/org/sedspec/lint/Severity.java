package org.sedspec.lint;

import org.sedspec.portability.levels.Ruling;

/** How much a finding weighs. */
public enum Severity {
    /** The command may fail, or do something else, on a sed that conforms. */
    ERROR,
    /** The text or custom settles it, or it takes a certain input or locale to matter. */
    WARNING;

    static Severity of(Ruling ruling) {
        return ruling.isUndefined() && !ruling.tolerated() ? ERROR : WARNING;
    }
}
