package org.sedspec.fuzzer;

/**
 * What a search did.
 *
 * @param runs the fair cases that were taken
 * @param customary those of them that rely on a custom
 * @param skipped those of them that were not run, since they hold what made the sed hang or flood
 * @param rejected the further cases that were made and not taken
 */
public record CaseCounts(int runs, int customary, int skipped, long rejected, int differences, End end) {
    /** Why the search ended. */
    public enum End {
        COMPLETE,
        INTERRUPTED,
        /** The sed hung or flooded for one cause after another. */
        RAN_AWAY
    }
}
