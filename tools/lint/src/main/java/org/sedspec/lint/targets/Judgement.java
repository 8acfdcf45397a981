package org.sedspec.lint.targets;

import java.util.List;

/** What the targets make of one command. */
public record Judgement(List<TargetFinding> findings, Coverage coverage) {
    /** How much of the command could be judged. */
    public enum Coverage {
        WHOLE,
        /** It has unknown pieces, or a construct that no scenario shows on one of the targets. */
        PART,
        /** Of its script, nothing is known. */
        NONE
    }
}
