package org.sedspec.reports.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sedspec.features.Scenario;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.bytes.NotationWriter;
import org.sedspec.features.shell.NumberedWords;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.features.shell.ShellWords;
import org.sedspec.features.steps.Call;
import org.sedspec.features.steps.Circumstances;
import org.sedspec.features.steps.Event;
import org.sedspec.features.steps.Expectation;
import org.sedspec.features.steps.Expectation.Check;
import org.sedspec.features.steps.Outcome;
import org.sedspec.features.steps.Trial;
import org.sedspec.reports.results.Excerpt;
import org.sedspec.reports.results.ScenarioInput;
import org.sedspec.reports.text.ExcerptLines;
import org.sedspec.reports.text.Line;

/** A scenario as it would look at a shell. It is for reading: {@link ShellLine} has the exact line to paste. */
public final class ShellTranscript {
    private static final int MOST_LINES = 24;
    private static final int LONGEST_PRINTF = 48;

    private final Trial trial;
    private final List<Entry> entries = new ArrayList<>();

    /** The kinds of line, each with its prefix. */
    public enum Kind {
        COMMAND("$ "),
        CONTINUED("> "),
        OUTPUT(""),
        /** An expectation in words, for one that has no exact output to show. */
        NOTE("# "),
        /** The name of one of several results. */
        OUTCOME("# ");

        private final String prompt;

        Kind(String prompt) {
            this.prompt = prompt;
        }

        public String prompt() {
            return prompt;
        }
    }

    /** One line of the transcript. */
    public record Entry(Kind kind, Line line) {}

    private ShellTranscript(Trial trial) {
        this.trial = trial;
    }

    public static List<Entry> of(Scenario scenario) {
        ShellTranscript session = new ShellTranscript(scenario.trial());
        session.prepare();
        session.run();
        List<Outcome> outcomes = scenario.outcomes();
        for (int at = 0; at < outcomes.size(); at++) {
            Outcome outcome = outcomes.get(at);
            if (!outcome.name().isEmpty()) {
                String lead = outcomes.size() == 1 ? "known: " : at == 0 ? "either: " : "or: ";
                session.add(Kind.OUTCOME, lead + outcome.name());
            }
            session.result(outcome);
        }
        return session.entries;
    }

    private void prepare() {
        trial.directories().forEach(name -> command("mkdir " + word(name)));
        List<Trial.GivenFile> shown = ScenarioInput.filesToShow(trial);
        shown.forEach(file -> cat(word(file.name()), file.content()));
        if (shown.size() < trial.files().size()) {
            add(Kind.NOTE, "and " + ScenarioInput.filesLeftOut(trial));
        }
        Circumstances given = trial.circumstances();
        for (Circumstances.Link link : given.links()) {
            command((link.symbolic() ? "ln -s " : "ln ") + word(link.target()) + " " + word(link.name()));
        }
        given.modes().forEach((name, bits) -> command("chmod " + Circumstances.octal(bits) + " " + word(name)));
        ShellLine.settings(given).forEach(this::command);
        trial.translation().ifPresent(call -> command(call(call) + " >program.pl"));
    }

    private void run() {
        String run = call(trial.call()) + (trial.unwritableOutput() ? " >/dev/full" : "");
        if (trial.circumstances().closedOutput()) {
            add(Kind.NOTE, "the reader of the output has gone before sed starts");
            run += " | true";
        }
        Bytes input = trial.input();
        String printf = ShellWords.printf(input);
        if (!trial.circumstances().events().isEmpty()) {
            command(run);
            typed(input);
            trial.circumstances().events().forEach(this::happen);
            add(Kind.NOTE, "the input ends. In all:");
        } else if (trial.seekable()) {
            cat("input", input);
            command((trial.offset() == 0 ? run : "{ " + ShellLine.earlierReader(trial) + run + "; }") + " <input");
        } else if (input.isEmpty()) {
            command(trial.files().isEmpty() ? run + " </dev/null" : run);
        } else if (printf.length() <= LONGEST_PRINTF && input.latin1().matches("[ -$&(-\\[\\]-~\n]*")) {
            command(printf + " | " + run);
        } else {
            cat("input", input);
            command("cat input | " + run);
        }
    }

    private void happen(Event event) {
        if (event instanceof Event.Feed feed) {
            typed(feed.content());
        } else if (event instanceof Event.Rewrite rewrite) {
            add(Kind.NOTE, word(rewrite.file()) + " becomes:");
            output(rewrite.content(), "empty");
        } else if (event instanceof Event.Await await) {
            add(Kind.NOTE, "by now " + (await.file().isEmpty() ? "the output is:" : word(await.file()) + " holds:"));
            output(await.content(), "nothing");
        } else if (event instanceof Event.Send send) {
            add(Kind.NOTE, "sed has read that, and gets the signal " + send.signal());
        } else {
            add(Kind.NOTE, "sed has read that, and waits");
        }
    }

    private void typed(Bytes input) {
        if (!input.isEmpty()) {
            add(Kind.NOTE, "this input arrives:");
            output(input, "");
        }
    }

