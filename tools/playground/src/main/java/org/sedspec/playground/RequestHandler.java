package org.sedspec.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.grammar.tree.Script;
import org.sedspec.interpreter.Dialects;
import org.sedspec.interpreter.dialect.Diagnostics;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.StandardStreams;
import org.sedspec.lint.LintFinding;
import org.sedspec.lint.Linter;
import org.sedspec.lint.RewrittenCommand;
import org.sedspec.lint.ScriptFiles;
import org.sedspec.lint.command.SedLine;
import org.sedspec.lint.targets.Judgement;
import org.sedspec.portability.TargetProfile;
import org.sedspec.reference.cli.Execution;
import org.sedspec.reference.cli.RunContext;
import org.sedspec.reference.cli.ScriptReview;

/** Runs the reference and the lint on one request, and gives the answer that play-view.js shows. */
final class RequestHandler implements ScriptReview {
    private static final int MOST_FINDINGS = 50;

    private final PlayRequest request;
    private final String[] scriptLines;
    private final List<SyntaxError> errors = new ArrayList<>();

    RequestHandler(PlayRequest request) {
        this.request = request;
        this.scriptLines = request.getScript().split("\n", -1);
    }

    Message answer() {
        RunLimits limits = new RunLimits();
        StepRecorder recorder = new StepRecorder();
        MemoryFiles files = new MemoryFiles(request.files(), limits::capture, request.getVersion());
        ByteArrayOutputStream stdout = limits.capture();
        ByteArrayOutputStream stderr = limits.capture();
        var stdin = new ByteArrayInputStream(request.getInput().getBytes(UTF_8));
        ExitStatus status = new Execution(
                        new RunContext(false, arguments(), request.environment(), files),
                        StandardStreams.piped(stdin, stdout, stderr))
                .reviewedBy(this)
                .perform(limits.andThen(recorder.observer()), finding -> {});
        byte[] output = stdout.toByteArray();
        return withFindings(new Message())
                .with("status", status.code())
                .with("stopped", limits.reason().orElse(""))
                .with("output", new String(output, UTF_8))
                .with("errors", new String(stderr.toByteArray(), UTF_8))
                .with(
                        "files",
                        files.changed().entrySet(),
                        file -> new Message().with("name", file.getKey()).with("text", file.getValue()))
                .with("steps", recorder.frames(), frame -> step(frame, output))
                .with("moreSteps", recorder.isFull());
    }

    private List<byte[]> arguments() {
        List<String> words = new ArrayList<>(List.of("--dialect", request.getDialect()));
        words.addAll(request.words());
        return words.stream().map(word -> word.getBytes(UTF_8)).toList();
    }

    @Override
    public Script review(
            List<String> options, List<String> files, List<ScriptSource> pieces, ParseResult.Parsed parsed) {
        return parsed.script();
    }

    @Override
    public void refused(SyntaxError error) {
        errors.add(error);
    }

    /** The dialect's own syntax error comes first, and the lint does not repeat it. */
    private Message withFindings(Message answer) {
        Diagnostics diagnostics =
                Dialects.named(request.getDialect()).orElse(Dialects.POSIX).diagnostics();
        List<Message> shown = new ArrayList<>();
        for (SyntaxError error : errors) {
            String message = diagnostics.message(error)
                    + error.hint().map(cause -> "; " + cause).orElse("");
            shown.add(at(error.position(), "").with("kind", "error").with("message", message));
        }
        TargetProfile.ofProfile(request.getLint()).ifPresent(target -> {
            Linter linter = new Linter(target, List.of(), ScriptFiles.of(request.files()));
            SedLine line = linter.read(request.words());
            List<LintFinding> findings =
                    linter.findings(line).stream().filter(this::addsToTheError).toList();
            findings.stream().limit(MOST_FINDINGS).forEach(finding -> shown.add(finding(finding)));
            answer.with("moreFindings", Math.max(0, findings.size() - MOST_FINDINGS));
            if (findings.size() <= MOST_FINDINGS) {
                linter.rewrite(line)
                        .ifPresent(rewritten -> addRewritten(answer, line, linter.read(rewritten.words()), rewritten));
            }
        });
        if (request.getLint().contains(",")) {
            TargetFindings targets = new TargetFindings(request);
            Judgement judgement = targets.judge();
            judgement.findings().stream()
                    .limit(MOST_FINDINGS)
                    .map(targets::message)
                    .forEach(shown::add);
            answer.with("moreFindings", Math.max(0, judgement.findings().size() - MOST_FINDINGS))
                    .with("partlyJudged", judgement.coverage() != Judgement.Coverage.WHOLE);
        }
        return answer.with("findings", shown, finding -> finding);
    }

    private boolean addsToTheError(LintFinding finding) {
        return !finding.isSyntaxError()
                || !finding.suggestion().advice().isEmpty()
                || errors.stream().noneMatch(error -> error.position().equals(finding.position()));
    }

    /** The script alone is enough if it is all in the page's field, and nothing else has changed. */
    private static void addRewritten(Message answer, SedLine before, SedLine after, RewrittenCommand rewritten) {
        boolean scriptAlone = after.script().size() == 1
                && !after.hasScriptFile()
                && before.withScript(after.script()).shell().equals(rewritten.shell())
                && !before.script().equals(after.script());
        answer.with("rewrittenCommand", rewritten.shell())
                .with("rewrittenScript", scriptAlone ? after.script().get(0).text() : "")
                .with("changesBehaviour", rewritten.changesBehaviour());
    }

    private Message finding(LintFinding finding) {
        return at(finding.position(), finding.text())
                .with("kind", finding.isError() ? "finding" : "warning")
                .with("message", finding.message())
                .with("clause", finding.ruling().clause())
                .with("advice", finding.suggestion().advice())
                .with("rewrite", finding.preview().orElse(""));
    }

    private Message step(StepRecorder.Frame frame, byte[] output) {
        Message place = frame.command == null ? new Message() : at(frame.command.position(), frame.command.text());
        return place.with("command", frame.title)
                .with("isCommand", frame.command != null)
                .with(
                        "events",
                        frame.events,
                        event -> new Message().with("words", event.words()).with("clause", event.clause()))
                .with("patternSpace", frame.patternSpace)
                .with("holdSpace", frame.holdSpace)
                .with("written", frame.written(output));
    }

    /** A place in an option or in a script file has no line in the page's script field. */
    private Message at(Position position, String text) {
        boolean inField = !position.source().equals(SedLine.SOURCE)
                && position.line() <= scriptLines.length
                && scriptLines[position.line() - 1].equals(position.lineText());
        return new Message()
                .with("line", inField ? position.line() : 0)
                .with("column", position.column())
                .with("length", text.codePointCount(0, text.length()));
    }
}
