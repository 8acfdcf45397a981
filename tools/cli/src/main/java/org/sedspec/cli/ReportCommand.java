package org.sedspec.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.sedspec.conformance.cause.Causes;
import org.sedspec.features.BadInputException;
import org.sedspec.reports.ComparisonReport;
import org.sedspec.reports.OutputDirectory;
import org.sedspec.reports.RunReport;
import org.sedspec.reports.console.ConsoleSummary;
import org.sedspec.reports.json.ResultsReader;
import org.sedspec.reports.results.Run;
import org.sedspec.reports.results.Shards;
import org.sedspec.reports.text.SafeText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code sedspec report}. Every file is read and checked before any is written. */
@Command(
        name = "report",
        description = "Make a report from results files: of one sed, or a comparison of several. Shards are merged.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:The report is written.",
            "1:It is written, --gate is given, and a sed did not pass.",
            "2:A file is damaged or too new, a shard is missing or repeated, or DIR cannot be written."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "Where the report goes.")
    private Path out;

    @Option(names = "--gate", description = "Exit with 1 unless every sed passed, as run does.")
    private boolean gate;

    @Parameters(
            paramLabel = "RESULTS.json",
            arity = "1..*",
            description = "A results file, or a directory that holds a results.json.")
    private List<Path> paths;

    @Mixin
    private WeighOption weigh;

    @Override
    public Integer call() {
        List<Path> files = paths.stream()
                .map(path -> Files.isDirectory(path) ? path.resolve(RunReport.RESULTS_FILE) : path)
                .toList();
        List<Shards.Source> sources = files.stream()
                .map(file -> new Shards.Source(file.toString(), ResultsReader.read(file)))
                .toList();
        List<Run> merged = Shards.merge(sources);
        List<Run> read = sources.stream().map(Shards.Source::run).toList();
        List<Run> runs = merged.size() == 1 ? List.of(explain(merged.get(0), read)) : merged;
        OutputDirectory directory = OutputDirectory.open(out);
        if (runs.size() > 1) {
            ComparisonReport.write(runs, directory);
        } else if (files.stream().noneMatch(this::isWhereResultsGo)) {
            RunReport.write(runs.get(0), directory);
        } else if (files.size() == 1) {
            RunReport.writeViews(runs.get(0), directory);
        } else {
            throw new BadInputException("the merged results would replace the shard in "
                    + out.resolve(RunReport.RESULTS_FILE) + "; choose another --out");
        }
        PrintWriter stdout = spec.commandLine().getOut();
        for (Run run : runs) {
            stdout.print(
                    runs.size() == 1
                            ? ConsoleSummary.render(run, Terminal.colour())
                            : ConsoleSummary.brief(run, Terminal.colour()) + "\n");
        }
        stdout.println("Report: " + SafeText.line(out.resolve("index.html").toString()));
        return gate && !runs.stream().allMatch(Run::passed) ? Sedspec.FELL_SHORT : Sedspec.PASSED;
    }

    private Run explain(Run run, List<Run> files) {
        return weigh.isGiven() ? Causes.explainAfresh(run, files, weigh.counts()) : Causes.explain(run, files);
    }

    private boolean isWhereResultsGo(Path file) {
        Path results = out.resolve(RunReport.RESULTS_FILE);
        try {
            return Files.exists(results) && Files.isSameFile(file, results);
        } catch (IOException e) {
            throw BadInputException.cannot("read " + results, e);
        }
    }
}
