package org.sedspec.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sedspec.conformance.run.Assessment;
import org.sedspec.features.BadInputException;
import org.sedspec.reports.OutputDirectory;
import org.sedspec.reports.json.CatalogExport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code sedspec export}. */
@Command(name = "export", description = "Print the scenarios as JSON, for a test runner in any language.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ExportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--format",
            paramLabel = "N",
            description = "1 (the default) leaves out the scenarios that it cannot express; 2 has them all.")
    private int format = 1;

    @Option(names = "--schema", description = "Print the JSON Schema of the export instead.")
    private boolean schema;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Print nothing, and write scenarios.json and scenarios.schema.json there.")
    private @Nullable Path out;

    @Mixin
    private ProfileFilterOptions source;

    @Override
    public Integer call() {
        if (format < 1 || format > CatalogExport.NEWEST_FORMAT) {
            throw new BadInputException("--format must be 1 or 2, not " + format);
        }
        if (out == null) {
            spec.commandLine().getOut().print(schema ? CatalogExport.schema() : scenarios());
        } else {
            Map<String, String> files =
                    Map.of("scenarios.json", scenarios(), "scenarios.schema.json", CatalogExport.schema());
            OutputDirectory.open(out).write(files);
        }
        return Sedspec.PASSED;
    }

    private String scenarios() {
        ProfileChoice choice = source.choose();
        CatalogExport export = new CatalogExport(choice.catalog(), choice.profile(), Assessment.suiteVersion(), format);
        long leftOut = export.leftOut();
        if (leftOut > 0) {
            spec.commandLine()
                    .getErr()
                    .println("sedspec: left out " + leftOut + (leftOut == 1 ? " scenario" : " scenarios")
                            + " that format 1 cannot express; --format 2 has them all");
        }
        return export.toJson();
    }
}
