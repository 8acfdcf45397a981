package org.sedspec.reports.spec;

import org.sedspec.reports.results.Reach;

/**
 * How many real commands bear on a clause: they use the construct that it is about, or can meet the event.
 *
 * @param construct its name; script text stands in backquotes
 * @param written whether a command's text shows it; otherwise it takes the right input too
 */
public record ClauseShare(String construct, boolean written, Reach reach) {
    /** "about 11% of real commands use `c`". */
    public String words() {
        return reach.share() + (written ? " use " : " can meet ") + construct;
    }
}
