package org.sedspec.conformance.subject;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Threads for work that may block for ever, and so must not keep the JVM alive. */
public final class Threads {
    public static final ExecutorService POOL = Executors.newCachedThreadPool(Threads::daemon);

    private Threads() {}

    public static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "sedspec");
        thread.setDaemon(true);
        return thread;
    }
}
