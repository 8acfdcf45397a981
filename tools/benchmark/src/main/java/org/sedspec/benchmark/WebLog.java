package org.sedspec.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** A made-up access log in the combined format, the same every time. One line in ten is not ASCII. */
final class WebLog {
    static final int BYTES = 50_000_000;

    private static final List<String> METHODS = List.of("GET", "GET", "GET", "GET", "POST", "PUT", "HEAD");
    private static final List<String> FOLDERS =
            List.of("api/v2", "blog", "docs", "img", "js", "shop/cart", "static", "users", "wiki", "café");
    private static final List<String> ENDINGS = List.of(".html", ".png", ".css", ".js", "?page=2", "");
    private static final List<Integer> STATUSES = List.of(200, 200, 200, 200, 200, 301, 304, 404, 500);
    private static final List<String> AGENTS =
            List.of("Mozilla/5.0 (X11; Linux x86_64) Firefox/128.0", "curl/8.5.0", "Mozilla/5.0 (iPhone) Safari/604.1");

    private WebLog() {}

    /** Writes the log on first use. */
    static Path in(Harness harness) throws IOException {
        Path log = harness.scratch().resolve("access.log");
        if (!Files.exists(log)) {
            Random random = new Random(1);
            try (Writer out = Files.newBufferedWriter(log)) {
                for (int size = 0; size < BYTES; ) {
                    String line = line(random);
                    out.write(line);
                    size += line.length();
                }
            }
        }
        return log;
    }

    private static String line(Random random) {
        String host = "10." + random.nextInt(256) + "." + random.nextInt(256) + "." + random.nextInt(256);
        String time = (10 + random.nextInt(19)) + "/Mar/2025:" + (10 + random.nextInt(14)) + ":"
                + (10 + random.nextInt(50)) + ":" + (10 + random.nextInt(50)) + " +0000";
        String request = pick(METHODS, random) + " /" + pick(FOLDERS, random) + "/item" + random.nextInt(1000)
                + pick(ENDINGS, random) + " HTTP/1.1";
        int size = random.nextInt(1 << (8 + random.nextInt(16)));
        return host + " - - [" + time + "] \"" + request + "\" " + pick(STATUSES, random) + " " + size + " \"-\" \""
                + pick(AGENTS, random) + "\"\n";
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
