package org.sedspec.features.steps;

import static org.sedspec.features.steps.Call.Program.PERL;
import static org.sedspec.features.steps.Call.Program.S2P;
import static org.sedspec.features.steps.Call.Program.SED;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.bytes.Notation;
import org.sedspec.features.bytes.NumberedRepeat;
import org.sedspec.features.steps.Call.Value;
import org.sedspec.features.steps.Expectation.Check;

/** Every step that a feature file may use. Users' files rely on these wordings, so they never change. */
public final class Vocabulary {
    private static final String NAME = "((?:[^\\s']++|'[^']*+')++)";
    private static final String VARIABLE = "([A-Za-z_][A-Za-z0-9_]*)";
    private static final String QUOTED = "\"(.*)\"";
    private static final String NUMBER = "([0-9]{1,9})";
    private static final String BITS = "([0-7]{3})";
    private static final String SIGNAL = "the signal ([A-Z0-9]+)";
    private static final int OCTAL = 8;
    private static final int HIGHEST_STATUS = 255;
    private static final List<Phrase> PHRASES = new Vocabulary().all();

    private final List<Phrase> phrases = new ArrayList<>();

    private Vocabulary() {}

    public static List<Phrase> phrases() {
        return PHRASES;
    }

    public static boolean knows(String text) {
        return PHRASES.stream()
                .anyMatch(phrase -> phrase.pattern().matcher(text).matches());
    }

    /**
     * Adds what the step says to the builder.
     *
     * @throws IllegalArgumentException with a message for the user, if the step is unknown or out of place
     */
    public static void apply(Step step, ScenarioBuilder builder) {
        for (Phrase phrase : PHRASES) {
            Matcher matcher = phrase.pattern().matcher(step.text());
            if (matcher.matches()) {
                phrase.meaning().accept(builder, parameters(phrase, matcher, step));
                return;
            }
        }
        throw new IllegalArgumentException("unknown step: " + step.keyword() + " " + step.text());
    }

    private static List<String> parameters(Phrase phrase, Matcher matcher, Step step) {
        if (phrase.takesDocString() != step.docString().isPresent()) {
            throw new IllegalArgumentException(
                    phrase.takesDocString()
                            ? "this step needs a text: one line in double quotes, or a doc string"
                            : "this step takes no doc string");
        }
        List<String> parameters = new ArrayList<>();
        for (int group = 1; group <= matcher.groupCount(); group++) {
            parameters.add(matcher.group(group));
        }
        step.docString().ifPresent(parameters::add);
        return parameters;
    }

    private List<Phrase> all() {
        givenSteps();
        whenSteps();
        thenSteps();
        linkAndModeSteps();
        processSteps();
        whileRunningSteps();
        step("for each N from " + NUMBER + " to " + NUMBER + ", (?!for each)(.+)", (builder, said) -> {
            for (String text : NumberedRepeat.rounds(said.get(0), said.get(1), said.get(2))) {
                apply(new Step("And", text, Optional.empty(), 0), builder);
            }
        });
        return List.copyOf(phrases);
    }

    private void givenSteps() {
        withLines("the input", (builder, said, text) -> builder.input(text, false));
        withLines("the seekable input", (builder, said, text) -> builder.input(text, true));
        step("a line of the input has been read", (builder, said) -> builder.takeLine());
        withLines("the file " + NAME, (builder, said, text) -> builder.file(name(said, 0), text));
        step("the empty file " + NAME, (builder, said) -> builder.file(name(said, 0), Bytes.EMPTY));
        step("the directory " + NAME, (builder, said) -> builder.directory(name(said, 0)));
        step("a UTF-8 locale", (builder, said) -> builder.set("LC_ALL", Value.UTF8_LOCALE));
        step(
                "the variable " + VARIABLE + " names a UTF-8 locale",
                (builder, said) -> builder.set(said.get(0), Value.UTF8_LOCALE));
        step(
                "the variable " + VARIABLE + " is " + QUOTED,
                (builder, said) ->
                        builder.set(said.get(0), Value.of(ArgumentWords.withoutNul(Notation.read(said.get(1))))));
        step("the suite's own locale", (builder, said) -> builder.set("LC_ALL", Value.OWN_LOCALE));
        step(
                "the variable " + VARIABLE + " names the suite's own locale",
                (builder, said) -> builder.set(said.get(0), Value.OWN_LOCALE));
        step(
                "the variable " + VARIABLE + " is the pathname of the suite's own locale",
                (builder, said) -> builder.set(said.get(0), Value.OWN_LOCALE_PATH));
        step("the variable " + VARIABLE + " is unset", (builder, said) -> builder.unset(said.get(0)));
        step("standard output cannot be written", (builder, said) -> builder.unwritableOutput());
    }

