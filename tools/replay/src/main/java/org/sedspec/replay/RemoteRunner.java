package org.sedspec.replay;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sedspec.conformance.kit.Channel;
import org.sedspec.conformance.kit.Kit;
import org.sedspec.conformance.kit.KitContents;
import org.sedspec.conformance.kit.RecordReader;
import org.sedspec.conformance.run.GivenUpException;
import org.sedspec.conformance.run.Selection;
import org.sedspec.conformance.trial.Observation;
import org.sedspec.conformance.trial.SedProbes;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Profile;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.features.steps.Trial;

/** Runs trials through the shell that {@code --via} starts: one kit and one connection for each batch. */
public final class RemoteRunner implements TrialRunner {
    private static final int MOST_IN_A_KIT = 1000;
    private static final int CHEAP_BATCH = 300;

    private final String shell;
    private final List<String> sed;
    private final Profile profile;
    private final Duration timeout;
    private ShellLine.Commands commands = ShellLine.Commands.PLAIN;

    public RemoteRunner(String shell, List<String> sed, Profile profile, Duration timeout) {
        this.shell = shell;
        this.sed = sed;
        this.profile = profile;
        this.timeout = timeout;
    }

    @Override
    public List<Optional<Observation>> run(List<Trial> trials) {
        List<Optional<Observation>> seen = new ArrayList<>();
        for (int from = 0; from < trials.size(); from += MOST_IN_A_KIT) {
            seen.addAll(runKit(trials.subList(from, Math.min(trials.size(), from + MOST_IN_A_KIT))));
        }
        return seen;
    }

    private List<Optional<Observation>> runKit(List<Trial> trials) {
        Selection noScenario = new Selection(profile, List.of(), List.of(), Optional.empty());
        Kit kit = new Kit(new KitContents(profile, trials), noScenario, timeout, Optional.empty());
        try (Channel channel = Channel.open(shell, kit, sed, Channel.Timeouts.forTimeout(timeout))) {
            RecordReader record = channel.recorded();
            SedProbes.checkStarts(record);
            commands = record.commands();
            record.finish();
            return trials.stream()
                    .map(trial -> record.obstacle(trial).isPresent()
                            ? Optional.<Observation>empty()
                            : Optional.of(record.run(trial)))
                    .toList();
        } catch (GivenUpException e) {
            throw new BadInputException("the sed hung or flooded on the script 'p'");
        }
    }

    @Override
    public int cheapBatch() {
        return CHEAP_BATCH;
    }

    @Override
    public ShellLine.Commands commands() {
        return commands;
    }
}
