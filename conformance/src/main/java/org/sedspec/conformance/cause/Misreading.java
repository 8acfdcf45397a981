package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sedspec.grammar.outline.Outline;
import org.sedspec.grammar.outline.Span;

/**
 * A simple way to get a construct wrong. It is acted out by editing the script: a sed that takes {@code &} literally runs
 * {@code s/a/&/} as the reference runs {@code s/a/\&/}.
 */
record Misreading(Construct construct, Mistake mistake) {

    static final Misreading BYTEWISE =
            new Misreading(new Construct(Construct.Kind.MULTIBYTE_CHARACTER), Mistake.AS_BYTES);

    /** Of two that fit as well, the earlier is named. */
    enum Mistake {
        DOES_NOTHING("does nothing"),
        GIVES_NOTHING("gives nothing"),
        IGNORED("is ignored"),
        NEVER_MATCHES("never matches"),
        FIRST_LINE_ONLY("selects only its first line"),
        AS_LOWER_CASE("acts as"),
        LITERAL("is taken literally"),
        WITHOUT_BACKSLASH("is read as if it had no backslash"),
        AS_BYTES("is taken as separate bytes");

        private final String words;

        Mistake(String words) {
            this.words = words;
        }
    }

    /** Replaces the script's text from {@code start} up to {@code end}. */
    private record Edit(int start, int end, String text) {
        Edit(Span span, String text) {
            this(span.start(), span.end(), text);
        }
    }

    String words() {
        String other = Titles.code(construct.spelling().toLowerCase(Locale.ROOT));
        return construct.words() + " " + mistake.words + (mistake == Mistake.AS_LOWER_CASE ? " " + other : "");
    }

    /** Each misreading that bears on the script, with the script as a sed that makes it would see it. */
    static Map<Misreading, String> of(Outline outline) {
        Map<Misreading, List<Edit>> all = new LinkedHashMap<>();
        outline.root()
                .all()
                .forEach(span -> edits(span).forEach((mistake, edit) -> {
                    for (Construct construct : ScriptConstructs.at(span)) {
                        all.computeIfAbsent(new Misreading(construct, mistake), key -> new ArrayList<>())
                                .add(edit);
                    }
                }));
        Map<Misreading, String> scripts = new LinkedHashMap<>();
        all.forEach((misreading, edits) -> scripts.put(misreading, edited(outline.text(), edits)));
        return scripts;
    }

    /** The edits are in the order of the text. One that lies inside an earlier one is left out. */
    private static String edited(String script, List<Edit> edits) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Edit edit : edits) {
            if (edit.start >= done) {
                result.append(script, done, edit.start).append(edit.text);
                done = edit.end;
            }
        }
        return result + script.substring(done);
    }

    private static Map<Mistake, Edit> edits(Span span) {
        String text = span.text();
        Edit removed = new Edit(span, "");
        Edit escaped = new Edit(span, "\\" + text);
        Map<Mistake, Edit> edits = new EnumMap<>(Mistake.class);
        switch (span.kind()) {
            case VERB -> {
                edits.put(
                        Mistake.DOES_NOTHING,
                        new Edit(span.start(), span.parent().orElseThrow().end(), "{\n}"));
                if ("DGHNP".contains(text)) {
                    edits.put(Mistake.AS_LOWER_CASE, new Edit(span, text.toLowerCase(Locale.ROOT)));
                }
            }
            case ADDRESS -> {
                edits.put(Mistake.IGNORED, removed);
                edits.put(Mistake.NEVER_MATCHES, new Edit(span, Integer.toString(Integer.MAX_VALUE)));
            }
            case SIGN ->
                span.next().ifPresent(end -> edits.put(Mistake.FIRST_LINE_ONLY, new Edit(span.start(), end.end(), "")));
            case FLAG, NEGATION, MINIMAL -> edits.put(Mistake.IGNORED, removed);
            case COMMENT -> edits.put(Mistake.IGNORED, new Edit(span, "#"));
            case OPEN -> edits.put(Mistake.IGNORED, new Edit(span, "["));
            case ANCHOR, ANY_CHARACTER, REPETITION -> {
                edits.put(Mistake.IGNORED, removed);
                edits.put(Mistake.LITERAL, escaped);
            }
            case WHOLE_MATCH, BACK_REFERENCE, ESCAPE -> {
                edits.put(Mistake.GIVES_NOTHING, removed);
                edits.put(Mistake.LITERAL, escaped);
                if (text.startsWith("\\")) {
                    edits.put(Mistake.WITHOUT_BACKSLASH, new Edit(span, text.substring(1)));
                }
            }
            default -> {}
        }
        return edits;
    }
}
