package org.sedspec.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sedspec.conformance.gate.Gate;
import org.sedspec.conformance.rig.Rig;
import org.sedspec.conformance.rig.Workspace;
import org.sedspec.conformance.run.Assessment;
import org.sedspec.conformance.run.Introduction;
import org.sedspec.conformance.run.Selection;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.Subject;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Catalog;
import org.sedspec.features.Level;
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
    private static final Pattern SHARD = Pattern.compile("([0-9]{1,6})/([0-9]{1,6})");

    @Spec
    private CommandSpec spec;

    @Mixin
    private SubjectOptions sed;

    @Option(
            names = "--level",
            paramLabel = "LEVEL",
            description = "required (the default), or customary to fail on broken customs too.")
    private Level level = Level.REQUIRED;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the reports go. Default: ${DEFAULT-VALUE}.")
    private Path out = Path.of("sedspec-report");

    @Option(names = "--only", paramLabel = "GLOB", description = "Run just the clauses and scenarios with such an id.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--skip", paramLabel = "GLOB", description = "Leave out the clauses and scenarios with such an id.")
    private List<String> skip = new ArrayList<>();

    @Option(names = "--fail-fast", description = "Stop at the first failure that the baseline does not expect.")
    private boolean failFast;

    @Option(names = "--shard", paramLabel = "I/N", description = "Run part I of N, counted from 1.")
    private @Nullable String shard;

    @Option(names = "--baseline", paramLabel = "FILE", description = "Pass only if the failures are those in FILE.")
    private @Nullable Path baseline;

    @Option(names = "--update-baseline", description = "Bring the baseline in line with this run.")
    private boolean updateBaseline;

    @Option(names = "--name", paramLabel = "NAME", description = "What the reports call the sed.")
    private @Nullable String name;

    @Option(names = "--features", paramLabel = "DIR", description = "Run your own feature files instead of ours.")
    private @Nullable Path features;

    @Option(
            names = "--s2p",
            paramLabel = "COMMAND",
            description = "The translator for the psed profile. Default: the sed, called by the name s2p.")
    private @Nullable String s2p;

    @Override
    public Integer call() {
        Host host = Host.current();
        ProfileChoice choice = sed.choose(features);
        Catalog catalog = choice.catalog();
        Profile profile = choice.toJudgeBy();
        Subject subject = sed.subject(profile, host, translator());
        Assessment assessment = new Assessment(selection(catalog, profile), gate(catalog), sed.jobs(), failFast);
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

    private Selection selection(Catalog catalog, Profile profile) {
        Selection selection = Selection.of(catalog, profile, only, skip);
        Selection.idle(
                        catalog,
                        profile,
                        Stream.concat(only.stream(), skip.stream()).toList())
                .forEach(pattern -> warn("'" + pattern + "' matches no id in the profile " + profile));
        if (shard == null) {
            return selection;
        }
        Matcher parts = SHARD.matcher(shard);
        int index = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
        if (index < 1 || index > Integer.parseInt(parts.group(2))) {
            throw new BadInputException("--shard takes I/N with I from 1 to N, such as 1/4, not '" + shard + "'");
        }
        return selection.shard(index, Integer.parseInt(parts.group(2)));
    }

    private Gate gate(Catalog catalog) {
        if (baseline == null && updateBaseline) {
            throw new BadInputException("--update-baseline needs --baseline FILE");
        }
        return baseline == null ? Gate.at(level) : Gate.withBaseline(level, baseline, catalog, updateBaseline);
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
