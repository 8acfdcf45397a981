package org.sedspec.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.sedspec.conformance.cause.ClauseShares;
import org.sedspec.conformance.run.Assessment;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Catalog;
import org.sedspec.features.Paragraph;
import org.sedspec.reports.OutputDirectory;
import org.sedspec.reports.SpecificationSite;
import org.sedspec.reports.spec.Site;
import org.sedspec.reports.text.SafeText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code sedspec spec}. */
@Command(name = "spec", description = "Build the specification as a static site.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SpecCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "Where the site goes.")
    private Path out;

    @Mixin
    private CatalogOptions source;

    @Mixin
    private WeighOption weigh;

    @Override
    public Integer call() {
        Catalog catalog = source.catalog();
        List<Paragraph> paragraphs = source.isBuiltIn() ? Paragraph.all() : List.of();
        OutputDirectory directory = OutputDirectory.open(out);
        try (ReferenceTracer tracer = new ReferenceTracer()) {
            Site site = new Site(catalog, paragraphs, source.published(), tracer, Assessment.suiteVersion(), engine())
                    .withShares(ClauseShares.of(catalog, weigh.counts()));
            SpecificationSite.write(site, directory);
        }
        spec.commandLine()
                .getOut()
                .println("Specification: "
                        + SafeText.line(out.resolve("index.html").toString()));
        return Sedspec.PASSED;
    }

    /** The launcher builds the playground's engine if need be, and says where it is. */
    private static Optional<String> engine() {
        return Optional.ofNullable(System.getProperty("sedspec.engine")).map(file -> {
            try {
                return Files.readString(Path.of(file));
            } catch (IOException e) {
                throw BadInputException.cannot("read the playground's " + file, e);
            }
        });
    }
}
