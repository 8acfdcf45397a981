package org.sedspec.reports.json;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sedspec.reports.results.BaselineComparison;
import org.sedspec.reports.results.Cause;
import org.sedspec.reports.results.ClauseResult;
import org.sedspec.reports.results.Ending;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.Excerpt;
import org.sedspec.reports.results.Mismatch;
import org.sedspec.reports.results.Reach;
import org.sedspec.reports.results.Run;
import org.sedspec.reports.results.ScenarioInput;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.results.Sed;
import org.sedspec.reports.results.Shard;
import org.sedspec.reports.text.English;

/** A run as results.json. docs/reports.md lists the fields. */
public final class ResultsWriter {
    /** Rises only when a field goes or changes its meaning; a new field leaves it alone. */
    static final int FORMAT = 1;

    private ResultsWriter() {}

    public static String toJson(Run run) {
        return JsonOutput.document(run, ResultsWriter::run);
    }

    private static void run(JsonOutput out, Run run) throws IOException {
        out.number("format", FORMAT);
        out.text("profile", run.profile());
        out.text("level", English.of(run.gate()));
        out.truth("passed", run.passed());
        out.object("subject", run.subject(), ResultsWriter::subject);
        out.text("suiteVersion", run.suiteVersion());
        out.text("platform", run.platform());
        out.text("stoppedEarly", run.stoppedEarly());
        out.object("shard", run.shard(), ResultsWriter::shard);
        out.object("baseline", run.baseline(), ResultsWriter::baseline);
        out.objects("causes", run.causes(), ResultsWriter::cause);
        out.objects("scenarios", run.scenarios(), ResultsWriter::scenario);
        out.objects("clauses", run.clauses(), ResultsWriter::clause);
    }

    private static void subject(JsonOutput out, Sed sed) throws IOException {
        out.text("name", sed.name());
        out.texts("command", sed.command());
        out.text("version", sed.version());
    }

    private static void shard(JsonOutput out, Shard shard) throws IOException {
        out.number("index", shard.index());
        out.number("count", shard.count());
        out.texts("clauses", shard.clauses());
        out.texts("scenarios", shard.scenarios());
        out.object("clues", new TreeMap<>(shard.clues()), ResultsWriter::clues);
    }

    private static void clues(JsonOutput out, Map<String, List<String>> clues) throws IOException {
        for (Map.Entry<String, List<String>> scenario : clues.entrySet()) {
            out.texts(scenario.getKey(), scenario.getValue());
        }
    }

    private static void cause(JsonOutput out, Cause cause) throws IOException {
        out.text("title", cause.title());
        out.text("example", cause.example());
        out.texts("scenarios", cause.scenarios());
        out.object("reach", cause.reach(), ResultsWriter::reach);
    }

    private static void reach(JsonOutput out, Reach reach) throws IOException {
        out.number("commands", reach.commands());
        out.number("of", reach.of());
        out.truth("estimated", reach.estimated());
        out.truth("usersOwn", reach.usersOwn());
    }

    private static void baseline(JsonOutput out, BaselineComparison baseline) throws IOException {
        out.text("file", baseline.file());
        out.texts("expectedFailures", baseline.expectedFailures());
        out.texts("newFailures", baseline.newFailures());
        out.texts("unexpectedPasses", baseline.unexpectedPasses());
        out.texts("unknownIds", baseline.unknownIds());
        out.texts("addedSince", baseline.addedSince());
    }

    private static void scenario(JsonOutput out, ScenarioResult scenario) throws IOException {
        out.text("id", scenario.id());
        out.text("clause", scenario.clause());
        out.text("level", English.of(scenario.level()));
        out.text("outcome", English.of(scenario.outcome()));
        out.text("title", scenario.title());
        out.text("skipReason", scenario.skipReason());
        out.text("behaviour", scenario.behaviour());
        out.object("evidence", scenario.evidence(), ResultsWriter::evidence);
    }

    public static void evidence(JsonOutput out, Evidence evidence) throws IOException {
        out.objects("given", evidence.given(), ResultsWriter::input);
        out.object("ending", evidence.ending(), ResultsWriter::ending);
        excerpt(out, "stdout", evidence.stdout());
        excerpt(out, "stderr", evidence.stderr());
        out.objects("mismatches", evidence.mismatches(), ResultsWriter::mismatch);
        out.text("reproduce", evidence.reproduce());
    }

    private static void input(JsonOutput out, ScenarioInput input) throws IOException {
        out.text("label", input.label());
        excerpt(out, "content", input.content());
    }

    private static void ending(JsonOutput out, Ending ending) throws IOException {
        out.text("kind", English.of(ending.kind()));
        out.number("number", ending.number());
    }

    private static void mismatch(JsonOutput out, Mismatch mismatch) throws IOException {
        out.text("what", mismatch.what());
        if (mismatch instanceof Mismatch.OfBytes bytes) {
            out.text("kind", "bytes");
            excerpt(out, "expected", bytes.expected());
            excerpt(out, "actual", bytes.actual());
        } else if (mismatch instanceof Mismatch.InWords words) {
            out.text("kind", "words");
            out.text("expected", words.expected());
            out.text("actual", words.actual());
        }
    }

    private static void excerpt(JsonOutput out, String name, Excerpt excerpt) throws IOException {
        out.text(name, excerpt.text());
        if (excerpt.cut()) {
            out.truth(name + "Cut", true);
        }
    }

    private static void clause(JsonOutput out, ClauseResult clause) throws IOException {
        out.text("id", clause.id());
        out.text("level", English.of(clause.level()));
        out.text("verdict", English.of(clause.verdict()));
        out.text("title", clause.title());
        out.text("area", clause.area());
        out.texts("sources", clause.sources());
        out.text("untestableReason", clause.untestableReason());
        out.object("extension", clause.extension(), (fields, extension) -> {
            fields.text("name", extension.name());
            fields.text("title", extension.title());
        });
    }
}
