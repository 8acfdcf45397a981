package org.sedspec.reports;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sedspec.reports.page.Assets;
import org.sedspec.reports.page.Templates;
import org.sedspec.reports.play.PlayPage;
import org.sedspec.reports.spec.Chapter;
import org.sedspec.reports.spec.Profiles;
import org.sedspec.reports.spec.SearchIndex;
import org.sedspec.reports.spec.Site;

/** The files of the specification. They link to each other by relative names, and need no server. */
public final class SpecificationSite {
    private SpecificationSite() {}

    public static void write(Site site, OutputDirectory directory) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put("index.html", Templates.render("spec/index", site));
        for (Chapter chapter : site.chapters()) {
            files.put(chapter.file(), Templates.render("spec/chapter", new Site.ChapterPage(site, chapter)));
        }
        files.put("grammar.html", Templates.render("spec/grammar", site));
        if (site.isTraced()) {
            files.put("traceability.html", Templates.render("spec/traceability", site));
        }
        site.published()
                .comparisons()
                .forEach((profile, comparison) ->
                        files.put(Site.comparisonFile(profile), Templates.render("spec/seds", comparison)));
        site.engine().ifPresent(engine -> files.put(PlayPage.FILE, new PlayPage(site, engine).html()));
        files.put("site.css", Assets.text("page/base.css", "page/site.css") + Profiles.styleRules(site.profiles()));
        files.put("site.js", Assets.text("page/base.js", "page/site.js"));
        files.put("search-index.js", new SearchIndex(site).script());
        directory.write(files);
    }
}
