package org.sedspec.repository;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.sedspec.features.BadInputException;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.interpreter.gnu.GnuOptions;
import org.sedspec.interpreter.options.Arguments;
import org.sedspec.lint.targets.EvidenceTable;
import org.sedspec.lint.targets.Target;
import org.sedspec.lint.targets.TargetLinter;
import org.sedspec.scan.FileList;
import org.sedspec.scan.FileScanner;
import org.sedspec.scan.ScannedFile;
import org.sedspec.scan.format.FileKind;
import org.sedspec.scan.shell.ShellParser;
import org.sedspec.scan.text.SourceFile;

/** One run of the lint over some paths, or over one command line. */
public final class RepositoryLinter {
    private final TargetLinter linter;
    private final List<Target> targets;
    private final List<String> skipped;
    private final Mode mode;
    private final Report report;
    private final StringBuilder diff = new StringBuilder();
    private final List<String> failures = new ArrayList<>();
    private final Set<Path> done = new HashSet<>();

    /** What becomes of the fixes. */
    public enum Mode {
        JUDGE,
        DIFF,
        FIX
    }

    public RepositoryLinter(EvidenceTable table, List<Target> targets, List<String> skipped, Mode mode) {
        if (!ShellParser.isPresent()) {
            throw new BadInputException(ShellParser.ABSENCE);
        }
        linter = new TargetLinter(table);
        this.targets = targets;
        this.skipped = skipped;
        this.mode = mode;
        report = new Report(targets);
    }

    /** Judges a file or a folder. Files of sed's own are taken to be run with the given options. */
    public void lint(Path path, Settings settings, List<String> scriptOptions) {
        if (!Files.exists(path)) {
            failures.add("cannot read " + path + ": no such file or directory");
            return;
        }
        boolean folder = Files.isDirectory(path);
        FileLinter files = new FileLinter(linter, targets, skipped, scriptOptions);
        // One thread reads ahead while this one judges, so that the two kinds of parser also start side by side.
        ExecutorService reader = Executors.newSingleThreadExecutor();
        try {
            Queue<CompletableFuture<Optional<ScannedFile>>> scans = new ArrayDeque<>();
            for (Path file : folder ? FileList.under(path, this::note) : List.of(path)) {
                if (settings.covers(file) && done.add(file.toAbsolutePath().normalize())) {
                    Path shown = folder && path.normalize().toString().isEmpty() ? file.normalize() : file;
                    scans.add(CompletableFuture.supplyAsync(() -> FileScanner.scan(shown, !folder), reader));
                }
            }
            while (!scans.isEmpty()) {
                scans.remove().join().ifPresent(scanned -> lint(scanned, files));
            }
        } finally {
            reader.shutdownNow();
        }
    }

    /** Judges the arguments of one sed, and the script files that they name. */
    public void lintCommandLine(List<String> words) {
        String line = words.stream().map(RepositoryLinter::quoted).collect(Collectors.joining(" ", "sed ", "\n"));
        SourceFile source = SourceFile.of(Path.of("command line"), Encoding.UTF_8.encode(line));
        lint(FileScanner.scan(source, FileKind.SHELL), new FileLinter(linter, targets, skipped, List.of()));
        Arguments arguments = GnuOptions.parse(words, false);
        List<String> options =
                List.of("-n", "-E").stream().filter(arguments::has).toList();
        for (Arguments.Given option : arguments.options()) {
            Optional<Path> script = option.value()
                    .filter(name -> option.name().equals("-f") && !name.matches("-|/dev/.*"))
                    .map(Path::of);
            script.ifPresent(file -> lintScript(file, options));
        }
    }

    private void lintScript(Path file, List<String> options) {
        if (Files.exists(file)) {
            FileScanner.scan(file, FileKind.SED)
                    .ifPresent(scanned -> lint(scanned, new FileLinter(linter, targets, skipped, options)));
        } else {
            failures.add("cannot read " + file + ": no such file or directory");
        }
    }

    private static String quoted(String word) {
        return word.matches("[\\w./=,-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    private void lint(ScannedFile scanned, FileLinter files) {
        note(scanned);
        List<JudgedCommand> judged = files.judge(scanned);
        SourceFile source = scanned.source();
        FileFixer.Fixed fixed =
                mode == Mode.JUDGE ? new FileFixer.Fixed(source, 0) : new FileFixer(linter, scanned).fix(judged);
        if (fixed.commands() > 0 && mode == Mode.DIFF) {
            diff.append(Rewrites.diff(source, fixed.source()));
        } else if (fixed.commands() > 0) {
            try {
                Rewrites.write(source, fixed.source());
                report.addFixed(fixed.commands());
                source = fixed.source();
                judged = files.judge(FileScanner.scan(source));
            } catch (IOException e) {
                failures.add(String.valueOf(
                        BadInputException.cannot("rewrite " + source.path(), e).getMessage()));
            }
        }
        report.add(source, judged);
    }

    private void note(ScannedFile file) {
        String how = file.commands().isEmpty() ? "not judged: " : "judged in part: ";
        file.problem()
                .ifPresent(problem ->
                        report.add(new Report.Notice(file.source().path().toString(), how + problem)));
    }

    public Report report() {
        return report;
    }

    public String diff() {
        return diff.toString();
    }

    /** What the user asked for and could not be done. */
    public List<String> failures() {
        return failures;
    }
}
