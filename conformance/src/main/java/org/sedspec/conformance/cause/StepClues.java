package org.sedspec.conformance.cause;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sedspec.features.Scenario;
import org.sedspec.features.steps.Expectation;
import org.sedspec.features.steps.Outcome;
import org.sedspec.features.steps.Step;
import org.sedspec.features.steps.Trial;
import org.sedspec.features.steps.Vocabulary;
import org.sedspec.reports.text.English;

/** The clues in a scenario's steps: its unusual Given steps, its locale, and the kinds of bytes that it handles. */
final class StepClues {

    static final Clue ERROR_DUE = new Clue.Setting("where an error is due");

    /** The steps that nearly every scenario has. The bytes and the arguments in them give better clues. */
    private static final Pattern USUAL = Pattern.compile(
            "the input( \".*)?|the file \\S+( \".*)?|(sed|s2p|perl) (.* )?runs.*|for each .*|a UTF-8 locale",
            Pattern.DOTALL);

    private static final Pattern SENTENCE = Pattern.compile(".* (is|has|cannot|names|gets|becomes|arrives|holds)\\b.*");
    private static final Pattern NAME_OF_VARIABLE_OR_SIGNAL = Pattern.compile("[A-Z][A-Z_]+");
    private static final Pattern WHITE_EDGE = Pattern.compile("\n[ \t\r\f\\x0B]|[ \t\r\f\\x0B]\n");

    /** Sizes at which a sed may have a limit. */
    private static final List<Integer> LINE_LENGTHS = List.of(70, 250, 1000, 2000, 4000, 8000);

    private static final List<Integer> LINE_COUNTS = List.of(1, 2, 3, 9, 99, 999);

    private StepClues() {}

    static List<Clue> of(Scenario scenario) {
        List<Clue> clues = new ArrayList<>();
        scenario.steps().stream()
                .takeWhile(step -> !step.keyword().strip().equals("Then"))
                .filter(step -> !USUAL.matcher(step.text()).matches())
                .forEach(step -> setting(step).ifPresent(clues::add));
        Trial trial = scenario.trial();
        if (trial.needsTranslator()) {
            clues.add(new Clue.Setting("through s2p"));
        }
        for (Outcome outcome : scenario.outcomes()) {
            for (Expectation expectation : outcome.expectations()) {
                switch (expectation.check()) {
                    case FAILS_WITH_DIAGNOSTIC -> clues.add(ERROR_DUE);
                    case OUTPUT_IS -> clues.addAll(inText(expectation.value().latin1(), "the output"));
                    default -> {}
                }
            }
        }
        return clues;
    }

    static List<Clue> ofLocale(Trial trial) {
        List<Clue> clues = new ArrayList<>();
        if (trial.needsUtf8Locale()) {
            clues.add(new Clue.Setting("in a UTF-8 locale"));
        }
        if (hasHighBytes(trial)) {
            clues.add(new Clue.Setting("with bytes above 127"));
            clues.add(
                    trial.needsUtf8Locale()
                            ? new Construct(Construct.Kind.MULTIBYTE_CHARACTER)
                            : new Clue.Setting("with bytes above 127 in the POSIX locale"));
        }
        return clues;
    }

    /** A byte above 127 is a different thing in each locale, so a fault in one says nothing of commands in the other. */
    static boolean ignoresLocale(Clue clue) {
        return clue instanceof Clue.Setting
                && clue.words().contains("above 127")
                && !clue.words().endsWith("locale");
    }

    private static boolean hasHighBytes(Trial trial) {
        StringBuilder all = new StringBuilder(trial.input().latin1());
        trial.files().forEach(file -> all.append(file.content().latin1()));
        trial.call().arguments().forEach(argument -> all.append(argument.latin1()));
        return all.chars().anyMatch(value -> value > 127);
    }

    /** The step without its values: "the umask is 077" gives "when the umask is …". */
    private static Optional<Clue> setting(Step step) {
        return Vocabulary.phrases().stream()
                .map(phrase -> phrase.pattern().matcher(step.text()))
                .filter(Matcher::matches)
                .findFirst()
                .map(match -> withoutValues(step.text(), match))
                .map(words -> new Clue.Setting((SENTENCE.matcher(words).matches() ? "when " : "with ") + words));
    }

    private static String withoutValues(String text, Matcher match) {
        StringBuilder words = new StringBuilder(text);
        for (int group = match.groupCount(); group > 0; group--) {
            if (match.group(group) != null
                    && !NAME_OF_VARIABLE_OR_SIGNAL.matcher(match.group(group)).matches()) {
                words.replace(match.start(group), match.end(group), "…");
            }
        }
        return words.toString()
                .replace(" is \"…\"", " is set")
                .replace(" \"…\"", "")
                .replaceAll("^the ([a-z ]+) …$", "a $1")
                .replace("a empty", "an empty");
    }

    /** What is notable in the input or the expected output; {@code text} has a char for each byte. */
    static List<Clue> inText(String text, String place) {
        String padded = "\n" + text;
        List<String> lines = text.isEmpty()
                ? List.of()
                : List.of(text.replaceFirst("\n\\z", "").split("\n", -1));
        Map<String, Boolean> notable = new LinkedHashMap<>();
        notable.put("an empty line", padded.contains("\n\n"));
        notable.put("a leading blank", padded.contains("\n ") || padded.contains("\n\t"));
        notable.put("a trailing blank", text.contains(" \n") || text.contains("\t\n"));
        notable.put(
                "white space at the edge of a line", WHITE_EDGE.matcher(padded).find());
        notable.put("a blank", text.contains(" ") || text.contains("\t"));
        notable.put("a tab", text.contains("\t"));
        notable.put("a carriage return", text.contains("\r"));
        notable.put("a NUL", text.contains("\0"));
        notable.put("a backslash", text.contains("\\"));
        notable.put(
                "a control character",
                text.chars().anyMatch(value -> value == 127 || (value < ' ' && value != '\n' && value != '\t')));
        notable.put("a byte above 127", text.chars().anyMatch(value -> value > 127));
        notable.put("a capital letter", text.chars().anyMatch(value -> value >= 'A' && value <= 'Z'));
        notable.put("no last newline", !text.isEmpty() && !text.endsWith("\n"));
        notable.put("nothing", text.isEmpty());
        notable.put(
                "a line twice in a row",
                IntStream.range(1, lines.size()).anyMatch(at -> lines.get(at).equals(lines.get(at - 1))));
        int longest = lines.stream().mapToInt(String::length).max().orElse(0);
        LINE_LENGTHS.forEach(length -> notable.put("a line of over " + length + " bytes", longest > length));
        LINE_COUNTS.forEach(count -> notable.put("more than " + English.count(count, "line"), lines.size() > count));
        return notable.entrySet().stream()
                .filter(Map.Entry::getValue)
                .<Clue>map(each -> new Clue.Setting("with " + each.getKey() + " in " + place))
                .toList();
    }
}
