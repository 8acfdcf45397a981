package org.sedspec.fuzzer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.Reply;
import org.sedspec.conformance.subject.Request;
import org.sedspec.conformance.subject.StopSwitch;
import org.sedspec.conformance.subject.Subject;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.Workspace;
import org.sedspec.features.Profile;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.features.steps.Expectation;
import org.sedspec.features.steps.Expectation.Check;
import org.sedspec.features.steps.Outcome;
import org.sedspec.features.steps.Trial;
import org.sedspec.fuzzer.Repertoire.Capability;
import org.sedspec.interpreter.cycle.Observer;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.platform.Confined;
import org.sedspec.interpreter.platform.Disk;
import org.sedspec.portability.TargetProfile;
import org.sedspec.portability.posix.RunIssue;
import org.sedspec.reference.cli.RunContext;
import org.sedspec.reference.probe.Budget;
import org.sedspec.reference.probe.Probe;
import org.sedspec.reference.probe.ProbeResult;
import org.sedspec.reports.results.Ending;

/** Runs a trial on the reference under {@code --strict}, and says what any sed must do. Any thread may call it. */
public final class TrialOracle {
    private static final Bytes FOLD = Bytes.utf8("\\\n");
    /** No file is below it. */
    private static final Path NOWHERE = Path.of("/dev/null");

    private static final Set<ExitStatus> FAILURES = Set.of(ExitStatus.BAD_SCRIPT_OR_USAGE, ExitStatus.CANNOT_CONTINUE);

    /** What came of the run. There is no outcome if the trial is not fair. */
    public record Answer(ProbeResult report, Optional<Outcome> outcome) {}

    private final Profile profile;

    /** Whether the text gives the width at which l folds. */
    private final boolean exactFold;

    private final Workspace workspace;
    private final Host host;
    private final List<String> strict;

    /** The workspace's time-out should never come: the budget ends a run, the same way on any machine. */
    public TrialOracle(Profile profile, Workspace workspace, Host host) {
        this.profile = profile;
        this.exactFold = TargetProfile.ofProfile(profile.id())
                .orElseThrow()
                .on(RunIssue.LIST_FOLD)
                .isSpecified();
        this.workspace = workspace;
        this.host = host;
        this.strict = List.of(
                "--dialect",
                profile.dialect(),
                profile.isPosix() ? profile.id().replace("posix-", "--strict=") : "--strict");
    }

    /** A trial with no file needs no directory, unless its script may write one. */
    public Answer ask(Trial trial, boolean writesFiles, Budget budget, Observer observer) {
        Probed reference = new Probed(budget, observer);
        Map<Bytes, Bytes> files = Map.of();
        if (trial.files().isEmpty() && !writesFiles) {
            reference.run(trial.call().arguments(), trial.call().environment(Probed.UTF8), trial.input(), NOWHERE);
        } else {
            files = new LocalExecutor(reference, workspace, host).run(trial).files();
        }
        ProbeResult report = Objects.requireNonNull(reference.report);
        boolean fair = !FAILURES.contains(report.status()) && report.fair() && (exactFold || !report.folded());
        return new Answer(report, fair ? outcome(report, files) : Optional.empty());
    }

    /** Clause list.fold-width: a sed may fold what the reference does not, so output of l is compared unfolded. */
    private Optional<Outcome> outcome(ProbeResult report, Map<Bytes, Bytes> files) {
        Bytes output = Bytes.of(report.outputBytes());
        boolean lists = !exactFold && report.clauses().stream().anyMatch(clause -> clause.contains("list."));
        if (lists && output.contains(FOLD)) {
            return Optional.empty();
        }
        List<Expectation> all = new ArrayList<>();
        all.add(Expectation.of(lists ? Check.UNFOLDED_OUTPUT_IS : Check.OUTPUT_IS, output));
        if (report.status() == ExitStatus.SUCCESS) {
            all.add(Expectation.of(Check.SUCCEEDS));
        } else if (report.status() == ExitStatus.UNREADABLE_INPUT) {
            all.add(Expectation.of(Check.FAILS_WITH_DIAGNOSTIC));
        }
        if (Repertoire.of(profile).has(Capability.EXACT_STATUS) && report.status() != ExitStatus.SUCCESS) {
            all.add(Expectation.of(
                    Check.STATUS_IS, Bytes.utf8(Integer.toString(report.status().code()))));
        }
        files.forEach((name, content) -> all.add(new Expectation(Check.FILE_HOLDS, name, content)));
        all.add(Expectation.of(Check.NO_OTHER_FILES));
        return Optional.of(new Outcome("", List.copyOf(all)));
    }

    /** The reference under {@code --strict} and the budget, for one run. */
    private final class Probed implements Subject {
        static final String UTF8 = "C.UTF-8";

        @Nullable
        ProbeResult report;

        private final Budget budget;
        private final Observer observer;

        Probed(Budget budget, Observer observer) {
            this.budget = budget;
            this.observer = observer;
        }

        ProbeResult run(List<Bytes> arguments, Map<String, Bytes> variables, Bytes input, Path directory) {
            List<byte[]> words = Stream.concat(strict.stream().map(Bytes::utf8), arguments.stream())
                    .map(Bytes::toArray)
                    .toList();
            Map<String, String> environment = new TreeMap<>();
            variables.forEach((name, value) -> environment.put(name, value.asUtf8()));
            RunContext call = new RunContext(false, words, environment, new Confined(new Disk(directory)));
            report = Probe.run(call, input.toArray(), budget, observer);
            return report;
        }

        @Override
        public Reply run(Request request, StopSwitch watch) {
            ProbeResult ran = run(request.arguments(), request.variables(), request.input(), request.directory());
            Ending ending = new Ending(Ending.Kind.EXITED, ran.status().code());
            return new Reply(ending, Bytes.of(ran.outputBytes()), Bytes.EMPTY, Bytes.EMPTY);
        }

        @Override
        public Optional<String> utf8Locale() {
            return Optional.of(UTF8);
        }

        @Override
        public boolean canFailOutput() {
            return false;
        }

        @Override
        public ShellLine.Commands commands() {
            return new ShellLine.Commands("the reference", "", UTF8);
        }
    }
}
