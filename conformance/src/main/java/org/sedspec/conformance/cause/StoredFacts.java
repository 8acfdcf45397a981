package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a shard records of one scenario, so that merged shards give the causes of a whole run without the feature files.
 * This is the only place where clues, symptoms and misreadings become text.
 *
 * @param symptoms null for a pass; they are recorded because a results file may shorten the evidence
 */
record StoredFacts(List<Clue> clues, @Nullable Symptoms symptoms, List<Misreading> misreadings) {

    /** The first line, by which facts that another release wrote in another form are told apart. */
    private static final String FORM = "form 2";

    List<String> write() {
        List<String> lines = new ArrayList<>(List.of(FORM));
        clues.forEach(clue -> lines.add(write(clue)));
        if (symptoms != null) {
            lines.add("failed " + symptoms.kind() + " " + symptoms.slip() + "|" + symptoms.diagnostic());
        }
        misreadings.forEach(each -> lines.add("misread " + each.mistake() + " " + write(each.construct())));
        return lines;
    }

    static String write(Clue clue) {
        if (clue instanceof Construct construct) {
            return "uses " + construct.kind() + " " + construct.spelling();
        } else if (clue instanceof Clue.Event) {
            return "event " + clue.words();
        }
        return (clue instanceof Clue.Setting ? "setting " : "clause ") + clue.words();
    }

    /** Empty if the lines are damaged, or of another form. */
    static Optional<StoredFacts> read(List<String> lines) {
        if (lines.isEmpty() || !lines.get(0).equals(FORM)) {
            return Optional.empty();
        }
        List<Clue> clues = new ArrayList<>();
        Symptoms symptoms = null;
        List<Misreading> misreadings = new ArrayList<>();
        try {
            for (String line : lines.subList(1, lines.size())) {
                String[] words = line.split(" ", 3);
                if (words[0].equals("failed")) {
                    String[] texts = words[2].split("\\|", 2);
                    symptoms = new Symptoms(FailureKind.valueOf(words[1]), texts[1], texts[0]);
                } else if (words[0].equals("misread")) {
                    misreadings.add(new Misreading(readConstruct(words[2]), Misreading.Mistake.valueOf(words[1])));
                } else {
                    clues.add(readClue(line));
                }
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException unknown) {
            return Optional.empty();
        }
        return Optional.of(new StoredFacts(clues, symptoms, misreadings));
    }

    static Clue readClue(String line) {
        String[] words = line.split(" ", 2);
        return switch (words[0]) {
            case "event" -> new Clue.Event(words[1]);
            case "setting" -> new Clue.Setting(words[1]);
            case "clause" -> new Clue.OfClause(words[1]);
            default -> readConstruct(line);
        };
    }

    private static Construct readConstruct(String line) {
        String[] words = line.split(" ", 3);
        return new Construct(Construct.Kind.valueOf(words[1]), words[2]);
    }
}
