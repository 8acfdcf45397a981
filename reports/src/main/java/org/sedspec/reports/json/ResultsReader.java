package org.sedspec.reports.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.ByteArrayInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Level;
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
import org.sedspec.reports.results.ScenarioStatus;
import org.sedspec.reports.results.Sed;
import org.sedspec.reports.results.Shard;
import org.sedspec.reports.results.Verdict;

/** Reads results.json. It asks only for the fields that format 1 promises, and passes over those it does not know. */
public final class ResultsReader {
    static final int MAX_MEBIBYTES = 32;
    private static final int MAX_TOKENS = 2_000_000;
    private static final int MAX_DEPTH = 100;
    private static final int MAX_SHARDS = 100_000;

    private ResultsReader() {}

    public static Run read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString());
        } catch (IOException e) {
            throw BadInputException.cannot("read " + file, e);
        }
    }

    /** Reads JSON, packed by gzip or not. The name is what a refusal calls it. */
    public static Run read(InputStream in, String name) throws IOException {
        byte[] bytes = withinLimit(in, name);
        if (bytes.length > 1 && ((bytes[1] & 0xFF) << 8 | (bytes[0] & 0xFF)) == GZIPInputStream.GZIP_MAGIC) {
            try (InputStream unpacked = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
                bytes = withinLimit(unpacked, name);
            } catch (IOException e) {
                throw damaged(name, "it does not unpack");
            }
        }
        try (JsonParser parser = factory().createParser(bytes)) {
            JsonValue root = JsonValue.parse(parser);
            int format = root.get("format").number();
            if (format > ResultsWriter.FORMAT) {
                throw new BadInputException(name + " has format " + format + ", and this sedspec reads format "
                        + ResultsWriter.FORMAT + ": use a newer sedspec");
            }
            if (format < 1) {
                throw root.get("format").expected("a known format");
            }
            return run(root);
        } catch (StreamConstraintsException e) {
            throw new BadInputException(name + " is past the limits for a results file: " + MAX_TOKENS
                    + " JSON tokens, nested " + MAX_DEPTH + " deep, with no overlong name, number or string");
        } catch (JsonEOFException e) {
            throw damaged(name, "it ends in the middle of its JSON");
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw damaged(name, "bad JSON at line " + at.getLineNr() + ", column " + at.getColumnNr());
        } catch (CharConversionException e) {
            throw damaged(name, "it is not text");
        } catch (JsonValue.Unexpected e) {
            throw damaged(name, String.valueOf(e.getMessage()));
        }
    }

    private static byte[] withinLimit(InputStream in, String name) throws IOException {
        byte[] bytes = in.readNBytes((MAX_MEBIBYTES << 20) + 1);
        if (bytes.length > MAX_MEBIBYTES << 20) {
            throw new BadInputException(
                    name + " is larger than " + MAX_MEBIBYTES + " MiB, the limit for a results file");
        }
        return bytes;
    }

    private static JsonFactory factory() {
        return JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxTokenCount(MAX_TOKENS)
                        .maxNestingDepth(MAX_DEPTH)
                        .build())
                .build();
    }

    private static BadInputException damaged(String name, String cause) {
        return new BadInputException(name + " is damaged or is not a results file: " + cause);
    }

    private static Run run(JsonValue run) {
        Run read = new Run(
                run.get("profile").text(),
                run.get("level").orElse(ResultsReader::level, Level.REQUIRED),
                subject(run.get("subject")),
                run.get("suiteVersion").textOr(""),
                run.get("platform").textOr(""),
                run.get("shard").ifPresent(ResultsReader::shard),
                run.get("stoppedEarly").ifPresent(JsonValue::text),
                run.get("baseline").ifPresent(ResultsReader::baseline),
                withDistinctIds(run.get("scenarios"), ResultsReader::scenario),
                withDistinctIds(run.get("clauses"), ResultsReader::clause));
        Set<String> ids = read.scenarios().stream().map(ScenarioResult::id).collect(Collectors.toSet());
        return read.withCauses(run.get("causes").listOrEmpty(cause -> cause(cause, ids)));
    }

    /** Reads a cause, and removes its scenarios from the unclaimed ones: a scenario has one cause at most. */
    private static Cause cause(JsonValue cause, Set<String> free) {
        List<String> scenarios = cause.get("scenarios").list(id -> {
            if (!free.remove(id.text())) {
                throw id.expected("a scenario of this run that has no other cause");
            }
            return id.text();
        });
        JsonValue example = cause.get("example");
        if (!scenarios.contains(example.text())) {
            throw example.expected("one of the cause's scenarios");
        }
        return new Cause(
                cause.get("title").text(),
                example.text(),
                scenarios,
                cause.get("reach").ifPresent(ResultsReader::reach));
    }

    private static Reach reach(JsonValue reach) {
        int of = reach.get("of").number();
        if (of < 1) {
            throw reach.get("of").expected("a number from 1 up");
        }
        return new Reach(
                reach.get("commands").number(),
                of,
                reach.get("estimated").isTrue(),
                reach.get("usersOwn").isTrue());
    }

    private static <T> List<T> withDistinctIds(JsonValue list, Function<JsonValue, T> reader) {
        Set<String> seen = new HashSet<>();
        return list.list(item -> {
            String id = item.get("id").text();
            if (!seen.add(id)) {
                throw new JsonValue.Unexpected(item.place() + " repeats the id " + id);
            }
            return reader.apply(item);
        });
    }

    private static Level level(JsonValue level) {
        return level.oneOf(Level.values());
    }

    private static List<String> texts(JsonValue list) {
        return list.listOrEmpty(JsonValue::text);
    }

    private static Sed subject(JsonValue sed) {
        return new Sed(
                sed.get("name").text(),
                texts(sed.get("command")),
                sed.get("version").textOr(""));
    }

    private static Shard shard(JsonValue shard) {
        int index = shard.get("index").number();
        int count = shard.get("count").number();
        if (index < 1 || index > count || count > MAX_SHARDS) {
            throw shard.expected("a part from 1/N to N/N, with N at most " + MAX_SHARDS);
        }
        return new Shard(
                index,
                count,
                texts(shard.get("clauses")),
                texts(shard.get("scenarios")),
                shard.get("clues").fieldsOrEmpty(ResultsReader::texts));
    }

    private static BaselineComparison baseline(JsonValue baseline) {
        return new BaselineComparison(
                baseline.get("file").text(),
                texts(baseline.get("expectedFailures")),
                texts(baseline.get("newFailures")),
                texts(baseline.get("unexpectedPasses")),
                texts(baseline.get("unknownIds")),
                texts(baseline.get("addedSince")));
    }

    private static ScenarioResult scenario(JsonValue scenario) {
        String id = scenario.get("id").text();
        return new ScenarioResult(
                id,
                scenario.get("clause").text(),
                scenario.get("title").textOr(id),
                level(scenario.get("level")),
                scenario.get("outcome").oneOf(ScenarioStatus.values()),
                scenario.get("skipReason").ifPresent(JsonValue::text),
                scenario.get("behaviour").ifPresent(JsonValue::text),
                scenario.get("evidence").ifPresent(ResultsReader::evidence));
    }

    private static Evidence evidence(JsonValue evidence) {
        JsonValue ending = evidence.get("ending");
        return new Evidence(
                evidence.get("given")
                        .listOrEmpty(
                                given -> new ScenarioInput(given.get("label").text(), excerpt(given, "content"))),
                new Ending(
                        ending.get("kind").oneOf(Ending.Kind.values()),
                        ending.get("number").number()),
                excerpt(evidence, "stdout"),
                excerpt(evidence, "stderr"),
                evidence.get("mismatches").listOrEmpty(ResultsReader::mismatch),
                evidence.get("reproduce").textOr(""));
    }

    private static Mismatch mismatch(JsonValue mismatch) {
        String what = mismatch.get("what").text();
        Excerpt expected = excerpt(mismatch, "expected");
        Excerpt actual = excerpt(mismatch, "actual");
        return mismatch.get("kind").text().equals("bytes")
                ? new Mismatch.OfBytes(what, expected, actual)
                : new Mismatch.InWords(what, expected.text(), actual.text());
    }

    private static Excerpt excerpt(JsonValue holder, String name) {
        return new Excerpt(holder.get(name).text(), holder.get(name + "Cut").isTrue());
    }

    private static ClauseResult clause(JsonValue clause) {
        return new ClauseResult(
                clause.get("id").text(),
                clause.get("title").textOr(""),
                clause.get("area").textOr(""),
                texts(clause.get("sources")),
                level(clause.get("level")),
                clause.get("verdict").oneOf(Verdict.values()),
                clause.get("untestableReason").ifPresent(JsonValue::text),
                clause.get("extension")
                        .ifPresent(extension -> new ClauseResult.Part(
                                extension.get("name").text(),
                                extension.get("title").text())));
    }
}
