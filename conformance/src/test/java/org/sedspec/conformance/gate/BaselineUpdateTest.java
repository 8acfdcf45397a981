package org.sedspec.conformance.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sedspec.features.Catalog;
import org.sedspec.features.Editions;
import org.sedspec.features.Level;
import org.sedspec.features.Scenario;
import org.sedspec.reports.results.BaselineComparison;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.results.ScenarioStatus;

class BaselineUpdateTest {
    private static final Catalog CATALOG = Catalog.builtIn();
    private static final Editions EDITIONS = Editions.builtIn();
    private static final List<String> OLD = idsOf(false);
    private static final List<String> NEW = idsOf(true);

    private Path file;

    @BeforeEach
    void setUp(@TempDir Path directory) {
        file = directory.resolve("known.txt");
    }

    @Test
    void shardsThatUpdateTogetherLoseNothing() throws IOException {
        Files.writeString(file, "# mine\n" + OLD.get(20) + "\n");
        List<Gate> shards = OLD.subList(0, 16).stream()
                .map(id -> gate(true).updatedBy(List.of(result(id, ScenarioStatus.FAIL))))
                .toList();
        gate(true).updatedBy(List.of(result(OLD.get(20), ScenarioStatus.PASS))).save();
        shards.stream()
                .map(shard -> CompletableFuture.supplyAsync(shard::save, task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        assertThat(new BaselineFile(file).read().ids()).containsExactlyInAnyOrderElementsOf(OLD.subList(0, 16));
        assertThat(file).content().startsWith("# mine\n");
        assertThat(file.getParent().toFile().list()).containsExactly("known.txt");
    }

    @Test
    void failuresOnNewerScenariosAreToldFromRegressions() throws IOException {
        List<ScenarioResult> results =
                List.of(result(OLD.get(0), ScenarioStatus.FAIL), result(NEW.get(0), ScenarioStatus.FAIL));
        Files.writeString(file, "# as the first release wrote it\n");
        BaselineComparison upgraded = gate(false).compare(results).orElseThrow();
        assertThat(upgraded.newFailures()).containsExactly(OLD.get(0), NEW.get(0));
        assertThat(upgraded.addedSince()).containsExactly(NEW.get(0));

        gate(true).updatedBy(results).save();
        BaselineComparison later = gate(false)
                .compare(List.of(result(NEW.get(1), ScenarioStatus.FAIL)))
                .orElseThrow();
        assertThat(later.newFailures()).containsExactly(NEW.get(1));
        assertThat(later.addedSince()).isEmpty();
    }

    private Gate gate(boolean updating) {
        return Gate.withBaseline(Level.REQUIRED, file, CATALOG, updating);
    }

    private static ScenarioResult result(String id, ScenarioStatus status) {
        return new ScenarioResult(id, "clause", "title", Level.REQUIRED, status, null, null, null);
    }

    private static List<String> idsOf(boolean newer) {
        return CATALOG.scenarios().stream()
                .map(Scenario::id)
                .filter(id -> EDITIONS.isNewer(id, Editions.FIRST) == newer)
                .toList();
    }
}
