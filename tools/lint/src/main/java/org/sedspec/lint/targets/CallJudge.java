package org.sedspec.lint.targets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.lint.rewrite.Suggestion;
import org.sedspec.lint.targets.TargetFinding.Effect;

/**
 * Judges one call. A target's results on a scenario say what it does with a construct. Where the reference has its
 * dialect, that shows whether the construct matters in this command, and speaks where no scenario does.
 */
final class CallJudge {
    private static final String NOT_TEXT = Encoding.UTF_8.decode(new byte[] {'a', (byte) 0xFF, 'b', '\n'});
    private static final Suggestion C_LOCALE =
            Suggestion.advise("run it with LC_ALL=C, where no byte sequence is illegal");

    private final EvidenceTable table;
    private final CallReading reading;
    private final List<Target> targets;
    private final Target gnu;
    private final ScriptConstructs script;
    private final Map<ConstructUse, List<Effect>> effects = new LinkedHashMap<>();
    private final Map<ConstructUse, Example> examples = new HashMap<>();
    private @Nullable DialectComparison comparison;
    private boolean partly;

    CallJudge(EvidenceTable table, CallReading reading, List<Target> targets) {
        this.table = table;
        this.reading = reading;
        this.targets = targets;
        gnu = table.published("gnu").orElseThrow();
        script = readScript(reading);
    }

    /** With options that are unknown, only what is found both in a BRE and in an ERE counts. */
    static ScriptConstructs readScript(CallReading reading) {
        ScriptConstructs own = ScriptConstructs.of(reading, reading.has("-E"));
        if (own.extended() || !reading.mayHaveMoreOptions()) {
            return own;
        }
        ScriptConstructs extended = ScriptConstructs.of(reading, true);
        if (own.fault().isPresent() || extended.fault().isPresent()) {
            return own.fault().isPresent() ? extended : own;
        }
        List<ConstructUse> both = own.constructs().stream()
                .filter(construct -> construct.part() != ConstructUse.Part.RUN)
                .filter(construct -> extended.constructs().stream()
                        .anyMatch(other -> other.place().equals(construct.place())
                                && other.name().equals(construct.name())))
                .toList();
        return new ScriptConstructs(own.filled(), false, both, Optional.empty());
    }

    Judgement judge() {
        boolean certain =
                !SedCall.hasUnknown(reading.script()) && !reading.mayHaveMoreOptions() && !reading.missesScript();
        boolean nothingKnown = reading.script().chars().allMatch(c -> SedCall.isUnknown(c) || c == '\n');
        boolean readable = !nothingKnown && (certain || script.fault().isEmpty());
        List<ConstructUse> options = new OptionConstructs(reading).all();
        for (Target target : targets) {
            options.forEach(option -> judgeOption(option, target));
            if (readable && !reading.has("--help") && !reading.has("--version")) {
                judgeScript(target, certain);
            }
        }
        List<TargetFinding> findings = new ArrayList<>();
        effects.forEach((construct, what) -> findings.add(new TargetFinding(
                construct.place(),
                construct.clause(),
                construct.name(),
                what,
                Optional.ofNullable(examples.get(construct)),
                InPlaceAdvice.suited(construct.suggestion().advice(), table, targets))));
        findings.removeIf(this::isAlikeOnAll);
        boolean whole = certain && !partly;
        return new Judgement(
                findings,
                whole ? Judgement.Coverage.WHOLE : readable ? Judgement.Coverage.PART : Judgement.Coverage.NONE);
    }

    /** Targets that all do the same agree with each other, even if not with GNU sed. */
    private boolean isAlikeOnAll(TargetFinding finding) {
        List<Effect> all = finding.effects();
        return targets.size() > 1
                && all.size() == targets.size()
                && all.stream()
                        .allMatch(effect -> !effect.refused()
                                && effect.what().equals(all.get(0).what()));
    }

    /** Empty if the target does as GNU sed does, or if no scenario shows what it does. */
    private Optional<Effect> seen(ConstructUse construct, Target target) {
        for (String scenario : table.scenarios(construct.key())) {
            Behaviour own = target.on(scenario).orElse(null);
            Behaviour usual = gnu.on(scenario).orElse(null);
            if (usual != null
                    && usual.refused()
                    && construct.part() != ConstructUse.Part.OPTION
                    && script.fault().isEmpty()) {
                // GNU sed takes this script, so a scenario that it refuses is not of its kind.
                continue;
            }
            if (own != null && own.refused()) {
                return Optional.of(
                        new Effect(target, true, own.words().equals("refused") ? "" : own.words(), scenario));
            }
            if (own != null && usual != null) {
                return Optional.of(new Effect(target, false, own.words(), scenario))
                        .filter(effect -> !usual.refused() && !own.result().equals(usual.result()));
            }
        }
        partly |= target.dialect().isEmpty() && construct.part() != ConstructUse.Part.RUN;
        return Optional.empty();
    }