    private void whenSteps() {
        withScript("sed runs the script", (builder, said, script) -> builder.run(SED, List.of(script)));
        withScript("sed (?!runs\\s)([^\"]+?) runs the script", (builder, said, script) -> {
            List<Bytes> arguments = new ArrayList<>(ArgumentWords.split(said.get(0)));
            arguments.add(script);
            builder.run(SED, arguments);
        });
        step(
                "sed runs with (?!no arguments$)(.+)",
                (builder, said) -> builder.run(SED, ArgumentWords.split(said.get(0))));
        step("sed runs with no arguments", (builder, said) -> builder.run(SED, List.of()));
        step(
                "s2p runs with (?!no arguments$)(.+)",
                (builder, said) -> builder.run(S2P, ArgumentWords.split(said.get(0))));
        step("s2p runs with no arguments", (builder, said) -> builder.run(S2P, List.of()));
        step("perl runs the program", (builder, said) -> builder.run(PERL, List.of()));
        step("perl runs the program with (.+)", (builder, said) -> builder.run(PERL, ArgumentWords.split(said.get(0))));
    }

    private void thenSteps() {
        withLines("the output is", (builder, said, text) -> expect(builder, Check.OUTPUT_IS, text));
        check("the output is empty", Check.OUTPUT_IS);
        check("the output is not empty", Check.OUTPUT_IS_NOT_EMPTY);
        checkQuoted("the output contains", Check.OUTPUT_CONTAINS);
        withLines("the unfolded output is", (builder, said, text) -> expect(builder, Check.UNFOLDED_OUTPUT_IS, text));
        check("the output is folded", Check.OUTPUT_IS_FOLDED);
        withLines(
                "the file " + NAME + " holds", (builder, said, text) -> onFile(builder, Check.FILE_HOLDS, said, text));
        step("the file " + NAME + " is empty", (builder, said) -> onFile(builder, Check.FILE_HOLDS, said, Bytes.EMPTY));
        step(
                "the file " + NAME + " does not exist",
                (builder, said) -> onFile(builder, Check.FILE_IS_ABSENT, said, Bytes.EMPTY));
        withLines("the unread input is", (builder, said, text) -> {
            builder.requireLaterReader();
            expect(builder, Check.UNREAD_INPUT_IS, text);
        });
        check("sed succeeds", Check.SUCCEEDS);
        check("sed fails with a diagnostic", Check.FAILS_WITH_DIAGNOSTIC);
        step("sed may succeed or fail", (builder, said) -> builder.then().allowAnyStatus());
        checkQuoted("the diagnostic contains", Check.DIAGNOSTIC_CONTAINS);
        check("standard error is empty", Check.STDERR_IS_EMPTY);
        check("standard error is not empty", Check.STDERR_IS_NOT_EMPTY);
        withLines("standard error holds", (builder, said, text) -> expect(builder, Check.STDERR_IS, text));
        step("the exit status is " + NUMBER, (builder, said) -> {
            int status = number(said);
            ScenarioBuilder.require(status <= HIGHEST_STATUS, "a status is at most " + HIGHEST_STATUS);
            expect(builder, Check.STATUS_IS, Bytes.utf8(Integer.toString(status)));
        });
        step("other files may appear", (builder, said) -> builder.then().allowOtherFiles());
        step("(?:one|another) outcome is \"(.+)\"", (builder, said) -> builder.startOutcome(said.get(0)));
    }

    private void linkAndModeSteps() {
        step(
                "the symbolic link " + NAME + " to " + NAME,
                (builder, said) -> builder.symbolicLink(name(said, 0), linkTarget(said)));
        step(
                "the hard link " + NAME + " to " + NAME,
                (builder, said) -> builder.hardLink(name(said, 0), name(said, 1)));
        step(
                "the file " + NAME + " has the mode " + BITS,
                (builder, said) -> builder.mode(name(said, 0), Integer.parseInt(said.get(1), OCTAL)));
        step(
                NAME + " is a symbolic link to " + NAME,
                (builder, said) -> onFile(builder, Check.LINKS_TO, said, linkTarget(said)));
        step(
                "the files " + NAME + " and " + NAME + " are the same file",
                (builder, said) -> onFile(builder, Check.SAME_FILE, said, name(said, 1)));
        step(
                "the files " + NAME + " and " + NAME + " are different files",
                (builder, said) -> onFile(builder, Check.DIFFERENT_FILE, said, name(said, 1)));
    }

