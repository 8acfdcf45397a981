package org.sedspec.conformance.cause;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sedspec.features.Scenario;
import org.sedspec.features.steps.Expectation;
import org.sedspec.features.steps.Phrase;
import org.sedspec.features.steps.Step;
import org.sedspec.features.steps.Trial;
import org.sedspec.features.steps.Vocabulary;
import org.sedspec.reports.text.English;

/** The clues that a scenario gives away without being run: its steps, and the kinds of bytes in it. */
final class Givens {

    static final Clue UTF8 = Clue.setting("in a UTF-8 locale");
    static final Clue ERROR_DUE = Clue.setting("where an error is due");

    /** The steps that nearly every scenario has. The bytes and the arguments in them give finer clues. */
    private static final Pattern USUAL = Pattern.compile(
            "the input( \".*)?|the file \\S+( \".*)?|(sed|s2p|perl) (.* )?runs.*|for each .*|a UTF-8 locale",
            Pattern.DOTALL);

    private static final Pattern SENTENCE = Pattern.compile(".* (is|has|cannot|names|gets|becomes|arrives|holds)\\b.*");
    private static final Pattern NAME_OF_VARIABLE_OR_SIGNAL = Pattern.compile("[A-Z][A-Z_]+");

    private static final Pattern WHITE_EDGE = Pattern.compile("\n[ \t\r\f\\x0B]|[ \t\r\f\\x0B]\n");

    private static final int[] LENGTHS = {70, 250, 1000, 2000, 4000, 8000};
    private static final int[] COUNTS = {1, 2, 3, 9, 99, 999};

    private final Set<Clue> clues;

    private Givens(Set<Clue> clues) {
        this.clues = clues;
    }

    static void collect(Scenario scenario, Set<Clue> clues) {
        Givens givens = new Givens(clues);
        Trial trial = scenario.trial();
        scenario.steps().stream()
                .takeWhile(step -> !step.keyword().strip().equals("Then"))
                .forEach(givens::step);
        if (trial.needsUtf8Locale()) {
            clues.add(UTF8);
        }
        if (trial.needsTranslator()) {
            clues.add(Clue.setting("through s2p"));
        }
        scenario.outcomes().forEach(outcome -> outcome.expectations().forEach(givens::expectation));
        StringBuilder all = new StringBuilder(trial.input().latin1());
        trial.files().forEach(file -> all.append(file.content().latin1()));
        trial.call().arguments().forEach(argument -> all.append(argument.latin1()));
        if (all.chars().anyMatch(value -> value > 127)) {
            clues.add(Clue.setting("with bytes above 127"));
            clues.add(Clue.setting(
                    trial.needsUtf8Locale()
                            ? "with multibyte characters"
                            : "with bytes above 127 in the POSIX locale"));
        }
    }

    private void step(Step step) {
        if (USUAL.matcher(step.text()).matches()) {
            return;
        }
        for (Phrase phrase : Vocabulary.phrases()) {
            Matcher said = phrase.pattern().matcher(step.text());
            if (said.matches()) {
                String words = withoutValues(step.text(), said);
                clues.add(Clue.setting((SENTENCE.matcher(words).matches() ? "when " : "with ") + words));
                return;
            }
        }
    }

    /** "the umask is …"; a text at the end goes without a mark. */
    private static String withoutValues(String text, Matcher said) {
        StringBuilder words = new StringBuilder(text);
        for (int group = said.groupCount(); group > 0; group--) {
            if (said.group(group) != null
                    && !NAME_OF_VARIABLE_OR_SIGNAL.matcher(said.group(group)).matches()) {
                words.replace(said.start(group), said.end(group), "…");
            }
        }
        return words.toString()
                .replace(" is \"…\"", " is set")
                .replace(" \"…\"", "")
                .replaceAll("^the ([a-z ]+) …$", "a $1")
                .replace("a empty", "an empty");
    }

    private void expectation(Expectation expectation) {
        switch (expectation.check()) {
            case FAILS_WITH_DIAGNOSTIC -> clues.add(ERROR_DUE);
            case OUTPUT_IS -> text(expectation.value().latin1(), "the output", clues);
            default -> {}
        }
    }

    /** What is notable in the input, the output or the script; {@code text} has a char for each byte. */
    static void text(String text, String place, Set<Clue> clues) {
        String lines = "\n" + text;
        Map<String, Boolean> notable = new LinkedHashMap<>();
        notable.put("an empty line", lines.contains("\n\n"));
        notable.put("a leading blank", lines.contains("\n ") || lines.contains("\n\t"));
        notable.put("a trailing blank", text.contains(" \n") || text.contains("\t\n"));
        notable.put(
                "white space at the edge of a line", WHITE_EDGE.matcher(lines).find());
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
        int longest = 0;
        int count = 0;
        String previous = null;
        boolean repeats = false;
        for (int from = 0; from < text.length(); count++) {
            int end = text.indexOf('\n', from) < 0 ? text.length() : text.indexOf('\n', from);
            longest = Math.max(longest, end - from);
            repeats |= text.substring(from, end).equals(previous);
            previous = text.substring(from, end);
            from = end + 1;
        }
        notable.put("a line twice in a row", repeats);
        for (int at = 0; at < LENGTHS.length; at++) {
            notable.put("a line of over " + LENGTHS[at] + " bytes", longest > LENGTHS[at]);
            notable.put("more than " + English.count(COUNTS[at], "line"), count > COUNTS[at]);
        }
        notable.forEach((words, holds) -> {
            if (holds) {
                clues.add(Clue.setting("with " + words + " in " + place));
            }
        });
    }
}
