package org.sedspec.conformance.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.sedspec.conformance.JavaSed;
import org.sedspec.conformance.JavaSed.Invocation;
import org.sedspec.conformance.judge.Checker;
import org.sedspec.conformance.run.Selection;
import org.sedspec.conformance.subject.InProcessSubject;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.Observation;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.reference.Refsed;

/** The catalog fails a sed whose search ends when a word anchor in the middle of the RE fails at the first try. */
class AnchorFaultTest {
    private static final String LATER_START = "gnu.word-boundaries.later-start/";

    /** An s command with no flags, whose RE has a word anchor between two items. */
    private static final Pattern ANCHOR_INSIDE = Pattern.compile("s/([.\\w])(\\\\[bB<>])([.\\w])/(\\w*)/");

    /** Marks the first place where the RE matches without its anchor, and tries the whole RE only there. */
    private static final String FIRST_TRY_ONLY = "s/$1$3/\\\\x02&/;s/\\\\x02$1$2$3/$4/;s/\\\\x02//";

    @Test
    void onlyTheScenariosAboutALaterStartNoticeIt() {
        JavaSed sed = AnchorFaultTest::runWithTheFault;
        LocalExecutor executor = Trials.executor(InProcessSubject.of(sed));

        assertThat(Selection.of(Trials.CATALOG, Profile.GNU, List.of("word-boundaries"), List.of())
                        .items())
                .filteredOn(item -> item.level() == Level.REQUIRED)
                .extracting(Selection.Item::scenario)
                .filteredOn(scenario -> executor.obstacle(scenario).isEmpty() && !passes(executor, scenario))
                .extracting(Scenario::id)
                .allMatch(id -> id.startsWith(LATER_START))
                .contains(
                        LATER_START + "a-boundary",
                        LATER_START + "no-boundary",
                        LATER_START + "the-start-of-a-word",
                        LATER_START + "the-end-of-a-word");
    }

    private static int runWithTheFault(Invocation call) throws IOException {
        List<byte[]> arguments =
                new ArrayList<>(List.of(Bytes.fromLatin1("--dialect=gnu").toArray()));
        for (byte[] word : call.arguments()) {
            var command = ANCHOR_INSIDE.matcher(Bytes.of(word).latin1());
            arguments.add(
                    command.matches()
                            ? Bytes.fromLatin1(command.replaceFirst(FIRST_TRY_ONLY))
                                    .toArray()
                            : word);
        }
        return Refsed.withArgumentBytes(arguments)
                .environment(call.environment())
                .directory(call.directory())
                .run(call.input(), call.output(), call.errors());
    }

    private static boolean passes(LocalExecutor executor, Scenario scenario) {
        Observation seen = executor.run(scenario.trial());
        return scenario.outcomes().stream()
                .anyMatch(outcome ->
                        Checker.mismatches(scenario.trial(), outcome, seen).isEmpty());
    }
}
