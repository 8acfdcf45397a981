package org.sedspec.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.sedspec.features.BadInputException;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.lint.Linter;
import org.sedspec.lint.evidence.Observations;
import org.sedspec.lint.report.DiskFiles;
import org.sedspec.lint.report.LintJson;
import org.sedspec.lint.report.LintResult;
import org.sedspec.lint.report.LintText;
import org.sedspec.portability.TargetProfile;
import org.sedspec.reference.cli.ThisProcess;
import org.sedspec.reports.spec.PublishedRuns;
import org.sedspec.reports.text.SafeText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code sedspec lint}. */
@Command(
        name = "lint",
        description = "Say which sed commands break on another sed, and how to write them instead. It finds them in"
                + " shell scripts, Makefiles, Dockerfiles, workflows and package.json, and runs none of them.",
        customSynopsis = {
            "sedspec lint [OPTION]... PATH...",
            "       sedspec lint [OPTION]... -- SED-ARGUMENT...",
            "       sedspec lint [OPTION]... SCRIPT-FILE... [-- SED-OPTION...]"
        },
        footer = "%nExit status: 0 portable, perhaps with warnings; 1 not portable; 2 bad usage or an unreadable file.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class LintCommand implements Callable<Integer> {
    private static final List<String> FORMATS = List.of("text", "line", "json", "rewrite");

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--profile",
            paramLabel = "PROFILE",
            defaultValue = "posix-2017",
            completionCandidates = ProfileIds.class,
            description = "The text to keep to: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    private String profile;

    @Option(
            names = "--skip",
            paramLabel = "CLAUSE",
            split = ",",
            description = "Say nothing of this clause. A star at its end stands for any rest.")
    private List<String> skipped = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            defaultValue = "text",
            description =
                    "text; line, for editors; json; sarif; github, for annotations; or rewrite, the command or the"
                            + " script file after all rewrites. Default: ${DEFAULT-VALUE}.")
    private String format;

    @Mixin
    private TargetLint targets;

    @Parameters(hidden = true)
    private List<String> operands = new ArrayList<>();

    /** The ids of the profiles that have a target. */
    static final class ProfileIds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(TargetProfile.values()).map(TargetProfile::profile).iterator();
        }
    }

    @Override
    public Integer call() {
        List<String> given = spec.commandLine().getParseResult().originalArgs();
        List<String> words =
                given.contains("--") ? exact(given.subList(given.indexOf("--") + 1, given.size())) : List.of();
        List<String> files = operands.subList(0, Math.max(0, operands.size() - words.size()));
        boolean hasProfile = spec.commandLine().getParseResult().hasMatchedOption("--profile");
        if (targets.isAskedFor(format) || TargetLint.suits(files, !words.isEmpty())) {
            if (hasProfile) {
                throw new BadInputException("--profile is for a command line or for script files of sed's own;"
                        + " folders, other files, --fix and --diff go by real seds, which --for names");
            }
            return targets.run(spec.commandLine(), files, words, format, skipped);
        }
        Linter linter = linter();
        if (format.equals("rewrite") && files.size() > 1) {
            throw new BadInputException("--format rewrite takes one script file at a time");
        }
        List<LintResult> results = new ArrayList<>();
        if (files.isEmpty()) {
            results.add(LintResult.ofCommandLine(linter, words));
        }
        for (String file : files) {
            try {
                results.add(LintResult.ofFile(linter, file, words));
            } catch (BadInputException e) {
                complain(e, linter.store().exists(file));
            }
        }
        boolean all = results.size() >= files.size();
        if (all || results.stream().anyMatch(result -> !result.findings().isEmpty())) {
            spec.commandLine().getOut().print(render(linter, results));
        }
        if (!all) {
            return Sedspec.NO_VERDICT;
        }
        return results.stream().anyMatch(result -> result.errors() > 0) ? Sedspec.FELL_SHORT : Sedspec.PASSED;
    }

    private Linter linter() {
        TargetProfile target = TargetProfile.ofProfile(profile)
                .orElseThrow(() -> new BadInputException(
                        "unknown profile '" + profile + "'; the choices are " + String.join(", ", new ProfileIds())));
        if (!FORMATS.contains(format)) {
            throw new BadInputException(
                    "unknown format '" + format + "'; the choices are " + String.join(", ", FORMATS));
        }
        checkSkips(skipped);
        return new Linter(target, skipped, new DiskFiles(Path.of("")));
    }

    static void checkSkips(List<String> patterns) {
        for (String pattern : patterns) {
            if (!Linter.canSkip(pattern)) {
                throw new BadInputException(
                        "no finding has the clause '" + pattern + "'; each names its own in brackets");
            }
        }
    }

    /** The JVM decodes a byte that is not UTF-8 as U+FFFD. */
    private static List<String> exact(List<String> words) {
        if (words.stream().noneMatch(word -> word.contains("\uFFFD"))) {
            return words;
        }
        return ThisProcess.arguments(words.toArray(new String[0])).stream()
                .map(Encoding.UTF_8::decode)
                .toList();
    }

    /** The other files are still judged. */
    private void complain(BadInputException failure, boolean exists) {
        String hint = exists ? "" : "\na script or a command line goes after --, as in: sedspec lint -- 's/a/b/'";
        (failure.getMessage() + hint).lines().forEach(this::note);
    }

    private void note(String line) {
        spec.commandLine().getErr().println("sedspec: " + SafeText.line(line));
    }

    private String render(Linter linter, List<LintResult> results) {
        Observations observations = new Observations(linter.target(), PublishedRuns::bundled);
        return switch (format) {
            case "line" -> {
                results.stream()
                        .filter(LintResult::truncated)
                        .forEach(result -> result.omissions().forEach(this::note));
                yield LintText.lines(results);
            }
            case "json" -> LintJson.of(results, linter.target(), observations);
            case "rewrite" -> results.get(0).rewritten(this::note);
            default -> LintText.full(results, linter.target(), observations, Terminal.colour());
        };
    }
}
