package org.sedspec.fuzzer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sedspec.features.Level;

/** The differences so far, by cause. Only the thread that takes the runs in their order may change it. */
final class DifferenceGroups {
    /**
     * The differences of one cause.
     *
     * @param count how many were shrunk to it or, unshrunk, were put down to it
     */
    record Group(Signature cause, Difference shortest, int count) {}

    private static final Comparator<Group> MOST_FREQUENT_FIRST = Comparator.comparingInt(group -> -group.count());

    private volatile List<Group> groups = List.of();

    /** The required ones first. */
    List<Group> all() {
        return groups.stream()
                .sorted(Comparator.<Group, Level>comparing(
                                group -> group.shortest().expected().level())
                        .thenComparing(MOST_FREQUENT_FIRST))
                .toList();
    }

    List<Signature> causes() {
        return groups.stream().map(Group::cause).toList();
    }

    /** The group that a difference most likely belongs to, going by what its case holds. */
    Optional<Group> likelyGroup(Difference difference) {
        return groups.stream()
                .filter(group -> group.cause().symptom() == difference.symptom())
                .filter(group -> group.cause().isIn(difference.expected()))
                .min(MOST_FREQUENT_FIRST);
    }

    void countIn(Group group) {
        groups = groups.stream()
                .map(each -> each.equals(group) ? new Group(each.cause(), each.shortest(), each.count() + 1) : each)
                .toList();
    }

    void add(Difference shrunk) {
        Signature cause = Signature.of(shrunk);
        List<Group> changed = new ArrayList<>(groups);
        Optional<Group> home =
                groups.stream().filter(group -> group.cause().absorbs(cause)).min(MOST_FREQUENT_FIRST);
        if (home.isPresent()) {
            Group old = home.get();
            boolean shorter = old.cause().equals(cause)
                    && shrunk.expected().size() < old.shortest().expected().size();
            changed.set(
                    groups.indexOf(old), new Group(old.cause(), shorter ? shrunk : old.shortest(), old.count() + 1));
        } else {
            List<Group> absorbed = groups.stream()
                    .filter(group -> cause.absorbs(group.cause()))
                    .toList();
            changed.removeAll(absorbed);
            changed.add(new Group(
                    cause, shrunk, 1 + absorbed.stream().mapToInt(Group::count).sum()));
        }
        groups = List.copyOf(changed);
    }
}
