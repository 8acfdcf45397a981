package org.sedspec.reports.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sedspec.features.Level;
import org.sedspec.reports.Samples;

class ShardsTest {
    private static final List<String> NONE = List.of();

    private static Samples sed() {
        return Samples.mixed("sed");
    }

    private static List<Run> merge(Samples... runs) {
        return Shards.merge(IntStream.range(0, runs.length)
                .mapToObj(at -> new Shards.Source("file" + (at + 1), runs[at].run()))
                .toList());
    }

    @Test
    void shardsInAnyOrderMakeTheWholeRun() {
        assertThat(merge(sed().shard(3, 3), sed().shard(1, 3), sed().shard(2, 3)))
                .containsExactly(sed().run());
    }

    @Test
    void eachSedAndProfileIsMergedApart() {
        assertThat(merge(
                        sed().shard(1, 2),
                        Samples.mixed("whole"),
                        sed().profile("qnx").shard(1, 1),
                        sed().shard(2, 2)))
                .containsExactly(
                        sed().run(),
                        Samples.mixed("whole").run(),
                        sed().profile("qnx").run());
    }

    @Test
    void baselineListsAreJoinedWithoutRepeats() {
        List<String> odd = List.of("next.at-end/odd");
        List<String> gone = List.of("gone/id");
        assertThat(merge(
                        sed().baseline(odd, NONE, NONE, gone).shard(1, 2),
                        sed().baseline(NONE, NONE, NONE, gone).shard(2, 2)))
                .containsExactly(sed().baseline(odd, NONE, NONE, gone).run());
    }

    @Test
    void aShardThatStoppedEarlyStopsTheWhole() {
        assertThat(merge(sed().shard(1, 2), sed().stoppedEarly("it hangs").shard(2, 2)))
                .extracting(Run::stoppedEarly)
                .containsExactly("shard 2/2: it hangs");
    }

    @Test
    void missingShardsAreNamed() {
        assertThatThrownBy(() -> merge(sed().shard(1, 3), sed().shard(3, 3)))
                .hasMessageStartingWith("shard 2/3 of sed under posix-2017 is missing");
        assertThatThrownBy(() -> merge(sed().shard(2, 3))).hasMessageStartingWith("shards 1/3, 3/3 of sed");
    }

    @Test
    void aRepeatedShardIsNamedWithBothFiles() {
        assertThatThrownBy(() -> merge(sed().shard(1, 2), sed().shard(2, 2), sed().shard(1, 2)))
                .hasMessage("shard 1/2 of sed under posix-2017 is repeated: in file1 and in file3");
    }

    @Test
    void shardsOfDifferentRunsAreRefused() {
        assertThatThrownBy(() -> merge(sed().shard(1, 2), sed().shard(2, 3)))
                .hasMessageEndingWith("the number of shards");
        assertThatThrownBy(() -> merge(sed().shard(1, 2), sed().pass("more/one").shard(2, 2)))
                .hasMessageEndingWith("the selected scenarios");
        assertThatThrownBy(() ->
                        merge(sed().shard(1, 2), sed().gate(Level.CUSTOMARY).shard(2, 2)))
                .hasMessageEndingWith("--level");
    }

    @Test
    void oneSkipWithholdsAClausesPass() {
        Run run = new Samples("sed").pass("a/b").skip("a/c").run();
        assertThat(run.clauses()).extracting(ClauseResult::verdict).containsExactly(Verdict.SKIP);
    }
}
