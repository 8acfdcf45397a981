package org.sedspec.conformance.catalog;

import java.time.Duration;
import java.util.List;
import org.sedspec.conformance.run.Selection;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.Subject;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.Workspace;
import org.sedspec.features.Catalog;
import org.sedspec.features.Profile;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.features.steps.Circumstances;
import org.sedspec.reports.console.FailureText;
import org.sedspec.reports.results.ScenarioResult;

/** What the tests of the catalog share. The workspace is cleared when the JVM ends. */
final class Trials {
    static final Catalog CATALOG = Catalog.builtIn();
    private static final Workspace WORKSPACE = Workspace.open(Duration.ofSeconds(60));

    private Trials() {}

    static LocalExecutor executor(Subject subject) {
        return new LocalExecutor(subject, WORKSPACE, Host.current());
    }

    static List<Selection.Item> items(Profile profile) {
        return Selection.of(CATALOG, profile, List.of(), List.of()).items();
    }

    /** The few scenarios for which the reference has to start a JVM of its own are run only with {@code -Dslow}. */
    static List<Selection.Item> toRun(Profile profile) {
        boolean slow = Boolean.getBoolean("sedspec.slow");
        return items(profile).stream()
                .filter(item -> slow || !startsJvm(item.scenario().trial().circumstances()))
                .toList();
    }

    private static boolean startsJvm(Circumstances circumstances) {
        return !ShellLine.settings(circumstances).isEmpty()
                || !circumstances.signals().isEmpty();
    }

    static String describe(ScenarioResult result) {
        return result.id() + ": " + result.outcome() + "\n"
                + (result.evidence() == null ? "" : FailureText.of(result.evidence()));
    }
}
