package org.sedspec.cli.launched;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sedspec.conformance.run.Selection;
import org.sedspec.conformance.subject.ExternalSubject;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.SedCommand;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.Observation;
import org.sedspec.conformance.trial.Workspace;
import org.sedspec.features.Catalog;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.shell.ShellLine;

/** The line that a report offers for pasting does what the suite did, for every judged scenario. */
@Tag("slow")
class ShellLineIT {
    @Test
    void thePastedLinePrintsWhatTheSuiteSaw(@TempDir Path directory) throws Exception {
        Shell shell = new Shell(Files.createDirectory(directory.resolve("here")));
        assumeTrue(shell.has("sed"), "needs a sed on PATH");
        Host host = Host.current();
        try (Workspace workspace = Workspace.open(Duration.ofSeconds(60))) {
            LocalExecutor executor = new LocalExecutor(
                    ExternalSubject.of(SedCommand.resolve(List.of("sed"), host), host), workspace, host);
            for (Selection.Item item : Selection.of(Catalog.builtIn(), Profile.POSIX_2024, List.of(), List.of())
                    .items()) {
                Scenario scenario = item.scenario();
                if (item.level() != Level.OPEN && executor.obstacle(scenario).isEmpty()) {
                    String line = ShellLine.of(scenario.trial(), scenario.outcomes(), executor.commands());
                    assertThat(line).matches("[ -~]+");
                    compare(line, shell.run("export TMPDIR=\"${PWD%/*}\"\n" + line), executor.run(scenario.trial()));
                }
            }
        }
        assertThat(shell.directory().toFile().list()).allMatch(name -> name.startsWith("."));
    }

    private static void compare(String line, Shell.Answer pasted, Observation seen) {
        String printed = Bytes.of(pasted.out()).latin1();
        assertThat(printed.replaceFirst("(?s)-- (unread|file ).*", ""))
                .as(line)
                .isEqualTo(seen.reply().stdout().latin1());
        assertThat(printed).as(line).contains(seen.reply().unread().latin1());
    }
}
