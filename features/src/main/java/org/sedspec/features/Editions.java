package org.sedspec.features;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/**
 * When each id entered the suite's own catalog. {@code editions/N.txt} lists those that edition N added.
 *
 * @param firstIn the edition, by clause or scenario id
 */
public record Editions(Map<String, Integer> firstIn) {
    public static final int FIRST = 1;

    private static final String SUFFIX = ".txt";

    public static Editions builtIn() {
        Map<String, Integer> firstIn = new HashMap<>();
        for (NamedText file : NamedText.bundled("editions", SUFFIX)) {
            int edition = Integer.parseInt(file.path().replace(SUFFIX, ""));
            file.lines().forEach(id -> firstIn.merge(id, edition, Math::min));
        }
        return new Editions(firstIn);
    }

    public int latest() {
        return Collections.max(firstIn.values());
    }

    /** False for an id of the user's own, whose age is not known. */
    public boolean isNewer(String id, int edition) {
        return firstIn.getOrDefault(id, FIRST) > edition;
    }
}
