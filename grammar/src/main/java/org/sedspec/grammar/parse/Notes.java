package org.sedspec.grammar.parse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.diagnostic.ScriptIssue;

/** The portability notes of one script, so far. */
final class Notes {
    private record Noted(int start, int end, ScriptIssue issue) implements Comparable<Noted> {
        @Override
        public int compareTo(Noted other) {
            return Integer.compare(start, other.start);
        }
    }

    private final List<Noted> noted = new ArrayList<>();
    private final Map<ScriptIssue, Integer> ofKind = new EnumMap<>(ScriptIssue.class);

    private final int mostOfOneKind;

    Notes(int mostOfOneKind) {
        this.mostOfOneKind = mostOfOneKind;
    }

    void add(ScriptIssue issue, int start, int end) {
        int earlier = ofKind.getOrDefault(issue, 0);
        if (earlier < mostOfOneKind) {
            ofKind.put(issue, earlier + 1);
            noted.add(new Noted(start, end, issue));
        }
    }

    /** In the order of the script's text. */
    List<PortabilityNote> in(ScriptText script) {
        noted.sort(null);
        List<PortabilityNote> notes = new ArrayList<>();
        for (Noted each : noted) {
            notes.add(new PortabilityNote(
                    each.issue(), script.position(each.start()), script.slice(each.start(), each.end())));
        }
        return notes;
    }
}
