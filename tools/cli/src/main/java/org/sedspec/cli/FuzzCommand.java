package org.sedspec.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.Subject;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.fuzzer.CaseCounts;
import org.sedspec.fuzzer.FuzzSummary;
import org.sedspec.fuzzer.Fuzzer;
import org.sedspec.reports.OutputDirectory;
import org.sedspec.reports.text.English;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code sedspec fuzz}. */
@Command(
        name = "fuzz",
        description = "Search for scripts on which a sed differs from the reference, and shrink them.",
        customSynopsis = "sedspec fuzz [OPTION]... [-- SED [ARG]...]",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:No difference, or only customary ones without --level customary.",
            "1:There are findings.",
            "2:There is no verdict."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class FuzzCommand implements Callable<Integer> {
    private static final Duration TIME_TO_SAVE = Duration.ofSeconds(20);
    private static final Duration BETWEEN_LOG_LINES = Duration.ofSeconds(10);

    @Spec
    private CommandSpec spec;

    @Mixin
    private SubjectOptions sed;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses the cases. Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(names = "--runs", paramLabel = "N", description = "How many fair cases to try. Default: ${DEFAULT-VALUE}.")
    private int runs = 5000;

    @Option(
            names = "--level",
            completionCandidates = GateLevels.class,
            paramLabel = "LEVEL",
            description = "required (the default), or customary to fail on broken customs too.")
    private Level level = Level.REQUIRED;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the findings go. Default: ${DEFAULT-VALUE}.")
    private Path out = Path.of("sedspec-findings");

    /** On Ctrl-C the workspaces end the search, and the JVM is held until what it found has been written. */
    @Override
    public Integer call() {
        if (runs < 1) {
            throw new BadInputException("--runs takes a number from 1 up, not " + runs);
        }
        CountDownLatch saved = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> await(saved)));
        try {
            return fuzz();
        } finally {
            saved.countDown();
        }
    }

    private int fuzz() {
        Host host = Host.current();
        Profile profile = ProfileChoice.builtIn(
                sed.choose(null).toJudgeBy(), spec.commandLine().getErr());
        Subject subject = sed.subject(profile, host, Optional.empty());
        Fuzzer fuzzer = new Fuzzer(profile, seed, runs, sed.jobs(), sed.timeout());
        PrintWriter err = spec.commandLine().getErr();
        Fuzzer.Result result;
        Watcher watcher = new Watcher(err);
        try (watcher.bar) {
            result = fuzzer.run(subject, host, watcher);
        }
        if (result.strays()) {
            err.println("sedspec: warning: the sed left processes running after it had ended; they were killed");
        }
        // A finding is named after its case, so an existing file of that name is the same finding. It is kept, since
        // it may hold the user's notes.
        Map<String, String> files = new TreeMap<>();
        result.findings().forEach(finding -> files.put(finding.fileName(), finding.feature()));
        files.keySet().removeIf(name -> Files.isRegularFile(out.resolve(name)));
        Objects.requireNonNull(watcher.directory).write(files);
        PrintWriter stdout = spec.commandLine().getOut();
        stdout.print(new FuzzSummary(fuzzer, result, level, out, sed.command()).render());
        stdout.flush();
        if (result.fallsShortAt(level)) {
            return Sedspec.FELL_SHORT;
        }
        return result.counts().end() == CaseCounts.End.COMPLETE ? Sedspec.PASSED : Sedspec.NO_VERDICT;
    }

    private static void await(CountDownLatch saved) {
        try {
            saved.await(TIME_TO_SAVE.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Opens the directory once the sed is known to start, and shows a bar on a terminal or a line now and then. */
    private final class Watcher implements Fuzzer.Listener {
        final Progress bar;

        @Nullable
        OutputDirectory directory;

        private final PrintWriter err;
        private long lastLine = System.nanoTime();

        Watcher(PrintWriter err) {
            this.err = err;
            this.bar = new Progress(err);
        }

        @Override
        public void starting() {
            directory = OutputDirectory.open(out);
            bar.show(0, runs, "");
        }

        @Override
        public void progress(int done, int findings) {
            String remark = English.count(findings, "finding");
            bar.show(done, runs, remark);
            if (!Terminal.showsProgress() && System.nanoTime() - lastLine > BETWEEN_LOG_LINES.toNanos()) {
                lastLine = System.nanoTime();
                err.println("sedspec: " + done + " of " + runs + " runs, " + remark);
            }
        }
    }
}
