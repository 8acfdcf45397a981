package org.sedspec.reports.text;

import java.util.ArrayList;
import java.util.List;
import org.sedspec.reports.results.Excerpt;

/** An excerpt as lines to show. */
public final class ExcerptLines {
    private ExcerptLines() {}

    /** At most about {@code limit} lines: those past it are counted in a last one. */
    public static List<Line> of(Excerpt excerpt, int limit) {
        List<String> texts = Line.split(excerpt);
        int shown = texts.size() > limit + 1 ? limit : texts.size();
        List<Line> lines = new ArrayList<>();
        for (String text : texts.subList(0, shown)) {
            lines.add(Line.of(text));
        }
        if (shown < texts.size()) {
            lines.add(Line.gap(texts.size() - shown));
        }
        return lines;
    }
}
