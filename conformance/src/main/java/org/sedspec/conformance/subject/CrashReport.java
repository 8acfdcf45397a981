package org.sedspec.conformance.subject;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sedspec.features.bytes.Bytes;

/**
 * How runtimes and sanitizers say that a program has died. Each is known by the whole shape of its report, line after
 * line, so that no word in an orderly diagnostic is taken for one. docs/running.md has the same table.
 */
public enum CrashReport {
    SANITIZER(
            "a sanitizer's report",
            "==\\d+== ?(?:ERROR|WARNING): \\w+Sanitizer: .",
            "^WARNING: (?:ThreadSanitizer: .* \\(pid=\\d+\\)|DATA RACE)$",
            "^SUMMARY: \\w+Sanitizer: .",
            "^\\S+\\.(?:c|cc|cpp|cxx|h|hpp):\\d+:\\d+: runtime error: ."),
    VALGRIND("Valgrind's report", "^==\\d+== \\S.*\\n==\\d+== +at 0x\\p{XDigit}+: "),
    RUST(
            "a Rust panic",
            "thread '.*' (?:\\(\\d+\\) )?panicked at \\S.*:\\d+:\\d+:$",
            "thread '.*' panicked at '(?s:.{0,2000}?)', \\S.*\\.rs:\\d+(?::\\d+)?$",
            "thread '.*' (?:\\(\\d+\\) )?has overflowed its stack\\nfatal runtime error: "),
    GO("a Go panic", "(?:panic|fatal error): (?s:.{0,4000}?)^goroutine \\d+ .*\\[.*\\]:\\n.+\\n\\t\\S"),
    PYTHON(
            "a Python traceback",
            "Traceback \\(most recent call last\\):\\n[ |]+File \".*\", line \\d+",
            "^  File \".*\", line \\d+\\n(?: .*\\n){0,4}(?:Syntax|Indentation|Tab)Error: ",
            "^Fatal Python error: .*\\n(?:Python runtime state: |\\n)"),
    JAVASCRIPT(
            "an uncaught JavaScript exception",
            "\\S\\n+ +at .*(?:\\.[cm]?[jt]s|node:[\\w/]+|\\[eval\\]|file://\\S+):\\d+:\\d+\\)?(?: \\{)?$",
            "^ *\\^+\\n(?s:.{0,4000}?)\\n\\nNode\\.js v\\d+\\.\\d+\\.\\d+$"),
    JAVA(
            "a Java stack trace",
            "\\S\\n\\tat [\\w.$/@<>-]+\\((?:\\w+\\.(?:java|kt|scala|clj|groovy)(?::\\d+)?|Native Method|Unknown Source)\\)$",
            "^Exception in thread \".*\" (?:\\w+\\.)+[\\w$]+(?:Error|Exception)(?::|$)"),
    DOT_NET("an unhandled .NET exception", "Unhandled [Ee]xception[.:]\\s+[\\w.]+(?::|$)(?s:.{0,2000}?)^ +at \\S"),
    RUBY("an uncaught Ruby exception", "^\\S.*:\\d+:in [`'].*': .*\\((?:\\w+::)*[A-Z]\\w+\\)$"),
    PHP("an uncaught PHP exception", "Fatal error: +Uncaught (?s:.{0,2000}?)^Stack trace:\\n#0 "),
    LUA("a Lua traceback", "\\S\\nstack traceback:\\n\\t\\S"),
    HASKELL(
            "a Haskell error call",
            "^(?:CallStack \\(from HasCallStack\\)|HasCallStack backtrace):\\n +\\w+, called at "),
    OCAML("an uncaught OCaml exception", "^Fatal error: exception [A-Z][\\w.]*(?:\\(.*\\))?$"),
    /** For a wrapper that hides the status of its child. */
    WRAPPER(
            "a wrapper's report of a fatal signal",
            "^(?:Segmentation fault|Bus error|Illegal instruction|Aborted(?= ))(?: \\(core dumped\\))?$",
            "^\\S+: line \\d+: +\\d+ (?:Segmentation fault|Bus error|Illegal instruction|Aborted) ",
            "^signal: (?:segmentation fault|bus error|illegal instruction|aborted)(?: \\(core dumped\\))?$");

    /** A report is looked for in this many bytes at each end of standard error, and in this much of each line. */
    private static final int REACH = 16 << 10;

    private static final int LONGEST_LINE = 400;
    private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;]*m|\\r");
    private static final Pattern PROCESS_ID =
            Pattern.compile("(?<===)\\d+(?===)|(?<=\\(pid=|\\(node:)\\d+|(?<=' \\()\\d+(?=\\) panicked)"
                    + "|(?<=: line \\d{1,6}: ) *\\d+(?= [A-Z])");

    private final String phrase;
    private final Pattern shape;

    CrashReport(String phrase, String... shapes) {
        this.phrase = phrase;
        this.shape = Pattern.compile(String.join("|", shapes), Pattern.MULTILINE | Pattern.UNIX_LINES);
    }

    /** Words that follow "with". */
    public String phrase() {
        return phrase;
    }

    /** The report that a program left. With status 0 only a sanitizer's counts, since some let the program go on. */
    public static Optional<CrashReport> in(int status, Bytes stderr) {
        if (stderr.isEmpty()) {
            return Optional.empty();
        }
        String text = searched(stderr.latin1());
        return Stream.of(values())
                .filter(report -> status != 0 || report == SANITIZER)
                .filter(report -> report.shape.matcher(text).find())
                .findFirst();
    }

    /** Shells and sanitizers name the process that died. Without that, the results of two runs are the same. */
    public static Bytes withoutProcessIds(Bytes stderr) {
        return Bytes.fromLatin1(PROCESS_ID.matcher(stderr.head(REACH).latin1()).replaceAll("PID"));
    }

    private static String searched(String all) {
        String ends =
                all.length() <= 2 * REACH ? all : all.substring(0, REACH) + "\n" + all.substring(all.length() - REACH);
        return COLOUR.matcher(ends)
                .replaceAll("")
                .lines()
                .map(line -> line.length() <= LONGEST_LINE
                        ? line
                        : line.substring(0, LONGEST_LINE / 2) + line.substring(line.length() - LONGEST_LINE / 2))
                .collect(Collectors.joining("\n", "", "\n"));
    }
}
