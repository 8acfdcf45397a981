package org.sedspec.reports.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sedspec.features.Catalog;
import org.sedspec.features.Clause;
import org.sedspec.features.FeatureFile;

/** One page of the site: the feature files of one area. Chapters count from 1, in the catalog's order. */
public record Chapter(int number, String title, List<FeatureFile> topics) {

    static List<Chapter> allOf(Catalog catalog) {
        Map<String, List<FeatureFile>> byArea = new LinkedHashMap<>();
        for (FeatureFile topic : catalog.topics()) {
            byArea.computeIfAbsent(topic.area(), area -> new ArrayList<>()).add(topic);
        }
        List<Chapter> chapters = new ArrayList<>();
        byArea.forEach((area, topics) -> chapters.add(new Chapter(chapters.size() + 1, area, topics)));
        return chapters;
    }

    /** The page's file name. It starts with the number, so that no title can clash with another page. */
    public String file() {
        String slug = title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        return number + "-" + slug.substring(0, Math.min(slug.length(), 60)) + ".html";
    }

    /** "4.2". */
    public String numberOf(FeatureFile topic) {
        return number + "." + (topics.indexOf(topic) + 1);
    }

    public List<Clause> clauses() {
        return topics.stream().flatMap(topic -> topic.clauses().stream()).toList();
    }
}
