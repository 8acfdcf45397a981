package org.sedspec.reports.spec;

import org.sedspec.reports.results.Reach;

/**
 * How many real commands use the construct that a clause is about.
 *
 * @param construct its name; script text stands in backquotes
 */
public record ClauseShare(String construct, Reach reach) {
    /** "about 11% of real commands use `c`". */
    public String words() {
        return reach.share() + " use " + construct;
    }
}
