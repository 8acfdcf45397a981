package org.sedspec.portability.posix;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.interpreter.cycle.Observer;
import org.sedspec.interpreter.io.Directory;
import org.sedspec.interpreter.io.Outputs;
import org.sedspec.interpreter.locale.Locales;
import org.sedspec.interpreter.platform.Platform;
import org.sedspec.portability.detect.RegexSpans;
import org.sedspec.portability.detect.Reporter;
import org.sedspec.portability.detect.StrictRun;
import org.sedspec.portability.levels.LevelTable;

/** The detectors of POSIX's clauses that need a real run. Every profile has them. */
public final class PosixChecks {
    private final Reporter reporter;
    private final Locales locales;
    private final Directory directory;
    private final Outputs outputs;

    public PosixChecks(StrictRun run) {
        this.reporter = run.reporter();
        this.locales = Locales.of(run.invocation().environment());
        this.directory = run.directory();
        this.outputs = run.outputs();
    }

    /** Judges the environment and the options. */
    public void checkCall(List<String> flags, boolean hasScript) {
        checkLocales();
        checkFlags(flags);
        if (!hasScript) {
            reporter.report(RunIssue.NO_SCRIPT, "command line");
        }
    }

    /** Judges each step as it happens. */
    public Observer observer(ParseResult.Parsed parsed, LevelTable levels) {
        return Stream.of(
                        new FileCheck(reporter, new TextFiles(locales), directory, outputs),
                        new CapacityCheck(reporter),
                        new RangeCheck(reporter),
                        new ChangeCheck(reporter, parsed.script()),
                        new QueueCheck(reporter, outputs.standardOutput()),
                        new HoldSpaceCheck(reporter),
                        new RegexCheck(reporter),
                        new EmptyRoundCheck(reporter),
                        new CharacterCheck(reporter, locales, new RegexSpans(parsed)),
                        SilenceCheck.observer(reporter, levels))
                .reduce(Observer.NONE, Observer::andThen);
    }

    private void checkLocales() {
        for (String name : List.of(locales.characters(), locales.collation(), locales.messages())) {
            if (!name.isEmpty() && !Locales.isPosix(name) && !Locales.isUtf8(name)) {
                reporter.report(RunIssue.UNKNOWN_LOCALE, "locale " + name);
            }
        }
        checkCodeset(locales.collation(), RunIssue.MIXED_CODESETS);
        checkCodeset(
                locales.messages(),
                Locales.isPosix(locales.messages()) ? RunIssue.POSIX_MESSAGES : RunIssue.MIXED_CODESETS);
    }

    private void checkCodeset(String name, RunIssue ifMixed) {
        if (!name.isEmpty() && Locales.isUtf8(name) != Locales.isUtf8(locales.characters())) {
            reporter.report(ifMixed, "locale " + name);
        }
    }

    private void checkFlags(List<String> flags) {
        Set<String> seen = new HashSet<>();
        for (String flag : flags) {
            if (flag.equals("-E")) {
                reporter.report(RunIssue.EXTENDED_OPTION, "option -E");
            }
            if (!seen.add(flag)) {
                reporter.report(RunIssue.REPEATED_FLAG, "option " + flag);
            }
        }
    }

    public void checkInputFiles(List<String> files) {
        if (files.contains("-")) {
            reporter.report(RunIssue.DASH_OPERAND, "operand -");
        }
        if (Collections.frequency(files, "-") > 1) {
            reporter.report(RunIssue.REPEATED_DASH, "operand -");
        }
        for (String file : files) {
            if (namesStandardStream(file)) {
                reporter.report(RunIssue.DEVICE_NAME, "operand " + file);
            } else if (directory.kind(file) == Platform.Kind.DIRECTORY) {
                reporter.report(RunIssue.DIRECTORY_OPERAND, "operand " + file);
            }
        }
    }

    public void checkSource(ScriptSource source) {
        Encoding encoding = locales.encoding();
        String name = source.name(encoding);
        if (locales.characters().isEmpty() && !Directory.isAscii(encoding.decode(source.content()))) {
            reporter.report(RunIssue.DEFAULT_LOCALE, name);
        }
        if (name.equals("-")) {
            reporter.report(RunIssue.DASH_SCRIPT_FILE, "option -f -");
        } else if (namesStandardStream(name)) {
            reporter.report(RunIssue.DEVICE_NAME, "option -f " + name);
        }
    }

    /** Of the devices, POSIX has only /dev/null, /dev/tty and /dev/console. */
    public static boolean namesStandardStream(String file) {
        return Set.of("/dev/stdin", "/dev/stdout", "/dev/stderr").contains(file) || file.startsWith("/dev/fd/");
    }
}
