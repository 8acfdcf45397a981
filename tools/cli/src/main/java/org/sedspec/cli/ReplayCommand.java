package org.sedspec.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.Subject;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.Workspace;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.interpreter.Dialects;
import org.sedspec.replay.LocalRunner;
import org.sedspec.replay.RemoteRunner;
import org.sedspec.replay.Replay;
import org.sedspec.replay.ReplayJson;
import org.sedspec.replay.ReplayResult;
import org.sedspec.replay.ReplayText;
import org.sedspec.replay.TrialRunner;
import org.sedspec.replay.command.Corpus;
import org.sedspec.reports.text.SafeText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code sedspec replay}. */
@Command(
        name = "replay",
        description = "Run the sed commands of real scripts on a sed, and compare it with the reference.",
        customSynopsis = "sedspec replay [OPTION]... PATH... [-- SED [ARG]...]",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:The sed agrees on every command that was judged.",
            "1:It differs on some.",
            "2:There is no verdict."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReplayCommand implements Callable<Integer> {
    private static final List<String> FORMATS = List.of("text", "json");

    @Spec
    private CommandSpec spec;

    @Mixin
    private SubjectOptions sed;

    @Option(
            names = "--via",
            paramLabel = "COMMAND",
            description = "Reach the sed through the POSIX shell that COMMAND starts, such as 'ssh host sh'.")
    private @Nullable String via;

    @Option(
            names = "--level",
            completionCandidates = GateLevels.class,
            paramLabel = "LEVEL",
            description = "customary (the default), or required to leave out what relies on a custom.")
    private Level level = Level.CUSTOMARY;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    private String format = "text";

    @Option(names = "--no-shrink", description = "Show each difference on its whole input, which is quicker.")
    private boolean noShrink;

    @Override
    public Integer call() {
        if (!FORMATS.contains(format)) {
            throw new BadInputException(
                    "unknown format '" + format + "'; the choices are " + String.join(", ", FORMATS));
        }
        List<Path> paths = sed.takePaths();
        if (paths.isEmpty()) {
            throw new BadInputException("name a script or a folder of scripts, before the -- and the sed");
        }
        for (Path path : paths.subList(1, paths.size())) {
            if (sed.command().isEmpty() && !Files.exists(path)) {
                throw new BadInputException(path + ": no such file or folder; if it is the sed, put -- before it");
            }
        }
        Profile profile = ProfileChoice.builtIn(
                sed.choose(null).toJudgeBy(), spec.commandLine().getErr());
        Replay replay = new Replay(profile, level, sed.jobs(), !noShrink);
        ReplayResult result = via == null ? replayHere(replay, paths) : replayVia(replay, paths, via);
        String name = sed.command().isEmpty() ? "refsed" : String.join(" ", sed.command());
        spec.commandLine()
                .getOut()
                .print(format.equals("json") ? ReplayJson.of(result, name) : ReplayText.of(result, name));
        spec.commandLine().getOut().flush();
        if (result.judged() == 0) {
            throw new BadInputException(
                    result.rows().isEmpty()
                            ? "found no sed command in "
                                    + String.join(
                                            ", ",
                                            paths.stream().map(Path::toString).toList())
                            : "none of the commands could be judged");
        }
        return result.differing() == 0 ? Sedspec.PASSED : Sedspec.FELL_SHORT;
    }

    private ReplayResult replayHere(Replay replay, List<Path> paths) {
        Host host = Host.current();
        Subject subject = sed.subject(replay.profile(), host, Optional.empty());
        try (Workspace workspace = Workspace.open(sed.timeout())) {
            return run(replay, paths, new LocalRunner(new LocalExecutor(subject, workspace, host), sed.jobs()));
        }
    }

    private ReplayResult replayVia(Replay replay, List<Path> paths, String shell) {
        RemoteOptions.checkVia(shell, sed.command());
        return run(replay, paths, new RemoteRunner(shell, sed.command(), replay.profile(), sed.timeout()));
    }

    private ReplayResult run(Replay replay, List<Path> paths, TrialRunner runner) {
        PrintWriter err = spec.commandLine().getErr();
        Corpus corpus = read(paths, replay.profile(), err);
        int total = corpus.safeCommands().size();
        try (Progress progress = new Progress(err)) {
            return replay.run(corpus, runner, done -> progress.show(done, total, ""));
        }
    }

    /** Finds the commands, and warns of each file that it cannot read. */
    static Corpus read(List<Path> paths, Profile profile, PrintWriter err) {
        Corpus corpus = Corpus.read(paths, Dialects.ofProfile(profile.id()).orElseThrow());
        corpus.problems().forEach(problem -> err.println("sedspec: warning: " + SafeText.line(problem)));
        return corpus;
    }
}
