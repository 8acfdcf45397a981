package org.sedspec.portability.gnu;

import java.util.List;
import java.util.Optional;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.interpreter.cycle.Observer;
import org.sedspec.interpreter.io.Directory;
import org.sedspec.interpreter.io.Outputs;
import org.sedspec.interpreter.platform.Platform;
import org.sedspec.portability.detect.RegexSpans;
import org.sedspec.portability.detect.Reporter;
import org.sedspec.portability.detect.RunChecks;
import org.sedspec.portability.levels.Level;
import org.sedspec.portability.levels.LevelTable;

/** The gnu profile's detectors that need a real run. */
record GnuRunChecks(Reporter reporter, GnuCall call, Directory directory, Outputs outputs) implements RunChecks {
    /** Under -i, POSIX has nothing to say about the operands. */
    @Override
    public List<String> checkFiles(List<String> files) {
        if (call.variable("POSIXLY_CORRECT").equals(Optional.of(""))) {
            reporter.report(GnuIssue.EMPTY_VARIABLE, "environment");
        }
        files.stream()
                .filter(file -> call.followsLinksOnly() && !file.equals("-") && !directory.isReadable(file))
                .forEach(file -> reporter.report(GnuIssue.LINKS_WITHOUT_IN_PLACE, "operand " + file));
        if (!call.has("-i")) {
            return files;
        }
        files.stream()
                .filter(file -> directory.kind(file) == Platform.Kind.DIRECTORY)
                .forEach(file -> reporter.report(GnuIssue.NOT_A_FILE, "operand " + file));
        return List.of();
    }

    @Override
    public void checkScript(List<ScriptSource> sources, ParseResult.Parsed parsed) {
        Encoding encoding = directory.encoding();
        if (sources.get(0).kind() == ScriptSource.Kind.FILE && sources.get(0).size() == 0) {
            sources.stream()
                    .filter(source -> source.size() > 0)
                    .findFirst()
                    .filter(source -> encoding.decode(source.content()).startsWith("#n"))
                    .ifPresent(source -> reporter.report(GnuIssue.QUIET_AFTER_EMPTY_FILE, source.name(encoding)));
        }
        for (PortabilityNote note : call.has("--posix") ? parsed.notes() : List.<PortabilityNote>of()) {
            if (note.issue() != ScriptIssue.ERE_ADJACENT_REPEATS
                    && LevelTable.of("posix-2024").on(note.issue()).level() == Level.OPEN
                    && LevelTable.of("gnu")
                                    .on(GnuDetectors.INSTANCE.issueFor(note, parsed))
                                    .level()
                            == Level.SPECIFIED) {
                reporter.report(GnuIssue.LEFT_ON, note.position());
            }
        }
    }

    @Override
    public Observer observer(ParseResult.Parsed parsed) {
        return new GnuAddressCheck(reporter, parsed.script())
                .andThen(new GnuFunctionCheck(reporter, call, directory, outputs))
                .andThen(new GnuNewlineCheck(reporter))
                .andThen(new GnuMatchCheck(reporter, call, new RegexSpans(parsed)));
    }
}
