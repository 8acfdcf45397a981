package org.sedspec.conformance.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sedspec.conformance.subject.Reference;
import org.sedspec.conformance.subject.Reply;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.portability.TargetProfile;
import org.sedspec.reference.Refsed;

/** The other half of the proof of fairness: --strict is not lax, since it notices what is open and what is custom. */
@Execution(ExecutionMode.CONCURRENT)
class StrictnessTest {
    /** Points that do not show in a run of the reference. Each is a scenario id or a clause id, perhaps for one profile. */
    private static final Set<String> UNSEEN = Set.of(
            // About what another sed may add to standard error.
            "error.silent-success",
            // refsed answers these itself, and runs no script.
            "option.extensions/help",
            "option.extensions/version",
            // About the words of an account that no script reads.
            "gnu.debug.account",
            // About a locale database, which the reference does not have.
            "bracket.only-itself",
            "locale.unknown/a-made-up-language-with-a-real-codeset",
            // QNX runs -e first, so nothing follows the file; and s2p takes no --strict from the suite.
            "qnx:option.script-file-join",
            "s2p.translate.script-operand",
            // About the process and its pipes, and not about the script or the input.
            "input.pipe-offset",
            "environment.ignored-signals",
            // The address of a range counts as one of a command that was applied.
            "empty-regex.range-address",
            // No size is named past which the stack may run out.
            "gnu.limits.repetition",
            // The warning names delimiter.in-bracket.
            "delimiter.in-awkward-bracket",
            // What becomes of files and devices lies outside the script and its input.
            "error.partial-write",
            "write.kept-after-error",
            "gnu:error.unwritable-file",
            "gnu:error.refused-before-input",
            "gnu.version.before-input",
            "gnu.posix-mode.before-input",
            "gnu.status.long-output",
            "gnu.status.script-file",
            "gnu.in-place.tidy",
            "gnu.in-place.mode",
            "macos.in-place.mode",
            "macos.in-place.links/a-hard-link",
            // The status of a command that e runs is not passed on.
            "gnu.execute.failure",
            // POSIX requires such labels, and the manual only fails to say so again.
            "gnu.syntax.label-characters",
            // No text names a size from which a script is large.
            "script.any-size",
            // A shape wide enough to catch these would refuse required scenarios too, so only the fuzzer avoids them.
            "macos.departures.group-rounds/two-repeated-groups-that-each-hold-another",
            "macos.departures.group-rounds/a-repeated-back-reference",
            // A fold is let through, and the steps that read the output of l take it out.
            "list.folds",
            "macos.columns.fold",
            "macos.columns.wide",
            "gnu.list.escapes",
            "list.fold-width");

    /**
     * The macos profile keeps POSIX's open clauses, as a record of what each sed does, even where its own clauses settle
     * them. It also lowers to open what only a real Mac could show. Neither makes a script unsafe there.
     */
    private static final List<String> OPEN_ONLY_FOR_THE_RECORD = List.of(
            "queue.on-restart",
            "option.script-file-dash",
            "option.repeated-flag",
            "option.extensions",
            "input.incomplete-line/before-another-file",
            "input.nul",
            "input.long-line",
            "input.invalid-character",
            "script.trailing-blanks",
            "space.beyond-capacity",
            "address.extensions",
            "address.comma-blanks",
            "negation.blanks-after",
            "regex.nul",
            "regex.length-beyond",
            "bre.escaped-ordinary",
            "bre.escaped-operator",
            "bre.empty-group",
            "bracket.bare-class",
            "class.unknown",
            "anchor.in-group",
            "ere.escaped-ordinary",
            "ere.back-reference",
            "ere.empty-group",
            "ere.interval-malformed",
            "ignore-case.non-matching-list",
            "text.other-escape",
            "label.long",
            "label.spacing",
            "replacement.other-escape",
            "substitute.flag-extensions",
            "macos.gnu-scripts.",
            "locale.mixed-codesets",
            "replacement.ampersand-delimiter",
            "input.seekable-offset",
            "locale.pathname",
            "locale.classes",
            "locale.collation",
            "class.locale-defined",
            "bracket.primary-equivalence");

    /** Customs that lie past an open point, which --strict refuses first. */
    private static final List<String> PAST_AN_OPEN_POINT = List.of(
            "range.missed-lines",
            "change.range-of-the-last-line",
            "gnu.limits.script/",
            "macos.bytes.last-line",
            "macos.options.unbuffered-part",
            "gnu.list.high-bytes/in-a-utf-8-locale");

    @ParameterizedTest
    @EnumSource
    void noOpenScenarioSucceeds(TargetProfile standard) {
        assertThat(replies(standard, Level.OPEN))
                .isNotEmpty()
                .filteredOn(run -> run.reply().succeeded())
                .extracting(Run::id)
                .filteredOn(id -> standard != TargetProfile.MACOS
                        || OPEN_ONLY_FOR_THE_RECORD.stream().noneMatch(id::startsWith))
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"POSIX_2017", "POSIX_2024", "GNU", "MACOS"})
    void eachCustomIsWarnedOfAndNotRefused(TargetProfile standard) {
        List<Run> runs = replies(standard, Level.CUSTOMARY).stream()
                .filter(run -> PAST_AN_OPEN_POINT.stream().noneMatch(run.id()::startsWith))
                .toList();
        List<String> warned = runs.stream()
                .filter(run -> run.reply().stderr().asUtf8().contains("strict warning:"))
                .map(Run::clause)
                .toList();

        assertThat(runs)
                .isNotEmpty()
                .extracting(Run::clause)
                .filteredOn(clause -> !warned.contains(clause))
                .isEmpty();
        assertThat(runs)
                .filteredOn(run -> run.reply().ending().number() == Refsed.STRICT_REFUSAL)
                .extracting(Run::complaint)
                .isEmpty();
    }

    /** A scenario with several outcomes allows for the points on which the page is silent. */
    @ParameterizedTest
    @EnumSource(names = {"PSED", "QNX", "GNU"})
    void whatAPageRequiresPassesInSilence(TargetProfile standard) {
        assertThat(replies(standard, Level.REQUIRED))
                .filteredOn(run ->
                        run.outcomes() == 1 && run.reply().stderr().asUtf8().contains(": strict"))
                .extracting(Run::complaint)
                .isEmpty();
    }

    private record Run(String id, int outcomes, Reply reply) {
        String clause() {
            return id.substring(0, id.indexOf('/'));
        }

        String complaint() {
            return id + ": "
                    + reply.stderr()
                            .asUtf8()
                            .lines()
                            .filter(line -> line.contains(": strict"))
                            .toList();
        }
    }

    private static List<Run> replies(TargetProfile standard, Level level) {
        Profile profile = Profile.withId(standard.profile()).orElseThrow();
        String option = standard.isPosix() ? standard.profile().replace("posix-", "--strict=") : "--strict";
        LocalExecutor executor = Trials.executor(Reference.subject(profile, option));
        return Trials.toRun(profile).stream()
                .filter(item -> item.level() == level)
                // Sizes past those that any text promises.
                .filter(item -> !item.scenario().clause().startsWith("size."))
                .map(item -> new Run(
                        item.scenario().id(),
                        item.scenario().outcomes().size(),
                        executor.run(item.scenario().trial()).reply()))
                .filter(run -> !UNSEEN.contains(run.id()) && !UNSEEN.contains(run.clause()))
                .filter(run -> !UNSEEN.contains(profile.id() + ":" + run.clause()))
                .toList();
    }
}
