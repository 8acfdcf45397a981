package org.sedspec.conformance.cause;

import java.util.Comparator;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.Mismatch;

/** The broad way in which a sed failed a scenario, with what a title says of a construct and of the sed as a whole. */
enum FailureKind {
    CRASH("makes sed crash", "crashes"),
    HANG("makes sed run without end", "runs without end"),
    UNSTEADY("gives results that vary", "gives results that vary"),
    REFUSAL("is refused", "stops with an error"),
    NO_ERROR("draws no error", "reports no error"),
    OUTPUT("gives wrong output", "gives wrong output"),
    FILE("leaves the wrong files", "leaves the wrong files"),
    UNREAD("leaves the input at the wrong place", "leaves the input at the wrong place"),
    STATUS("gives the wrong exit status", "gives the wrong exit status"),
    NO_DIAGNOSTIC("draws no diagnostic", "writes no diagnostic"),
    NEEDLESS_DIAGNOSTIC("draws a needless diagnostic", "writes a needless diagnostic"),
    WRONG_DIAGNOSTIC("draws the wrong diagnostic", "writes the wrong diagnostic"),
    OTHER("goes wrong", "goes wrong");

    private final String ofConstruct;
    private final String ofSed;

    FailureKind(String ofConstruct, String ofSed) {
        this.ofConstruct = ofConstruct;
        this.ofSed = ofSed;
    }

    /** The first that fits, in the order of the constants. */
    static FailureKind of(Evidence evidence) {
        return switch (evidence.ending().kind()) {
            case SIGNALLED, CRASHED -> CRASH;
            case TIMED_OUT, FLOODED -> HANG;
            case UNSTEADY -> UNSTEADY;
            default ->
                evidence.mismatches().stream()
                        .map(mismatch -> of(mismatch, evidence))
                        .min(Comparator.naturalOrder())
                        .orElse(OTHER);
        };
    }

    private static FailureKind of(Mismatch mismatch, Evidence evidence) {
        String what = mismatch.what();
        String expected = mismatch instanceof Mismatch.InWords words ? words.expected() : "";
        boolean silent = evidence.stderr().text().isEmpty();
        if (what.equals("status") || what.equals("translation")) {
            if (evidence.ending().number() == 0) {
                return silent ? NO_ERROR : STATUS;
            }
            boolean gaveUp = !silent
                    || (evidence.stdout().text().isEmpty()
                            && evidence.mismatches().size() > 1);
            return gaveUp && (expected.equals("0") || what.equals("translation")) ? REFUSAL : STATUS;
        } else if (what.equals("standard error")) {
            return silent ? NO_DIAGNOSTIC : expected.equals("nothing") ? NEEDLESS_DIAGNOSTIC : WRONG_DIAGNOSTIC;
        } else if (what.startsWith("standard output")) {
            boolean gaveUp = !silent
                    && evidence.ending().number() != 0
                    && evidence.stdout().text().isEmpty();
            return gaveUp ? REFUSAL : OUTPUT;
        }
        return what.contains("file") ? FILE : what.equals("unread input") ? UNREAD : OTHER;
    }

    /** Whether naming it is enough to say what to fix. "Gives wrong output" is not. */
    boolean isSpecific() {
        return switch (this) {
            case CRASH, HANG, REFUSAL, NO_ERROR, NO_DIAGNOSTIC, NEEDLESS_DIAGNOSTIC -> true;
            default -> false;
        };
    }

    String ofConstruct() {
        return ofConstruct;
    }

    String ofSed() {
        return ofSed;
    }
}
