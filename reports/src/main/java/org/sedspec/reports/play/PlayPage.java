package org.sedspec.reports.play;

import org.sedspec.reports.json.JsonOutput;
import org.sedspec.reports.page.Templates;
import org.sedspec.reports.spec.Site;

/** The playground as one file, which needs no other and can fetch none. */
public record PlayPage(Site site) {
    public static final String FILE = "play.html";

    /** Stands in the template for the engine, which must not pass through a template's escaping. */
    public static final String ENGINE = "/*engine*/";

    /** The page, with {@code engine}, the reference compiled to JavaScript, embedded in it. */
    public String html(String engine) {
        // In a script these can stand only inside a string, where the backslash changes nothing.
        String inert = engine.replaceAll("(?i)<(/script|!--)", "<\\\\$1");
        return Templates.render("play/page", this).replace(ENGINE, inert);
    }

    /** The title of each clause and its place in the site, as JSON that is safe inside a script element. */
    public String clauses() {
        return JsonOutput.document(
                        site.chapters().stream()
                                .flatMap(chapter -> chapter.clauses().stream())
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
