package org.sedspec.conformance;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.sedspec.conformance.gate.Gate;
import org.sedspec.conformance.junit.DynamicTests;
import org.sedspec.conformance.run.Assessment;
import org.sedspec.conformance.run.Selection;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.InProcessSubject;
import org.sedspec.conformance.subject.Subject;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.Workspace;
import org.sedspec.features.Catalog;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.reports.OutputDirectory;
import org.sedspec.reports.RunReport;
import org.sedspec.reports.console.ConsoleSummary;
import org.sedspec.reports.results.Sed;

/**
 * Judges a sed written in Java from its own tests, as {@code sedspec run} would.
 *
 * <pre>{@code
 * Suite suite = Suite.of("mysed", new MySed()).profile("posix-2024").baseline(Path.of("known-failures.txt"));
 * suite.assertConforms(); // as one test
 * return suite.tests();   // or, from a test factory, as one test for each scenario
 * }</pre>
 *
 * <p>The psed profile's scenarios for s2p are left out, since a {@link JavaSed} is no translator.
 */
public final class Suite {
    private static final Duration TIMEOUT = Duration.ofSeconds(10);

    private final String name;
    private final JavaSed sed;
    private Profile profile = Profile.POSIX_2017;
    private Level level = Level.REQUIRED;
    private List<String> only = List.of();
    private Optional<Path> baseline = Optional.empty();
    private boolean updateBaseline;
    private Optional<Path> out = Optional.empty();

    private Suite(String name, JavaSed sed) {
        this.name = name;
        this.sed = sed;
    }

    /** The default profile and level for a sed; {@code name} is what the reports call it. */
    public static Suite of(String name, JavaSed sed) {
        return new Suite(name, sed);
    }

    /** As {@code --profile}. */
    public Suite profile(String id) {
        profile = Profile.withId(id).orElseThrow(() -> new IllegalArgumentException("unknown profile: " + id));
        return this;
    }

    /** As {@code --level}. */
    public Suite level(String id) {
        level = Level.ofGate(id);
        return this;
    }

    /** As {@code --only}. */
    public Suite only(String... globs) {
        only = List.of(globs);
        return this;
    }

    /** As {@code --baseline}. */
    public Suite baseline(Path file) {
        baseline = Optional.of(file);
        return this;
    }

    /** As {@code --update-baseline}, when true. */
    public Suite updateBaseline(boolean update) {
        updateBaseline = update;
        return this;
    }

    /** As {@code --out}. By default no report is written. */
    public Suite out(Path directory) {
        out = Optional.of(directory);
        return this;
    }

    /**
     * Runs the scenarios.
     *
     * @throws AssertionError with the console summary as its message, where {@code sedspec run} would exit with 1
     * @throws RuntimeException with the cause, where there is no verdict
     */
    public void assertConforms() {
        Catalog catalog = Catalog.builtInFor(profile);
        Gate gate = gate(catalog);
        Selection selection = selection(catalog);
        Optional<OutputDirectory> directory = out.map(OutputDirectory::open);
        try (Workspace workspace = Workspace.open(TIMEOUT)) {
            Assessment.Result concluded = new Assessment(
                            selection, gate, Runtime.getRuntime().availableProcessors(), false)
                    .run(
                            new LocalExecutor(subject(), workspace, Host.current()),
                            new Sed(name, List.of(), ""),
                            result -> {});
            directory.ifPresent(opened -> RunReport.write(concluded.run(), opened));
            concluded.gate().save();
            if (!concluded.run().passed()) {
                throw new AssertionError(ConsoleSummary.render(concluded.run(), false));
            }
        }
    }

    /**
     * A JUnit test for each scenario, named by its id, to return from a {@code @TestFactory}. One fails where the
     * scenario would fail a run, and is aborted where it is skipped or is a failure that the gate lets through.
     *
     * @throws IllegalStateException if {@link #out} was called: a report needs the whole run
     */
    public Stream<DynamicTest> tests() {
        if (out.isPresent()) {
            throw new IllegalStateException("tests() writes no report: leave out() out, or call assertConforms()");
        }
        Catalog catalog = Catalog.builtInFor(profile);
        return new DynamicTests(subject(), gate(catalog), TIMEOUT).of(selection(catalog));
    }

    private Subject subject() {
        return InProcessSubject.of(sed);
    }

    private Gate gate(Catalog catalog) {
        return baseline.map(file -> Gate.withBaseline(level, file, catalog, updateBaseline))
                .orElse(Gate.at(level));
    }

    private Selection selection(Catalog catalog) {
        return Selection.of(catalog, profile, only, List.of("s2p.*"));
    }
}
