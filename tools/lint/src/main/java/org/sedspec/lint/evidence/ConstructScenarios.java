package org.sedspec.lint.evidence;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sedspec.features.Catalog;
import org.sedspec.features.Scenario;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.steps.Circumstances;
import org.sedspec.features.steps.Trial;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.lint.Construct;
import org.sedspec.lint.LintFinding;
import org.sedspec.lint.Linter;
import org.sedspec.lint.ScriptFiles;
import org.sedspec.lint.rule.Rule.Certainty;
import org.sedspec.lint.rule.Rules;
import org.sedspec.portability.TargetProfile;
import org.sedspec.portability.posix.RunIssue;

/**
 * Finds the scenarios that test one construct and nothing else. The lint itself is run on each scenario of the clause, so
 * a scenario counts only if the same detector finds the same construct there, and no detector finds another.
 */
public final class ConstructScenarios {
    /** What every ERE needs, and so the one other construct that a scenario may have. */
    static final Construct EXTENDED_OPTION = new Construct(RunIssue.EXTENDED_OPTION, "-E");

    private final Catalog catalog;
    private final TargetProfile target;
    private final Map<String, Optional<Construct>> byScenario = new HashMap<>();

    public ConstructScenarios(Catalog catalog, TargetProfile target) {
        this.catalog = catalog;
        this.target = target;
    }

    /** In the order of the catalog. */
    public List<Scenario> of(Construct construct, String clause) {
        // The lint gives one finding for a \n in a list, which has a clause of its own.
        boolean newlineInList = construct.equals(new Construct(ScriptIssue.ESCAPE_IN_BRACKET, "\\n"));
        return catalog.clause(newlineInList ? ScriptIssue.NEWLINE_ESCAPE_IN_BRACKET.clause() : clause).stream()
                .flatMap(found -> found.scenarios().stream())
                .filter(scenario -> byScenario
                        .computeIfAbsent(scenario.id(), id -> onlyConstruct(scenario.trial()))
                        .equals(Optional.of(construct)))
                .toList();
    }

    static boolean needsExtendedOption(Construct construct) {
        return construct.issue().clause().startsWith("ere.")
                || construct.spelling().equals("-i -E");
    }

    /** What a trial tests, if that is one construct. POSIX.1-2017 promises least, so it finds any other. */
    public Optional<Construct> onlyConstruct(Trial trial) {
        Set<Construct> found = new HashSet<>();
        for (TargetProfile profile : List.of(target, TargetProfile.POSIX_2017)) {
            Linter linter = linter(trial, profile);
            linter.findings(linter.read(words(trial))).stream()
                    .map(LintFinding::construct)
                    .forEach(found::add);
        }
        if (found.stream().anyMatch(ConstructScenarios::needsExtendedOption)) {
            found.remove(EXTENDED_OPTION);
        }
        if (!trial.needsUtf8Locale()) {
            found.removeIf(ConstructScenarios::dependsOnLocale);
        }
        return found.stream()
                .findFirst()
                .filter(only -> found.size() == 1 && isOrdinary(trial) && (dependsOnLocale(only) || isAscii(trial)))
                .filter(only -> !dependsOnInput(only) || hasOneCommand(trial));
    }

    /** What such a rule foresees is the state of a run, which any other command of the script may have a part in. */
    private static boolean dependsOnInput(Construct construct) {
        return Rules.ALL.stream()
                .anyMatch(
                        rule -> rule.issue().equals(construct.issue()) && rule.certainty() == Certainty.ON_SOME_INPUT);
    }

    private boolean hasOneCommand(Trial trial) {
        Linter linter = linter(trial, target);
        return linter.review(linter.read(words(trial)))
                .script()
                .filter(script -> script.commands().size() == 1)
                .isPresent();
    }

    private static boolean dependsOnLocale(Construct construct) {
        return construct.issue() == ScriptIssue.RANGE_IN_LOCALE
                || construct.issue() == ScriptIssue.EQUIVALENCE_IN_LOCALE;
    }

    /** The lint sees no variable, signal, limit or link, so a trial with one may test that instead. */
    public static boolean isOrdinary(Trial trial) {
        return trial.circumstances().equals(Circumstances.NONE)
                && trial.directories().isEmpty()
                && !trial.unwritableOutput()
                && !trial.needsTranslator()
                && Set.of("LC_ALL").containsAll(trial.call().variables().keySet());
    }

    public static boolean isAscii(Trial trial) {
        return Stream.of(
                        Stream.of(trial.input()),
                        trial.files().stream().map(Trial.GivenFile::content),
                        trial.call().arguments().stream())
                .flatMap(texts -> texts)
                .allMatch(bytes -> text(bytes).chars().allMatch(character -> character < 0x80));
    }

    /** A linter that sees the files of a scenario. */
    public static Linter linter(Trial trial, TargetProfile target) {
        Map<String, String> files = new HashMap<>();
        trial.files().forEach(file -> files.put(text(file.name()), text(file.content())));
        return new Linter(target, List.of(), ScriptFiles.of(files));
    }

    /** The arguments that a scenario gives sed. */
    public static List<String> words(Trial trial) {
        return trial.call().arguments().stream().map(ConstructScenarios::text).toList();
    }

    private static String text(Bytes bytes) {
        return Encoding.UTF_8.decode(bytes.toArray());
    }
}
