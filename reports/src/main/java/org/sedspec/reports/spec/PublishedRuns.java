package org.sedspec.reports.spec;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Profile;
import org.sedspec.reports.compare.Comparison;
import org.sedspec.reports.compare.Row;
import org.sedspec.reports.json.ResultsReader;
import org.sedspec.reports.page.Assets;
import org.sedspec.reports.results.Run;

/** What real seds were seen to do, for each profile that they were run under. */
public record PublishedRuns(Map<Profile, Comparison> comparisons) {
    public static final PublishedRuns NONE = of(List.of());

    public static PublishedRuns of(List<Run> runs) {
        Map<Profile, Comparison> comparisons = new TreeMap<>();
        for (Profile profile : Profile.builtIn()) {
            List<Run> own = runs.stream()
                    .filter(run -> run.profile().equals(profile.id()))
                    .toList();
            if (!own.isEmpty()) {
                comparisons.put(profile, new Comparison(own));
            }
        }
        return new PublishedRuns(comparisons);
    }

    /** The results in reports/published, which the build packs into the jar. index.txt names them in order. */
    public static PublishedRuns bundled() {
        byte[] index = Assets.find("published/index.txt").orElse(new byte[0]);
        return of(new String(index, StandardCharsets.UTF_8)
                .lines()
                .map(PublishedRuns::read)
                .toList());
    }

    private static Run read(String name) {
        try {
            return ResultsReader.read(
                    new ByteArrayInputStream(Assets.find("published/" + name).orElseThrow()), name);
        } catch (IOException e) {
            throw BadInputException.cannot("read the bundled " + name, e);
        }
    }

    /** The seds on one clause, under each profile that has a record of it. */
    public Map<Profile, Row> on(String clause) {
        Map<Profile, Row> rows = new TreeMap<>();
        comparisons.forEach((profile, comparison) -> comparison.row(clause).ifPresent(row -> rows.put(profile, row)));
        return rows;
    }
}