    private void judgeOption(ConstructUse option, Target target) {
        Optional<Effect> effect = seen(option, target);
        if (effect.isEmpty()
                && target.dialect().isPresent()
                && option.name().matches("-[-\\w]+")
                && !option.key().startsWith("-i")) {
            boolean unknown =
                    target.dialect().orElseThrow().options().parse(List.of(option.name(), "1")).options().stream()
                            .anyMatch(given -> given.fault().isPresent());
            effect = Optional.of(new Effect(target, true, "", "")).filter(refusal -> unknown);
        }
        if (effect.filter(what -> !what.refused()).isPresent()
                && target.dialect().isPresent()
                && script.fault().isEmpty()
                && !reading.mayHaveMoreOptions()) {
            List<String> words = new ArrayList<>(reading.call().words());
            reading.files().stream()
                    .filter(file -> SedCall.hasUnknown(file.value()))
                    .forEach(file -> words.set(file.word(), "FILE"));
            words.replaceAll(word -> SedCall.filled(word, 'X'));
            List<String> files =
                    reading.files().stream().map(file -> words.get(file.word())).toList();
            DialectComparison whole = new DialectComparison(
                    gnu, target, new SedCall(words, reading.call().scripts(), true), files);
            if (!whole.gnuRefuses() && !whole.start().failed()) {
                whole.example(List.of()).ifPresent(example -> examples.put(option, example));
            } else if (!whole.gnuRefuses()) {
                effect = effect.map(what -> new Effect(target, true, what.what(), what.scenario()));
            }
        }
        effect.ifPresent(what -> add(option, inOwnWords(what, option)));
    }

    /** The scenario of -i -n stands for -i before other options too, so its words must name the user's. */
    private static Effect inOwnWords(Effect effect, ConstructUse option) {
        if (!option.name().startsWith("-i -")
                || option.key().startsWith(option.name())
                || !effect.what().startsWith("-")) {
            return effect;
        }
        String words = effect.what().substring("-n".length()).replaceFirst(",.*", "");
        return new Effect(
                effect.target(), effect.refused(), option.name().substring("-i ".length()) + words, effect.scenario());
    }

    private void judgeScript(Target target, boolean certain) {
        Map<ConstructUse, Effect> found = new LinkedHashMap<>();
        script.constructs()
                .forEach(construct -> seen(construct, target).ifPresent(effect -> found.put(construct, effect)));
        if (target.dialect().isEmpty()) {
            found.entrySet()
                    .removeIf(use -> use.getKey().part() == ConstructUse.Part.RUN
                            && !mattersToItsLike(use.getKey(), use.getValue()));
            found.forEach(this::add);
            script.fault().filter(fault -> found.isEmpty()).ifPresent(fault -> partly = true);
            return;
        }
        DialectComparison both = compare(target);
        if (both.start().failed()) {
            judgeRefusal(target, both, found, certain);
        } else if (!both.gnuRefuses() && !target.equals(gnu)) {
            judgeDifference(target, both, found, certain);
        }
    }

    private DialectComparison compare(Target target) {
        if (comparison == null) {
            SedCall alone = new SedCall(
                    ScriptConstructs.words(reading, script.filled(), script.extended()),
                    Map.of(),
                    reading.call().inCLocale());
            comparison = new DialectComparison(gnu, gnu, alone, List.of());
        }
        return comparison.with(target);
    }

    /** Whether a run of this command comes to the construct is asked of a dialect whose sed did the same on the scenario. */
    private boolean mattersToItsLike(ConstructUse construct, Effect effect) {
        return table.withDialects().stream()
                .filter(like ->
                        like.on(effect.scenario()).equals(effect.target().on(effect.scenario())))
                .flatMap(like -> new CallJudge(table, reading, List.of(like)).judge().findings().stream())
                .anyMatch(finding -> finding.place().equals(construct.place())
                        && finding.clause().equals(construct.clause()));
    }

