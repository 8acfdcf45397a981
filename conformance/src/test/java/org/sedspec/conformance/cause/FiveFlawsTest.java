package org.sedspec.conformance.cause;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sedspec.reports.results.Cause;
import org.sedspec.reports.results.Run;
import org.sedspec.reports.results.ScenarioResult;

/** Seds with five unrelated faults each. The property sedspec.flawed says how many to draw from each pool. */
@Tag("slow")
class FiveFlawsTest {

    private static final int SEDS = Integer.getInteger("sedspec.flawed", 2);

    /** @param share of the failures, those in a cause that belongs mostly to a flaw which fails them by itself */
    private record Score(int causes, double share, int found) {}

    @Test
    void eachFlawIsOneOfTheFirstCauses() {
        List<Score> scores = new ArrayList<>();
        for (Map<String, Flaw> pool : List.of(FirstFlaws.ALL, FurtherFlaws.ALL)) {
            Random random = new Random(1);
            for (int sed = 0; sed < SEDS; sed++) {
                scores.add(score(Flaws.draw(pool, random)));
            }
        }
        double causes = scores.stream().mapToInt(Score::causes).average().orElseThrow();
        double share = scores.stream().mapToDouble(Score::share).average().orElseThrow();
        long whole = scores.stream().filter(score -> score.found == 5).count();
        System.out.printf(
                "%d seds: %.1f causes each, %.1f%% of failures with their own flaw, all five among the first eight in %d%n",
                scores.size(), causes, 100 * share, whole);
        assertThat(causes).isLessThanOrEqualTo(10);
        assertThat(share).isGreaterThanOrEqualTo(0.9);
        assertThat((double) whole)
                .as("a flaw that fails nearly everything can hide another")
                .isGreaterThanOrEqualTo(0.9 * scores.size());
    }

    private Score score(List<String> flaws) {
        Run run = Causes.explain(FlawedRuns.with(flaws), FlawedRuns.PROFILE, FlawedRuns.SCENARIOS);
        Set<String> failed =
                run.gatedFailures().stream().map(ScenarioResult::id).collect(Collectors.toSet());
        List<Set<String>> alone =
                flaws.stream().map(flaw -> FlawedRuns.failedBy(flaw, failed)).toList();
        assertThat(run.causes().stream().flatMap(cause -> cause.scenarios().stream()))
                .containsExactlyInAnyOrderElementsOf(failed);
        assertThat(run.causes()).extracting(Cause::title).doesNotHaveDuplicates();
        long own = 0;
        Set<Set<String>> found = new HashSet<>();
        for (Cause cause : run.causes()) {
            Function<Set<String>, Long> overlap =
                    flaw -> cause.scenarios().stream().filter(flaw::contains).count();
            // Of two flaws that fail all of its scenarios, the narrower is meant.
            Set<String> flaw =
                    Collections.max(alone, Comparator.comparing(overlap).thenComparing(each -> -each.size()));
            own += overlap.apply(flaw);
            if (run.causes().indexOf(cause) < 8) {
                found.add(flaw);
            }
        }
        return new Score(run.causes().size(), (double) own / failed.size(), found.size());
    }
}