    private static String call(Call call) {
        List<String> words = new ArrayList<>();
        Map<String, Bytes> environment = call.environment(ShellLine.Commands.PLAIN.utf8Locale());
        if (!environment.containsKey("LC_ALL")) {
            words.add("env -u LC_ALL");
        }
        environment.remove("LC_ALL", Bytes.utf8("C"));
        environment.forEach((name, value) -> words.add(name + "=" + word(value)));
        words.add(
                switch (call.program()) {
                    case SED -> "sed";
                    case S2P -> "s2p";
                    case PERL -> "perl program.pl";
                });
        words.addAll(NumberedWords.inNotation(call.arguments(), ShellTranscript::word));
        return String.join(" ", words);
    }

    private static String word(Bytes bytes) {
        return ShellWords.quote(Excerpt.whole(bytes).text());
    }

    /** What the run itself prints comes first, and then the files, whatever the order of the steps. */
    private void result(Outcome outcome) {
        int before = entries.size();
        outcome.expectations().stream().filter(each -> each.file().isEmpty()).forEach(this::expect);
        if (outcome.expectations().stream().noneMatch(each -> each.check().isOfEnding())) {
            add(Kind.NOTE, "any status");
        } else if (entries.size() == before) {
            add(Kind.NOTE, "status 0");
        }
        Map<Bytes, Expectation> untouched = trial.untouched();
        List<Expectation> ofFiles = outcome.expectations().stream()
                .filter(each -> !each.file().isEmpty())
                .filter(each -> each.check() != Check.FILE_HOLDS || !each.equals(untouched.get(each.file())))
                .toList();
        ofFiles.stream().limit(NumberedWords.SHORTEST).forEach(this::expect);
        if (ofFiles.size() > NumberedWords.SHORTEST) {
            add(Kind.NOTE, "and so on, for " + (ofFiles.size() - NumberedWords.SHORTEST) + " more files");
        }
    }

    private void expect(Expectation expectation) {
        Bytes value = expectation.value();
        switch (expectation.check()) {
            case OUTPUT_IS -> output(value, "no output");
            case UNFOLDED_OUTPUT_IS -> {
                output(value, "no output");
                add(Kind.NOTE, "a backslash and a newline may fold any line");
            }
            case OUTPUT_IS_NOT_EMPTY -> add(Kind.NOTE, "some output");
            case OUTPUT_CONTAINS -> add(Kind.NOTE, "the output contains: " + NotationWriter.line(value));
            case OUTPUT_IS_FOLDED -> add(Kind.NOTE, "the output is folded");
            case FILE_HOLDS -> cat(word(expectation.file()), value);
            case FILE_IS_ABSENT -> add(Kind.NOTE, "there is no file " + word(expectation.file()));
            case UNREAD_INPUT_IS -> {
                add(Kind.NOTE, "the next reader of standard input gets:");
                output(value, "nothing");
            }
            case FAILS_WITH_DIAGNOSTIC -> add(Kind.NOTE, "a diagnostic, and a status other than 0");
            case DIAGNOSTIC_CONTAINS -> add(Kind.NOTE, "standard error contains: " + NotationWriter.line(value));
            case STDERR_IS_EMPTY -> add(Kind.NOTE, "nothing on standard error");
            case STDERR_IS_NOT_EMPTY -> add(Kind.NOTE, "something on standard error");
            case STDERR_IS -> {
                add(Kind.NOTE, "standard error holds:");
                output(value, "nothing");
            }
            case STATUS_IS -> add(Kind.NOTE, "status " + value);
            case ENDS_BY_SIGNAL -> add(Kind.NOTE, "the signal " + value + " ends sed");
            case MODE_IS -> add(Kind.NOTE, word(expectation.file()) + " has the mode " + value);
            case LINKS_TO -> add(Kind.NOTE, word(expectation.file()) + " is a symbolic link to " + word(value));
            case SAME_FILE -> add(Kind.NOTE, word(expectation.file()) + " and " + word(value) + " are the same file");
            case DIFFERENT_FILE ->
                add(Kind.NOTE, word(expectation.file()) + " and " + word(value) + " are different files");
            case SUCCEEDS, NO_OTHER_FILES -> {}
        }
    }

    private void cat(String name, Bytes content) {
        command("cat " + name);
        output(content, "empty");
    }

    private void output(Bytes bytes, String ifNone) {
        if (bytes.isEmpty()) {
            add(Kind.NOTE, ifNone);
        }
        List<Line> lines = ExcerptLines.of(Excerpt.whole(bytes), MOST_LINES);
        for (int at = 0; at < lines.size(); at++) {
            boolean unseen = at == lines.size() - 1 && lines.get(at).pieces().isEmpty();
            entries.add(new Entry(Kind.OUTPUT, unseen ? Line.of("«EMPTY»") : lines.get(at)));
        }
    }

    private void command(String text) {
        Kind kind = Kind.COMMAND;
        for (Line line : ExcerptLines.of(new Excerpt(text + "\n", false), MOST_LINES)) {
            entries.add(new Entry(kind, line));
            kind = Kind.CONTINUED;
        }
    }

    private void add(Kind kind, String text) {
        entries.add(new Entry(kind, Line.of(text)));
    }
}