    private void judgeRefusal(Target target, DialectComparison both, Map<ConstructUse, Effect> found, boolean certain) {
        found.keySet().removeIf(construct -> construct.part() == ConstructUse.Part.RUN);
        if (both.needsCLocale("")) {
            add(
                    wholeScript("a byte that is not UTF-8", "script.not-text", C_LOCALE),
                    new Effect(target, true, "illegal byte sequence", ""));
            return;
        }
        if (found.values().stream().noneMatch(Effect::refused)) {
            String why = both.start()
                    .error()
                    .map(error -> target.dialect().orElseThrow().diagnostics().message(error))
                    .orElse("");
            Optional<ConstructUse> blamed = script.fault()
                    .or(() -> nearest(both))
                    .or(() -> found.keySet().stream().findFirst());
            if (certain || (blamed.isPresent() && !both.gnuRefuses())) {
                ConstructUse construct =
                        blamed.orElseGet(() -> wholeScript("the script", "error.malformed-script", Suggestion.NONE));
                found.put(construct, new Effect(target, true, script.fault().isPresent() ? "" : why, ""));
            }
        }
        found.forEach(this::add);
    }

    /** The last construct that starts no later than the place where the dialect gave up. */
    private Optional<ConstructUse> nearest(DialectComparison both) {
        return both.start().error().flatMap(error -> {
            int offset = reading.offset(error.position());
            Place at = reading.place(offset, offset).orElseThrow();
            return script.constructs().stream()
                    .filter(construct -> construct.part() == ConstructUse.Part.SCRIPT
                            && construct.place().word() == at.word()
                            && construct.place().start() <= at.start() + 1)
                    .reduce((first, second) -> second);
        });
    }

    private void judgeDifference(
            Target target, DialectComparison both, Map<ConstructUse, Effect> found, boolean certain) {
        boolean readsBytes =
                reading.files().stream().anyMatch(file -> file.value().matches("/dev/u?random"));
        if (found.isEmpty() && !readsBytes && both.readAlike()) {
            return;
        }
        Optional<Example> example = both.example(readsBytes ? List.of(NOT_TEXT) : List.of());
        if (example.filter(shown -> both.needsCLocale(shown.input())).isPresent()) {
            ConstructUse bytes = wholeScript("input that is not UTF-8", "input.invalid-character", C_LOCALE);
            add(bytes, new Effect(target, true, "illegal byte sequence", ""));
            example.ifPresent(shown -> examples.put(bytes, shown));
            example = both.example(List.of()).filter(shown -> !both.needsCLocale(shown.input()));
        }
        if (example.isEmpty() && both.readAlike()) {
            found.clear();
        }
        if (example.isEmpty()
                || found.keySet().stream().anyMatch(construct -> construct.part() == ConstructUse.Part.SCRIPT)) {
            found.keySet().removeIf(construct -> construct.part() == ConstructUse.Part.RUN);
        }
        if (found.isEmpty() && example.isPresent() && (certain || !reading.mayHaveMoreOptions())) {
            ConstructUse blamed = script.constructs().stream()
                    .min(Comparator.comparing(
                            construct -> !table.scenarios(construct.key()).isEmpty()))
                    .orElseGet(() -> wholeScript("the script", "script.command-form", Suggestion.NONE));
            found.put(blamed, new Effect(target, false, "", ""));
        }
        // This sed takes the command, whatever it made of the scenario.
        found.replaceAll((construct, effect) -> effect.refused() ? new Effect(target, false, "", "") : effect);
        if (example.isEmpty()) {
            found.values().removeIf(effect -> effect.scenario().isEmpty());
        }
        found.forEach(this::add);
        if (example.isPresent()) {
            for (ConstructUse construct : found.keySet()) {
                Optional<Example> own = found.size() == 1
                        ? example
                        : both.exampleAt(position -> reading.isBy(position, construct.place()));
                examples.putIfAbsent(construct, own.orElse(example.get()));
            }
        }
    }

    private ConstructUse wholeScript(String name, String clause, Suggestion suggestion) {
        return new ConstructUse(
                ConstructUse.Part.SCRIPT,
                "",
                name,
                clause,
                reading.pieces().get(0).place(),
                suggestion);
    }

    private void add(ConstructUse construct, Effect effect) {
        effects.computeIfAbsent(construct, key -> new ArrayList<>()).add(effect);
    }
}
