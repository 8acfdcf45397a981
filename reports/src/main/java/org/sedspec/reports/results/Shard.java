package org.sedspec.reports.results;

import java.util.List;

/**
 * Part {@code index} of {@code count}, counted from 1. The two lists give the ids of all that was selected before the
 * split, in catalog order: shards belong together only if these agree, and merging restores this order.
 */
public record Shard(int index, int count, List<String> clauses, List<String> scenarios) {
    public Shard {
        clauses = List.copyOf(clauses);
        scenarios = List.copyOf(scenarios);
    }

    /** As {@code --shard} takes it. */
    public String label() {
        return index + "/" + count;
    }
}
