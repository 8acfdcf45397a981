package org.sedspec.reports.play;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sedspec.reports.json.JsonOutput;
import org.sedspec.reports.page.Templates;
import org.sedspec.reports.spec.Site;

/**
 * The playground as one file, which needs no other and can fetch none.
 *
 * @param engine the reference and the lint, compiled to JavaScript
 */
public record PlayPage(Site site, String engine) {
    public static final String FILE = "play.html";

    /** Stands in the template for the engine, which must not pass through a template's escaping. */
    public static final String ENGINE = "/*engine*/";

    private static final Pattern STRING_LIKE_ID = Pattern.compile("\"([a-z][a-z0-9.-]*)\"");

    /** The page, with {@code engine}, the reference compiled to JavaScript, embedded in it. */
    public String html() {
        // In a script these can stand only inside a string, where the backslash changes nothing.
        String inert = engine.replaceAll("(?i)<(/script|!--)", "<\\\\$1");
        return Templates.render("play/page", this).replace(ENGINE, inert);
    }

    /** The title and the link of each clause that the engine names, as JSON that is safe inside a script element. */
    public String clauses() {
        Set<String> named = STRING_LIKE_ID
                .matcher(engine)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
        return JsonOutput.document(
                        site.chapters().stream()
                                .flatMap(chapter -> chapter.clauses().stream())
                                .filter(clause -> named.contains(clause.id()))
                                .toList(),
                        (out, all) -> out.objects("clauses", all, (entry, clause) -> {
                            entry.text("id", clause.id());
                            entry.text("title", clause.title());
                            entry.text("link", site.link(clause));
                        }))
                .replace("<", "\\u003c")
                .replace("/*", "/\\u002a");
    }
}
