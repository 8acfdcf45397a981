package org.sedspec.reports.results;

import java.util.List;
import java.util.Map;

/**
 * Part {@code index} of {@code count}, counted from 1. The two lists give the ids of all that was selected before the
 * split, in catalog order: shards belong together only if these agree, and merging restores this order.
 *
 * @param clues by id, what each scenario of this part uses: with it, merged shards give the causes of a whole run
 */
public record Shard(
        int index, int count, List<String> clauses, List<String> scenarios, Map<String, List<String>> clues) {
    public Shard {
        clauses = List.copyOf(clauses);
        scenarios = List.copyOf(scenarios);
        clues = Map.copyOf(clues);
    }

    public Shard(int index, int count, List<String> clauses, List<String> scenarios) {
        this(index, count, clauses, scenarios, Map.of());
    }

    public Shard withClues(Map<String, List<String>> found) {
        return new Shard(index, count, clauses, scenarios, found);
    }

    /** As {@code --shard} takes it. */
    public String label() {
        return index + "/" + count;
    }
}
