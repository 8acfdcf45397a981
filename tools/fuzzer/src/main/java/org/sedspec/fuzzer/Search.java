package org.sedspec.fuzzer;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.sedspec.conformance.subject.Threads;
import org.sedspec.features.Level;

/**
 * The runs of one seed. Several threads make and try cases ahead, while one takes their results strictly in
 * order and makes every decision, so that the findings do not depend on the number of jobs.
 */
final class Search {
    private static final int RUNS_AHEAD = 4096;
    /** A larger reply is not kept while it waits for its turn, but asked for again. */
    private static final int MOST_BYTES_KEPT = 16 << 10;
    /** The search is given up when hangs and floods have this many causes, and one more for so many runs. */
    private static final int MOST_RUNAWAYS = 5;

    private static final int RUNS_PER_RUNAWAY = 250;
    /** Shrinking may start the sed this often, and twice more for each run. */
    private static final int INITIAL_STARTS = 20_000;

    private final CaseSource cases;
    private final SedRunner sed;
    private final DifferenceGroups groups = new DifferenceGroups();
    /** What made the sed hang or flood. No later case that holds it is run. */
    private final List<Signature> runawayCauses = new CopyOnWriteArrayList<>();

    private final Map<Signature, Integer> matchCounts = new HashMap<>();

    private long startsLeft = INITIAL_STARTS;
    private int runs;
    private int skipped;
    private int customary;
    private int differences;
    private long rejected;

    /** @param settled false if the case has to be run again to know what it gives */
    private record Tried(CaseSource.Drawn drawn, Optional<Difference> difference, boolean settled) {}

    Search(CaseSource cases, SedRunner sed) {
        this.cases = cases;
        this.sed = sed;
    }

    /** An interrupt ends the search early, with what it has found. */
    CaseCounts run(int total, int jobs, Fuzzer.Listener listener) {
        ExecutorService workers = Executors.newFixedThreadPool(jobs, Threads::daemon);
        Queue<CompletableFuture<Tried>> ahead = new ArrayDeque<>();
        try {
            while (runs < total && runawayCauses.size() < MOST_RUNAWAYS + runs / RUNS_PER_RUNAWAY) {
                while (ahead.size() < Math.min(total - runs, RUNS_AHEAD)) {
                    int run = runs + ahead.size();
                    ahead.add(CompletableFuture.supplyAsync(() -> attempt(run), workers));
                }
                take(await(ahead.remove()));
                listener.progress(runs, groups.causes().size());
            }
            return counts(runs < total ? CaseCounts.End.RAN_AWAY : CaseCounts.End.COMPLETE);
        } catch (CancellationException interrupted) {
            return counts(CaseCounts.End.INTERRUPTED);
        } finally {
            ahead.forEach(unwanted -> unwanted.cancel(false));
            workers.shutdown();
        }
    }

    List<DifferenceGroups.Group> groups() {
        return groups.all();
    }

    private CaseCounts counts(CaseCounts.End end) {
        return new CaseCounts(runs, customary, skipped, rejected, differences, end);
    }

    private static Tried await(CompletableFuture<Tried> future) {
        try {
            return future.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private Tried attempt(int run) {
        CaseSource.Drawn drawn = cases.draw(run);
        Optional<Difference> difference =
                holdsRunawayCause(drawn.expected()) ? Optional.empty() : sed.withShortTimeout(drawn.expected());
        boolean settled =
                difference.stream().noneMatch(found -> found.timedOut() || found.bytesWritten() > MOST_BYTES_KEPT);
        return new Tried(drawn, settled ? difference : Optional.empty(), settled);
    }

    private boolean holdsRunawayCause(Expected expected) {
        return runawayCauses.stream().anyMatch(cause -> cause.isIn(expected));
    }

    private void take(Tried tried) {
        Expected expected = tried.drawn().expected();
        if (holdsRunawayCause(expected)) {
            skipped++;
        } else {
            (tried.settled() ? tried.difference() : sed.withFullTimeout(expected)).ifPresent(this::sort);
        }
        runs++;
        startsLeft += 2;
        rejected += tried.drawn().rejected();
        customary += expected.level() == Level.CUSTOMARY ? 1 : 0;
    }

    /**
     * A difference that holds no known cause is shrunk. One that does may still hide another bug, so a sample of those
     * is shrunk too, ever thinner as the group grows.
     */
    private void sort(Difference difference) {
        Optional<DifferenceGroups.Group> likelyGroup = groups.likelyGroup(difference);
        boolean wanted = likelyGroup
                .map(group -> isSquare(matchCounts.merge(group.cause(), 1, Integer::sum)))
                .orElse(true);
        if (difference.symptom() == Symptom.RUNAWAY || (wanted && startsLeft > 0)) {
            shrink(difference);
        } else {
            likelyGroup.ifPresent(groups::countIn);
        }
        differences++;
    }

    private void shrink(Difference difference) {
        Shrinker shrinker = new Shrinker(cases.oracle(), sed, groups.causes(), difference);
        try {
            Difference shrunk = shrinker.shrink();
            groups.add(shrunk);
            startsLeft -= shrinker.starts();
            if (shrunk.symptom() == Symptom.RUNAWAY) {
                runawayCauses.add(Signature.of(shrunk));
            }
        } catch (CancellationException interrupted) {
            shrinker.bestSoFar().ifPresent(groups::add);
            throw interrupted;
        }
    }

    private static boolean isSquare(int number) {
        int root = (int) Math.sqrt(number);
        return root * root == number;
    }
}
