package org.sedspec.lint.rewrite;

import java.util.List;
import java.util.Optional;
import org.sedspec.lint.command.Splice;

/**
 * What to do about a finding.
 *
 * @param advice in words; empty if there is none to give
 * @param rewrite the change itself, where one is sure to keep the meaning
 */
public record Remedy(String advice, Optional<Rewrite> rewrite) {
    public static final Remedy NONE = advise("");

    public static Remedy advise(String advice) {
        return new Remedy(advice, Optional.empty());
    }

    static Remedy of(String advice, Splice... splices) {
        return of(advice, Optional.of(List.of(splices)));
    }

    static Remedy of(String advice, Optional<List<Splice>> splices) {
        return new Remedy(advice, splices.map(Rewrite::of));
    }

    /** The rewrite only if the condition holds, and the advice in any case. */
    public Remedy onlyIf(boolean condition) {
        return condition ? this : advise(advice);
    }
}
