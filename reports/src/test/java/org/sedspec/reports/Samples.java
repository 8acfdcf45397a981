package org.sedspec.reports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sedspec.features.Level;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.reports.results.BaselineComparison;
import org.sedspec.reports.results.Cause;
import org.sedspec.reports.results.ClauseResult;
import org.sedspec.reports.results.Ending;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.Excerpt;
import org.sedspec.reports.results.Mismatch;
import org.sedspec.reports.results.Run;
import org.sedspec.reports.results.ScenarioInput;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.results.ScenarioStatus;
import org.sedspec.reports.results.Sed;
import org.sedspec.reports.results.Shard;
import org.sedspec.reports.results.Verdict;

/** Builds runs for the tests. A scenario's clause is its id up to the slash. */
public final class Samples {
    /** Markup of each format, terminal escapes, a line break, a bidi override and characters that XML forbids. */
    public static final String HOSTILE = "</title></code></pre>]]><script>document.title='owned'</script>"
            + "<img src=x onerror=\"document.title='owned'\">&amp; `a` *b* [c](http://d.invalid) | e\n::error::f"
            + "\033[2J\033]0;g\007\r\0\u009b\u202e\uffff\ud800";

    public static final String REPRODUCE = "printf 'one\\ntwo\\nthree\\n' | sed N";

    private final List<ScenarioResult> scenarios = new ArrayList<>();
    private final Map<String, ClauseResult.Part> extensions = new HashMap<>();
    private final String name;
    private String profile = "posix-2017";
    private Level gate = Level.REQUIRED;
    private Shard shard;
    private String stoppedEarly;
    private BaselineComparison baseline;

    public Samples(String name) {
        this.name = name;
    }

    /** One scenario of each outcome, and a failure at each judged level. */
    public static Samples mixed(String name) {
        return new Samples(name)
                .pass("print.writes/once")
                .pass("next.at-end/even")
                .fail("next.at-end/odd", Level.REQUIRED)
                .fail("hold.starts-empty/swap", Level.CUSTOMARY)
                .skip("locale.utf8/dot")
                .observe("input.no-newline/last-line", "the newline stays missing");
    }

    /** Every field that can hold foreign text holds {@link #HOSTILE}. */
    public static Run hostile() {
        Excerpt printed = Excerpt.of(Bytes.utf8(HOSTILE).plus(Bytes.of(new byte[] {(byte) 0xFF, (byte) 0xC3})));
        Excerpt doctored = new Excerpt(HOSTILE, false);
        Evidence evidence = new Evidence(
                List.of(new ScenarioInput(HOSTILE, doctored)),
                new Ending(Ending.Kind.EXITED, 0),
                printed,
                printed,
                List.of(
                        new Mismatch.OfBytes(HOSTILE, doctored, printed),
                        new Mismatch.InWords(HOSTILE, HOSTILE, HOSTILE)),
                HOSTILE);
        return new Run(
                HOSTILE,
                Level.REQUIRED,
                new Sed(HOSTILE, List.of(HOSTILE), HOSTILE),
                HOSTILE,
                HOSTILE,
                null,
                HOSTILE,
                new BaselineComparison(HOSTILE, List.of(), List.of(HOSTILE), List.of(), List.of(HOSTILE + "?")),
                List.of(
                        new ScenarioResult(
                                HOSTILE, HOSTILE, HOSTILE, Level.REQUIRED, ScenarioStatus.FAIL, null, null, evidence),
                        new ScenarioResult(
                                "b", "b", HOSTILE, Level.OPEN, ScenarioStatus.OBSERVED, null, HOSTILE, evidence),
                        new ScenarioResult(
                                "c", "c", HOSTILE, Level.OPEN, ScenarioStatus.OBSERVED, null, null, evidence),
                        new ScenarioResult(
                                "d", "d", HOSTILE, Level.REQUIRED, ScenarioStatus.SKIP, HOSTILE, null, null)),
                List.of(new ClauseResult(
                        HOSTILE,
                        HOSTILE,
                        HOSTILE,
                        List.of(HOSTILE),
                        Level.REQUIRED,
                        Verdict.FAIL,
                        HOSTILE,
                        new ClauseResult.Part(HOSTILE, HOSTILE))),
                List.of(new Cause(HOSTILE, HOSTILE, List.of(HOSTILE))));
    }

    public Samples pass(String id) {
        return add(id, Level.REQUIRED, ScenarioStatus.PASS, null, null, null);
    }

