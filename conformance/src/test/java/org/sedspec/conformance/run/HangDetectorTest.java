package org.sedspec.conformance.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.sedspec.conformance.subject.Reply;
import org.sedspec.features.Level;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.reports.results.Ending;
import org.sedspec.reports.results.Ending.Kind;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.Excerpt;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.results.ScenarioStatus;

/** Each scenario takes ten seconds on the test's own clock. */
class HangDetectorTest {
    private long now;
    private Kind onPlainScript = Kind.TIMED_OUT;
    private final HangDetector hangDetector = new HangDetector(
            () -> new Reply(new Ending(onPlainScript, 0), Bytes.EMPTY, Bytes.EMPTY, Bytes.EMPTY), () -> now);

    @Test
    void aSedThatHangsOnEverythingIsGivenUpAtTheSecondTimeOut() {
        assertThat(after(Kind.TIMED_OUT)).isEmpty();
        assertThat(after(Kind.TIMED_OUT)).get().asString().contains("time-out");
    }

    @Test
    void aSedThatManagesThePlainScriptGoesOn() {
        onPlainScript = Kind.EXITED;
        for (int scenario = 0; scenario < 10; scenario++) {
            assertThat(after(Kind.FLOODED)).isEmpty();
        }
    }

    @Test
    void anyOrdinaryEndingRestoresPatience() {
        for (int scenario = 0; scenario < 10; scenario++) {
            assertThat(after(scenario % 2 == 0 ? Kind.TIMED_OUT : Kind.EXITED)).isEmpty();
        }
    }

    private Optional<String> after(Kind ending) {
        now += TimeUnit.SECONDS.toNanos(10);
        Excerpt nothing = Excerpt.of(Bytes.EMPTY);
        Evidence evidence = new Evidence(List.of(), new Ending(ending, 0), nothing, nothing, List.of(), "");
        return hangDetector.after(
                new ScenarioResult("c/s", "c", "s", Level.REQUIRED, ScenarioStatus.FAIL, null, null, evidence));
    }
}
