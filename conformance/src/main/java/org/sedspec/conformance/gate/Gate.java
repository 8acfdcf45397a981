package org.sedspec.conformance.gate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Catalog;
import org.sedspec.features.Level;
import org.sedspec.features.Scenario;
import org.sedspec.features.bytes.TextFile;
import org.sedspec.reports.results.BaselineComparison;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.results.ScenarioStatus;

/** Decides which results fail a run: those at the gate's level that differ from the baseline, if there is one. */
public final class Gate {
    private final Level level;
    private final Optional<Path> file;
    private final Baseline baseline;
    private final Set<String> knownIds;
    private final boolean updating;
    private Optional<String> unsavedChange = Optional.empty();

    private Gate(Level level, Optional<Path> file, Baseline baseline, Set<String> knownIds, boolean updating) {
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
        boolean exists = Files.exists(file);
        if (!exists && !updating) {
            throw new BadInputException("there is no baseline " + file + "; --update-baseline records one");
        }
        Path directory = file.toAbsolutePath().getParent();
        if (updating && (directory == null || !Files.isDirectory(directory) || !Files.isWritable(directory))) {
            throw new BadInputException("cannot write " + file + ": its directory is missing or not writable");
        }
        Baseline baseline = exists ? Baseline.parse(file.toString(), TextFile.read(file)) : Baseline.NEW;
        Set<String> ids = catalog.scenarios().stream().map(Scenario::id).collect(Collectors.toSet());
        return new Gate(level, Optional.of(file), baseline, ids, updating);
    }

    public Level level() {
        return level;
    }

    public boolean isNewFailure(ScenarioResult result) {
        return is(ScenarioStatus.FAIL, result) && !baseline.ids().contains(result.id());
    }

    /** Empty with no baseline. An entry that the run did not judge is in none of the lists. */
    public Optional<BaselineComparison> compare(List<ScenarioResult> results) {
        List<String> expected = new ArrayList<>();
        List<String> unexpected = new ArrayList<>();
        List<String> passes = new ArrayList<>();
        for (ScenarioResult result : results) {
            boolean listed = baseline.ids().contains(result.id());
            if (is(ScenarioStatus.FAIL, result)) {
                (listed ? expected : unexpected).add(result.id());
            } else if (listed && is(ScenarioStatus.PASS, result)) {
                passes.add(result.id());
            }
        }
        List<String> unknown =
                baseline.ids().stream().filter(id -> !knownIds.contains(id)).toList();
        return file.map(path -> new BaselineComparison(path.toString(), expected, unexpected, passes, unknown));
    }

    /** The gate with its baseline brought in line with the results, if it is being updated. Nothing is written yet. */
    public Gate updatedBy(List<ScenarioResult> results) {
        if (!updating) {
            return this;
        }
        BaselineComparison comparison = compare(results).orElseThrow();
        Set<String> ids = new TreeSet<>(baseline.ids());
        ids.addAll(comparison.newFailures());
        comparison.unexpectedPasses().forEach(ids::remove);
        comparison.unknownIds().forEach(ids::remove);
        Gate updated = new Gate(level, file, baseline.withIds(ids), knownIds, true);
        updated.unsavedChange = Optional.of(comparison.newFailures().size() + " added, "
                + (comparison.unexpectedPasses().size()
                        + comparison.unknownIds().size()) + " removed, "
                + ids.size() + " in all");
        return updated;
    }

    /** Writes the baseline if {@link #updatedBy} has changed it, and says what became of one that was to be updated. */
    public Optional<String> save() {
        unsavedChange.ifPresent(change -> replace(file.orElseThrow()));
        return file.filter(path -> updating)
                .map(path ->
                        "Baseline " + path + ": " + unsavedChange.orElse("left as it was, since the run was given up"));
    }

    /** In one step, through a symbolic link and with the file's permissions. */
    private void replace(Path given) {
        try {
            boolean exists = Files.exists(given);
            Path target = exists ? given.toRealPath() : given.toAbsolutePath();
            Path draft = Objects.requireNonNull(target.getParent())
                    .resolve(".sedspec-baseline-" + ProcessHandle.current().pid());
            try {
                Files.writeString(draft, baseline.text(), StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
                if (exists) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw BadInputException.cannot("write " + given, e);
        }
    }

    private boolean is(ScenarioStatus outcome, ScenarioResult result) {
        return result.outcome() == outcome && result.level().countsAt(level);
    }
}
