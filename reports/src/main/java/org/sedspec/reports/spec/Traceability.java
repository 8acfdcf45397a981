package org.sedspec.reports.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.sedspec.features.Catalog;
import org.sedspec.features.Clause;
import org.sedspec.features.Paragraph;
import org.sedspec.features.Profile;
import org.sedspec.features.Source;

/** Maps each paragraph of each text to the clauses that cite it. */
public record Traceability(Map<Profile, Text> texts) {
    private static final Pattern UNFIT_FOR_A_LINK = Pattern.compile("[\\\\<>\"'`&%]|[^!-~]");

    /** A paragraph and the clauses that cite it. If there are none, the paragraph gives the reason. */
    public record Entry(Paragraph paragraph, List<Clause> clauses) {}

    /** One text's paragraphs by section, in its own order. */
    public record Text(Map<String, List<Entry>> sections) {
        public long paragraphs() {
            return sections.values().stream().mapToLong(List::size).sum();
        }

        public long cited() {
            return sections.values().stream()
                    .flatMap(List::stream)
                    .filter(entry -> !entry.clauses().isEmpty())
                    .count();
        }
    }

    static Traceability of(Catalog catalog, List<Paragraph> paragraphs) {
        Map<Source, List<Clause>> citing = new HashMap<>();
        for (Clause clause : catalog.clauses()) {
            clause.sources().stream()
                    .distinct()
                    .forEach(source -> citing.computeIfAbsent(source, key -> new ArrayList<>())
                            .add(clause));
        }
        Map<Profile, Text> texts = new TreeMap<>();
        for (Paragraph paragraph : paragraphs) {
            Source source = paragraph.source();
            texts.computeIfAbsent(source.text(), text -> new Text(new LinkedHashMap<>()))
                    .sections()
                    .computeIfAbsent(source.section(), section -> new ArrayList<>())
                    .add(new Entry(paragraph, citing.getOrDefault(source, List.of())));
        }
        return new Traceability(texts);
    }

    /** The paragraph's anchor. It keeps letter case, since the sections on n and N differ only in that. */
    public static String anchor(Source source) {
        String section = UNFIT_FOR_A_LINK
                .matcher(source.section().replace(' ', '_'))
                .replaceAll(mark -> "." + Integer.toHexString(mark.group().codePointAt(0)));
        return source.text().id() + "_" + section + "_" + source.paragraph();
    }
}
