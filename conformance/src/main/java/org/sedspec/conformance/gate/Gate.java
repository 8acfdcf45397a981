package org.sedspec.conformance.gate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Catalog;
import org.sedspec.features.Editions;
import org.sedspec.features.Level;
import org.sedspec.reports.results.BaselineComparison;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.results.ScenarioStatus;

/** Decides which results fail a run: those at the gate's level that differ from the baseline, if there is one. */
public final class Gate {
    private final Level level;
    private final Optional<BaselineFile> file;
    private final Baseline baseline;
    private final Set<String> knownIds;
    private final boolean updating;
    private Optional<BaselineComparison> unsaved = Optional.empty();

    private Gate(Level level, Optional<BaselineFile> file, Baseline baseline, Set<String> knownIds, boolean updating) {
        this.level = level;
        this.file = file;
        this.baseline = baseline;
        this.knownIds = knownIds;
        this.updating = updating;
    }

    /** A gate that expects no failure. */
    public static Gate at(Level level) {
        return new Gate(level, Optional.empty(), Baseline.NEW, Set.of(), false);
    }

    /**
     * A gate that expects the failures listed in a file.
     *
     * @param updating whether the file is to follow the results, and so need not exist yet
     */
    public static Gate withBaseline(Level level, Path file, Catalog catalog, boolean updating) {
        if (!Files.exists(file) && !updating) {
            throw new BadInputException("there is no baseline " + file + "; --update-baseline records one");
        }
        Path directory = file.toAbsolutePath().getParent();
        if (updating && (directory == null || !Files.isDirectory(directory) || !Files.isWritable(directory))) {
            throw new BadInputException("cannot write " + file + ": its directory is missing or not writable");
        }
        BaselineFile stored = new BaselineFile(file);
        return new Gate(level, Optional.of(stored), stored.read(), catalog.scenarioIds(), updating);
    }

    public Level level() {
        return level;
    }

    public boolean isNewFailure(ScenarioResult result) {
        return result.failsAt(level) && !baseline.ids().contains(result.id());
    }

    /** Empty with no baseline. An entry that the run did not judge is in none of the lists. */
    public Optional<BaselineComparison> compare(List<ScenarioResult> results) {
        List<String> expected = new ArrayList<>();
        List<String> unexpected = new ArrayList<>();
        List<String> passes = new ArrayList<>();
        for (ScenarioResult result : results) {
            boolean listed = baseline.ids().contains(result.id());
            if (result.failsAt(level)) {
                (listed ? expected : unexpected).add(result.id());
            } else if (listed && isJudged(result)) {
                passes.add(result.id());
            }
        }
        List<String> unknown =
                baseline.ids().stream().filter(id -> !knownIds.contains(id)).toList();
        return file.map(stored -> new BaselineComparison(
                stored.path().toString(), expected, unexpected, passes, unknown, newerThanBaseline(unexpected)));
    }

    /** Of an open scenario, the customary gate judges only that the sed does not break down. */
    private boolean isJudged(ScenarioResult result) {
        Level heldAt = result.level() == Level.OPEN ? Level.CUSTOMARY : result.level();
        return result.outcome() != ScenarioStatus.SKIP && heldAt.countsAt(level);
    }

    private List<String> newerThanBaseline(List<String> ids) {
        if (ids.isEmpty()) {
            return ids;
        }
        Editions editions = Editions.builtIn();
        int written = baseline.edition().orElse(Editions.FIRST);
        return ids.stream().filter(id -> editions.isNewer(id, written)).toList();
    }

    /** The gate with its baseline brought in line with the results, if it is being updated. Nothing is written yet. */
    public Gate updatedBy(List<ScenarioResult> results) {
        if (!updating) {
            return this;
        }
        BaselineComparison difference = compare(results).orElseThrow();
        Gate updated = new Gate(level, file, baseline.withIds(mended(baseline, difference)), knownIds, true);
        updated.unsaved = Optional.of(difference);
        return updated;
    }

    /** Writes the baseline if {@link #updatedBy} has changed it, and says what became of one that was to be updated. */
    public Optional<String> save() {
        return file.filter(stored -> updating)
                .map(stored -> "Baseline " + stored.path() + ": "
                        + unsaved.map(difference -> save(stored, difference))
                                .orElse("left as it was, since the run was given up"));
    }

    /** Another shard may have written the file since it was read, so only this run's difference is carried over. */
    private String save(BaselineFile stored, BaselineComparison difference) {
        Baseline saved = stored.update(current -> {
            Baseline next = current.withIds(mended(current, difference));
            return difference.matches() && Files.exists(stored.path()) ? next : dated(next);
        });
        return difference.newFailures().size() + " added, "
                + (difference.unexpectedPasses().size()
                        + difference.unknownIds().size()) + " removed, "
                + saved.ids().size() + " in all";
    }

    /** The edition says nothing about a catalog of the user's own. */
    private Baseline dated(Baseline next) {
        Editions editions = Editions.builtIn();
        return knownIds.stream().anyMatch(editions.firstIn()::containsKey) ? next.withEdition(editions.latest()) : next;
    }

    private static Set<String> mended(Baseline old, BaselineComparison difference) {
        Set<String> ids = new TreeSet<>(old.ids());
        ids.addAll(difference.newFailures());
        difference.unexpectedPasses().forEach(ids::remove);
        difference.unknownIds().forEach(ids::remove);
        return ids;
    }
}
