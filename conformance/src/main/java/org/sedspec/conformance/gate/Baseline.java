package org.sedspec.conformance.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sedspec.features.BadInputException;
import org.sedspec.features.bytes.Bytes;

/**
 * The ids of the expected failures, with the user's comments. A comment stays with the id below it or beside it. The
 * comments at the top stay there, down to the last blank line before the first id, or all of them if there is none.
 *
 * @param edition that of the catalog when the file was written. It stands in a comment, which any release can read
 */
record Baseline(List<String> header, SortedMap<String, Notes> entries, List<String> footer, OptionalInt edition) {
    static final Baseline NEW = new Baseline(
            List.of("# Scenarios that this sed is known to fail, one id a line. 'sedspec explain ID' shows one.", ""),
            new TreeMap<>(),
            List.of(),
            OptionalInt.empty());

    private static final String EDITION = "# Written with edition %s of the sedspec catalog.";
    private static final Pattern EDITION_LINE = Pattern.compile(EDITION.formatted("([0-9]{1,6})"));
    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._/-]*");
    private static final int LONGEST_QUOTE = 80;

    /** The comment lines above an id, and the comment beside it or "". */
    record Notes(List<String> above, String beside) {
        List<String> asLines() {
            List<String> lines = new ArrayList<>(above);
            if (!beside.isEmpty()) {
                lines.add(beside);
            }
            return lines;
        }
    }

    /** Refuses what is neither an id nor a comment, with the line and the cause. */
    static Baseline parse(String name, List<String> lines) {
        List<String> header = new ArrayList<>();
        SortedMap<String, Notes> entries = new TreeMap<>();
        List<String> pending = new ArrayList<>();
        OptionalInt edition = OptionalInt.empty();
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at).replace('\u00A0', ' ').strip();
            Matcher dated = EDITION_LINE.matcher(line);
            if (dated.matches()) {
                edition = OptionalInt.of(Integer.parseInt(dated.group(1)));
                continue;
            }
            int hash = line.indexOf('#');
            String id = hash < 0 ? line : line.substring(0, hash).strip();
            if (id.isEmpty()) {
                pending.add(line);
                continue;
            }
            if (!ID.matcher(id).matches()) {
                throw new BadInputException(
                        name + ":" + (at + 1) + ": expected one scenario id, or a comment after #, but found '"
                                + Bytes.utf8(id).head(LONGEST_QUOTE) + "'");
            }
            if (entries.isEmpty()) {
                List<String> top =
                        pending.subList(0, pending.contains("") ? pending.lastIndexOf("") + 1 : pending.size());
                header.addAll(top);
                top.clear();
            }
            Notes notes = new Notes(List.copyOf(pending), hash < 0 ? "" : line.substring(hash));
            entries.merge(
                    id, notes, (first, again) -> new Notes(concat(first.asLines(), again.above()), again.beside()));
            pending.clear();
        }
        return entries.isEmpty()
                ? new Baseline(pending, entries, List.of(), edition)
                : new Baseline(header, entries, pending, edition);
    }

    Set<String> ids() {
        return entries.keySet();
    }

    /** The same comments round another set of ids. Those of a dropped id stay where it stood. */
    Baseline withIds(Set<String> ids) {
        SortedMap<String, Notes> all = new TreeMap<>(entries);
        ids.forEach(id -> all.putIfAbsent(id, new Notes(List.of(), "")));
        SortedMap<String, Notes> kept = new TreeMap<>();
        List<String> orphans = new ArrayList<>();
        for (Map.Entry<String, Notes> entry : all.entrySet()) {
            Notes notes = entry.getValue();
            if (ids.contains(entry.getKey())) {
                kept.put(entry.getKey(), new Notes(concat(orphans, notes.above()), notes.beside()));
                orphans.clear();
            } else {
                orphans.addAll(notes.asLines());
            }
        }
        return new Baseline(header, kept, concat(orphans, footer), edition);
    }

    Baseline withEdition(int number) {
        return new Baseline(header, entries, footer, OptionalInt.of(number));
    }

    String text() {
        List<String> lines = new ArrayList<>(header);
        edition.ifPresent(number ->
                lines.add(header.contains("") ? header.lastIndexOf("") : header.size(), EDITION.formatted(number)));
        entries.forEach((id, notes) -> {
            lines.addAll(notes.above());
            lines.add(notes.beside().isEmpty() ? id : id + "  " + notes.beside());
        });
        lines.addAll(footer);
        return lines.isEmpty() ? "" : String.join("\n", lines) + "\n";
    }

    private static List<String> concat(List<String> first, List<String> second) {
        List<String> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}
