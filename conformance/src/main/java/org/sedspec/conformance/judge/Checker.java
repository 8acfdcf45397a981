package org.sedspec.conformance.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.sedspec.conformance.rig.Observation;
import org.sedspec.conformance.subject.Reply;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Expectation;
import org.sedspec.features.steps.Outcome;
import org.sedspec.features.steps.Trial;
import org.sedspec.reports.results.Mismatch;

/** Says where an observation departs from one outcome. */
public final class Checker {
    private static final String OUTPUT = "standard output";
    private static final String ERRORS = "standard error";
    private static final Bytes FOLD = Bytes.utf8("\\\n");
    private static final int LONGEST_QUOTE = 200;

    private final Trial trial;
    private final Outcome outcome;
    private final Observation seen;
    private final Reply reply;

    private Checker(Trial trial, Outcome outcome, Observation seen) {
        this.trial = trial;
        this.outcome = outcome;
        this.seen = seen;
        this.reply = seen.reply();
    }

    /** Empty when the outcome holds. A sed that did not exit by itself satisfies none. */
    public static List<Mismatch> mismatches(Trial trial, Outcome outcome, Observation seen) {
        String ending = seen.reply().ending().describe();
        if (seen.untranslated()) {
            return List.of(new Mismatch.InWords("translation", "s2p prints a program", "s2p " + ending));
        } else if (!seen.reply().exited()) {
            return List.of(new Mismatch.InWords("ending", "the sed exits by itself", "it " + ending));
        }
        Checker checker = new Checker(trial, outcome, seen);
        List<Mismatch> mismatches = new ArrayList<>();
        outcome.expectations().forEach(expectation -> checker.check(expectation).ifPresent(mismatches::add));
        return mismatches;
    }

    private Optional<Mismatch> check(Expectation expectation) {
        Bytes value = expectation.value();
        Bytes stdout = reply.stdout();
        Bytes stderr = reply.stderr();
        return switch (expectation.check()) {
            case OUTPUT_IS -> equal(OUTPUT, value, stdout);
            case OUTPUT_IS_NOT_EMPTY -> holds(!stdout.isEmpty(), OUTPUT, "something", stdout);
            case OUTPUT_CONTAINS -> holds(stdout.contains(value), OUTPUT, "contains " + value, stdout);
            case UNFOLDED_OUTPUT_IS ->
                equal(
                        OUTPUT + ", unfolded",
                        value,
                        Bytes.fromLatin1(stdout.latin1().replace(FOLD.latin1(), "")));
            case OUTPUT_IS_FOLDED -> holds(stdout.contains(FOLD), OUTPUT, "a backslash and a newline", stdout);
            case FILE_HOLDS -> fileHolds(expectation.file(), value);
            case FILE_IS_ABSENT ->
                holds(!names().contains(expectation.file()), "file " + expectation.file(), "absent", "it exists");
            case NO_OTHER_FILES -> noOtherFiles();
            case UNREAD_INPUT_IS -> equal("unread input", value, reply.unread());
            case SUCCEEDS -> holds(reply.succeeded(), "status", "0", status());
            case FAILS_WITH_DIAGNOSTIC ->
                holds(!reply.succeeded(), "status", "not 0, with a diagnostic", status())
                        .or(() -> holds(!stderr.isEmpty(), ERRORS, "a diagnostic", stderr));
            case DIAGNOSTIC_CONTAINS ->
                holds(oneQuoteMark(stderr).contains(oneQuoteMark(value)), ERRORS, "contains " + value, stderr);
            case STDERR_IS_EMPTY -> holds(stderr.isEmpty(), ERRORS, "nothing", stderr);
            case STDERR_IS_NOT_EMPTY -> holds(!stderr.isEmpty(), ERRORS, "something", stderr);
        };
    }

    private Optional<Mismatch> fileHolds(Bytes name, Bytes expected) {
        Bytes actual = seen.files().get(name);
        return actual == null
                ? holds(false, "file " + name, "it exists", "there is no such file")
                : equal("file " + name, expected, actual);
    }

    private Optional<Mismatch> noOtherFiles() {
        List<Bytes> known = new ArrayList<>(trial.directories());
        outcome.expectations().forEach(expectation -> known.add(expectation.file()));
        Set<Bytes> unknown = names();
        unknown.removeIf(name ->
                known.stream().anyMatch(path -> (path.latin1() + "/").startsWith(name.latin1() + "/")));
        String listed = unknown.stream().map(Bytes::toString).collect(Collectors.joining(", "));
        return holds(unknown.isEmpty(), "other files", "none", listed);
    }

    private Set<Bytes> names() {
        Set<Bytes> names = new TreeSet<>(seen.files().keySet());
        names.addAll(seen.others());
        return names;
    }

    private String status() {
        return Integer.toString(reply.ending().number());
    }

    private static String oneQuoteMark(Bytes text) {
        return text.latin1().replace('`', '\'').replace('"', '\'');
    }

    private static Optional<Mismatch> equal(String what, Bytes expected, Bytes actual) {
        return expected.equals(actual) ? Optional.empty() : Optional.of(Mismatch.ofBytes(what, expected, actual));
    }

    private static Optional<Mismatch> holds(boolean holds, String what, String expected, Bytes actual) {
        if (holds) {
            return Optional.empty();
        }
        String shown = actual.head(LONGEST_QUOTE) + (actual.length() > LONGEST_QUOTE ? "..." : "");
        return holds(false, what, expected, actual.isEmpty() ? "nothing" : shown);
    }

    private static Optional<Mismatch> holds(boolean holds, String what, String expected, String actual) {
        return holds ? Optional.empty() : Optional.of(new Mismatch.InWords(what, expected, actual));
    }
}
