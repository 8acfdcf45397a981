package org.sedspec.replay;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.sedspec.features.Profile;
import org.sedspec.replay.command.Corpus;
import org.sedspec.replay.command.Omission;
import org.sedspec.replay.input.InputMaker;
import org.sedspec.reports.console.FailureText;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.text.English;
import org.sedspec.reports.text.SafeText;

/** A replay for a terminal: each difference, and then the counts. */
public final class ReplayText {
    private static final int MOST_PLACES = 3;

    private ReplayText() {}

    public static String of(ReplayResult result, String sed) {
        StringBuilder text = new StringBuilder();
        Map<InputMaker.Kind, Integer> kinds = new EnumMap<>(InputMaker.Kind.class);
        for (ReplayResult.Row row : result.rows()) {
            if (row.verdict() instanceof Verdict.Differs differs) {
                text.append(difference(row.entry().places(), differs)).append('\n');
                kinds.merge(differs.found(), 1, Integer::sum);
            }
        }
        if (result.judged() > 0) {
            text.append(SafeText.line(sed) + " agrees with the reference on " + result.agreeing() + " of "
                    + English.count(result.judged(), "command") + " ("
                    + English.percent(result.agreeing(), result.judged()) + ") under " + result.profile() + ".\n");
            kinds.forEach((kind, count) ->
                    edge(kind).ifPresent(edge -> text.append(row(count, "differ only " + edge))));
            text.append("The inputs made " + result.exercised() + " of the " + result.judged() + " do something.\n");
        }
        if (result.judged() < result.rows().size()) {
            text.append("Left out, of " + English.count(result.rows().size(), "distinct command") + ":\n");
            result.omissions().forEach((reason, count) -> text.append(row(count, reason.description())));
        }
        if (result.profile().isPosix()
                && (result.omissions().containsKey(Omission.REFUSED)
                        || result.omissions().containsKey(Omission.OPEN))) {
            text.append("Most scripts are written for GNU sed: try --profile " + Profile.GNU + ".\n");
        }
        return text.toString();
    }

    private static String difference(List<Corpus.Place> places, Verdict.Differs differs) {
        List<String> others = new ArrayList<>(places.stream()
                .skip(1)
                .limit(MOST_PLACES)
                .map(Corpus.Place::toString)
                .toList());
        if (places.size() > MOST_PLACES + 1) {
            others.add(places.size() - MOST_PLACES - 1 + " more");
        }
        String heading = places.get(0) + ": differs"
                + (differs.customs().isEmpty()
                        ? ""
                        : ", and relies on a custom: " + String.join(", ", differs.customs()))
                + (others.isEmpty() ? "" : " (also at " + English.list(others) + ")");
        Evidence evidence = differs.evidence();
        // FailureText would point to a report page for a long line, and a replay has none.
        Evidence withoutLine = new Evidence(
                evidence.given(), evidence.ending(), evidence.stdout(), evidence.stderr(), evidence.mismatches(), "");
        return SafeText.line(heading) + "\n" + FailureText.of(withoutLine) + "    to reproduce:\n      "
                + SafeText.line(evidence.reproduce()) + "\n";
    }

    private static Optional<String> edge(InputMaker.Kind kind) {
        return switch (kind) {
            case UNTERMINATED -> Optional.of("on a last line with no newline");
            case MULTIBYTE -> Optional.of("on multibyte characters");
            case EMPTY -> Optional.of("on empty input");
            case UNUSUAL -> Optional.of("on a carriage return or a very long line");
            case MATCH_FIRST, MATCH_LAST -> Optional.empty();
        };
    }

    private static String row(int count, String words) {
        return String.format(Locale.ROOT, "%7d  %s", count, words) + "\n";
    }
}
