package org.sedspec.conformance.cause;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.reports.json.ResultsReader;
import org.sedspec.reports.json.ResultsWriter;
import org.sedspec.reports.results.BaselineComparison;
import org.sedspec.reports.results.Cause;
import org.sedspec.reports.results.Ending;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.Excerpt;
import org.sedspec.reports.results.Mismatch;
import org.sedspec.reports.results.Run;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.results.ScenarioStatus;
import org.sedspec.reports.results.Shard;
import org.sedspec.reports.results.Shards;

class CausesTest {

    private static final Profile PROFILE = FlawedRuns.PROFILE;
    private static final List<Scenario> SCENARIOS = FlawedRuns.SCENARIOS;
    private static final Run FLAWED = judge(
            "option: -f is refused",
            "replacement: & is literal",
            "lines: D acts as d",
            "bytes: the locale is ignored",
            "y: is unknown");
    private static final Run EXPLAINED = Causes.explain(FLAWED, PROFILE, SCENARIOS);

    private static Run judge(String... flaws) {
        return FlawedRuns.with(List.of(flaws));
    }

    private static List<Cause> causes(Run run) {
        return Causes.explain(run, PROFILE, SCENARIOS).causes();
    }

    private static Run with(Level gate, Shard shard, BaselineComparison baseline, List<ScenarioResult> results) {
        return new Run(PROFILE.id(), gate, FLAWED.subject(), "", "", shard, null, baseline, results, FLAWED.clauses());
    }

    @Test
    void titlesSayWhatIsWrongAndNothingElseChanges() {
        Run run = EXPLAINED;
        assertThat(run.causes().subList(0, 5))
                .extracting(Cause::title)
                .containsExactlyInAnyOrder(
                        "`&` in a replacement is taken literally",
                        "A multibyte character is taken as separate bytes",
                        "`y` is refused",
                        "`-f` is refused",
                        "`D` acts as `d`");
        assertThat(run.causes()).allMatch(cause -> cause.scenarios().contains(cause.example()));
        assertThat(EXPLAINED.causes().stream()
                        .map(cause -> Objects.requireNonNull(cause.reach()).commands())
                        .toList())
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(run.withCauses(List.of())).isEqualTo(FLAWED);
    }

    @Test
    void onlyFailuresThatTheGateJudgesHaveACause() {
        Run required = with(Level.REQUIRED, null, null, FLAWED.scenarios());
        assertThat(required.gatedFailures())
                .hasSizeLessThan(FLAWED.gatedFailures().size());
        assertThat(causes(required).stream().flatMap(cause -> cause.scenarios().stream()))
                .containsExactlyInAnyOrderElementsOf(required.gatedFailures().stream()
                        .map(ScenarioResult::id)
                        .toList());
    }

    @Test
    void aNewFailureComesFirstAndIsTheExample() {
        List<String> last = EXPLAINED.causes().get(4).scenarios();
        String fresh = last.get(last.size() - 1);
        List<String> known = FLAWED.gatedFailures().stream()
                .map(ScenarioResult::id)
                .filter(id -> !id.equals(fresh))
                .toList();
        BaselineComparison baseline = new BaselineComparison("known.txt", known, List.of(fresh), List.of(), List.of());
        Cause first = causes(with(Level.CUSTOMARY, null, baseline, FLAWED.scenarios()))
                .get(0);
        assertThat(first.scenarios()).isEqualTo(last);
        assertThat(first.example()).isEqualTo(fresh);
    }

    @Test
    void shardsThatWentThroughFilesMergeToTheCausesOfOneRun() throws IOException {
        List<ScenarioResult> all = FLAWED.scenarios();
        List<Shards.Source> files = new ArrayList<>();
        for (int index : List.of(2, 3, 1)) {
            Shard shard = new Shard(
                    index, 3, List.of(), all.stream().map(ScenarioResult::id).toList());
            List<ScenarioResult> part = IntStream.range(0, all.size())
                    .filter(at -> at % 3 == index - 1)
                    .mapToObj(all::get)
                    .toList();
            String json =
                    ResultsWriter.toJson(Causes.explain(with(Level.CUSTOMARY, shard, null, part), PROFILE, SCENARIOS));
            files.add(new Shards.Source(
                    "file",
                    ResultsReader.read(new ByteArrayInputStream(Bytes.utf8(json).toArray()), "file")));
        }
        Run merged = Causes.explain(
                Shards.merge(files).get(0),
                files.stream().map(Shards.Source::run).toList());
        assertThat(merged.causes()).isEqualTo(EXPLAINED.causes());
    }

