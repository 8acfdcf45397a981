package org.sedspec.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.sedspec.conformance.cause.ClauseShares;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Catalog;
import org.sedspec.features.Clause;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.reports.console.ClauseText;
import org.sedspec.reports.spec.ClauseShare;
import org.sedspec.reports.spec.Profiles;
import org.sedspec.reports.spec.SimilarIds;
import org.sedspec.reports.spec.Tracer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code sedspec explain}. */
@Command(name = "explain", description = "Show one clause, with its sources, its examples and what real seds do.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ExplainCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--trace", description = "Show the reference at work on each example, step by step.")
    private boolean trace;

    @Mixin
    private ProfileFilterOptions source;

    @Mixin
    private WeighOption weigh;

    @Parameters(paramLabel = "ID", description = "A clause's id, or a scenario's for that example alone.")
    private String id;

    @Override
    public Integer call() {
        ProfileChoice choice = source.choose();
        Catalog catalog = choice.catalog();
        Profile profile = choice.profile().orElse(null);
        Optional<Scenario> one = catalog.scenarios().stream()
                .filter(each -> each.id().equals(id))
                .findFirst();
        Clause clause = catalog.clause(one.map(Scenario::clause).orElse(id)).orElseThrow(() -> unknown(catalog));
        var profiles = one.map(Scenario::profiles).orElse(clause.levels().keySet());
        if (profile != null && !profiles.contains(profile)) {
            throw new BadInputException(id + " is not in " + profile + ", only in " + Profiles.names(profiles));
        }
        List<Scenario> scenarios =
                one.map(List::of).orElse(profile == null ? clause.scenarios() : clause.scenarios(profile));
        if (trace) {
            try (ReferenceTracer tracer = new ReferenceTracer()) {
                print(choice, clause, scenarios, tracer);
            }
        } else {
            print(choice, clause, scenarios, Tracer.NONE);
        }
        return Sedspec.PASSED;
    }

    private void print(ProfileChoice choice, Clause clause, List<Scenario> scenarios, Tracer tracer) {
        ClauseText text = new ClauseText(choice.profile(), source.published(), tracer, Terminal.colour());
        Optional<ClauseShare> share = Optional.ofNullable(
                ClauseShares.of(choice.catalog(), weigh.counts()).get(clause.id()));
        spec.commandLine().getOut().print(text.render(clause, scenarios, share));
    }

    private BadInputException unknown(Catalog catalog) {
        List<String> near = SimilarIds.of(id, catalog);
        return new BadInputException("no clause or scenario has the id '" + id + "'; "
                + (near.isEmpty() ? "'sedspec list' shows them all" : "did you mean\n  " + String.join("\n  ", near)));
    }
}
