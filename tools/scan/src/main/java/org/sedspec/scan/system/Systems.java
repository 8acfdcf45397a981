package org.sedspec.scan.system;

import java.util.EnumSet;
import java.util.Set;

/**
 * Where a command runs.
 *
 * @param onlySome whether it is meant for just some of these kinds, and the file does not show which
 */
public record Systems(Set<SedKind> kinds, boolean onlySome) {
    public static final Systems ALL = of(SedKind.values());
    public static final Systems SOME = ALL.some();
    public static final Systems NONE = of();
    public static final Systems GNU = of(SedKind.GNU);
    public static final Systems BUSYBOX = of(SedKind.BUSYBOX);
    public static final Systems MACOS = of(SedKind.MACOS);
    public static final Systems LINUX = of(SedKind.GNU, SedKind.BUSYBOX);

    public static Systems of(SedKind... kinds) {
        return new Systems(Set.of(kinds), false);
    }

    public Systems some() {
        return new Systems(kinds, true);
    }

    public Systems and(Systems other) {
        Set<SedKind> both = EnumSet.allOf(SedKind.class);
        both.retainAll(kinds);
        both.retainAll(other.kinds);
        return new Systems(both, onlySome || other.onlySome);
    }

    public Systems or(Systems other) {
        Set<SedKind> either = EnumSet.noneOf(SedKind.class);
        either.addAll(kinds);
        either.addAll(other.kinds);
        return new Systems(either, !equals(ALL) && !other.equals(ALL) && (onlySome || other.onlySome));
    }

    public Systems others() {
        Set<SedKind> rest = EnumSet.allOf(SedKind.class);
        rest.removeAll(kinds);
        return new Systems(rest, onlySome);
    }
}