    @Test
    void aShardWhoseFactsAreInAnotherFormGetsThemFromTheCatalog() {
        List<String> ids = FLAWED.scenarios().stream().map(ScenarioResult::id).toList();
        Map<String, List<String>> older = ids.stream()
                .collect(Collectors.toMap(
                        id -> id, id -> id.length() % 2 == 0 ? List.of("WRITTEN `y`") : List.of("form 2", "uses")));
        Run shard = FLAWED.withShard(new Shard(1, 1, List.of(), ids, older));
        assertThat(Causes.explain(FLAWED, List.of(shard)).causes()).isEqualTo(EXPLAINED.causes());
    }

    @Test
    void failuresWithNothingInCommonAreNotLumped() {
        Excerpt none = new Excerpt("", false);
        Evidence wrong = new Evidence(
                List.of(),
                new Ending(Ending.Kind.EXITED, 0),
                none,
                none,
                List.of(Mismatch.ofBytes("standard output", Bytes.utf8("a\n"), Bytes.utf8("b\n"))),
                "");
        Random random = new Random(1);
        List<ScenarioResult> results = FLAWED.scenarios().stream()
                .map(each -> {
                    boolean fails = random.nextInt(40) == 0;
                    return new ScenarioResult(
                            each.id(),
                            each.clause(),
                            each.title(),
                            each.level(),
                            fails ? ScenarioStatus.FAIL : ScenarioStatus.PASS,
                            null,
                            null,
                            fails ? wrong : null);
                })
                .toList();
        Run run = with(Level.CUSTOMARY, null, null, results);
        assertThat(causes(run))
                .extracting(cause -> cause.scenarios().size())
                .hasSizeGreaterThan(run.gatedFailures().size() * 2 / 3)
                .allMatch(size -> size <= 4);
    }

    @Test
    void aFaultThatFewScenariosShowComesFirstIfManyCommandsMeetIt() {
        Run run = judge("hold: x is unknown");
        Evidence wrong = new Evidence(
                List.of(),
                new Ending(Ending.Kind.EXITED, 0),
                new Excerpt("", false),
                new Excerpt("", false),
                List.of(Mismatch.ofBytes("standard output", Bytes.utf8("a\n"), Bytes.utf8("b\n"))),
                "");
        List<ScenarioResult> results = run.scenarios().stream()
                .map(each -> each.id().matches("range.end-from-next/.*(both|starting-number).*")
                        ? new ScenarioResult(
                                each.id(),
                                each.clause(),
                                each.title(),
                                each.level(),
                                ScenarioStatus.FAIL,
                                null,
                                null,
                                wrong)
                        : each)
                .toList();
        List<Cause> causes = causes(with(Level.CUSTOMARY, null, null, results));
        assertThat(causes.get(0).example()).startsWith("range.end-from-next/");
        assertThat(causes.get(1).title()).isEqualTo("`x` is refused");
        assertThat(causes.get(0).scenarios())
                .hasSizeLessThan(causes.get(1).scenarios().size());
    }

    @Test
    void aSlipThatFailsNearlyEverythingHidesNoOtherFault() {
        assertThat(causes(judge(
                                "bytes: the output has no last newline",
                                "address: $ never matches",
                                "text: c is unknown"))
                        .subList(0, 3))
                .extracting(Cause::title)
                .satisfiesExactlyInAnyOrder(
                        title -> assertThat(title).isEqualTo("sed loses a newline at the end"),
                        title -> assertThat(title).startsWith("`$` as an address"),
                        title -> assertThat(title).isEqualTo("`c` is refused"));
    }
}
