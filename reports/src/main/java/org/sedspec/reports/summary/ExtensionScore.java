package org.sedspec.reports.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sedspec.features.Extension;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.reports.results.ClauseResult;
import org.sedspec.reports.results.Ending;
import org.sedspec.reports.results.Evidence;
import org.sedspec.reports.results.ScenarioResult;
import org.sedspec.reports.results.ScenarioStatus;
import org.sedspec.reports.results.Verdict;

/**
 * How a sed fares on one extension of its profile.
 *
 * @param tally of its required clauses or, if it has none, of its customary ones
 * @param absent whether the sed seems not to have it at all
 */
public record ExtensionScore(ClauseResult.Part extension, Tally tally, boolean absent, List<JudgedClause> findings) {

    /** In the order of a built-in profile, or else of their first clauses. One with only open clauses is left out. */
    static List<ExtensionScore> allOf(String profile, List<JudgedClause> findings) {
        Map<ClauseResult.Part, List<JudgedClause>> byExtension = new LinkedHashMap<>();
        for (JudgedClause finding : findings) {
            ClauseResult.Part extension = finding.clause().extension();
            if (extension != null && finding.clause().level() != Level.OPEN) {
                byExtension.computeIfAbsent(extension, key -> new ArrayList<>()).add(finding);
            }
        }
        List<ExtensionScore> scores = new ArrayList<>();
        byExtension.forEach((extension, own) -> {
            List<ClauseResult> clauses = own.stream().map(JudgedClause::clause).toList();
            Tally required = Tally.of(Level.REQUIRED, clauses);
            Tally tally = required.isEmpty() ? Tally.of(Level.CUSTOMARY, clauses) : required;
            scores.add(new ExtensionScore(extension, tally, isAbsent(own), own));
        });
        List<String> order = Profile.withId(profile).stream()
                .flatMap(known -> known.extensions().stream())
                .map(Extension::name)
                .toList();
        scores.sort(Comparator.comparingInt(score -> order.indexOf(score.extension.name())));
        return scores;
    }

    /**
     * The extension counts as absent if three scenarios in four are refused, or fail while no clause passes. Not all
     * need fail, since a sed without the extension passes a few by chance.
     */
    private static boolean isAbsent(List<JudgedClause> findings) {
        List<ScenarioResult> judged = findings.stream()
                .flatMap(finding -> finding.scenarios().stream())
                .filter(scenario -> scenario.outcome() != ScenarioStatus.SKIP)
                .toList();
        long refused = judged.stream().filter(ExtensionScore::isRefused).count();
        long failed = judged.stream()
                .filter(scenario -> scenario.outcome() == ScenarioStatus.FAIL)
                .count();
        boolean nonePasses = failed > 2
                && findings.stream().noneMatch(finding -> finding.clause().verdict() == Verdict.PASS);
        return (nonePasses && 4 * failed >= 3L * judged.size()) || (refused > 0 && 4 * refused >= 3L * judged.size());
    }

    private static boolean isRefused(ScenarioResult scenario) {
        Evidence evidence = scenario.evidence();
        return evidence != null
                && evidence.ending().kind() == Ending.Kind.EXITED
                && evidence.ending().number() != 0;
    }

    /** "14 of 17", or "not there". */
    public String describe() {
        if (absent || tally.judged() == 0) {
            return absent ? "not there" : "not judged";
        }
        return tally.passed() + " of " + tally.judged() + (tally.level() == Level.REQUIRED ? "" : " " + tally.level())
                + (tally.skipped() == 0 ? "" : ", " + tally.skipped() + " skipped");
    }

    /** Whether every clause was judged, and passed. */
    public boolean isWhole() {
        return tally.passed() > 0 && tally.failed() + tally.skipped() == 0;
    }

    /** One word, for a style: "whole", "partial" or "absent". */
    public String state() {
        return absent || tally.judged() == 0 ? "absent" : tally.failed() == 0 ? "whole" : "partial";
    }

    /** Its first failed clause, or else its first. */
    public ClauseResult start() {
        return findings.stream()
                .map(JudgedClause::clause)
                .filter(clause -> clause.verdict() == Verdict.FAIL)
                .findFirst()
                .orElse(findings.get(0).clause());
    }
}
