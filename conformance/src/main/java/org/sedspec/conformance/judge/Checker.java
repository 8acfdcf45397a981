package org.sedspec.conformance.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.sedspec.conformance.subject.CrashReport;
import org.sedspec.conformance.subject.Reply;
import org.sedspec.conformance.trial.Observation;
import org.sedspec.conformance.trial.ToolingFiles;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Circumstances;
import org.sedspec.features.steps.Event;
import org.sedspec.features.steps.Expectation;
import org.sedspec.features.steps.Expectation.Check;
import org.sedspec.features.steps.Outcome;
import org.sedspec.features.steps.Signal;
import org.sedspec.features.steps.Trial;
import org.sedspec.reports.results.Ending;
import org.sedspec.reports.results.Mismatch;

/** Says where an observation departs from one outcome. */
public final class Checker {
    private static final String OUTPUT = "standard output";
    private static final String ERRORS = "standard error";
    private static final String SAME = "the same file";
    private static final String DIFFERENT = "different files";
    private static final Bytes FOLD = Bytes.utf8("\\\n");
    private static final int MOST_LISTED = 10;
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

    /** Empty when the outcome holds. A sed that broke down satisfies none. */
    public static List<Mismatch> mismatches(Trial trial, Outcome outcome, Observation seen) {
        String ending = describeEnding(seen.reply());
        if (seen.untranslated()) {
            return List.of(new Mismatch.InWords("translation", "s2p prints a program", "s2p " + ending));
        } else if (!seen.reply().exited() && !namesEnding(outcome, seen.reply().ending())) {
            return List.of(new Mismatch.InWords("ending", "the sed exits by itself", "it " + ending));
        }
        Checker checker = new Checker(trial, outcome, seen);
        List<Mismatch> mismatches = checker.late();
        if (!mismatches.isEmpty()) {
            return mismatches;
        }
        outcome.expectations().forEach(expectation -> checker.check(expectation).ifPresent(mismatches::add));
        return mismatches;
    }

    private static String describeEnding(Reply reply) {
        Ending ending = reply.ending();
        Optional<CrashReport> report =
                ending.kind() == Ending.Kind.CRASHED ? CrashReport.in(1, reply.stderr()) : Optional.empty();
        return ending.describe()
                + report.map(known -> " with " + known.phrase()).orElse("");
    }

    private static boolean namesEnding(Outcome outcome, Ending ending) {
        return outcome.expectations().stream()
                .anyMatch(expectation -> namedEnding(expectation).equals(Optional.of(ending)));
    }

    private static Optional<Ending> namedEnding(Expectation expectation) {
        String value = expectation.value().latin1();
        return switch (expectation.check()) {
            case STATUS_IS -> Optional.of(Ending.ofStatus(Integer.parseInt(value)));
            case ENDS_BY_SIGNAL ->
                Optional.of(
                        new Ending(Ending.Kind.SIGNALLED, Signal.valueOf(value).number()));
            default -> Optional.empty();
        };
    }

    /** What was awaited while the sed ran, and did not come. The input ended there, so the rest says nothing. */
    private List<Mismatch> late() {
        List<Mismatch> mismatches = new ArrayList<>();
        int at = 0;
        for (Event event : trial.circumstances().events()) {
            if (event instanceof Event.Await await && mismatches.isEmpty()) {
                String what = await.file().isEmpty() ? OUTPUT : "file " + await.file();
                Bytes there = at < reply.awaited().size() ? reply.awaited().get(at++) : Bytes.EMPTY;
                equal(what + ", before the input ended", await.content(), there).ifPresent(mismatches::add);
            }
        }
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
            case STDERR_IS -> equal(ERRORS, value, stderr);
            case STATUS_IS -> holds(ended(expectation), "status", value.latin1(), status());
            case ENDS_BY_SIGNAL ->
                holds(ended(expectation), "ending", "the signal " + value + " ends it", "it " + describeEnding(reply));
            case MODE_IS -> modeIs(expectation.file(), value.latin1());
            case LINKS_TO -> linksTo(expectation.file(), value);
            case SAME_FILE -> identity(expectation.file(), value, SAME);
            case DIFFERENT_FILE -> identity(expectation.file(), value, DIFFERENT);
        };
    }

    private boolean ended(Expectation expectation) {
        return namedEnding(expectation).equals(Optional.of(reply.ending()));
    }

    private Optional<Mismatch> modeIs(Bytes name, String expected) {
        Integer mode = seen.metadata().modes().get(name);
        String actual = mode == null ? whatIs(name) : Circumstances.octal(mode);
        return holds(actual.equals(expected), "mode of " + name, expected, actual);
    }

    private Optional<Mismatch> linksTo(Bytes name, Bytes target) {
        boolean links = target.equals(seen.metadata().targets().get(name));
        return holds(links, "file " + name, "a symbolic link to " + target, whatIs(name));
    }

    private Optional<Mismatch> identity(Bytes name, Bytes other, String expected) {
        String one = seen.metadata().identities().get(name);
        String two = seen.metadata().identities().get(other);
        Bytes missing = one == null ? name : other;
        String actual =
                one == null || two == null ? missing + ": " + whatIs(missing) : one.equals(two) ? SAME : DIFFERENT;
        return holds(actual.equals(expected), "files " + name + " and " + other, expected, actual);
    }

    private String whatIs(Bytes name) {
        Bytes target = seen.metadata().targets().get(name);
        if (target != null) {
            return "it is a symbolic link to " + target;
        } else if (seen.files().containsKey(name)) {
            return "it is a regular file";
        }
        return seen.others().contains(name) ? "it is no regular file" : "there is no such file";
    }

    private Optional<Mismatch> fileHolds(Bytes name, Bytes expected) {
        Bytes actual = seen.files().get(name);
        return actual == null
                ? holds(
                        false,
                        "file " + name,
                        seen.others().contains(name) ? "a regular file" : "it exists",
                        whatIs(name))
                : equal("file " + name, expected, actual);
    }

    private Optional<Mismatch> noOtherFiles() {
        List<Bytes> known = new ArrayList<>(trial.directories());
        for (Expectation expectation : outcome.expectations()) {
            known.add(expectation.file());
            if (expectation.check() == Check.SAME_FILE || expectation.check() == Check.DIFFERENT_FILE) {
                known.add(expectation.value());
            }
        }
        Set<Bytes> unknown = names();
        unknown.stream().filter(ToolingFiles::includes).forEach(known::add);
        for (Bytes path : known) {
            for (int end = path.length(); end > 0; end = path.latin1().lastIndexOf('/', end - 1)) {
                unknown.remove(path.head(end));
            }
        }
        String more = unknown.size() > MOST_LISTED ? " and " + (unknown.size() - MOST_LISTED) + " more" : "";
        String listed =
                unknown.stream().limit(MOST_LISTED).map(Bytes::toString).collect(Collectors.joining(", ", "", more));
        return holds(unknown.isEmpty(), "other files", "none", listed);
    }

    private Set<Bytes> names() {
        Set<Bytes> names = new TreeSet<>(seen.files().keySet());
        names.addAll(seen.others());
        return names;
    }

    private String status() {
        return reply.exited() ? Integer.toString(reply.ending().number()) : "it " + describeEnding(reply);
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
