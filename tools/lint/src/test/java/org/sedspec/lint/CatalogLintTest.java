package org.sedspec.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sedspec.conformance.judge.Checker;
import org.sedspec.conformance.run.Selection;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.Reference;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.Observation;
import org.sedspec.conformance.trial.Workspace;
import org.sedspec.features.Catalog;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Circumstances;
import org.sedspec.features.steps.Expectation;
import org.sedspec.features.steps.Need;
import org.sedspec.features.steps.Trial;
import org.sedspec.lint.command.ShellQuoting;
import org.sedspec.lint.evidence.ConstructScenarios;
import org.sedspec.portability.TargetProfile;

/** The lint against the whole catalog: no false alarm, few misses, and no rewrite that changes a result. */
class CatalogLintTest {
    private static final Catalog CATALOG = Catalog.builtIn();

    @ParameterizedTest
    @EnumSource
    void findsNoErrorInARequiredScenarioThatShouldSucceed(TargetProfile target) {
        List<Scenario> sound = scenarios(target, Set.of(Level.REQUIRED)).stream()
                .filter(scenario -> scenario.outcomes().stream()
                        .allMatch(
                                outcome -> outcome.expectations().contains(Expectation.of(Expectation.Check.SUCCEEDS))))
                // A bound names the results that are allowed on an open point, which its script must therefore have.
                .filter(scenario -> !scenario.clause().endsWith("-bound"))
                // The lint sees no environment, and so no POSIXLY_CORRECT and no names that a locale adds.
                .filter(scenario -> !scenario.trial().call().variables().containsKey("POSIXLY_CORRECT"))
                .filter(scenario ->
                        !Need.of(scenario.trial(), scenario.outcomes()).contains(Need.OWN_LOCALE))
                .filter(scenario -> target.isPosix() || scenario.outcomes().size() == 1)
                .toList();

        assertThat(sound).hasSizeGreaterThan(300);
        assertThat(sound.stream()
                        .flatMap(scenario -> findings(scenario, target).stream()
                                .filter(LintFinding::isError)
                                .map(finding -> scenario.id() + ": " + finding.issue())))
                .isEmpty();
    }

    @Test
    void flagsMostGnuScenariosThatThePosixDialectGetsWrong() {
        List<Scenario> wrong = new ArrayList<>();
        try (Workspace workspace = Workspace.open(Duration.ofSeconds(60))) {
            LocalExecutor executor =
                    new LocalExecutor(Reference.subject(Profile.POSIX_2024), workspace, Host.current());
            for (Scenario scenario : gnuScenarios()) {
                if (executor.obstacle(scenario).isEmpty()) {
                    Observation seen = executor.run(scenario.trial());
                    if (scenario.outcomes().stream()
                            .noneMatch(outcome -> Checker.mismatches(scenario.trial(), outcome, seen)
                                    .isEmpty())) {
                        wrong.add(scenario);
                    }
                }
            }
        }
        List<String> missed = wrong.stream()
                .filter(scenario ->
                        findings(scenario, TargetProfile.POSIX_2024).stream().noneMatch(LintFinding::isError))
                .map(scenario -> scenario.id()
                        + (findings(scenario, TargetProfile.POSIX_2024).isEmpty() ? "" : " (warned)"))
                .toList();
        System.out.printf("%d of %d get no error:%n%s%n", missed.size(), wrong.size(), String.join("\n", missed));

        assertThat(wrong).hasSizeGreaterThan(300);
        assertThat(missed).hasSizeLessThanOrEqualTo(wrong.size() * 7 / 100);
    }

    @Test
    @Tag("slow")
    void noRewriteOfAGnuScenarioChangesWhatGnuSedDoes(@TempDir Path scratch) throws Exception {
        GnuShell shell = new GnuShell(scratch);
        List<String> changed = new ArrayList<>();
        int compared = 0;
        for (Scenario scenario : gnuScenarios()) {
            Trial trial = scenario.trial();
            List<String> words = ConstructScenarios.words(trial);
            Set<RewrittenCommand> rewrites = Stream.of(TargetProfile.POSIX_2017, TargetProfile.POSIX_2024)
                    .map(target -> ConstructScenarios.linter(trial, target))
                    .flatMap(linter -> linter.rewrite(linter.read(words)).stream())
                    .filter(rewritten -> rewritten.errors() == 0 && !rewritten.changesBehaviour() && isPlain(trial))
                    .collect(Collectors.toSet());
            for (RewrittenCommand rewritten : rewrites) {
                GnuShell.Effect before = run(shell, "sed " + ShellQuoting.join(words), trial, Map.of());
                if (before.status() == 0 && !before.equals(run(shell, rewritten.shell(), trial, rewritten.files()))) {
                    changed.add(scenario.id() + ": " + rewritten.shell());
                }
                compared++;
            }
        }

        assertThat(compared).isGreaterThan(150);
        assertThat(changed).isEmpty();
    }

    /** With other content for the script files that were rewritten, which is no effect of the run. */
    private static GnuShell.Effect run(GnuShell shell, String command, Trial trial, Map<String, String> scripts)
            throws Exception {
        Map<String, String> files = new HashMap<>();
        trial.files()
                .forEach(file -> files.put(file.name().asUtf8(), file.content().asUtf8()));
        Map<String, String> given = Map.copyOf(files);
        files.putAll(scripts);
        GnuShell.Effect effect =
                shell.run(command, trial.input().asUtf8(), files, trial.needsUtf8Locale() ? "C.UTF-8" : "C");
        scripts.keySet().forEach(name -> effect.files().put(name, given.get(name)));
        return effect;
    }

    /** POSIX promises nothing for input that is not text, so neither does a rewrite. */
    private static boolean isPlain(Trial trial) {
        return trial.circumstances().equals(Circumstances.NONE)
                && trial.directories().isEmpty()
                && trial.call().variables().keySet().equals(Set.of("LC_ALL"))
                && Stream.concat(
                                Stream.of(trial.input()), trial.files().stream().map(Trial.GivenFile::content))
                        .map(Bytes::asUtf8)
                        .allMatch(text -> text.isEmpty() || (text.endsWith("\n") && !text.contains("\uFFFD")));
    }

    private static List<Scenario> gnuScenarios() {
        return scenarios(TargetProfile.GNU, Set.of(Level.REQUIRED, Level.CUSTOMARY)).stream()
                .filter(scenario -> scenario.clause().startsWith("gnu."))
                .toList();
    }

    private static List<LintFinding> findings(Scenario scenario, TargetProfile target) {
        Linter linter = ConstructScenarios.linter(scenario.trial(), target);
        return linter.findings(linter.read(ConstructScenarios.words(scenario.trial())));
    }

    /** PSEDEXTBRE is no part of a command line, and s2p is not sed. */
    private static List<Scenario> scenarios(TargetProfile target, Set<Level> levels) {
        return Selection.of(CATALOG, Profile.withId(target.profile()).orElseThrow(), List.of(), List.of())
                .items()
                .stream()
                .filter(item -> levels.contains(item.level()))
                .map(Selection.Item::scenario)
                .filter(scenario -> !scenario.trial().needsTranslator())
                .filter(scenario -> !scenario.trial().call().variables().containsKey("PSEDEXTBRE"))
                .toList();
    }
}
