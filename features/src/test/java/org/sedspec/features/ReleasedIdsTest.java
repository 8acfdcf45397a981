package org.sedspec.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Users' baselines and selections name ids, so one that has been released never goes. */
class ReleasedIdsTest {
    private static final Path LIST = Path.of("released-ids.txt");
    private static final Path COMPLETED_LIST = Path.of("target").resolve(LIST);

    private static final SortedSet<String> present = new TreeSet<>();
    private static final SortedSet<String> released = new TreeSet<>();

    @BeforeAll
    static void readIds() throws IOException {
        Catalog catalog = Catalog.builtIn();
        catalog.clauses().forEach(clause -> present.add(clause.id()));
        catalog.scenarios().forEach(scenario -> present.add(scenario.id()));
        released.addAll(Files.readAllLines(LIST));
    }

    @Test
    void noReleasedIdHasGone() {
        assertThat(without(released, present))
                .as("ids that have gone; a reworded scenario keeps its id with an @id: tag")
                .isEmpty();
    }

    @Test
    void everyIdIsListed() throws IOException {
        SortedSet<String> all = new TreeSet<>(released);
        all.addAll(present);
        Files.write(COMPLETED_LIST, all);
        assertThat(without(present, released))
                .as("new ids; to list them: cp features/%s features/", COMPLETED_LIST)
                .isEmpty();
    }

    private static List<String> without(Collection<String> ids, Collection<String> others) {
        return ids.stream().filter(id -> !others.contains(id)).toList();
    }
}
