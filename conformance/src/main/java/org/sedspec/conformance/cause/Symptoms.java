package org.sedspec.conformance.cause;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.Mismatch;

/**
 * How a sed failed a scenario.
 *
 * @param diagnostic the first line on standard error, without the sed's name and with N for each number; or empty
 * @param slip the one small thing in which the output is wrong, such as "loses empty lines"; or empty
 */
record Symptoms(FailureKind kind, String diagnostic, String slip) {

    private static final int LONGEST_DIAGNOSTIC = 120;
    private static final Pattern NUMBER = Pattern.compile("[0-9]+");
    private static final Pattern PROGRAM = Pattern.compile("^[^\\s:]+: ");

    /** Something so small that outputs which differ in nothing else have one fault. */
    private enum Detail {
        LAST_NEWLINE("a newline at the end", "\\n+\\z"),
        CARRIAGE_RETURNS("carriage returns", "«CR»"),
        EMPTY_LINES("empty lines", "^\\n"),
        TRAILING_BLANKS("trailing blanks", "(?: |«TAB»|«SP»)++$"),
        LEADING_BLANKS("leading blanks", "^(?: |«TAB»|«SP»)++"),
        BLANKS("blanks", " |«TAB»|«SP»"),
        NEWLINES("newlines", "\\n"),
        BACKSLASHES("backslashes", "\\\\");

        private final String words;
        private final Pattern pattern;

        Detail(String words, String regex) {
            this.words = words;
            this.pattern = Pattern.compile(regex, Pattern.UNIX_LINES | Pattern.MULTILINE);
        }

        String removeFrom(String text) {
            return pattern.matcher(text).replaceAll("");
        }
    }

    static Symptoms of(@Nullable Evidence evidence) {
        if (evidence == null) {
            return new Symptoms(FailureKind.OTHER, "", "");
        }
        FailureKind kind = FailureKind.of(evidence);
        return new Symptoms(
                kind,
                kind == FailureKind.HANG ? "" : diagnostic(evidence.stderr().text()),
                kind == FailureKind.OUTPUT || kind == FailureKind.FILE
                        ? wrongBytes(evidence).map(Symptoms::slip).orElse("")
                        : "");
    }

    /** The first output or file that differs from what was expected. */
    static Optional<Mismatch.OfBytes> wrongBytes(Evidence evidence) {
        return evidence.mismatches().stream()
                .filter(Mismatch.OfBytes.class::isInstance)
                .map(Mismatch.OfBytes.class::cast)
                .findFirst();
    }

    private static String diagnostic(String stderr) {
        String line =
                PROGRAM.matcher(stderr.strip().lines().findFirst().orElse("")).replaceFirst("");
        return NUMBER.matcher(line.substring(0, Math.min(line.length(), LONGEST_DIAGNOSTIC)))
                .replaceAll("N");
    }

    private static String slip(Mismatch.OfBytes mismatch) {
        String expected = mismatch.expected().text();
        String actual = mismatch.actual().text();
        for (Detail detail : Detail.values()) {
            if (detail.removeFrom(expected).equals(detail.removeFrom(actual))) {
                return (actual.length() < expected.length() ? "loses " : "adds ") + detail.words;
            }
        }
        return "";
    }
}
