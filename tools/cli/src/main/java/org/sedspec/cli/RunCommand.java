package org.sedspec.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.sedspec.conformance.cause.Rerun;
import org.sedspec.conformance.kit.Channel;
import org.sedspec.conformance.kit.Kit;
import org.sedspec.conformance.kit.KitContents;
import org.sedspec.conformance.kit.RecordReader;
import org.sedspec.conformance.run.Assessment;
import org.sedspec.conformance.run.SedIdentity;
import org.sedspec.conformance.run.Selection;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.Subject;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.TrialExecutor;
import org.sedspec.conformance.trial.Workspace;
import org.sedspec.features.Catalog;
import org.sedspec.features.Profile;
import org.sedspec.reports.OutputDirectory;
import org.sedspec.reports.RunReport;
import org.sedspec.reports.console.ConsoleSummary;
import org.sedspec.reports.results.Run;
import org.sedspec.reports.results.Sed;
import org.sedspec.reports.text.SafeText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code sedspec run}. All that the user gave is checked before the first scenario starts. */
@Command(
        name = "run",
        description = "Judge a sed by the clauses of a profile, and write its report.",
        customSynopsis = {
            "sedspec run [OPTION]... [-- SED [ARG]...]",
            "       sedspec run [OPTION]... --via COMMAND -- SED [ARG]...",
            "       sedspec run [OPTION]... --recorded FILE"
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:Every judged scenario passed, or the failures are exactly the baseline's.",
            "1:The sed failed a scenario, or differs from the baseline.",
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

    @Option(
            names = "--cause",
            paramLabel = "N",
            description = "Run again just cause N of the report in --out. The new reports go to its directory cause.")
    private @Nullable Integer cause;

    @Option(names = "--name", paramLabel = "NAME", description = "What the reports call the sed.")
    private @Nullable String name;

    @Option(
            names = "--own-locale",
            description = "Build the suite's own locale with localedef, and run the scenarios that need it.")
    private boolean ownLocale;

    @Mixin
    private TranslatorOption s2p;

    @Mixin
    private RemoteOptions remote;

    @Mixin
    private WeighOption weigh;

    private Optional<Rerun> rerun = Optional.empty();

    /** The finished run, and the directory for its reports. */
    private record Judged(Assessment.Result concluded, OutputDirectory directory) {}

    @Override
    public Integer call() {
        ProfileChoice choice = sed.choose(scenarios.features());
        Catalog catalog = choice.catalog();
        Profile profile = choice.toJudgeBy();
        remote.check(sed.command(), s2p.command().isPresent(), ownLocale);
        rerun = Optional.ofNullable(cause).map(number -> Rerun.of(out, number, profile));
        Selection selection = rerun.map(again ->
                        scenarios.selectAgain(catalog, profile, again.cause().scenarios()))
                .orElseGet(() -> scenarios.select(catalog, profile, this::warn));
        Assessment assessment =
                new Assessment(selection, gate.gate(catalog), sed.jobs(), gate.failFast(), weigh.counts());
        return report(remote.record()
                .map(file -> judgeRecord(assessment, RecordReader.read(file, new KitContents(catalog, profile))))
                .or(() -> remote.via().map(shell -> judgeVia(assessment, shell, new KitContents(catalog, profile))))
                .orElseGet(() -> judgeHere(assessment)));
    }

    private Judged judgeHere(Assessment assessment) {
        Host host = Host.current();
        Subject subject = sed.subject(assessment.selection().profile(), host, s2p.command(), ownLocale);
        Workspace workspace = Workspace.open(sed.timeout());
        Judged judged;
        try (workspace) {
            judged = judge(
                    assessment, new LocalExecutor(subject, workspace, host), sed.command(), Assessment.localPlatform());
        }
        if (workspace.orphanCount() > 0) {
            warn("the sed left processes running after it had ended; they were killed");
        }
        return judged;
    }

    private Judged judgeRecord(Assessment assessment, RecordReader record) {
        Selection held = assessment.selection().within(record.scenarios());
        int selected = assessment.selection().items().size();
        if (held.items().size() < selected) {
            warn("the record's kit had only " + held.items().size() + " of these " + selected + " scenarios");
        }
        return judgeInOrder(assessment, held, record);
    }

    private Judged judgeVia(Assessment assessment, String shell, KitContents contents) {
        Kit kit = new Kit(contents, assessment.selection(), sed.timeout(), s2p.command());
        try (Channel channel = Channel.open(shell, kit, sed.command(), Channel.Timeouts.forTimeout(sed.timeout()))) {
            Judged judged = judgeInOrder(assessment, assessment.selection(), channel.recorded());
            if (judged.concluded().run().stoppedEarly() == null) {
                channel.recorded().finish();
            }
            return judged;
        }
    }

    /** Judges on one thread: a record is read one trial at a time, so more threads would only wait. */
    private Judged judgeInOrder(Assessment assessment, Selection selection, RecordReader record) {
        Assessment inOrder =
                new Assessment(selection, assessment.gate(), 1, assessment.failFast(), assessment.counts());
        return judge(inOrder, record, record.command(), record.system());
    }

    private Judged judge(Assessment assessment, TrialExecutor executor, List<String> command, String platform) {
        Sed introduced = SedIdentity.of(executor, command, Optional.ofNullable(name));
        OutputDirectory directory = OutputDirectory.open(reports());
        int total = assessment.selection().items().size();
        AtomicInteger done = new AtomicInteger();
        AtomicInteger failed = new AtomicInteger();
        try (Progress progress = new Progress(spec.commandLine().getErr())) {
            progress.show(0, total, "");
            Assessment.Result concluded = assessment.run(executor, introduced, platform, result -> {
                int failures = failed.addAndGet(assessment.gate().isNewFailure(result) ? 1 : 0);
                progress.show(done.incrementAndGet(), total, failures == 0 ? "" : failures + " failed");
            });
            return new Judged(concluded, directory);
        }
    }

    private int report(Judged judged) {
        Assessment.Result concluded = judged.concluded();
        Run run = rerun.map(again -> again.narrow(concluded.run())).orElse(concluded.run());
        RunReport.write(run, judged.directory());
        Optional<String> saved = concluded.gate().save();
        PrintWriter stdout = spec.commandLine().getOut();
        stdout.print(ConsoleSummary.render(run, Terminal.colour()));
        saved.ifPresent(message -> stdout.println(SafeText.line(message)));
        stdout.println(
                "Report: " + SafeText.line(reports().resolve("index.html").toString()));
        return run.passed() ? Sedspec.PASSED : Sedspec.FELL_SHORT;
    }

    private Path reports() {
        return rerun.map(Rerun::directory).orElse(out);
    }

    private void warn(String message) {
        spec.commandLine().getErr().println("sedspec: warning: " + SafeText.line(message));
    }
}
