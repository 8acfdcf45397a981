package org.sedspec.conformance.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.sedspec.conformance.judge.Checker;
import org.sedspec.conformance.run.Selection;
import org.sedspec.conformance.subject.Reference;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.Observation;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Call;
import org.sedspec.features.steps.Trial;

/** Every psed scenario also holds when its script goes through s2p and perl. An open one gives what psed gives. */
@Tag("slow")
@Execution(ExecutionMode.CONCURRENT)
class TranslationTest {
    private final LocalExecutor executor = Trials.executor(Reference.subject(Profile.PSED));

    @TestFactory
    Stream<DynamicTest> psedScenarios() {
        return Trials.items(Profile.PSED).stream()
                .filter(item -> !item.scenario().trial().needsTranslator())
                .map(item -> dynamicTest(item.scenario().id(), () -> check(item)));
    }

    private void check(Selection.Item item) {
        Trial trial = translated(item.scenario().trial());
        List<Bytes> options = trial.translation().orElseThrow().arguments();
        assumeFalse(options.contains(Bytes.utf8("-")), "s2p and its program cannot share one standard input");
        assumeTrue(
                executor.obstacle(trial).isEmpty(),
                () -> executor.obstacle(trial).orElseThrow());
        Observation direct = executor.run(item.scenario().trial());
        Observation seen = executor.run(trial);
        String id = item.scenario().id() + ": " + seen.reply().stderr().asUtf8();
        assertThat(seen.reply().succeeded()).as(id).isEqualTo(direct.reply().succeeded());
        assertThat(seen.reply().stdout()).as(id).isEqualTo(direct.reply().stdout());
        assertThat(seen.files()).as(id).isEqualTo(direct.files());
        if (item.level() != Level.OPEN && !seen.untranslated()) {
            assertThat(item.scenario().outcomes())
                    .as(id)
                    .anyMatch(
                            outcome -> Checker.mismatches(trial, outcome, seen).isEmpty());
        }
        if (direct.reply().stderr().isEmpty()) {
            assertThat(seen.reply().stderr()).as(id).isEqualTo(Bytes.EMPTY);
        }
    }

    /** The options and the script go to s2p, and the file operands to the program. */
    private static Trial translated(Trial trial) {
        List<Bytes> words = trial.call().arguments();
        List<Bytes> forS2p = new ArrayList<>();
        boolean hasScript = false;
        int at = 0;
        while (at < words.size() && words.get(at).latin1().matches("(?s)-.+")) {
            String option = words.get(at++).latin1();
            if (option.equals("--")) {
                break;
            }
            forS2p.add(Bytes.fromLatin1(option));
            hasScript |= option.matches("(?s)-[an]*[ef].*");
            if (option.matches("-[an]*[ef]") && at < words.size()) {
                forS2p.add(words.get(at++));
            }
        }
        if (!hasScript && at < words.size()) {
            forS2p.addAll(List.of(Bytes.utf8("-e"), words.get(at++)));
        }
        // perl itself would warn of an unknown locale before the program starts.
        SortedMap<String, Call.Value> variables = new TreeMap<>(trial.call().variables());
        variables.put("PERL_BADLANG", Call.Value.of(Bytes.utf8("0")));
        return trial.with(
                Optional.of(new Call(Call.Program.S2P, forS2p, trial.call().variables())),
                new Call(Call.Program.PERL, words.subList(at, words.size()), variables));
    }
}
