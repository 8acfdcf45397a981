package org.sedspec.portability;

import java.util.List;
import java.util.function.Consumer;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.interpreter.cycle.Observer;
import org.sedspec.interpreter.io.Directory;
import org.sedspec.interpreter.io.Outputs;
import org.sedspec.portability.detect.Invocation;
import org.sedspec.portability.detect.RunChecks;
import org.sedspec.portability.detect.StrictRun;
import org.sedspec.portability.posix.PosixChecks;

/** Holds one run to a profile: first its command line and script, and then each step as it happens. */
public final class Strict {
    private final TargetProfile target;
    private final StrictRun run;
    private final Enforcer enforcer;
    private final PosixChecks posix;
    private final RunChecks own;

    public Strict(
            TargetProfile target,
            Invocation invocation,
            Directory directory,
            Outputs outputs,
            Consumer<Finding> listener) {
        this.target = target;
        this.enforcer = new Enforcer(target, outputs, listener);
        this.run = new StrictRun(invocation, directory, outputs, enforcer);
        this.posix = new PosixChecks(run);
        this.own = target.detectors().runChecks(run);
    }

    /** Judges the environment and the command line. */
    public void checkCall(List<String> flags, boolean hasScript) {
        posix.checkCall(flags, hasScript);
        target.detectors()
                .checkOptions(
                        run.invocation(), (issue, word, spelling) -> enforcer.report(issue, "option " + spelling));
        posix.checkInputFiles(own.checkFiles(run.invocation().files()));
    }

    /** Judges the script, or its refusal: where no text demands that, another sed may run the script. */
    public void checkScript(List<ScriptSource> sources, ParseResult result) {
        sources.forEach(posix::checkSource);
        if (result instanceof ParseResult.Parsed parsed) {
            for (PortabilityNote note : parsed.notes()) {
                enforcer.enforce(target.on(note, parsed), note.position());
            }
            own.checkScript(sources, parsed);
            target.detectors()
                    .checkScript(
                            run.invocation(),
                            sources,
                            parsed,
                            run.directory().encoding(),
                            (issue, position, text) -> enforcer.report(issue, position));
        } else if (result instanceof ParseResult.Refused refused) {
            target.on(refused)
                    .ifPresent(
                            ruling -> enforcer.enforce(ruling, refused.error().position()));
        }
    }

    /** Judges the run itself. */
    public Observer observer(ParseResult.Parsed script) {
        return own.observer(script).andThen(posix.observer(script, target.levels()));
    }
}
