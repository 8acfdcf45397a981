package org.sedspec.fuzzer;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.sedspec.features.Profile;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.bytes.NotationWriter;
import org.sedspec.features.steps.Expectation;
import org.sedspec.features.steps.Trial;
import org.sedspec.fuzzer.Case.Option;

/** Writes a finding in the catalog's own form, so that {@code sedspec run --features} replays it. */
final class FeatureFile {
    private static final String STEP = "      ";
    private static final String DOC_STRING = STEP + "  ";
    private static final int CLAUSES_PER_LINE = 4;

    private final Signature cause;
    private final Expected expected;
    private final Profile profile;
    private final StringBuilder steps = new StringBuilder();
    private String lastKeyword = "";

    FeatureFile(Signature cause, Expected expected, Profile profile) {
        this.cause = cause;
        this.expected = expected;
        this.profile = profile;
        given(expected.trial());
        when(expected.trial().call().arguments());
        expected.outcome().expectations().forEach(this::then);
    }

    /** The same case has the same name in every search, so findings can pile up in one directory. */
    String name() {
        return cause.slug() + "." + HexFormat.of().toHexDigits((profile.id() + steps).hashCode());
    }

    String text() {
        StringBuilder clauses = new StringBuilder();
        for (int at = 0; at < expected.clauses().size(); at++) {
            clauses.append(at % CLAUSES_PER_LINE == 0 ? "\n    " : " ")
                    .append(expected.clauses().get(at));
            clauses.append(at + 1 < expected.clauses().size() ? "," : ".");
        }
        return """
                Feature: A finding of sedspec fuzz

                  @clause:fuzz.%s @%s @%s
                  Rule: The sed agrees with the reference, where it gave %s
                    The expected value is the reference's. It was not worked out from the text.%s

                    The reference applied these clauses:%s

                    Scenario: the shrunk case
                %s""".formatted(
                        name(),
                        expected.level(),
                        profile,
                        cause.title(),
                        customs(),
                        clauses.isEmpty() ? " none." : clauses,
                        steps);
    }

    private String customs() {
        return expected.customs().isEmpty()
                ? ""
                : "\n    It is only customary: the case relies on " + String.join(", ", expected.customs()) + ".";
    }

    private void given(Trial trial) {
        if (trial.needsUtf8Locale()) {
            step("Given", "a UTF-8 locale");
        }
        for (Trial.GivenFile file : trial.files()) {
            if (file.content().isEmpty()) {
                step("Given", "the empty file " + file.name());
            } else {
                step("Given", "the file " + file.name(), NotationWriter.lines(file.content()));
            }
        }
        if (!trial.input().isEmpty()) {
            step("Given", "the input", NotationWriter.lines(trial.input()));
        }
    }

    private void when(List<Bytes> arguments) {
        Case example = expected.example();
        List<String> words = arguments.stream()
                .map(word -> word.latin1().matches("[-.=\\w]+") ? word.latin1() : quoted(word))
                .toList();
        if (example.has(Option.OPERANDS) || example.has(Option.EXPRESSIONS) || example.has(Option.SCRIPT_FILE)) {
            step("When", "sed runs with " + String.join(" ", words));
            return;
        }
        int last = arguments.size() - 1;
        String options = words.subList(0, last).stream().map(word -> word + " ").collect(Collectors.joining());
        step("When", "sed " + options + "runs the script", NotationWriter.scriptLines(arguments.get(last)));
    }

    private static String quoted(Bytes word) {
        return "'" + word.toString().replace("'", "«x27»") + "'";
    }

    /** Success, unchanged files and no others are what a scenario asserts unless it says otherwise. */
    private void then(Expectation expectation) {
        Bytes value = expectation.value();
        switch (expectation.check()) {
            case OUTPUT_IS -> holds("the output", "is", value);
            case UNFOLDED_OUTPUT_IS -> step("Then", "the unfolded output is", NotationWriter.lines(value));
            case FAILS_WITH_DIAGNOSTIC -> step("Then", "sed fails with a diagnostic");
            case STATUS_IS -> step("Then", "the exit status is " + value.latin1());
            case FILE_HOLDS -> {
                if (!expected.trial().files().contains(new Trial.GivenFile(expectation.file(), value))) {
                    holds("the file " + expectation.file(), "holds", value);
                }
            }
            default -> {}
        }
    }

    private void holds(String subject, String verb, Bytes value) {
        if (value.isEmpty()) {
            step("Then", subject + " is empty");
        } else {
            step("Then", subject + " " + verb, NotationWriter.lines(value));
        }
    }

    private void step(String keyword, String words) {
        steps.append(STEP + (keyword.equals(lastKeyword) ? "And" : keyword) + " " + words + "\n");
        lastKeyword = keyword;
    }

    private void step(String keyword, String words, List<String> lines) {
        if (lines.size() == 1) {
            step(keyword, words + " \"" + lines.get(0) + "\"");
            return;
        }
        step(keyword, words);
        steps.append(DOC_STRING + "\"\"\"\n");
        lines.forEach(line -> steps.append(line.isEmpty() ? "\n" : DOC_STRING + line + "\n"));
        steps.append(DOC_STRING + "\"\"\"\n");
    }
}
