package org.sedspec.conformance.run;

import static org.sedspec.features.Glob.anyMatches;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sedspec.features.BadInputException;
import org.sedspec.features.Catalog;
import org.sedspec.features.Clause;
import org.sedspec.features.Glob;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.reports.results.Shard;

/**
 * The part of a catalog that one run takes, in catalog order.
 *
 * @param clauses those with a selected scenario, and the selected untestable ones
 */
public record Selection(Profile profile, List<Clause> clauses, List<Item> items, Optional<Shard> shard) {
    /** A scenario and its level in the profile. */
    public record Item(Scenario scenario, Level level) {}

    /** Refuses a selection with no scenario in it. */
    public static Selection of(Catalog catalog, Profile profile, List<String> only, List<String> skip) {
        List<Glob> wanted = globs(profile, only);
        List<Glob> unwanted = globs(profile, skip);
        List<Clause> clauses = new ArrayList<>();
        List<Item> items = new ArrayList<>();
        for (Clause clause : catalog.clauses(profile)) {
            if (anyMatches(unwanted, clause.id())) {
                continue;
            }
            boolean whole = wanted.isEmpty() || anyMatches(wanted, clause.id());
            int before = items.size();
            for (Scenario scenario : clause.scenarios(profile)) {
                if ((whole || anyMatches(wanted, scenario.id())) && !anyMatches(unwanted, scenario.id())) {
                    items.add(new Item(scenario, clause.level(profile)));
                }
            }
            if (items.size() > before || (whole && clause.untestable().isPresent())) {
                clauses.add(clause);
            }
        }
        if (items.isEmpty()) {
            throw new BadInputException("the selection matches no scenario in the profile " + profile
                    + "; 'sedspec list' shows the clause ids");
        }
        return new Selection(profile, clauses, items, Optional.empty());
    }

    /** Those of the patterns that match no id in the profile: most likely misspelt. */
    public static List<String> idle(Catalog catalog, Profile profile, List<String> patterns) {
        return patterns.stream()
                .filter(pattern -> profile.extensions().stream()
                        .noneMatch(extension -> extension.name().equals(pattern)))
                .map(Glob::of)
                .filter(glob -> catalog.clauses(profile).stream()
                        .noneMatch(clause -> glob.matches(clause.id())
                                || clause.scenarios(profile).stream()
                                        .anyMatch(scenario -> glob.matches(scenario.id()))))
                .map(Glob::text)
                .toList();
    }

    /** Every {@code count}th scenario, from number {@code index} on, which spreads slow areas over the shards. */
    public Selection shard(int index, int count) {
        if (index > items.size()) {
            throw new BadInputException(
                    "shard " + index + "/" + count + " is empty: only " + items.size() + " scenarios are selected");
        }
        List<Item> part = IntStream.range(0, items.size())
                .filter(at -> at % count == index - 1)
                .mapToObj(items::get)
                .toList();
        List<Clause> mine = clauses.stream()
                .filter(clause -> index == 1 || clause.untestable().isEmpty())
                .toList();
        Shard shard = new Shard(
                index,
                count,
                clauses.stream().map(Clause::id).toList(),
                items.stream().map(item -> item.scenario().id()).toList());
        return new Selection(profile, mine, part, Optional.of(shard));
    }

    /** The part of this selection that a record holds, which may have come from a smaller kit. */
    public Selection within(Set<String> recorded) {
        List<Item> held = items.stream()
                .filter(item -> recorded.contains(item.scenario().id()))
                .toList();
        if (held.size() == items.size()) {
            return this;
        } else if (held.isEmpty() || shard.isPresent()) {
            throw new BadInputException("the record holds " + held.size() + " of the " + items.size()
                    + " selected scenarios; select as you did for 'sedspec kit'");
        }
        Set<String> tested = held.stream().map(item -> item.scenario().clause()).collect(Collectors.toSet());
        return new Selection(
                profile,
                clauses.stream().filter(clause -> tested.contains(clause.id())).toList(),
                held,
                shard);
    }

    /** The name of one of the profile's extensions stands for its clauses. */
    private static List<Glob> globs(Profile profile, List<String> patterns) {
        List<Glob> globs = new ArrayList<>();
        for (String pattern : patterns) {
            globs.add(Glob.of(pattern));
            profile.extensions().stream()
                    .filter(extension -> extension.name().equals(pattern))
                    .forEach(extension -> globs.addAll(extension.clauses()));
        }
        return globs;
    }
}
