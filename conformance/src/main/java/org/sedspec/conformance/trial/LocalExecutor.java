package org.sedspec.conformance.trial;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.sedspec.conformance.locale.OwnLocale;
import org.sedspec.conformance.subject.ExternalSubject;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.Reply;
import org.sedspec.conformance.subject.Request;
import org.sedspec.conformance.subject.SedCommand;
import org.sedspec.conformance.subject.Subject;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Scenario;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.features.steps.Call;
import org.sedspec.features.steps.Circumstances;
import org.sedspec.features.steps.Need;
import org.sedspec.features.steps.Outcome;
import org.sedspec.features.steps.Trial;

/** Runs trials on one subject. Safe for use from several threads. */
public final class LocalExecutor implements TrialExecutor {
    /** Where the program that s2p printed is kept: outside the directory that the scenario sees. */
    private static final String PROGRAM = "program.pl";

    private final Subject subject;
    private final Workspace workspace;
    private final Host host;
    private final ShellLine.Commands commands;
    private final Semaphore permits;
    private final Map<Object, Optional<String>> answers = new HashMap<>();
    private Optional<Subject> perl = Optional.empty();

    public LocalExecutor(Subject subject, Workspace workspace, Host host) {
        this(subject, workspace, host, new Semaphore(Integer.MAX_VALUE));
    }

    private LocalExecutor(Subject subject, Workspace workspace, Host host, Semaphore permits) {
        this.permits = permits;
        this.subject = subject;
        this.workspace = workspace;
        this.host = host;
        this.commands = subject.commands();
    }

    @Override
    public LocalExecutor limitedTo(Semaphore permits) {
        return new LocalExecutor(subject, workspace, host, permits);
    }

    @Override
    public ShellLine.Commands commands() {
        return commands;
    }

    @Override
    public Optional<String> obstacle(Scenario scenario) {
        return obstacle(scenario.trial(), scenario.outcomes());
    }

    /** Why the trial cannot be run here, if it cannot. */
    public Optional<String> obstacle(Trial trial) {
        return obstacle(trial, List.of());
    }

    private Optional<String> obstacle(Trial trial, List<Outcome> outcomes) {
        Optional<Subject> judged = trial.translation().isPresent() ? perl() : Optional.of(subject);
        if (judged.isEmpty()) {
            return Optional.of("there is no perl on PATH to run the translated program");
        } else if (trial.needsUtf8Locale() && judged.get().utf8Locale().isEmpty()) {
            return Optional.of("this host has no UTF-8 locale");
        } else if (trial.unwritableOutput() && !judged.get().canFailOutput()) {
            return Optional.of("this host has no /dev/full");
        }
        Set<Need> needs = Need.of(trial, List.of());
        return subject.obstacle(needs, trial.circumstances())
                .or(() -> new FileSystemProbe(workspace).obstacle(trial, outcomes))
                .or(() -> needs.contains(Need.OWN_LOCALE)
                        ? once(Need.OWN_LOCALE, this::localeObstacle)
                        : Optional.empty())
                .or(() -> limitObstacle(trial.circumstances()));
    }

    private Optional<String> localeObstacle() {
        return OwnLocale.obstacle(
                (script, input) -> run(SedProbes.probe(script, input, Call.Value.OWN_LOCALE, Circumstances.NONE))
                        .reply()
                        .stdout());
    }

    /** A runtime or a wrapper may need more than the limit in order to start, and the host may not grant the limit. */
    private Optional<String> limitObstacle(Circumstances given) {
        Circumstances limits = Circumstances.limits(given.openFiles(), given.fileSize());
        if (limits.equals(Circumstances.NONE)) {
            return Optional.empty();
        }
        return once(
                limits,
                () -> run(SedProbes.plainScriptIn(limits)).reply().succeeded()
                        ? Optional.empty()
                        : Optional.of("even the script 'p' does not run under "
                                + String.join("; ", ShellLine.settings(limits))));
    }

    private Optional<String> once(Object question, Supplier<Optional<String>> ask) {
        synchronized (answers) {
            return answers.computeIfAbsent(question, unasked -> ask.get());
        }
    }

    @Override
    public Observation run(Trial trial) {
        try (Workspace.Slot slot = workspace.newSlot()) {
            TrialDirectory.set(trial, slot.directory());
            Observation seen = start(trial, slot);
            workspace.checkOpen();
            if (slot.stopSwitch().cause().isEmpty()) {
                workspace.checkRoom();
            }
            return slot.stopSwitch()
                    .cause()
                    .map(cause -> seen.with(seen.reply().endedBy(cause)))
                    .orElse(seen);
        } catch (IOException e) {
            workspace.checkOpen();
            throw BadInputException.cannot("run " + commands.sed(), e);
        }
    }

    private Observation start(Trial trial, Workspace.Slot slot) throws IOException {
        Call call = trial.call();
        if (trial.translation().isEmpty()) {
            return TrialDirectory.look(
                    slot.directory(), runWithPermit(subject, request(trial, call.arguments(), slot), slot), false);
        }
        Call s2p = trial.translation().get();
        Request translate = new Request(
                true,
                s2p.arguments(),
                commands.environment(s2p),
                slot.home(),
                Bytes.EMPTY,
                false,
                0,
                false,
                Circumstances.NONE);
        Reply translation = runWithPermit(subject, translate, slot);
        if (!translation.succeeded() || !FileTree.isUsable(slot.directory())) {
            return TrialDirectory.look(slot.directory(), translation, true);
        }
        Files.write(slot.home().resolve(PROGRAM), translation.stdout().toArray());
        List<Bytes> arguments = new ArrayList<>(List.of(Bytes.utf8("../" + PROGRAM)));
        arguments.addAll(call.arguments());
        return TrialDirectory.look(
                slot.directory(), runWithPermit(perl().orElseThrow(), request(trial, arguments, slot), slot), false);
    }

    private Reply runWithPermit(Subject program, Request request, Workspace.Slot slot) throws IOException {
        permits.acquireUninterruptibly();
        try {
            workspace.checkOpen();
            slot.stopSwitch().startClock();
            return program.run(request, slot.stopSwitch());
        } finally {
            slot.stopSwitch().stopClock();
            permits.release();
        }
    }

    private Request request(Trial trial, List<Bytes> arguments, Workspace.Slot slot) {
        return new Request(
                trial.call().program() == Call.Program.S2P,
                arguments,
                commands.environment(trial.call()),
                slot.home(),
                trial.input(),
                trial.seekable(),
                trial.offset(),
                trial.unwritableOutput(),
                trial.circumstances());
    }

    private synchronized Optional<Subject> perl() {
        if (perl.isEmpty()) {
            perl = host.findOnPath("perl").map(file -> ExternalSubject.of(new SedCommand(file, List.of("perl")), host));
        }
        return perl;
    }
}
