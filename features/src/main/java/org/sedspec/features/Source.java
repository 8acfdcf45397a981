package org.sedspec.features;

import java.util.ArrayList;
import java.util.List;

/** A paragraph of one profile's text. */
public record Source(Profile text, String section, int paragraph) {
    /** TEXT, SECTION, paragraph N. */
    static final String FORM = "([^,]+), (.+), paragraph ([0-9]{1,4})\\.?";

    /** The place in each text that {@code textName} stands for: "POSIX" is both editions. None if it is unknown. */
    static List<Source> in(List<Profile> profiles, String textName, String section, int paragraph) {
        List<Source> sources = new ArrayList<>();
        for (Profile text : profiles) {
            if (text.textNames().contains(textName)) {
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
