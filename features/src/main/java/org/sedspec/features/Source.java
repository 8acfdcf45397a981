package org.sedspec.features;

import java.util.ArrayList;
import java.util.List;

/** A paragraph of one profile's text. */
public record Source(Profile text, String section, int paragraph) {
    /** The place in each text that {@code textName} stands for: "POSIX" is both editions. None if it is unknown. */
    static List<Source> in(String textName, String section, int paragraph) {
        List<Source> sources = new ArrayList<>();
        for (Profile text : Profile.values()) {
            if (text.textName().equals(textName) || (text.isPosix() && textName.equals("POSIX"))) {
                sources.add(new Source(text, section, paragraph));
            }
        }
        return sources;
    }

    /** As in a Source line: "POSIX 2017, sed N, paragraph 2". */
    @Override
    public String toString() {
        return text.textName() + ", " + section + ", paragraph " + paragraph;
    }
}
