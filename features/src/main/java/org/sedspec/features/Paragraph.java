package org.sedspec.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One row of the inventory of the texts.
 *
 * @param reason why no clause cites it, if none does
 */
public record Paragraph(Source source, String topic, Optional<String> reason) {
    /** Every paragraph of every text, each text in its own order. */
    public static List<Paragraph> all() {
        List<Paragraph> paragraphs = new ArrayList<>();
        for (NamedText file : NamedText.bundled("texts", ".tsv")) {
            for (int i = 0; i < file.lines().size(); i++) {
                String line = file.lines().get(i);
                if (!line.isBlank() && !line.startsWith("#")) {
                    paragraphs.addAll(parse(line, new SourceLine(file.name(), i + 1)));
                }
            }
        }
        return paragraphs;
    }

    private static List<Paragraph> parse(String line, SourceLine place) {
        String[] cells = line.split("\t", -1);
        if (cells.length < 4 || cells.length > 5 || !cells[2].matches("[0-9]{1,4}")) {
            throw place.error("expected text, section, paragraph number, topic and an optional reason");
        }
        List<Source> sources = Source.in(Profile.builtIn(), cells[0], cells[1], Integer.parseInt(cells[2]));
        if (sources.isEmpty()) {
            throw place.error("unknown text '" + cells[0] + "'");
        }
        Optional<String> reason = cells.length == 5 ? Optional.of(cells[4]) : Optional.empty();
        return sources.stream()
                .map(source -> new Paragraph(source, cells[3], reason))
                .toList();
    }
}
