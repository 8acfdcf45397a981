package org.sedspec.reports.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Keeps a run's reports small however much the sed writes. What it wrote is kept as it is for the causes' examples and
 * then in the catalog's order, until an allowance is spent; of the other scenarios only the start is kept.
 */
public final class OutputTrimmer {

    /** In characters of the catalog's notation, each of which takes up to six bytes in results.json. */
    private static final int ALLOWANCE = 400_000;

    private static final int SHORT = 80;

    private OutputTrimmer() {}

    public static Run of(Run run) {
        Set<String> examples = run.causes().stream().map(Cause::example).collect(Collectors.toSet());
        List<ScenarioResult> byRight = new ArrayList<>(run.scenarios());
        byRight.sort(Comparator.comparing(scenario -> !examples.contains(scenario.id())));
        Map<String, ScenarioResult> shortened = new HashMap<>();
        long spent = 0;
        for (ScenarioResult scenario : byRight) {
            Evidence evidence = scenario.evidence();
            spent += evidence == null ? 0 : size(evidence);
            if (evidence != null && spent > ALLOWANCE) {
                shortened.put(scenario.id(), scenario.withEvidence(shortened(evidence)));
            }
        }
        return run.withScenarios(run.scenarios().stream()
                .map(scenario -> shortened.getOrDefault(scenario.id(), scenario))
                .toList());
    }

    private static int size(Evidence evidence) {
        int size = evidence.stdout().text().length() + evidence.stderr().text().length();
        for (Mismatch mismatch : evidence.mismatches()) {
            if (mismatch instanceof Mismatch.OfBytes bytes) {
                size += bytes.actual().text().length();
            } else if (mismatch instanceof Mismatch.InWords words) {
                size += words.actual().length();
            }
        }
        return size;
    }

    private static Evidence shortened(Evidence evidence) {
        return new Evidence(
                evidence.given(),
                evidence.ending(),
                start(evidence.stdout(), SHORT),
                start(evidence.stderr(), SHORT),
                evidence.mismatches().stream().map(OutputTrimmer::shortened).toList(),
                evidence.reproduce());
    }

    /** Shortens both sides, keeping the first difference. */
    private static Mismatch shortened(Mismatch mismatch) {
        if (mismatch instanceof Mismatch.OfBytes bytes) {
            int same = Arrays.mismatch(
                    bytes.expected().text().toCharArray(), bytes.actual().text().toCharArray());
            int length = Math.max(same, 0) + SHORT;
            return new Mismatch.OfBytes(bytes.what(), start(bytes.expected(), length), start(bytes.actual(), length));
        }
        Mismatch.InWords words = (Mismatch.InWords) mismatch;
        Excerpt actual = start(new Excerpt(words.actual(), false), SHORT);
        return new Mismatch.InWords(words.what(), words.expected(), actual.text() + (actual.cut() ? "..." : ""));
    }

    /** The start of an excerpt, cut so that no «mark» or character is split. */
    private static Excerpt start(Excerpt excerpt, int length) {
        String text = excerpt.text();
        if (text.length() <= length) {
            return excerpt;
        }
        int end = 0;
        int depth = 0;
        for (int at = 0; at < length; at++) {
            depth += text.charAt(at) == '«' ? 1 : text.charAt(at) == '»' && depth > 0 ? -1 : 0;
            end = depth == 0 && !Character.isHighSurrogate(text.charAt(at)) ? at + 1 : end;
        }
        return new Excerpt(text.substring(0, end), true);
    }
}
