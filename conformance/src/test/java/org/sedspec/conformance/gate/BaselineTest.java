package org.sedspec.conformance.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.sedspec.features.BadInputException;
import org.sedspec.features.bytes.TextFile;

class BaselineTest {
    @Property(seed = "1", tries = 2000)
    void anyBytesGiveIdsOrALine(@ForAll byte[] content) {
        try {
            Baseline baseline = Baseline.parse("b", TextFile.lines("b", content));
            assertThat(baseline.ids()).noneMatch(id -> id.contains(" ") || id.contains("#"));
        } catch (BadInputException e) {
            assertThat(e.getMessage()).matches("b:[0-9]+: .+");
        }
    }

    @Property(seed = "2")
    void aRewriteSortsTheIdsAndLosesNoComment(@ForAll("files") List<String> lines) {
        String text = Baseline.parse("b", lines).withIds(Set.of("d/x", "b/x")).text();
        assertThat(text.lines().map(line -> line.replaceFirst(" *#.*", "")).filter(id -> !id.isEmpty()))
                .containsExactly("b/x", "d/x");
        assertThat(comments(text.lines().toList())).isEqualTo(comments(lines));
    }

    @Provide
    Arbitrary<List<String>> files() {
        return Arbitraries.of("", "# one", "#two", "a/x", "b/x", " b/x # three", "c/x#four", "e/x")
                .list()
                .ofMaxSize(10);
    }

    private static List<String> comments(List<String> lines) {
        return lines.stream()
                .filter(line -> line.contains("#"))
                .map(line -> line.substring(line.indexOf('#')))
                .sorted()
                .toList();
    }
}
