package org.sedspec.reports.summary;

import java.util.ArrayList;
import java.util.List;
import org.sedspec.reports.results.BaselineComparison;
import org.sedspec.reports.text.English;

/** One way in which a run departs from its baseline: the ids, and what to do next. */
public record BaselineChange(Kind kind, String heading, String advice, List<String> ids) {

    /** The ways in which a run can differ from its baseline. */
    public enum Kind {
        NEW_FAILURE,
        /** A failure on a scenario that is newer than the baseline. */
        ADDED_SINCE,
        UNEXPECTED_PASS,
        UNKNOWN_ID
    }

    static List<BaselineChange> allOf(BaselineComparison baseline) {
        String file = baseline.file();
        List<BaselineChange> all = new ArrayList<>();
        all.add(of(
                Kind.NEW_FAILURE,
                "Not listed in " + file + ". Fix the sed, or accept the failure: run again with --update-baseline.",
                baseline.regressions()));
        int added = baseline.addedSince().size();
        all.add(new BaselineChange(
                Kind.ADDED_SINCE,
                English.count(added, "failure") + (added == 1 ? " on a scenario" : " on scenarios")
                        + " newer than the baseline",
                "The catalog has grown since " + file
                        + " was written, so this is no regression. Fix the sed, or accept the failure: run again with --update-baseline.",
                baseline.addedSince()));
        all.add(of(
                Kind.UNEXPECTED_PASS,
                "Listed in " + file + " but passing now. Delete the entry, or run again with --update-baseline.",
                baseline.unexpectedPasses()));
        all.add(of(
                Kind.UNKNOWN_ID,
                "Listed in " + file + " but not a scenario that can fail here. Correct or delete the entry, or run"
                        + " again with --update-baseline.",
                baseline.unknownIds()));
        all.removeIf(notice -> notice.ids.isEmpty());
        return all;
    }

    private static BaselineChange of(Kind kind, String advice, List<String> ids) {
        return new BaselineChange(
                kind, English.count(ids.size(), English.of(kind).replace('-', ' ')), advice, ids);
    }
}
