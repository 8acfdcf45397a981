package org.sedspec.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sedspec.conformance.run.Assessment;
import org.sedspec.reports.OutputDirectory;
import org.sedspec.reports.json.CatalogExport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code sedspec export}. */
@Command(name = "export", description = "Print every scenario as JSON, for a test runner in any language.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ExportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--profile",
            paramLabel = "PROFILE",
            completionCandidates = ProfileChoice.Ids.class,
            description = "Only the scenarios of one profile: ${COMPLETION-CANDIDATES}.")
    private @Nullable String profileName;

    @Option(names = "--schema", description = "Print the JSON Schema of the export instead.")
    private boolean schema;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Print nothing, and write scenarios.json and scenarios.schema.json there.")
    private @Nullable Path out;

    @Mixin
    private CatalogOptions source;

    @Override
    public Integer call() {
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
        ProfileChoice choice = source.choose(profileName);
        return new CatalogExport(choice.catalog(), choice.profile(), Assessment.suiteVersion()).toJson();
    }
}