    private void processSteps() {
        step(
                "the umask is " + BITS,
                (builder, said) -> builder.circumstances().umask(Integer.parseInt(said.get(0), OCTAL)));
        step(
                "the limit on open files is " + NUMBER,
                (builder, said) -> builder.circumstances().limitOpenFiles(number(said)));
        step(
                "the limit on file size is " + NUMBER + " bytes",
                (builder, said) -> builder.circumstances().limitFileSize(number(said)));
        step(SIGNAL + " is ignored", (builder, said) -> builder.circumstances().ignore(signal(said)));
        step(
                "standard output is a closed pipe",
                (builder, said) -> builder.circumstances().closeOutput());
        step(
                "the input is shared with a later reader",
                (builder, said) -> builder.circumstances().shareInput());
        step(
                "sed is ended by " + SIGNAL,
                (builder, said) -> expect(
                        builder, Check.ENDS_BY_SIGNAL, Bytes.utf8(signal(said).name())));
    }

    private void whileRunningSteps() {
        step("sed has read the input so far", (builder, said) -> builder.whileRunning(new Event.Pause()));
        withLines(
                "the output so far is",
                (builder, said, text) -> builder.whileRunning(new Event.Await(Bytes.EMPTY, text)));
        withLines(
                "the file " + NAME + " so far holds",
                (builder, said, text) -> builder.whileRunning(new Event.Await(name(said, 0), text)));
        withLines(
                "the file " + NAME + " becomes",
                (builder, said, text) -> builder.whileRunning(new Event.Rewrite(name(said, 0), text)));
        withLines("more input arrives", (builder, said, text) -> builder.whileRunning(new Event.Feed(text)));
        step("sed gets " + SIGNAL, (builder, said) -> builder.whileRunning(new Event.Send(signal(said))));
    }

    private static Bytes name(List<String> said, int index) {
        return ArgumentWords.fileName(said.get(index));
    }

    private static Bytes linkTarget(List<String> said) {
        return ArgumentWords.linkTarget(name(said, 0), said.get(1));
    }

    private static int number(List<String> said) {
        return Integer.parseInt(said.get(0));
    }

    private static Signal signal(List<String> said) {
        return Signal.named(said.get(0));
    }

    private static void expect(ScenarioBuilder builder, Check check, Bytes value) {
        builder.then().expect(Expectation.of(check, value));
    }

    private static void onFile(ScenarioBuilder builder, Check check, List<String> said, Bytes content) {
        builder.then().expect(new Expectation(check, name(said, 0), content));
    }

    private void check(String wording, Check check) {
        step(wording, (builder, said) -> expect(builder, check, Bytes.EMPTY));
    }

    private void checkQuoted(String wording, Check check) {
        step(wording + " " + QUOTED, (builder, said) -> expect(builder, check, Notation.read(said.get(0))));
    }

    /** Gherkin gives "" for a doc string of no lines, while "" in quotes is one empty line. */
    private void withLines(String wording, TextMeaning meaning) {
        step(wording + " " + QUOTED, (builder, said) -> meaning.apply(builder, said, Notation.readLines(last(said))));
        add(wording, true, (builder, said) -> {
            meaning.apply(builder, said, last(said).isEmpty() ? Bytes.EMPTY : Notation.readLines(last(said)));
        });
    }

    private void withScript(String wording, TextMeaning meaning) {
        BiConsumer<ScenarioBuilder, List<String>> read = (builder, said) ->
                meaning.apply(builder, said, ArgumentWords.withoutNul(Notation.readScript(last(said))));
        step(wording + " " + QUOTED, read);
        add(wording, true, read);
    }

    private void step(String wording, BiConsumer<ScenarioBuilder, List<String>> meaning) {
        add(wording, false, meaning);
    }

    /** Any run of blanks may stand between two words. */
    private void add(String wording, boolean takesDocString, BiConsumer<ScenarioBuilder, List<String>> meaning) {
        phrases.add(new Phrase(Pattern.compile("^" + wording.replace(" ", "\\s++") + "$"), takesDocString, meaning));
    }

    private static String last(List<String> said) {
        return said.get(said.size() - 1);
    }

    private interface TextMeaning {
        void apply(ScenarioBuilder builder, List<String> said, Bytes text);
    }
}
