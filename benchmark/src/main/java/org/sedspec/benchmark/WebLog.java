package org.sedspec.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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
    static Path in(Bench bench) throws IOException {
        Path log = bench.scratch().resolve("access.log");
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
        return String.format(
                Locale.ROOT,
                "10.%d.%d.%d - - [%02d/Mar/2025:%02d:%02d:%02d +0000] \"%s /%s/item%d%s HTTP/1.1\" %d %d \"-\" \"%s\"\n",
                random.nextInt(256),
                random.nextInt(256),
                random.nextInt(256),
                1 + random.nextInt(28),
                random.nextInt(24),
                random.nextInt(60),
                random.nextInt(60),
                pick(METHODS, random),
                pick(FOLDERS, random),
                random.nextInt(1000),
                pick(ENDINGS, random),
                pick(STATUSES, random),
                random.nextInt(1 << (8 + random.nextInt(16))),
                pick(AGENTS, random));
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
