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

    private static final SortedSet<String> PRESENT = new TreeSet<>();
    private static final SortedSet<String> RELEASED = new TreeSet<>();

    @BeforeAll
    static void readIds() throws IOException {
        Catalog catalog = Catalog.builtIn();
        catalog.clauses().forEach(clause -> PRESENT.add(clause.id()));
        catalog.scenarios().forEach(scenario -> PRESENT.add(scenario.id()));
        RELEASED.addAll(Files.readAllLines(LIST));
    }

    @Test
    void noReleasedIdHasGone() {
        assertThat(without(RELEASED, PRESENT))
                .as("ids that have gone; a reworded scenario keeps its id with an @id: tag")
                .isEmpty();
    }

    @Test
    void everyIdIsListed() throws IOException {
        SortedSet<String> all = new TreeSet<>(RELEASED);
        all.addAll(PRESENT);
        Files.write(COMPLETED_LIST, all);
        assertThat(without(PRESENT, RELEASED))
                .as("new ids; to list them: cp features/%s features/", COMPLETED_LIST)
                .isEmpty();
    }

    private static List<String> without(Collection<String> ids, Collection<String> others) {
        return ids.stream().filter(id -> !others.contains(id)).toList();
    }
}
