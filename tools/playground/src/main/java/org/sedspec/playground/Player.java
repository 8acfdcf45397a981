package org.sedspec.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.diagnostic.Wording;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.grammar.tree.Script;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.StandardStreams;
import org.sedspec.lint.LintFinding;
import org.sedspec.lint.Linter;
import org.sedspec.lint.ScriptFiles;
import org.sedspec.lint.command.SedLine;
import org.sedspec.portability.TargetProfile;
import org.sedspec.reference.cli.Execution;
import org.sedspec.reference.cli.RunContext;
import org.sedspec.reference.cli.ScriptReview;

/** Runs the reference and the lint on one request, and gives the answer that play-view.js shows. */
final class Player implements ScriptReview {
    private static final int MOST_FINDINGS = 50;

    private final PlayRequest request;
    private final String[] scriptLines;
    private final List<SyntaxError> errors = new ArrayList<>();

    Player(PlayRequest request) {
        this.request = request;
        this.scriptLines = request.getScript().split("\n", -1);
    }

    Message answer() {
        Limiter limiter = new Limiter();
        Stepper stepper = new Stepper();
        MemoryFiles files = new MemoryFiles(request.files(), limiter::capture, request.getVersion());
        ByteArrayOutputStream stdout = limiter.capture();
        ByteArrayOutputStream stderr = limiter.capture();
        var stdin = new ByteArrayInputStream(request.getInput().getBytes(UTF_8));
        ExitStatus status = new Execution(
                        new RunContext(false, arguments(), request.environment(), files),
                        StandardStreams.piped(stdin, stdout, stderr))
                .reviewedBy(this)
                .perform(limiter.andThen(stepper.observer()), finding -> {});
        byte[] output = stdout.toByteArray();
        return new Message()
                .with("status", status.code())
                .with("stopped", limiter.reason().orElse(""))
                .with("output", new String(output, UTF_8))
                .with("errors", new String(stderr.toByteArray(), UTF_8))
                .with(
                        "files",
                        files.changed().entrySet(),
                        file -> new Message().with("name", file.getKey()).with("text", file.getValue()))
                .with("steps", stepper.frames(), frame -> step(frame, output))
                .with("moreSteps", stepper.isFull())
                .with("findings", findings(), finding -> finding);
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

    private List<Message> findings() {
        Wording wording = request.getDialect().equals("psed") ? Wording.PSED : Wording.POSIX;
        List<Message> findings = new ArrayList<>();
        for (SyntaxError error : errors) {
            findings.add(at(error.position(), "").with("kind", "error").with("message", error.message(wording)));
        }
        TargetProfile.ofProfile(request.getLint())
                .map(target -> new Linter(target, List.of(), ScriptFiles.of(request.files())))
                .ifPresent(linter -> linter.findings(linter.read(request.words())).stream()
                        .filter(finding -> errors.stream()
                                .noneMatch(error -> error.message(wording).equals(finding.message())))
                        .limit(MOST_FINDINGS)
                        .forEach(finding -> findings.add(finding(finding))));
        return findings;
    }

    private Message finding(LintFinding finding) {
        return at(finding.position(), finding.text())
                .with("kind", finding.isError() ? "finding" : "warning")
                .with("message", finding.message())
                .with("clause", finding.ruling().clause())
                .with("advice", finding.suggestion().advice())
                .with("rewrite", finding.preview().orElse(""));
    }

    private Message step(Stepper.Frame frame, byte[] output) {
        Message place = frame.command == null ? new Message() : at(frame.command.position(), frame.command.text());
        return place.with("command", frame.title)
                .with("isCommand", frame.command != null)
                .with(
                        "events",
                        frame.remarks,
                        remark -> new Message().with("words", remark.words()).with("clause", remark.clause()))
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