    public Samples fail(String id, Level level) {
        Mismatch mismatch =
                Mismatch.ofBytes("standard output", Bytes.utf8("one\ntwo\n"), Bytes.utf8("one\ntwo\t\nthree"));
        return add(id, level, ScenarioStatus.FAIL, null, null, evidence(List.of(mismatch)));
    }

    public Samples skip(String id) {
        return add(id, Level.REQUIRED, ScenarioStatus.SKIP, "no UTF-8 locale", null, null);
    }

    /** An open scenario on which the sed hangs. */
    public Samples hang(String id) {
        Evidence seen = evidence(List.of());
        Evidence hung = new Evidence(
                seen.given(), new Ending(Ending.Kind.TIMED_OUT, 0), seen.stdout(), seen.stderr(), List.of(), REPRODUCE);
        return add(id, Level.OPEN, ScenarioStatus.OBSERVED, null, null, hung);
    }

    /** A failure in which the sed writes this, on both streams, and ends with status 1. */
    public Samples refuse(String id, Bytes noise) {
        List<Mismatch> mismatches = List.of(Mismatch.ofBytes("standard output", Bytes.utf8("one\n"), noise));
        Evidence refused = new Evidence(
                List.of(),
                new Ending(Ending.Kind.EXITED, 1),
                Excerpt.of(noise),
                Excerpt.of(noise),
                mismatches,
                REPRODUCE);
        return add(id, Level.REQUIRED, ScenarioStatus.FAIL, null, null, refused);
    }

    /** Puts the clauses whose ids start with the name and a dot into an extension. */
    public Samples extension(String prefix, String title) {
        extensions.put(prefix, new ClauseResult.Part(prefix, title));
        return this;
    }

    public Samples addedSince(List<String> fresh, List<String> added) {
        baseline = new BaselineComparison("known.txt", List.of(), fresh, List.of(), List.of(), added);
        return this;
    }

    public Samples observe(String id, String behaviour) {
        return add(id, Level.OPEN, ScenarioStatus.OBSERVED, null, behaviour, evidence(List.of()));
    }

    private static Evidence evidence(List<Mismatch> mismatches) {
        return new Evidence(
                List.of(
                        new ScenarioInput("script", Excerpt.of(Bytes.utf8("N\n"))),
                        new ScenarioInput("input", Excerpt.of(Bytes.utf8("one\ntwo\nthree\n")))),
                new Ending(Ending.Kind.EXITED, 0),
                Excerpt.of(Bytes.utf8("one\ntwo\t\nthree")),
                Excerpt.of(Bytes.EMPTY),
                mismatches,
                REPRODUCE);
    }

    private Samples add(
            String id, Level level, ScenarioStatus outcome, String reason, String behaviour, Evidence evidence) {
        String[] parts = id.split("/");
        scenarios.add(
                new ScenarioResult(id, parts[0], "case " + parts[1], level, outcome, reason, behaviour, evidence));
        return this;
    }

    public Samples profile(String value) {
        profile = value;
        return this;
    }

    public Samples gate(Level value) {
        gate = value;
        return this;
    }

    public Samples stoppedEarly(String value) {
        stoppedEarly = value;
        return this;
    }

    public Samples baseline(List<String> expected, List<String> fresh, List<String> passes, List<String> unknown) {
        baseline = new BaselineComparison("known.txt", expected, fresh, passes, unknown);
        return this;
    }

    /** Keeps every {@code count}th scenario, as a shard of the run so far. */
    public Samples shard(int index, int count) {
        List<ScenarioResult> all = List.copyOf(scenarios);
        shard = new Shard(
                index,
                count,
                all.stream().map(ScenarioResult::clause).distinct().toList(),
                all.stream().map(ScenarioResult::id).toList());
        scenarios.removeIf(scenario -> all.indexOf(scenario) % count != index - 1);
        return this;
    }

    public Run run() {
        Map<String, List<ScenarioResult>> byClause = new LinkedHashMap<>();
        scenarios.forEach(each ->
                byClause.computeIfAbsent(each.clause(), id -> new ArrayList<>()).add(each));
        List<ClauseResult> clauses = new ArrayList<>();
        byClause.forEach((id, own) -> clauses.add(new ClauseResult(
                id,
                "The rule of " + id,
                "Commands",
                List.of("POSIX 2017, sed N, paragraph 2"),
                own.get(0).level(),
                Verdict.of(own),
                null,
                extensions.get(id.split("\\.")[0]))));
        Sed sed = new Sed(name, List.of(name), "1.2");
        return new Run(profile, gate, sed, "0.1.0", "Linux amd64", shard, stoppedEarly, baseline, scenarios, clauses);
    }
}
