package org.sedspec.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TraceabilityTest {
    private static final List<Paragraph> PARAGRAPHS = Paragraph.all();
    private static final Set<Source> CITED = Catalog.builtIn().clauses().stream()
            .flatMap(clause -> clause.sources().stream())
            .collect(Collectors.toSet());

    @Test
    void everyParagraphHasAClauseOrAReason() {
        assertThat(PARAGRAPHS)
                .filteredOn(paragraph -> !CITED.contains(paragraph.source()))
                .filteredOn(paragraph -> paragraph.reason().isEmpty())
                .extracting(Paragraph::source)
                .isEmpty();
    }

    @Test
    void everySourceIsAListedParagraph() {
        Set<Source> listed = PARAGRAPHS.stream().map(Paragraph::source).collect(Collectors.toSet());
        assertThat(CITED).filteredOn(source -> !listed.contains(source)).isEmpty();
    }

    @Test
    void noParagraphIsListedTwice() {
        assertThat(PARAGRAPHS).extracting(Paragraph::source).doesNotHaveDuplicates();
    }

    @Test
    void noSectionSkipsAParagraph() {
        Set<Source> listed = PARAGRAPHS.stream().map(Paragraph::source).collect(Collectors.toSet());
        assertThat(listed)
                .filteredOn(source -> source.paragraph() > 1)
                .filteredOn(
                        source -> !listed.contains(new Source(source.text(), source.section(), source.paragraph() - 1)))
                .isEmpty();
    }
}
