package org.sedspec.conformance.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sedspec.features.steps.ArgumentWords;
import org.sedspec.features.steps.Call;
import org.sedspec.features.steps.Trial;

/** The ways in which a sed may settle each choice that the text bounds, and one in which it may not. */
final class BoundedWays {
    /** By scenario id. */
    static final Map<String, List<Way>> ALL = read();

    private BoundedWays() {}

    /** A sed that goes this way does with the scenario's arguments what the reference does with these. */
    record Way(String name, String arguments) {
        boolean isAllowed() {
            return !name.equals("outside");
        }

        boolean isPortable() {
            return !arguments.equals("unchanged");
        }

        Trial of(Trial trial) {
            Call call = trial.call();
            return isPortable()
                    ? trial.with(
                            trial.translation(),
                            new Call(call.program(), ArgumentWords.split(arguments), call.variables()))
                    : trial;
        }
    }

    private static Map<String, List<Way>> read() {
        Map<String, List<Way>> all = new LinkedHashMap<>();
        List<Way> ways = new ArrayList<>();
        for (String line : lines()) {
            if (line.startsWith(" ")) {
                String[] parts = line.strip().split(": ", 2);
                ways.add(new Way(parts[0], parts[1]));
            } else {
                ways = new ArrayList<>();
                all.put(line, ways);
            }
        }
        return all;
    }

    private static List<String> lines() {
        try (InputStream file = requireNonNull(BoundedWays.class.getResourceAsStream("bounded-ways.txt"))) {
            return new String(file.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
