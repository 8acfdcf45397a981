package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.Mismatch;

/** What the evidence of a failure says about it, with no help from the reference. */
final class Complaints {

    private static final int LONGEST_DIAGNOSTIC = 120;
    private static final Pattern NUMBER = Pattern.compile("[0-9]+");
    private static final Pattern PROGRAM = Pattern.compile("^[^\\s:]+: ");
    private static final Pattern QUOTED = Pattern.compile("['`\"‘“].*['\"’”]|«[^»]*»");
    private static final Pattern WORD = Pattern.compile("[A-Za-z]{3,}");

    /** Something so small that outputs which differ in nothing else have one fault. */
    private record Trifle(String name, Pattern pattern) {
        Trifle(String name, String regex) {
            this(name, Pattern.compile(regex, Pattern.UNIX_LINES | Pattern.MULTILINE));
        }

        String without(String text) {
            return pattern.matcher(text).replaceAll("");
        }
    }

    private static final List<Trifle> TRIFLES = List.of(
            new Trifle("a newline at the end", "\\n+\\z"),
            new Trifle("carriage returns", "«CR»"),
            new Trifle("empty lines", "^\\n"),
            new Trifle("trailing blanks", "(?: |«TAB»|«SP»)++$"),
            new Trifle("leading blanks", "^(?: |«TAB»|«SP»)++"),
            new Trifle("blanks", " |«TAB»|«SP»"),
            new Trifle("newlines", "\\n"),
            new Trifle("backslashes", "\\\\"));

    private Complaints() {}

    static List<Clue> of(Evidence evidence) {
        Manner manner = Manner.of(evidence);
        List<Clue> clues = new ArrayList<>(List.of(manner.clue()));
        if (manner != Manner.HANG) {
            diagnostic(evidence.stderr().text(), clues);
        }
        if (manner == Manner.OUTPUT || manner == Manner.FILE) {
            for (Mismatch mismatch : evidence.mismatches()) {
                if (mismatch instanceof Mismatch.OfBytes bytes) {
                    difference(bytes.expected().text(), bytes.actual().text(), clues);
                    break;
                }
            }
        }
        return clues;
    }

    private static void diagnostic(String stderr, List<Clue> clues) {
        String line = stderr.strip().lines().findFirst().orElse("");
        line = PROGRAM.matcher(line).replaceFirst("");
        line = NUMBER.matcher(line.substring(0, Math.min(line.length(), LONGEST_DIAGNOSTIC)))
                .replaceAll("N");
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(QUOTED.matcher(line).replaceAll(" ")); word.find(); ) {
            words.add(word.group());
        }
        if (!words.isEmpty()) {
            clues.add(new Clue(Clue.Kind.DIAGNOSTIC, line));
            clues.add(new Clue(Clue.Kind.GIST, String.join(" ", words)));
        }
    }

    private static void difference(String expected, String actual, List<Clue> clues) {
        boolean shorter = actual.length() < expected.length();
        for (Trifle trifle : TRIFLES) {
            if (trifle.without(expected).equals(trifle.without(actual))) {
                clues.add(new Clue(Clue.Kind.BLEMISH, (shorter ? "loses " : "adds ") + trifle.name()));
                return;
            }
        }
        List<String> wanted = expected.lines().toList();
        List<String> got = actual.lines().toList();
        if (shorter ? isWithin(got, wanted) : isWithin(wanted, got)) {
            clues.add(new Clue(Clue.Kind.DRIFT, shorter ? "loses lines of output" : "gives too many lines"));
        } else if (wanted.stream()
                .sorted()
                .toList()
                .equals(got.stream().sorted().toList())) {
            clues.add(new Clue(Clue.Kind.DRIFT, "gives lines in the wrong order"));
        }
    }

    /** Whether {@code all} has these lines in this order, among others. */
    private static boolean isWithin(List<String> some, List<String> all) {
        int found = 0;
        for (String line : all) {
            found += found < some.size() && some.get(found).equals(line) ? 1 : 0;
        }
        return found == some.size();
    }
}
