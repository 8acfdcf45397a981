package org.sedspec.replay;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Applies a function to a list on a given number of threads. */
record Workers(int count) {
    <T, R> List<R> map(List<T> items, Function<T, R> function) {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            return items.stream()
                    .map(item -> CompletableFuture.supplyAsync(() -> function.apply(item), threads))
                    .toList()
                    .stream()
                    .map(CompletableFuture::join)
                    .toList();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            threads.shutdownNow();
        }
    }
}
