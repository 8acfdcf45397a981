package org.sedspec.reports.spec;

import java.io.IOException;
import java.util.stream.Collectors;
import org.sedspec.features.Clause;
import org.sedspec.features.Scenario;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.reports.json.JsonOutput;

/** What the site's search looks through. It is a script, since a page opened from a disk may not fetch JSON. */
public record SearchIndex(Site site) {
    private static final int LONGEST_ARGUMENT = 80;

    public String script() {
        return "const searchIndex = "
                + JsonOutput.document(
                        site.chapters().stream()
                                .flatMap(chapter -> chapter.clauses().stream())
                                .toList(),
                        (out, clauses) -> out.objects("clauses", clauses, this::entry));
    }

    private void entry(JsonOutput out, Clause clause) throws IOException {
        out.text("id", clause.id());
        out.text("title", clause.title());
        out.text("link", site.link(clause));
        out.text("profiles", Profiles.shownFor(clause.levels().keySet(), true));
        out.text(
                "text",
                clause.prose() + " " + clause.sources() + " "
                        + clause.scenarios().stream().map(SearchIndex::words).collect(Collectors.joining(" ")));
    }

    private static String words(Scenario scenario) {
        return scenario.title() + " "
                + scenario.trial().call().arguments().stream()
                        .map(argument -> argument.head(LONGEST_ARGUMENT))
                        .map(Bytes::asUtf8)
                        .collect(Collectors.joining(" "));
    }
}
