package org.sedspec.conformance.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sedspec.conformance.subject.Reply;
import org.sedspec.reports.results.Ending;

/**
 * Tells a sed that never started from one that starts and fails. What stands in for the first, be it a shell, a loader,
 * an interpreter or a build tool, never looks at the script: it fails on every one, in the same words.
 */
final class StartFailure {
    private static final int CANNOT_EXECUTE = 126;
    private static final int NOT_FOUND = 127;
    private static final int MOST_LINES = 8;
    private static final int LONGEST_MESSAGE = 16 << 10;
    private static final String ELSEWHERE = "the sed is started in an empty directory, with few of your variables: ";
    private static final String ANY_HINT = ELSEWHERE + "name its files by their paths, and pass variables with env";

    /** A sed that says this of every script has started, and is only very young. */
    private static final Pattern UNWRITTEN =
            Pattern.compile("(?i)\\b(?:not (?:yet )?implemented|unimplemented|unsupported (?:command|script))\\b");

    /** Words that name the cause, and what to do about it. The first that fits gives the hint. */
    private record KnownMessage(Pattern words, String hint) {
        KnownMessage(String words, String hint) {
            this(Pattern.compile(words, Pattern.CASE_INSENSITIVE), hint);
        }
    }

    private static final List<KnownMessage> KNOWN_MESSAGES = List.of(
            new KnownMessage(
                    "no module named|^(?:Import|ModuleNotFound)Error",
                    ELSEWHERE + "give the script's path, as in python3 ./sed.py, or an absolute PYTHONPATH"),
            new KnownMessage(
                    "Cargo\\.toml|could not compile|go\\.mod|package\\.json|find a project|no rule to make",
                    ELSEWHERE + "build it first, and name the program itself, as in ./target/release/sed"),
            new KnownMessage(
                    "could not find or load main class|NoClassDefFoundError|unable to access jarfile",
                    ELSEWHERE + "give the jar or the class path on the command line"),
            new KnownMessage(
                    "error while loading shared libraries|shared object .* not found",
                    "set LD_LIBRARY_PATH to the absolute path of the library's directory"),
            new KnownMessage(
                    "library not loaded",
                    "a Mac hides DYLD_LIBRARY_PATH from scripts such as sedspec, so give it with the sed,"
                            + " as in env DYLD_LIBRARY_PATH=/opt/lib ./sed"),
            new KnownMessage(
                    "^(?:Syntax|Indentation|Tab)Error\\b|compilation errors", "the sed's own source does not compile"),
            new KnownMessage(
                    "no such file|not found$|(?:cannot|can't|could not) (?:open|locate|execute|find module)"
                            + "|cannot load such file|exec format error",
                    ANY_HINT));

    private StartFailure() {}

    /** Whether the reply comes from a program that ran: it worked, or died by a signal, or had to be stopped. */
    static boolean isRuledOutBy(Reply reply) {
        return reply.succeeded()
                ? reply.stderr().isEmpty() || !reply.stdout().isEmpty()
                : !reply.exited() && reply.ending().kind() != Ending.Kind.CRASHED;
    }

    /** Its own message and a hint, if these replies to different scripts show that the sed never started. */
    static Optional<String> explain(List<Reply> replies) {
        if (replies.stream().anyMatch(StartFailure::isRuledOutBy)) {
            return Optional.empty();
        }
        List<List<String>> messages =
                replies.stream().map(StartFailure::comparableLines).toList();
        List<String> common = linesInAtLeast(messages.size(), messages);
        // A wrapper such as make trips over an odd word before it gets to its own trouble.
        List<String> usual = linesInAtLeast(messages.size() / 2 + 1, messages);
        Optional<KnownMessage> known = KNOWN_MESSAGES.stream()
                .filter(each -> usual.stream().anyMatch(each.words().asPredicate()))
                .findFirst();
        boolean byStatus = replies.stream()
                .map(reply -> reply.ending().number())
                .allMatch(status -> status == CANNOT_EXECUTE || status == NOT_FOUND);
        boolean ignoresScript = replies.stream().allMatch(reply -> reply.exited() && !reply.succeeded())
                && !common.isEmpty()
                && messages.stream().allMatch(common::containsAll)
                && common.stream().noneMatch(UNWRITTEN.asPredicate());
        return known.isPresent() || byStatus || ignoresScript
                ? Optional.of(said(replies.get(0)) + "\nhint: "
                        + known.map(KnownMessage::hint).orElse(ANY_HINT))
                : Optional.empty();
    }

    private static List<String> linesInAtLeast(int count, List<List<String>> messages) {
        return messages.get(0).stream()
                .filter(line -> messages.stream()
                                .filter(message -> message.contains(line))
                                .count()
                        >= count)
                .toList();
    }

    /** The lines of a reply, less what differs between any two runs: numbers, and the directories in a path. */
    private static List<String> comparableLines(Reply reply) {
        return lines(reply).stream()
                .map(line -> line.replaceAll("(?<![\\w/])/\\S*/", "/").replaceAll("\\p{XDigit}*[0-9]\\p{XDigit}*", "0"))
                .toList();
    }

    /** A long message has its point at the start or at the end. */
    private static String said(Reply reply) {
        List<String> lines = new ArrayList<>(lines(reply));
        if (lines.size() > MOST_LINES) {
            lines.subList(MOST_LINES / 2, lines.size() - MOST_LINES / 2).clear();
            lines.add(MOST_LINES / 2, "...");
        }
        return lines.isEmpty() ? "it " + reply.ending().describe() : String.join("\n  ", lines);
    }

    private static List<String> lines(Reply reply) {
        return SedProbes.lines(
                        reply.stderr().head(LONGEST_MESSAGE).plus(reply.stdout().head(LONGEST_MESSAGE)))
                .toList();
    }
}
