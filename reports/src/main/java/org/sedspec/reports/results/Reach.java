package org.sedspec.reports.results;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * How many of some real commands a fault or a clause bears on.
 *
 * @param estimated whether it is a guess at how many break; otherwise it is a count of those that use a construct
 * @param usersOwn whether the commands are the user's, and not those that the suite counted
 */
public record Reach(int commands, int of, boolean estimated, boolean usersOwn) {
    /** "about 11% of real commands use this". */
    public String words() {
        return estimated ? "probably breaks " + share() : share() + " use this";
    }

    /** "about 11% of real commands". */
    public String share() {
        return (isTiny() ? "" : "about ") + percent() + (usersOwn ? " of your commands" : " of real commands");
    }

    /** "11%", "0.4%" or "under 0.1%". */
    public String percent() {
        double percent = 100.0 * commands / of;
        return isTiny()
                ? "under 0.1%"
                : BigDecimal.valueOf(percent)
                                .round(new MathContext(percent < 10 ? 1 : 2))
                                .stripTrailingZeros()
                                .toPlainString()
                        + "%";
    }

    private boolean isTiny() {
        return 1000L * commands < of;
    }
}
