package org.sedspec.conformance.rig;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Semaphore;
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
import org.sedspec.features.steps.Trial;
import org.sedspec.reports.results.Ending;

/** Runs trials on one subject. Safe for use from several threads. */
public final class Rig implements Witness {
    /** Where the program that s2p printed is kept: outside the directory that the scenario sees. */
    private static final String PROGRAM = "program.pl";

    private final Subject subject;
    private final Workspace workspace;
    private final Host host;
    private final ShellLine.Commands commands;
    private final Semaphore turns;
    private Optional<Subject> perl = Optional.empty();

    public Rig(Subject subject, Workspace workspace, Host host) {
        this(subject, workspace, host, new Semaphore(Integer.MAX_VALUE));
    }

    private Rig(Subject subject, Workspace workspace, Host host, Semaphore turns) {
        this.turns = turns;
        this.subject = subject;
        this.workspace = workspace;
        this.host = host;
        this.commands = subject.commands();
    }

    @Override
    public Rig limitedTo(Semaphore turns) {
        return new Rig(subject, workspace, host, turns);
    }

    @Override
    public ShellLine.Commands commands() {
        return commands;
    }

    @Override
    public Optional<String> obstacle(Scenario scenario) {
        return obstacle(scenario.trial());
    }

    /** Why the trial cannot be run here, if it cannot. */
    public Optional<String> obstacle(Trial trial) {
        Optional<Subject> judged = trial.translation().isPresent() ? perl() : Optional.of(subject);
        if (judged.isEmpty()) {
            return Optional.of("there is no perl on PATH to run the translated program");
        } else if (trial.needsUtf8Locale() && judged.get().utf8Locale().isEmpty()) {
            return Optional.of("this host has no UTF-8 locale");
        } else if (trial.unwritableOutput() && !judged.get().canFailOutput()) {
            return Optional.of("this host has no /dev/full");
        }
        return Optional.empty();
    }

    @Override
    public Observation run(Trial trial) {
        try (Workspace.Slot slot = workspace.newSlot()) {
            prepare(trial, slot.directory());
            Observation seen = start(trial, slot);
            workspace.checkOpen();
            if (slot.watch().cause().isEmpty()) {
                workspace.checkRoom();
            }
            return slot.watch()
                    .cause()
                    .map(cause -> seen.with(seen.reply().endedBy(cause)))
                    .orElse(seen);
        } catch (IOException e) {
            workspace.checkOpen();
            throw BadInputException.cannot("run " + commands.sed(), e);
        }
    }

    private static void prepare(Trial trial, Path directory) throws IOException {
        Files.createDirectories(Objects.requireNonNull(directory.getParent()));
        Files.createDirectory(directory);
        for (Bytes name : trial.directories()) {
            Files.createDirectories(FileTree.resolve(directory, name));
        }
        for (Trial.GivenFile file : trial.files()) {
            Path path = FileTree.resolve(directory, file.name());
            if (!directory.equals(path.getParent())) {
                Files.createDirectories(Objects.requireNonNull(path.getParent()));
            }
            Files.write(path, file.content().toArray());
        }
    }

    private Observation start(Trial trial, Workspace.Slot slot) throws IOException {
        Call call = trial.call();
        if (trial.translation().isEmpty()) {
            return look(slot, inTurn(subject, request(trial, call.arguments(), slot), slot), false);
        }
        Call s2p = trial.translation().get();
        Request translate = new Request(
                true,
                s2p.arguments(),
                s2p.environment(commands.utf8Locale()),
                slot.home(),
                Bytes.EMPTY,
                false,
                0,
                false);
        Reply translation = inTurn(subject, translate, slot);
        if (!translation.succeeded() || !FileTree.isUsable(slot.directory())) {
            return look(slot, translation, true);
        }
        Files.write(slot.home().resolve(PROGRAM), translation.stdout().toArray());
        List<Bytes> arguments = new ArrayList<>(List.of(Bytes.utf8("../" + PROGRAM)));
        arguments.addAll(call.arguments());
        return look(slot, inTurn(perl().orElseThrow(), request(trial, arguments, slot), slot), false);
    }

    private Reply inTurn(Subject program, Request request, Workspace.Slot slot) throws IOException {
        turns.acquireUninterruptibly();
        try {
            workspace.checkOpen();
            slot.startClock();
            return program.run(request, slot.watch());
        } finally {
            slot.stopClock();
            turns.release();
        }
    }

    private Request request(Trial trial, List<Bytes> arguments, Workspace.Slot slot) {
        return new Request(
                trial.call().program() == Call.Program.S2P,
                arguments,
                trial.call().environment(commands.utf8Locale()),
                slot.home(),
                trial.input(),
                trial.seekable(),
                trial.offset(),
                trial.unwritableOutput());
    }

    private static Observation look(Workspace.Slot slot, Reply reply, boolean untranslated) {
        Path directory = slot.directory();
        SortedMap<Bytes, Bytes> files = new TreeMap<>();
        Set<Bytes> others = new TreeSet<>();
        Observation seen = new Observation(reply, files, others, untranslated);
        if (!FileTree.isUsable(directory)) {
            return seen.with(reply.endedBy(Ending.Kind.DAMAGED_DIRECTORY));
        }
        try {
            List<FileTree.Entry> entries = FileTree.list(directory);
            if (FileTree.isFlood(entries)) {
                return seen.with(reply.endedBy(Ending.Kind.FLOODED));
            }
            for (FileTree.Entry entry : entries) {
                Bytes name = FileTree.nameBelow(directory, entry.path());
                if (entry.attributes().isRegularFile()) {
                    files.put(name, FileTree.read(entry));
                } else {
                    others.add(name);
                }
            }
            return seen;
        } catch (IOException e) {
            return seen.with(reply.endedBy(Ending.Kind.DAMAGED_DIRECTORY));
        }
    }

    private synchronized Optional<Subject> perl() {
        if (perl.isEmpty()) {
            perl = host.findOnPath("perl").map(file -> ExternalSubject.of(new SedCommand(file, List.of("perl")), host));
        }
        return perl;
    }
}
