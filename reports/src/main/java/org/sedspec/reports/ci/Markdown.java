package org.sedspec.reports.ci;

import gg.jte.html.escape.Escape;
import gg.jte.output.StringOutput;
import java.util.List;
import java.util.regex.Pattern;
import org.sedspec.reports.text.SafeText;
import org.sedspec.reports.text.TitlePart;

/**
 * Builds GitHub's Markdown, a block at a time. Blocks take inline Markdown, so escape untrusted text with {@link
 * #text} or {@link #code} first.
 */
final class Markdown {
    /** The characters that can start inline markup, or turn plain text into a link or a mention. */
    private static final Pattern ACTIVE = Pattern.compile("[\\\\`*_\\[\\]|~$#!@]|:(?=\\S)|(?<=[wW]{3})\\.");

    private static final Pattern PLAIN_CODE = Pattern.compile("[A-Za-z0-9 ._/=-]+");

    private final StringBuilder blocks = new StringBuilder();

    static String text(String foreign) {
        return html(ACTIVE.matcher(SafeText.line(foreign)).replaceAll("\\\\$0"));
    }

    static String code(String foreign) {
        return PLAIN_CODE.matcher(foreign).matches() ? "`" + foreign + "`" : text(foreign);
    }

    /** A title in which script text stands between backquotes. */
    static String title(String foreign) {
        StringBuilder inline = new StringBuilder();
        for (TitlePart stretch : TitlePart.split(foreign)) {
            boolean tagged =
                    stretch.code() && !PLAIN_CODE.matcher(stretch.text()).matches();
            inline.append(
                    tagged
                            ? "<code>" + text(stretch.text()) + "</code>"
                            : stretch.code() ? code(stretch.text()) : text(stretch.text()));
        }
        return inline.toString();
    }

    private static String html(String text) {
        StringOutput escaped = new StringOutput(text.length() + 16);
        Escape.htmlContent(text, escaped);
        return escaped.toString();
    }

    void block(String inline) {
        blocks.append(blocks.isEmpty() ? "" : "\n").append(inline).append('\n');
    }

    /** The first {@code leftAligned} columns hold words, and the others numbers. */
    void table(List<String> header, int leftAligned, List<List<String>> rows) {
        block(row(header) + "\n|" + "---|".repeat(leftAligned) + "--:|".repeat(header.size() - leftAligned));
        rows.forEach(cells -> blocks.append(row(cells)).append('\n'));
    }

    private static String row(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |";
    }

    /** A collapsed block. Both the title and the lines are escaped. */
    void details(String title, String lines) {
        block("<details><summary>" + html(SafeText.line(title)) + "</summary>");
        block("<pre>\n" + html(SafeText.lines(lines)) + "</pre>");
        block("</details>");
    }

    @Override
    public String toString() {
        return blocks.toString();
    }
}
