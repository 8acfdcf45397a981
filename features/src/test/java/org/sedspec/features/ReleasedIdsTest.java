package org.sedspec.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Users' baselines and selections name ids, so one that has been released never goes. */
class ReleasedIdsTest {
    private static final Path NEW_IDS = Path.of("target", "new-ids.txt");
    private static final Set<String> PRESENT = Catalog.builtIn().ids();
    private static final Set<String> LISTED = Editions.builtIn().firstIn().keySet();

    @Test
    void noReleasedIdHasGone() {
        assertThat(without(LISTED, PRESENT))
                .as("ids that have gone; a reworded scenario keeps its id with an @id: tag")
                .isEmpty();
    }

    @Test
    void everyIdIsInAnEdition() throws IOException {
        List<String> unlisted = without(PRESENT, LISTED);
        Files.createDirectories(NEW_IDS.getParent());
        Files.write(NEW_IDS, unlisted);
        assertThat(unlisted)
                .as("new ids; add features/%s to the edition in features/editions that is not yet released", NEW_IDS)
                .isEmpty();
    }

    private static List<String> without(Set<String> ids, Set<String> others) {
        return ids.stream().filter(id -> !others.contains(id)).sorted().toList();
    }
}
