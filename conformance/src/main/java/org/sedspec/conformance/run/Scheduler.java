package org.sedspec.conformance.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.sedspec.conformance.cucumber.ScenarioRunner;
import org.sedspec.conformance.subject.Threads;
import org.sedspec.conformance.trial.SedProbes;
import org.sedspec.conformance.trial.TrialExecutor;
import org.sedspec.reports.results.ScenarioResult;

/**
 * Runs a list of scenarios on several threads. They are handed out in order and a run that stops early keeps a prefix
 * of the list, so the results do not depend on the number of threads.
 */
final class Scheduler {
    private final TrialExecutor executor;
    private final List<Selection.Item> items;
    private final Predicate<ScenarioResult> isLast;
    private final Consumer<ScenarioResult> listener;
    private final HangDetector hangDetector;
    private final Map<Integer, ScenarioResult> results = new HashMap<>();
    private final CompletableFuture<String> gaveUp = new CompletableFuture<>();
    private int next;
    private int end;

    /** The run ends at the first result for which {@code isLast} holds. */
    Scheduler(
            TrialExecutor executor,
            List<Selection.Item> items,
            Predicate<ScenarioResult> isLast,
            Consumer<ScenarioResult> listener) {
        this.executor = executor;
        this.items = items;
        this.isLast = isLast;
        this.listener = listener;
        this.hangDetector = new HangDetector(() -> SedProbes.plainScript(executor), System::nanoTime);
        this.end = items.size();
    }

    List<ScenarioResult> run(int jobs) {
        List<CompletableFuture<Void>> workers = new ArrayList<>();
        TrialExecutor limited = executor.limitedTo(new Semaphore(jobs, true));
        // The spare threads set up and judge scenarios while the seds run, so that no core waits for them.
        int threads = Math.min(jobs == 1 ? 1 : 2 * jobs, items.size());
        for (int thread = 0; thread < threads; thread++) {
            workers.add(CompletableFuture.runAsync(() -> work(limited), Threads.POOL));
        }
        try {
            // What is still running when the sed is given up on is not waited for: closing the workspace ends it.
            CompletableFuture.anyOf(gaveUp, CompletableFuture.allOf(workers.toArray(CompletableFuture<?>[]::new)))
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        return unbrokenResults();
    }

    private synchronized List<ScenarioResult> unbrokenResults() {
        List<ScenarioResult> prefix = new ArrayList<>();
        for (int index = 0; index < end && results.containsKey(index); index++) {
            prefix.add(results.get(index));
        }
        return List.copyOf(prefix);
    }

    /** Why the sed was given up on, if it was. */
    Optional<String> gaveUp() {
        return gaveUp.isDone() ? Optional.of(gaveUp.join()) : Optional.empty();
    }

    private void work(TrialExecutor limited) {
        try {
            ScenarioRunner runner = new ScenarioRunner(limited);
            for (int index = take(); index >= 0; index = take()) {
                Selection.Item item = items.get(index);
                ScenarioResult result = runner.run(item.scenario(), item.level());
                finish(index, result, hangDetector.after(result));
            }
        } catch (GivenUpException e) {
            gaveUp.complete(e.getMessage());
        } catch (RuntimeException | Error e) {
            endAt(0);
            throw e;
        }
    }

    private synchronized int take() {
        return next < end ? next++ : -1;
    }

    private synchronized void finish(int index, ScenarioResult result, Optional<String> reasonToGiveUp) {
        if (gaveUp.isDone()) {
            return;
        }
        results.put(index, result);
        listener.accept(result);
        if (isLast.test(result) || reasonToGiveUp.isPresent()) {
            endAt(index + 1);
        }
        reasonToGiveUp.ifPresent(gaveUp::complete);
    }

    private synchronized void endAt(int index) {
        end = Math.min(end, index);
    }
}
