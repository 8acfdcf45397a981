package org.sedspec.reports.console;

import java.util.List;
import org.sedspec.reports.console.ConsoleText.Style;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.Excerpt;
import org.sedspec.reports.results.Mismatch;
import org.sedspec.reports.results.ScenarioInput;
import org.sedspec.reports.text.Diff;
import org.sedspec.reports.text.ExcerptLines;
import org.sedspec.reports.text.Line;

/** The evidence of one failure as plain lines: what the sed was given, expected and actual, and the line to paste. */
public final class FailureText {
    private static final String INDENT = "    ";
    private static final int LABEL_WIDTH = 11;
    private static final int MOST_LINES = 10;
    private static final int MOST_DIAGNOSTIC_LINES = 3;
    private static final int MOST_MISMATCHES = 4;

    private final ConsoleText screen;

    FailureText(ConsoleText screen) {
        this.screen = screen;
    }

    /** Without colour, for the reports that quote it. */
    public static String of(Evidence evidence) {
        ConsoleText screen = new ConsoleText(false);
        new FailureText(screen).print(evidence);
        return screen.toString();
    }

    void print(Evidence evidence) {
        for (ScenarioInput input : evidence.given()) {
            block(input.label(), input.content(), MOST_LINES);
        }
        List<Mismatch> mismatches = evidence.mismatches();
        if (mismatches.isEmpty() && evidence.ending().isBreakdown()) {
            screen.add(INDENT)
                    .add(Style.WARNING, "the sed " + evidence.ending().describe())
                    .end();
        }
        mismatches.stream().limit(MOST_MISMATCHES).forEach(this::mismatch);
        if (mismatches.size() > MOST_MISMATCHES) {
            label("")
                    .add(Style.FAINT, "  and " + (mismatches.size() - MOST_MISMATCHES) + " more that differ")
                    .end();
        }
        if (evidence.showsOutput()) {
            block("stdout", evidence.stdout(), MOST_DIAGNOSTIC_LINES);
        }
        if (!evidence.stderr().text().isEmpty()) {
            block("stderr", evidence.stderr(), MOST_DIAGNOSTIC_LINES);
        }
        if (!evidence.isQuotable() && !evidence.reproduce().isEmpty()) {
            screen.add(INDENT)
                    .add(Style.FAINT, "to reproduce: the line is long; copy it from index.html")
                    .end();
        } else if (!evidence.reproduce().isEmpty()) {
            screen.add(INDENT).add(Style.FAINT, "to reproduce:").end();
            screen.add(INDENT + "  ").add(evidence.reproduce()).end();
        }
    }

    private void mismatch(Mismatch mismatch) {
        screen.add(INDENT).add(Style.WARNING, mismatch.what() + ":").end();
        if (mismatch instanceof Mismatch.OfBytes bytes) {
            List<Diff.Row> rows = Diff.of(bytes, MOST_LINES);
            side("  expected", rows, true);
            side("  actual", rows, false);
        } else if (mismatch instanceof Mismatch.InWords words) {
            label("  expected")
                    .add("  ")
                    .add(Style.GOOD, Line.of(words.expected()))
                    .end();
            label("  actual").add("  ").add(Style.BAD, Line.of(words.actual())).end();
        }
    }

    private void side(String name, List<Diff.Row> rows, boolean expected) {
        String label = name;
        for (Diff.Row row : rows) {
            Line line = expected ? row.expected() : row.actual();
            if (line != null) {
                Style style = !row.differs() ? Style.PLAIN : expected ? Style.GOOD : Style.BAD;
                String sign = !row.differs() ? "  " : expected ? "- " : "+ ";
                label(label).add(style, sign).add(style, visible(line)).end();
                label = "";
            }
        }
        if (!label.isEmpty()) {
            label(label).add(Style.FAINT, "  (nothing)").end();
        }
    }

    private void block(String label, Excerpt content, int limit) {
        List<Line> lines = ExcerptLines.of(content, limit);
        boolean fits = label.length() < LABEL_WIDTH;
        if (!fits) {
            screen.add(INDENT).add(Style.FAINT, label).end();
        }
        if (lines.isEmpty()) {
            label(fits ? label : "").add(Style.FAINT, "  (nothing)").end();
        }
        for (int at = 0; at < lines.size(); at++) {
            label(at == 0 && fits ? label : "")
                    .add("  ")
                    .add(Style.PLAIN, visible(lines.get(at)))
                    .end();
        }
    }

    /** Marks an empty line at the end of a block, which would otherwise look like the gap between blocks. */
    private static Line visible(Line line) {
        return line.pieces().isEmpty() ? Line.of("«EMPTY»") : line;
    }

    private ConsoleText label(String label) {
        return screen.add(INDENT).column(Style.FAINT, label, LABEL_WIDTH);
    }
}
