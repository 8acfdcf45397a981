package org.sedspec.reports.text;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sedspec.reports.results.Mismatch;

/** Expected lines set beside actual ones, with long runs of equal lines left out. */
public final class Diff {
    private static final int CONTEXT = 3;
    /** The diff takes quadratic time at worst, so it sees only this many lines from the first that differs. */
    private static final int WINDOW = 300;

    private final List<Row> rows = new ArrayList<>();

    /** A side is null where only the other has a line. */
    public record Row(@Nullable Line expected, @Nullable Line actual, boolean differs) {}

    private Diff() {}

    /** At most {@code limit} rows and one more that counts the rest. The first difference is always among them. */
    public static List<Row> of(Mismatch.OfBytes mismatch, int limit) {
        List<String> expected = Line.split(mismatch.expected());
        List<String> actual = Line.split(mismatch.actual());
        int start = 0;
        while (start < Math.min(expected.size(), actual.size())
                && expected.get(start).equals(actual.get(start))) {
            start++;
        }
        Diff diff = new Diff();
        diff.equal(expected.subList(0, start));
        List<String> left = window(expected, start);
        List<String> right = window(actual, start);
        int done = 0;
        for (AbstractDelta<String> delta : DiffUtils.diff(left, right).getDeltas()) {
            diff.equal(left.subList(done, delta.getSource().getPosition()));
            diff.changed(delta.getSource().getLines(), delta.getTarget().getLines());
            done = delta.getSource().getPosition() + delta.getSource().size();
        }
        diff.equal(left.subList(done, left.size()));
        return diff.first(Math.max(limit, 2 * CONTEXT + 2));
    }

    private static List<String> window(List<String> lines, int start) {
        List<String> window = new ArrayList<>(lines.subList(start, Math.min(lines.size(), start + WINDOW)));
        if (start + WINDOW < lines.size()) {
            window.add(Line.gap(lines.size() - start - WINDOW).text());
        }
        return window;
    }

    private void equal(List<String> lines) {
        int hidden = lines.size() - 2 * CONTEXT;
        for (int at = 0; at < lines.size(); at++) {
            boolean gap = at == CONTEXT && hidden > 1;
            Line line = gap ? Line.gap(hidden) : Line.of(lines.get(at));
            rows.add(new Row(line, line, false));
            at += gap ? hidden - 1 : 0;
        }
    }

    private void changed(List<String> expected, List<String> actual) {
        for (int at = 0; at < Math.max(expected.size(), actual.size()); at++) {
            if (at >= actual.size()) {
                rows.add(new Row(Line.of(expected.get(at)), null, true));
            } else if (at >= expected.size()) {
                rows.add(new Row(null, Line.of(actual.get(at)), true));
            } else {
                String left = expected.get(at);
                String right = actual.get(at);
                rows.add(new Row(Line.against(left, right), Line.against(right, left), true));
            }
        }
    }

    private List<Row> first(int limit) {
        if (rows.size() <= limit + 1) {
            return rows;
        }
        List<Row> kept = new ArrayList<>(rows.subList(0, limit));
        List<Row> rest = rows.subList(limit, rows.size());
        Line more = Line.of("«and more»");
        kept.add(new Row(
                rest.stream().anyMatch(row -> row.expected() != null) ? more : null,
                rest.stream().anyMatch(row -> row.actual() != null) ? more : null,
                false));
        return kept;
    }
}
