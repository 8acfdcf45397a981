package org.sedspec.reports.summary;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.sedspec.features.Level;
import org.sedspec.reports.results.ClauseResult;
import org.sedspec.reports.results.Verdict;

/** The clauses of one level, counted by verdict. There is no sum across levels or verdicts: it would mean nothing. */
public record Tally(Level level, int passed, int failed, int observed, int skipped, int untestable) {

    public static Tally of(Level level, Collection<ClauseResult> clauses) {
        List<Verdict> verdicts = clauses.stream()
                .filter(clause -> clause.level() == level)
                .map(ClauseResult::verdict)
                .toList();
        return new Tally(
                level,
                Collections.frequency(verdicts, Verdict.PASS),
                Collections.frequency(verdicts, Verdict.FAIL),
                Collections.frequency(verdicts, Verdict.OBSERVED),
                Collections.frequency(verdicts, Verdict.SKIP),
                Collections.frequency(verdicts, Verdict.UNTESTABLE));
    }

    /** The clauses that either passed or failed. */
    public int judged() {
        return passed + failed;
    }

    public boolean isEmpty() {
        return judged() + observed + skipped + untestable == 0;
    }

    /** "168 pass, 12 fail, 2 skipped"; what is zero is left out. */
    public String describe() {
        List<String> parts = new ArrayList<>();
        int[] counts = {passed, failed, observed, skipped, untestable};
        String[] words = {"pass", "fail", "observed", "skipped", "untestable"};
        for (int at = 0; at < counts.length; at++) {
            if (counts[at] > 0) {
                parts.add(counts[at] + " " + words[at]);
            }
        }
        return parts.isEmpty() ? "none" : String.join(", ", parts);
    }
}
