package org.sedspec.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The free text under a Feature or a Rule, split into prose, Source lines and an Untestable line. A Source line that
 * is not in our form counts as prose.
 */
record Description(String prose, List<Source> sources, Optional<String> untestable) {
    private static final Pattern SOURCE = Pattern.compile("Source: " + Source.FORM);
    private static final String UNTESTABLE = "Untestable:";

    static Description of(String text, List<Profile> profiles) {
        StringBuilder prose = new StringBuilder();
        StringBuilder untestable = new StringBuilder();
        List<Source> sources = new ArrayList<>();
        boolean inReason = false;
        for (String indented : text.split("\n", -1)) {
            String line = indented.strip();
            List<Source> cited = sources(line, profiles);
            inReason = line.startsWith(UNTESTABLE) || (inReason && !line.isEmpty() && cited.isEmpty());
            if (inReason) {
                untestable.append(line).append(' ');
            } else if (cited.isEmpty()) {
                prose.append(line).append('\n');
            }
            sources.addAll(cited);
        }
        return new Description(
                prose.toString().strip(),
                List.copyOf(sources),
                untestable.isEmpty()
                        ? Optional.empty()
                        : Optional.of(untestable.substring(UNTESTABLE.length()).strip()));
    }

    private static List<Source> sources(String line, List<Profile> profiles) {
        Matcher source = SOURCE.matcher(line);
        return source.matches()
                ? Source.in(profiles, source.group(1), source.group(2), Integer.parseInt(source.group(3)))
                : List.of();
    }
}
