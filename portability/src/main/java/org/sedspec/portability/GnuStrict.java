package org.sedspec.portability;

import java.util.List;
import java.util.Optional;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.diagnostic.Level;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.grammar.tree.Script;
import org.sedspec.interpreter.cycle.Observer;
import org.sedspec.interpreter.io.Directory;
import org.sedspec.interpreter.io.Outputs;
import org.sedspec.interpreter.platform.Platform;

/** What {@link Strict} adds for the gnu profile, at each of its three stages. */
record GnuStrict(Enforcer enforcer, GnuCall call, Directory directory, Outputs outputs) {
    /** Returns the files that are left to judge: -i has its own way with a directory. */
    List<String> checkCall(List<String> files) {
        if (call.variable("POSIXLY_CORRECT").equals(Optional.of(""))) {
            enforcer.weigh(GnuIssue.EMPTY_VARIABLE.ruling(), "environment");
        }
        call.check(files, (issue, option) -> enforcer.weigh(issue.ruling(), "option " + option.spelling()));
        files.stream()
                .filter(file -> call.followsLinksOnly() && !file.equals("-") && !directory.isReadable(file))
                .forEach(file -> enforcer.weigh(GnuIssue.LINKS_WITHOUT_IN_PLACE.ruling(), "operand " + file));
        if (!call.has("-i")) {
            return files;
        }
        files.stream()
                .filter(file -> directory.kind(file) == Platform.Kind.DIRECTORY)
                .forEach(file -> enforcer.weigh(GnuIssue.NOT_A_FILE.ruling(), "operand " + file));
        return List.of();
    }

    void checkScript(List<ScriptSource> sources, ParseResult.Parsed parsed) {
        Encoding encoding = directory.encoding();
        if (sources.get(0).kind() == ScriptSource.Kind.FILE && sources.get(0).size() == 0) {
            sources.stream()
                    .filter(source -> source.size() > 0)
                    .findFirst()
                    .filter(source -> encoding.decode(source.content()).startsWith("#n"))
                    .ifPresent(
                            source -> enforcer.weigh(GnuIssue.QUIET_AFTER_EMPTY_FILE.ruling(), source.name(encoding)));
        }
        for (PortabilityNote note : call.has("--posix") ? parsed.notes() : List.<PortabilityNote>of()) {
            if (note.issue() != ScriptIssue.ERE_ADJACENT_REPEATS
                    && TargetProfile.POSIX_2024.on(note.issue()).level() == Level.OPEN
                    && TargetProfile.GNU.on(note).level() == Level.SPECIFIED) {
                enforcer.weigh(GnuIssue.LEFT_ON.ruling(), note.position());
            }
        }
        new GnuScriptCheck(
                        call, sources, encoding, (issue, command) -> enforcer.weigh(issue.ruling(), command.position()))
                .check(parsed.script());
    }

    Observer observer(Script script) {
        return new GnuAddressCheck(enforcer, script)
                .andThen(new GnuFunctionCheck(enforcer, call, directory, outputs))
                .andThen(new GnuNewlineCheck(enforcer))
                .andThen(new GnuMatchCheck(enforcer, call));
    }
}
