package org.sedspec.cli;

import java.io.PrintWriter;

/** A bar on standard error that is rewritten in place, and taken away at the end. Silent unless that is a terminal. */
final class Progress implements AutoCloseable {
    private static final String CLEAR_LINE = "\r\033[K";
    private static final int WIDTH = 30;
    private static final long NANOS_BETWEEN_UPDATES = 50_000_000;

    private final PrintWriter err;
    private final boolean shown = Terminal.showsProgress();
    private long lastUpdate = System.nanoTime() - NANOS_BETWEEN_UPDATES;

    Progress(PrintWriter err) {
        this.err = err;
    }

    synchronized void show(int done, int total, String remark) {
        if (shown && System.nanoTime() - lastUpdate >= NANOS_BETWEEN_UPDATES) {
            lastUpdate = System.nanoTime();
            int filled = (int) ((long) WIDTH * done / Math.max(1, total));
            err.print(CLEAR_LINE + "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + "/" + total
                    + "  " + remark);
            err.flush();
        }
    }

    @Override
    public synchronized void close() {
        if (shown) {
            err.print(CLEAR_LINE);
            err.flush();
        }
    }
}
