package org.sedspec.portability.macos;

import java.io.IOException;
import java.util.List;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.interpreter.cycle.Observer;
import org.sedspec.interpreter.dialect.CommandLine;
import org.sedspec.interpreter.io.Directory;
import org.sedspec.interpreter.platform.Platform;
import org.sedspec.portability.detect.RegexSpans;
import org.sedspec.portability.detect.Reporter;
import org.sedspec.portability.detect.RunChecks;

/** The macos profile's detectors that need a real run. */
record MacosRunChecks(Reporter reporter, CommandLine line, Directory directory) implements RunChecks {
    /** For editing in place, POSIX has nothing to say about the operands. */
    @Override
    public List<String> checkFiles(List<String> files) {
        if (!files.isEmpty() && (files.get(0).startsWith("-i") || files.get(0).startsWith("-I"))) {
            reporter.report(MacosIssue.OPTION_AFTER_SCRIPT, "operand " + files.get(0));
        }
        if (!line.has("-i") && !line.has("-I")) {
            return files;
        }
        for (int at = 0; at < files.size(); at++) {
            String place = "operand " + files.get(at);
            Platform.Kind kind = directory.kind(files.get(at));
            if (isLink(files.get(at))) {
                reporter.report(MacosIssue.LINK_IN_PLACE, place);
            } else if (kind == Platform.Kind.MISSING && at + 1 < files.size()) {
                reporter.report(MacosIssue.MISSING_IN_PLACE, place);
            } else if (kind != Platform.Kind.MISSING && kind != Platform.Kind.REGULAR) {
                reporter.report(MacosIssue.NOT_A_FILE, place);
            }
        }
        return List.of();
    }

    private boolean isLink(String file) {
        try {
            return directory
                    .platform()
                    .linkTarget(directory.encoding().encode(file))
                    .isPresent();
        } catch (IOException reportedByTheRun) {
            return false;
        }
    }

    /** An empty script file adds nothing before the piece that follows it. */
    @Override
    public void checkScript(List<ScriptSource> sources, ParseResult.Parsed parsed) {
        Encoding encoding = directory.encoding();
        sources.stream()
                .dropWhile(source -> source.kind() == ScriptSource.Kind.FILE && source.size() == 0)
                .skip(1)
                .filter(source -> encoding.decode(source.content()).startsWith("#n"))
                .forEach(source -> reporter.report(MacosIssue.LATE_QUIET_COMMENT, source.name(encoding)));
    }

    @Override
    public Observer observer(ParseResult.Parsed parsed) {
        return new MacosFunctionCheck(reporter, line)
                .andThen(new FileOptionCheck(reporter, line))
                .andThen(new RelativeRangeCheck(reporter, parsed))
                .andThen(new MacosMatchCheck(reporter, new RegexSpans(parsed)));
    }
}
