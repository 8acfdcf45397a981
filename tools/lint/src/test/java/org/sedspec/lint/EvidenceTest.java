package org.sedspec.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sedspec.features.Catalog;
import org.sedspec.features.Scenario;
import org.sedspec.lint.evidence.ConstructScenarios;
import org.sedspec.lint.evidence.Observation;
import org.sedspec.lint.evidence.Observations;
import org.sedspec.portability.TargetProfile;
import org.sedspec.reports.spec.PublishedRuns;

/** What a sed is said to do was seen on that very construct. Two blanks part the arguments of a command line. */
class EvidenceTest {
    private static final TargetProfile TARGET = TargetProfile.POSIX_2017;
    private static final Linter LINTER = new Linter(TARGET, List.of(), ScriptFiles.of(Map.of()));
    private static final Catalog CATALOG = Catalog.builtIn();
    private static final ConstructScenarios SCENARIOS = new ConstructScenarios(CATALOG, TARGET);
    private static final Observations PUBLISHED = new Observations(TARGET, PublishedRuns::bundled);

    private static List<LintFinding> findings(String arguments) {
        return LINTER.findings(LINTER.read(List.of(arguments.split(" {2}", -1))));
    }

    private static LintFinding last(String arguments) {
        List<LintFinding> findings = findings(arguments);
        return findings.get(findings.size() - 1);
    }

    private static List<Scenario> scenarios(LintFinding finding) {
        return SCENARIOS.of(finding.construct(), finding.ruling().clause());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-i  p  f",
                "-i    p  f",
                "-i.bak  p  f",
                "-i  .bak  p  f",
                "-i  -e  p  f",
                "-i  -E  p  f",
                "-r  -z  -s  -u  -l  9  p",
                "s/[a-z][A-Z][ \\t][^\\n]\\s\\S\\w\\b\\<\\>\\t\\r\\x1b\\-\\\"\\d\\D\\e//",
                "s/a\\+b\\?\\|c**/\\n\\t\\0\\U\\u/I",
                "-E  s/\\d\\s\\b(a|)\\1c++d**/x/M",
                "/a/{p};/a/I{ p };/a/{s/a/b/}",
                ":a;N;$!ba;1~2d;0~3d;/a/,+2d;0,/a/d;q5",
                "1a text",
                "1i text",
                "1c text",
                "$a\\",
                "s/[[:<:]]a/x/",
                "y/\\t/ /;s/a/b/2g;s/a/b/07",
                "w /dev/stdout"
            })
    void theCatalogHasAScenarioOfEachCommonConstruct(String arguments) {
        assertThat(findings(arguments))
                .isNotEmpty()
                .filteredOn(finding -> scenarios(finding).isEmpty())
                .map(LintFinding::construct)
                .isEmpty();
    }

    @Test
    void eachSpellingOfAnOptionHasScenariosOfItsOwn() {
        assertThat(scenarios(last("-i    s/a/b/  f")))
                .isNotEmpty()
                .allSatisfy(scenario ->
                        assertThat(ConstructScenarios.words(scenario.trial())).containsSequence("-i", ""));
        assertThat(scenarios(last("-i.bak  s/a/b/  f"))).map(Scenario::id).contains("option.extensions/i");
        assertThat(scenarios(last("-i  s/a/b/  f"))).map(Scenario::id).doesNotContain("option.extensions/i");
    }

    /** With -e the empty word is a file to GNU sed, which edits the others; without it, it is the script. */
    @Test
    void whatFollowsAnEmptySuffixIsPartOfTheConstruct() {
        assertThat(last("-i    s/a/b/  f").construct())
                .isNotEqualTo(last("-i    -e  s/a/b/  f").construct());
    }

    @Test
    void aScenarioWithASecondConstructShowsNeither() {
        Scenario withAppendNext = CATALOG.scenarios().stream()
                .filter(scenario -> scenario.id().equals("substitute.flag-extensions/a-capital-m"))
                .findFirst()
                .orElseThrow();

        assertThat(SCENARIOS.onlyConstruct(withAppendNext.trial())).isEmpty();
    }

    @Test
    void whatDependsOnTheRunIsShownByThatCommandAlone() {
        assertThat(scenarios(last("H;G")))
                .allSatisfy(scenario ->
                        assertThat(ConstructScenarios.words(scenario.trial())).containsExactly("G"))
                .isNotEmpty();
    }

    @Test
    void aRangeOfLettersIsNotJudgedByOneWithMultibyteEnds() {
        Observation seen = PUBLISHED.of(last("s/[a-z]/x/")).orElseThrow();

        assertThat(seen.byBehaviour().get("by character code")).contains("GNU sed");
        assertThat(PUBLISHED.of(last("s/[!-~]/x/"))).isEmpty();
    }

    @Test
    void aSedWithoutEresIsNotCitedOnWhatAnEreHolds() {
        Observation option = PUBLISHED.of(last("-E  p")).orElseThrow();
        List<String> without =
                option.results().keySet().stream().filter(option::failed).toList();
        Optional<Observation> seen = PUBLISHED.of(last("-E  s/c++/x/"));

        assertThat(without).isNotEmpty();
        assertThat(seen.orElseThrow().results())
                .containsKey("GNU sed")
                .doesNotContainKeys(without.toArray(new String[0]));
    }
}
