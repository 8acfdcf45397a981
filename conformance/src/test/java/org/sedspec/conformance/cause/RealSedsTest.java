package org.sedspec.conformance.cause;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sedspec.reports.json.ResultsReader;
import org.sedspec.reports.results.Cause;

/** Groups the published results of real seds afresh. */
class RealSedsTest {

    private static List<String> firstTen(String results) {
        Path file = Path.of("../reports/published/results", results + ".json.gz");
        List<String> titles =
                Causes.explainAfresh(ResultsReader.read(file), List.of(), ConstructCounts.bundled()).causes().stream()
                        .map(Cause::title)
                        .limit(10)
                        .toList();
        assertThat(titles).allMatch(title -> title.length() <= Titles.LONGEST);
        return titles;
    }

    @Test
    void aRefusalNamesTheFormThatIsRefusedAndOnlyOnce() {
        List<String> titles = firstTen("gnu-macos");
        assertThat(titles.get(0)).isEqualTo("`-i` with no suffix is refused");
        assertThat(titles).filteredOn(title -> title.contains("`-z`")).hasSizeLessThan(2);
    }

    @Test
    void aConstructThatNeverWorksIsNotLostInOneThatMostlyDoes() {
        assertThat(firstTen("posix-2017-plan9")).anyMatch(title -> title.startsWith("A character class"));
    }

    @Test
    void aFaultThatRefusesSomeScriptsAndSpoilsOthersIsOneCause() {
        assertThat(firstTen("gnu-just-bash"))
                .filteredOn(title -> title.contains("backslash in a list") || title.contains("bracket expression"))
                .hasSize(1);
    }
}
