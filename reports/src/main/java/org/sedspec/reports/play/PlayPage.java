package org.sedspec.reports.play;

import java.util.Base64;
import java.util.HexFormat;
import java.util.Set;
import java.util.regex.Matcher;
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

    /** How TeaVM embeds a resource: its name, and its bytes in Base64, as a sum of strings. */
    private static final Pattern RESOURCE =
            Pattern.compile("(\"org/sedspec/[^\"]+\":)\\s*((?:\"[A-Za-z0-9+/=]*+\"\\s*+\\+?+\\s*+)++)");

    private static final Pattern STRING_LIKE_ID = Pattern.compile("\"([a-z][a-z0-9.-]*)\"");

    public String html() {
        // In a script these can stand only inside a string, where the backslash changes nothing.
        String inert = withPlainResources(engine).replaceAll("(?i)<(/script|!--)", "<\\\\$1");
        return Templates.render("play/page", this).replace(ENGINE, inert);
    }

    /** Text compresses to about half of what its Base64 does, so the browser is left to encode it. */
    private static String withPlainResources(String engine) {
        return RESOURCE.matcher(engine).replaceAll(resource -> {
            String base64 = resource.group(2)
                    .replaceAll("\"\\s*\\+\\s*\"", "")
                    .replace("\"", "")
                    .strip();
            StringBuilder call = new StringBuilder(resource.group(1)).append("btoa(\"");
            for (byte each : Base64.getDecoder().decode(base64)) {
                boolean plain = each == '\t' || (each >= ' ' && each != '"' && each != '\\');
                call.append(
                        plain
                                ? String.valueOf((char) each)
                                : "\\x" + HexFormat.of().toHexDigits(each));
            }
            return Matcher.quoteReplacement(call + "\")");
        });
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
