package org.sedspec.lint.targets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.lint.LintFinding;
import org.sedspec.lint.Linter;
import org.sedspec.lint.ScriptFiles;
import org.sedspec.lint.command.SedLine;
import org.sedspec.lint.rule.Rule;
import org.sedspec.portability.TargetProfile;
import org.sedspec.portability.posix.RunIssue;

/**
 * The constructs in a script: what the lint finds that POSIX.1-2024 does not promise. A range such as {@code a-z} is
 * none, since it depends on the locale and not on the sed.
 *
 * @param filled the script with something that parses in place of each unknown piece
 * @param fault where and why it does not parse all the same
 */
record ScriptConstructs(String filled, boolean extended, List<ConstructUse> constructs, Optional<ConstructUse> fault) {
    private static final Linter LINTER = new Linter(TargetProfile.POSIX_2024, List.of(), ScriptFiles.of(Map.of()));

    /** An unknown piece is taken for text if it can be, or else for a number, or else for a command. */
    private static final String FILLERS = "X1p";

    private static final int MOST_TRIES = 8;

    static ScriptConstructs of(CallReading reading, boolean extended) {
        String script = reading.script();
        StringBuilder filled = new StringBuilder(SedCall.filled(script, FILLERS.charAt(0)));
        for (int tries = 1; ; tries++) {
            List<ConstructUse> constructs = new ArrayList<>();
            int fault = collect(reading, filled.toString(), extended, constructs);
            if (fault < 0) {
                return new ScriptConstructs(filled.toString(), extended, constructs, Optional.empty());
            }
            // The fault of an interval is placed at its brace, two characters before the count.
            int piece = SedCall.filled(script, SedCall.UNKNOWN).lastIndexOf(SedCall.UNKNOWN, fault + 2);
            int next = piece < 0 ? FILLERS.length() : FILLERS.indexOf(filled.charAt(piece)) + 1;
            if (next == FILLERS.length() || tries == MOST_TRIES) {
                ConstructUse malformed = constructs.remove(constructs.size() - 1);
                return new ScriptConstructs(filled.toString(), extended, constructs, Optional.of(malformed));
            }
            filled.setCharAt(piece, FILLERS.charAt(next));
        }
    }

    /** Returns the offset of a syntax error, which is then the last construct, or else -1. */
    private static int collect(CallReading reading, String script, boolean extended, List<ConstructUse> constructs) {
        SedLine line = LINTER.read(words(reading, script, extended));
        Optional<ConstructUse> malformed = Optional.empty();
        int fault = -1;
        Linter.Review review = LINTER.review(line);
        CommonConstructs common = new CommonConstructs(reading, extended, constructs);
        review.script().ifPresent(parsed -> parsed.commands().forEach(common::addFrom));
        for (LintFinding finding : review.findings()) {
            if (finding.position().source().equals(SedLine.SOURCE)) {
                continue;
            }
            int start = reading.offset(finding.position());
            int end = Math.min(start + finding.text().length(), script.length());
            Place place = reading.place(start, end).orElseThrow();
            String clause = finding.ruling().clause();
            if (finding.isSyntaxError()) {
                fault = start;
                malformed = Optional.of(new ConstructUse(
                        ConstructUse.Part.SCRIPT, "", finding.message(), clause, place, finding.suggestion()));
            } else if (finding.issue() != ScriptIssue.RANGE_IN_LOCALE
                    && !restsOnUnknown(finding, reading.script(), start, end)
                    && !hasOutputToItself(finding, reading)) {
                ConstructUse.Part part = finding.issue() instanceof RunIssue || finding.issue() instanceof Rule.Issue
                        ? ConstructUse.Part.RUN
                        : ConstructUse.Part.SCRIPT;
                constructs.add(
                        new ConstructUse(part, key(finding), name(finding), clause, place, finding.suggestion()));
            }
        }
        malformed.ifPresent(constructs::add);
        return fault;
    }

    /** The arguments that give sed a script of the same pieces, with only the options that bear on its meaning. */
    static List<String> words(CallReading reading, String script, boolean extended) {
        List<String> words = new ArrayList<>();
        if (reading.has("-n")) {
            words.add("-n");
        }
        if (extended) {
            words.add("-E");
        }
        int start = 0;
        for (CallReading.Piece piece : reading.pieces()) {
            words.add("-e");
            words.add(script.substring(start, start + piece.text().length()));
            start += piece.text().length() + 1;
        }
        return words;
    }

    /** What a long RE says cannot matter to a limit on its length. */
    private static String key(LintFinding finding) {
        return finding.issue().name() + " "
                + (finding.issue() == ScriptIssue.LONG_REGEX
                        ? ""
                        : finding.construct().spelling());
    }

    /** Seds differ on w /dev/stdout in how it mixes with their other output, and under -i they have none. */
    private static boolean hasOutputToItself(LintFinding finding, CallReading reading) {
        return finding.issue() == ScriptIssue.DEVICE_FILE_NAME
                && finding.text().equals("/dev/stdout")
                && reading.has("-i");
    }

    /** An unknown piece may end in a semicolon, or start with a newline. */
    private static boolean restsOnUnknown(LintFinding finding, String script, int start, int end) {
        if (finding.issue() == ScriptIssue.ONE_LINE_TEXT) {
            return script.substring(Math.max(0, start - 1)).matches("(?s)[aic]?\\\\?[\uFDD0\uFDD1].*");
        }
        boolean escape = finding.text().startsWith("\\");
        boolean label =
                finding.ruling().clause().startsWith("label.") && finding.text().contains(";");
        return !label
                && SedCall.hasUnknown(script.substring(
                        escape ? start : Math.max(0, start - 1), Math.min(script.length(), Math.max(end, start + 1))));
    }

    private static String name(LintFinding finding) {
        if (finding.text().matches("\\\\[^\n]{1,5}")) {
            return finding.text()
                    + (finding.ruling().clause().startsWith("bracket.") ? " in a bracket expression" : "");
        }
        if (finding.issue() == ScriptIssue.DEVICE_FILE_NAME) {
            return finding.text();
        } else if (finding.issue() == ScriptIssue.ONE_LINE_TEXT) {
            return "text on the same line as a, i or c";
        } else if (finding.issue() == ScriptIssue.LABEL_CHARACTERS
                && finding.text().equals(";")) {
            return "';' after a label or a branch";
        } else if (finding.ruling().clause().equals("append-next.end-of-input")) {
            return "N on the last line";
        }
        return finding.ruling().description().replaceAll("^on some input, |, but .*", "");
    }
}
