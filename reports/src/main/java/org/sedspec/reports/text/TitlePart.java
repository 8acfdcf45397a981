package org.sedspec.reports.text;

import java.util.ArrayList;
import java.util.List;

/** A stretch of a title, in which script text stands between backquotes. */
public record TitlePart(String text, boolean code) {

    /** A backquote with no partner is plain text. */
    public static List<TitlePart> split(String title) {
        String[] parts = title.split("`", -1);
        List<TitlePart> stretches = new ArrayList<>();
        for (int at = 0; at < parts.length; at++) {
            boolean unclosed = at % 2 == 1 && at == parts.length - 1;
            stretches.add(new TitlePart((unclosed ? "`" : "") + parts[at], at % 2 == 1 && !unclosed));
        }
        return stretches;
    }
}
