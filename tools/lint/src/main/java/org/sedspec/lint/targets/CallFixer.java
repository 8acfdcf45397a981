package org.sedspec.lint.targets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sedspec.interpreter.options.Arguments.Given;
import org.sedspec.lint.command.Edit;
import org.sedspec.lint.rewrite.Rewrite;

/** Rewrites a call until no target has a finding. Each word stays in its place, so that a file can be changed to match. */
record CallFixer(TargetLinter linter, List<Target> targets) {
    private static final int MOST_ROUNDS = 8;

    private record Change(Place place, String text) {}

    Optional<SedCall> fix(SedCall original) {
        SedCall call = original;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Judgement judgement = linter.judge(call, targets);
            if (judgement.findings().isEmpty()) {
                boolean sure = judgement.coverage() == Judgement.Coverage.WHOLE
                        || (judgement.coverage() == Judgement.Coverage.PART
                                && SedCall.hasUnknown(new CallReading(call).script()));
                return round > 0 && sure ? Optional.of(call) : Optional.empty();
            }
            CallReading reading = new CallReading(call);
            List<Place> places =
                    judgement.findings().stream().map(TargetFinding::place).toList();
            List<Change> changes = reading.mayHaveMoreOptions() ? List.of() : changes(reading, places);
            if (changes.isEmpty()) {
                break;
            }
            call = apply(call, changes);
        }
        return Optional.empty();
    }

    private List<Change> changes(CallReading reading, List<Place> places) {
        for (Given option : reading.options()) {
            if (places.contains(reading.place(option))
                    && option.spelling().startsWith("--")
                    && option.name().length() == 2) {
                return List.of(shorten(option, reading));
            }
        }
        List<Rewrite> rewrites = CallJudge.readScript(reading).constructs().stream()
                .filter(construct -> places.contains(construct.place()))
                .flatMap(construct ->
                        construct
                                .suggestion()
                                .rewrite()
                                .filter(rewrite -> isSafe(rewrite, construct, reading))
                                .stream())
                .toList();
        Rewrite merged = Rewrite.merge(rewrites);
        List<Change> changes = new ArrayList<>();
        for (Edit edit : merged.edits()) {
            changes.add(new Change(reading.place(edit.start(), edit.end()).orElseThrow(), edit.text()));
        }
        return changes;
    }

    private static Change shorten(Given option, CallReading reading) {
        Place word = reading.place(option);
        boolean joined = option.value().filter(value -> !value.isEmpty()).isPresent()
                && word.end() > option.spelling().length();
        return new Change(word.part(0, option.spelling().length() + (joined ? 1 : 0)), option.name());
    }

    /** Beside an unknown piece only an escape is rewritten: a new delimiter or layout could change what the piece means. */
    private static boolean isSafe(Rewrite rewrite, ConstructUse construct, CallReading reading) {
        // A control character in a file cannot be seen, and editors and git may change it.
        boolean invisible = rewrite.edits().stream()
                .flatMapToInt(edit -> edit.text().chars())
                .anyMatch(c -> c != '\t' && c != '\n' && Character.isISOControl(c));
        if (invisible || rewrite.changesOptions() || rewrite.changesBehaviour()) {
            return false;
        }
        return !SedCall.hasUnknown(reading.script())
                || (construct.name().startsWith("\\")
                        && rewrite.edits().stream()
                                .allMatch(edit -> reading.place(edit.start(), edit.end())
                                        .equals(Optional.of(construct.place()))));
    }

    private static SedCall apply(SedCall call, List<Change> changes) {
        List<String> words = new ArrayList<>(call.words());
        Map<String, String> scripts = new HashMap<>(call.scripts());
        List<Change> lastFirst = new ArrayList<>(changes);
        lastFirst.sort(Comparator.comparingInt(change -> -change.place().start()));
        for (Change change : lastFirst) {
            Place place = change.place();
            String before =
                    place.script().isEmpty() ? words.get(place.word()) : scripts.getOrDefault(place.script(), "");
            String after = before.substring(0, place.start()) + change.text() + before.substring(place.end());
            if (place.script().isEmpty()) {
                words.set(place.word(), after);
            } else {
                scripts.put(place.script(), after);
            }
        }
        return new SedCall(words, scripts, call.inCLocale());
    }
}
