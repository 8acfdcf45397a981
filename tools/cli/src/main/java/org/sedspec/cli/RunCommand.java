package org.sedspec.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.sedspec.conformance.rig.Rig;
import org.sedspec.conformance.rig.Workspace;
import org.sedspec.conformance.run.Assessment;
import org.sedspec.conformance.run.Introduction;
import org.sedspec.conformance.run.Selection;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.Subject;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Catalog;
import org.sedspec.features.Profile;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.ArgumentWords;
import org.sedspec.reports.OutputDirectory;
import org.sedspec.reports.RunReport;
import org.sedspec.reports.console.ConsoleSummary;
import org.sedspec.reports.results.Sed;
import org.sedspec.reports.text.Inert;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code sedspec run}. All that the user gave is checked before the first scenario starts. */
@Command(
        name = "run",
        description = "Judge a sed by the clauses of a profile, and write its report.",
        customSynopsis = "sedspec run [OPTION]... [-- SED [ARG]...]",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:Every judged scenario passed, or the failures are exactly the baseline's.",
            "1:The sed fell short, or differs from the baseline.",
            "2:There is no verdict."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private SubjectOptions sed;

    @Mixin
    private SelectionOptions scenarios;

    @Mixin
    private GateOptions gate;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the reports go. Default: ${DEFAULT-VALUE}.")
    private Path out = Path.of("sedspec-report");

    @Option(names = "--name", paramLabel = "NAME", description = "What the reports call the sed.")
    private @Nullable String name;

    @Option(
            names = "--s2p",
            paramLabel = "COMMAND",
            description = "The translator for the psed profile. Default: the sed, called by the name s2p.")
    private @Nullable String s2p;

    @Override
    public Integer call() {
        Host host = Host.current();
        ProfileChoice choice = sed.choose(scenarios.features());
        Catalog catalog = choice.catalog();
        Profile profile = choice.toJudgeBy();
        Subject subject = sed.subject(profile, host, translator());
        Selection selection = scenarios.select(catalog, profile, this::warn);
        Assessment assessment = new Assessment(selection, gate.gate(catalog), sed.jobs(), gate.failFast());
        Workspace workspace = Workspace.open(sed.timeout());
        OutputDirectory directory;
        Assessment.Concluded concluded;
        try (workspace) {
            Rig rig = new Rig(subject, workspace, host);
            Sed introduced = Introduction.of(rig, sed.command(), Optional.ofNullable(name));
            directory = OutputDirectory.open(out);
            concluded = runWithProgress(assessment, rig, introduced);
        }
        if (workspace.strayCount() > 0) {
            warn("the sed left processes running after it had ended; they were killed");
        }
        RunReport.write(concluded.run(), directory);
        Optional<String> saved = concluded.gate().save();
        PrintWriter stdout = spec.commandLine().getOut();
        stdout.print(ConsoleSummary.render(concluded.run(), Terminal.colour()));
        saved.ifPresent(message -> stdout.println(Inert.line(message)));
        stdout.println("Report: " + Inert.line(out.resolve("index.html").toString()));
        return concluded.run().passed() ? Sedspec.PASSED : Sedspec.FELL_SHORT;
    }

    private Assessment.Concluded runWithProgress(Assessment assessment, Rig rig, Sed introduced) {
        int total = assessment.selection().items().size();
        AtomicInteger done = new AtomicInteger();
        AtomicInteger failed = new AtomicInteger();
        try (Progress progress = new Progress(spec.commandLine().getErr())) {
            progress.show(0, total, "");
            return assessment.run(rig, introduced, result -> {
                int failures = failed.addAndGet(assessment.gate().isNewFailure(result) ? 1 : 0);
                progress.show(done.incrementAndGet(), total, failures == 0 ? "" : failures + " failed");
            });
        }
    }

    private Optional<List<String>> translator() {
        if (s2p != null && s2p.isBlank()) {
            throw new BadInputException("--s2p needs a command");
        }
        try {
            return Optional.ofNullable(s2p)
                    .map(text -> ArgumentWords.split(text).stream()
                            .map(Bytes::asUtf8)
                            .toList());
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--s2p: " + e.getMessage());
        }
    }

    private void warn(String message) {
        spec.commandLine().getErr().println("sedspec: warning: " + Inert.line(message));
    }
}
