package org.sedspec.fuzzer;

import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.trial.Workspace;
import org.sedspec.features.Profile;
import org.sedspec.features.steps.Trial;
import org.sedspec.interpreter.cycle.Observer;
import org.sedspec.portability.TargetProfile;
import org.sedspec.reference.probe.Budget;
import org.sedspec.reference.probe.ProbeResult;

/** Says whether a case is fair and, if it is, what must come of it. Safe for use from several threads. */
final class Oracle {
    private static final Budget BUDGET = new Budget(1500, 8192);

    private final Profile profile;
    private final TargetProfile target;
    private final TrialOracle reference;

    Oracle(Profile profile, Workspace workspace, Host host) {
        this.profile = profile;
        this.target = TargetProfile.ofProfile(profile.id()).orElseThrow();
        this.reference = new TrialOracle(profile, workspace, host);
    }

    /** Empty if the case is not fair. */
    Optional<Expected> expect(Case example) {
        Trial trial;
        try {
            trial = example.trial(profile);
        } catch (IllegalArgumentException unspellable) {
            return Optional.empty();
        }
        if (ShapeChecks.isUnfair(example, target)) {
            return Optional.empty();
        }
        TrialOracle.Answer answer = reference.ask(trial, !example.wfiles().isEmpty(), BUDGET, Observer.NONE);
        if (answer.outcome().isEmpty()) {
            return Optional.empty();
        }
        ProbeResult report = answer.report();
        NavigableSet<String> customs = new TreeSet<>(report.customs());
        Set<Trait> traits = Trait.of(example, report.clauses());
        // --strict names each custom of POSIX itself. Another text may lower to a custom any clause that the case uses.
        Stream.concat(report.clauses().stream(), traits.stream().map(trait -> trait.clause))
                .filter(clause -> !profile.isPosix() && target.levels().isCustom(clause))
                .forEach(customs::add);
        return answer.outcome()
                .map(outcome -> new Expected(example, trial, outcome, report.clauses(), customs, traits));
    }
}
