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
     * Adds what the step says to the draft.
     *
     * @throws IllegalArgumentException with a message for the user, if the step is unknown or out of place
     */
    public static void apply(Step step, ScenarioBuilder draft) {
        for (Phrase phrase : PHRASES) {
            Matcher matcher = phrase.pattern().matcher(step.text());
            if (matcher.matches()) {
                phrase.meaning().accept(draft, parameters(phrase, matcher, step));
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
        step("for each N from " + NUMBER + " to " + NUMBER + ", (?!for each)(.+)", (draft, said) -> {
            for (String text : NumberedRepeat.rounds(said.get(0), said.get(1), said.get(2))) {
                apply(new Step("And", text, Optional.empty(), 0), draft);
            }
        });
        return List.copyOf(phrases);
    }

    private void givenSteps() {
        withLines("the input", (draft, said, text) -> draft.input(text, false));
        withLines("the seekable input", (draft, said, text) -> draft.input(text, true));
        step("a line of the input has been read", (draft, said) -> draft.takeLine());
        withLines("the file " + NAME, (draft, said, text) -> draft.file(name(said, 0), text));
        step("the empty file " + NAME, (draft, said) -> draft.file(name(said, 0), Bytes.EMPTY));
        step("the directory " + NAME, (draft, said) -> draft.directory(name(said, 0)));
        step("a UTF-8 locale", (draft, said) -> draft.set("LC_ALL", Value.UTF8_LOCALE));
        step(
                "the variable " + VARIABLE + " names a UTF-8 locale",
                (draft, said) -> draft.set(said.get(0), Value.UTF8_LOCALE));
        step(
                "the variable " + VARIABLE + " is " + QUOTED,
                (draft, said) ->
                        draft.set(said.get(0), Value.of(ArgumentWords.withoutNul(Notation.read(said.get(1))))));
        step("the suite's own locale", (draft, said) -> draft.set("LC_ALL", Value.OWN_LOCALE));
        step(
                "the variable " + VARIABLE + " names the suite's own locale",
                (draft, said) -> draft.set(said.get(0), Value.OWN_LOCALE));
        step(
                "the variable " + VARIABLE + " is the pathname of the suite's own locale",
                (draft, said) -> draft.set(said.get(0), Value.OWN_LOCALE_PATH));
        step("the variable " + VARIABLE + " is unset", (draft, said) -> draft.unset(said.get(0)));
        step("standard output cannot be written", (draft, said) -> draft.unwritableOutput());
    }

    private void whenSteps() {
        withScript("sed runs the script", (draft, said, script) -> draft.run(SED, List.of(script)));
        withScript("sed (?!runs\\s)([^\"]+?) runs the script", (draft, said, script) -> {
            List<Bytes> arguments = new ArrayList<>(ArgumentWords.split(said.get(0)));
            arguments.add(script);
            draft.run(SED, arguments);
        });
        step("sed runs with (?!no arguments$)(.+)", (draft, said) -> draft.run(SED, ArgumentWords.split(said.get(0))));
        step("sed runs with no arguments", (draft, said) -> draft.run(SED, List.of()));
        step("s2p runs with (?!no arguments$)(.+)", (draft, said) -> draft.run(S2P, ArgumentWords.split(said.get(0))));
        step("s2p runs with no arguments", (draft, said) -> draft.run(S2P, List.of()));
        step("perl runs the program", (draft, said) -> draft.run(PERL, List.of()));
        step("perl runs the program with (.+)", (draft, said) -> draft.run(PERL, ArgumentWords.split(said.get(0))));
    }

    private void thenSteps() {
        withLines("the output is", (draft, said, text) -> expect(draft, Check.OUTPUT_IS, text));
        check("the output is empty", Check.OUTPUT_IS);
        check("the output is not empty", Check.OUTPUT_IS_NOT_EMPTY);
        checkQuoted("the output contains", Check.OUTPUT_CONTAINS);
        withLines("the unfolded output is", (draft, said, text) -> expect(draft, Check.UNFOLDED_OUTPUT_IS, text));
        check("the output is folded", Check.OUTPUT_IS_FOLDED);
        withLines("the file " + NAME + " holds", (draft, said, text) -> onFile(draft, Check.FILE_HOLDS, said, text));
        step("the file " + NAME + " is empty", (draft, said) -> onFile(draft, Check.FILE_HOLDS, said, Bytes.EMPTY));
        step(
                "the file " + NAME + " does not exist",
                (draft, said) -> onFile(draft, Check.FILE_IS_ABSENT, said, Bytes.EMPTY));
        withLines("the unread input is", (draft, said, text) -> {
            draft.requireLaterReader();
            expect(draft, Check.UNREAD_INPUT_IS, text);
        });
        check("sed succeeds", Check.SUCCEEDS);
        check("sed fails with a diagnostic", Check.FAILS_WITH_DIAGNOSTIC);
        step("sed may succeed or fail", (draft, said) -> draft.then().allowAnyStatus());
        checkQuoted("the diagnostic contains", Check.DIAGNOSTIC_CONTAINS);
        check("standard error is empty", Check.STDERR_IS_EMPTY);
        check("standard error is not empty", Check.STDERR_IS_NOT_EMPTY);
        withLines("standard error holds", (draft, said, text) -> expect(draft, Check.STDERR_IS, text));
        step("the exit status is " + NUMBER, (draft, said) -> {
            int status = number(said);
            ScenarioBuilder.require(status <= HIGHEST_STATUS, "a status is at most " + HIGHEST_STATUS);
            expect(draft, Check.STATUS_IS, Bytes.utf8(Integer.toString(status)));
        });
        step("other files may appear", (draft, said) -> draft.then().allowOtherFiles());
        step("(?:one|another) outcome is \"(.+)\"", (draft, said) -> draft.startOutcome(said.get(0)));
    }

    private void linkAndModeSteps() {
        step(
                "the symbolic link " + NAME + " to " + NAME,
                (draft, said) -> draft.symbolicLink(name(said, 0), linkTarget(said)));
        step("the hard link " + NAME + " to " + NAME, (draft, said) -> draft.hardLink(name(said, 0), name(said, 1)));
        step(
                "the file " + NAME + " has the mode " + BITS,
                (draft, said) -> draft.mode(name(said, 0), Integer.parseInt(said.get(1), OCTAL)));
        step(
                NAME + " is a symbolic link to " + NAME,
                (draft, said) -> onFile(draft, Check.LINKS_TO, said, linkTarget(said)));
        step(
                "the files " + NAME + " and " + NAME + " are the same file",
                (draft, said) -> onFile(draft, Check.SAME_FILE, said, name(said, 1)));
        step(
                "the files " + NAME + " and " + NAME + " are different files",
                (draft, said) -> onFile(draft, Check.DIFFERENT_FILE, said, name(said, 1)));
    }

    private void processSteps() {
        step(
                "the umask is " + BITS,
                (draft, said) -> draft.circumstances().umask(Integer.parseInt(said.get(0), OCTAL)));
        step(
                "the limit on open files is " + NUMBER,
                (draft, said) -> draft.circumstances().limitOpenFiles(number(said)));
        step(
                "the limit on file size is " + NUMBER + " bytes",
                (draft, said) -> draft.circumstances().limitFileSize(number(said)));
        step(SIGNAL + " is ignored", (draft, said) -> draft.circumstances().ignore(signal(said)));
        step(
                "standard output is a closed pipe",
                (draft, said) -> draft.circumstances().closeOutput());
        step(
                "the input is shared with a later reader",
                (draft, said) -> draft.circumstances().shareInput());
        step(
                "sed is ended by " + SIGNAL,
                (draft, said) -> expect(
                        draft, Check.ENDS_BY_SIGNAL, Bytes.utf8(signal(said).name())));
    }

    private void whileRunningSteps() {
        step("sed has read the input so far", (draft, said) -> draft.whileRunning(new Event.Pause()));
        withLines(
                "the output so far is", (draft, said, text) -> draft.whileRunning(new Event.Await(Bytes.EMPTY, text)));
        withLines(
                "the file " + NAME + " so far holds",
                (draft, said, text) -> draft.whileRunning(new Event.Await(name(said, 0), text)));
        withLines(
                "the file " + NAME + " becomes",
                (draft, said, text) -> draft.whileRunning(new Event.Rewrite(name(said, 0), text)));
        withLines("more input arrives", (draft, said, text) -> draft.whileRunning(new Event.Feed(text)));
        step("sed gets " + SIGNAL, (draft, said) -> draft.whileRunning(new Event.Send(signal(said))));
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

    private static void expect(ScenarioBuilder draft, Check check, Bytes value) {
        draft.then().expect(Expectation.of(check, value));
    }

    private static void onFile(ScenarioBuilder draft, Check check, List<String> said, Bytes content) {
        draft.then().expect(new Expectation(check, name(said, 0), content));
    }

    private void check(String wording, Check check) {
        step(wording, (draft, said) -> expect(draft, check, Bytes.EMPTY));
    }

    private void checkQuoted(String wording, Check check) {
        step(wording + " " + QUOTED, (draft, said) -> expect(draft, check, Notation.read(said.get(0))));
    }

    /** Gherkin gives "" for a doc string of no lines, while "" in quotes is one empty line. */
    private void withLines(String wording, TextMeaning meaning) {
        step(wording + " " + QUOTED, (draft, said) -> meaning.apply(draft, said, Notation.readLines(last(said))));
        add(wording, true, (draft, said) -> {
            meaning.apply(draft, said, last(said).isEmpty() ? Bytes.EMPTY : Notation.readLines(last(said)));
        });
    }

    private void withScript(String wording, TextMeaning meaning) {
        BiConsumer<ScenarioBuilder, List<String>> read =
                (draft, said) -> meaning.apply(draft, said, ArgumentWords.withoutNul(Notation.readScript(last(said))));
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
        void apply(ScenarioBuilder draft, List<String> said, Bytes text);
    }
}
