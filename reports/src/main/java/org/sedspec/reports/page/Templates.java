package org.sedspec.reports.page;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import org.sedspec.reports.text.SafeText;

/** The templates, compiled at build time. They escape markup by default; control characters are caught here. */
public final class Templates {
    private static final TemplateEngine ENGINE = TemplateEngine.createPrecompiled(
            null, ContentType.Html, Templates.class.getClassLoader(), "org.sedspec.reports.templates");

    private Templates() {}

    /** Fills in the template whose path, less its suffix, is {@code name}. */
    public static String render(String name, Object model) {
        StringOutput output = new StringOutput();
        ENGINE.render(name + ".jte", model, output);
        return SafeText.lines(output.toString().strip()) + "\n";
    }
}
