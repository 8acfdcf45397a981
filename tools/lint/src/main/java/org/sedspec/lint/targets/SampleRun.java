package org.sedspec.lint.targets;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.Script;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.dialect.Dialect;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.io.StandardStreams;
import org.sedspec.interpreter.platform.Platform;
import org.sedspec.lint.rewrite.Rewrite;
import org.sedspec.reference.cli.Execution;
import org.sedspec.reference.cli.RunContext;
import org.sedspec.reference.cli.ScriptReview;

/** Runs a dialect of the reference on an input that was made up. Its files are in memory, and it starts no program. */
final class SampleRun extends FollowingObserver implements Platform, ScriptReview {
    private static final int MOST_COMMANDS = 2000;
    private static final int LARGEST_SPACE = 4096;

    private final Map<String, byte[]> given = new TreeMap<>();
    private final Map<String, ByteArrayOutputStream> written = new TreeMap<>();
    private @Nullable Script script;
    private @Nullable SyntaxError error;
    private int commands;

    /**
     * @param files the content of each file that it wrote
     * @param script empty if it refused the options or the script
     * @param cutShort whether it was stopped, so that its output means nothing
     */
    record Result(
            int status,
            String output,
            String complaint,
            Map<String, String> files,
            Optional<Script> script,
            Optional<SyntaxError> error,
            boolean cutShort) {
        boolean failed() {
            return status != 0 && !complaint.isEmpty();
        }

        boolean differsFrom(Result other) {
            return !cutShort
                    && !other.cutShort
                    && (failed() != other.failed() || !output.equals(other.output) || !files.equals(other.files));
        }
    }

    private SampleRun() {}

    /** Standard input and each of the files hold the input. */
    static Result of(Dialect dialect, SedCall call, List<String> files, String input) {
        SampleRun run = new SampleRun();
        call.scripts().forEach((name, text) -> run.given.put(name, Encoding.UTF_8.encode(text)));
        files.forEach(name -> run.given.put(name, Encoding.UTF_8.encode(input)));
        List<String> words = new ArrayList<>(List.of("--dialect", dialect.name()));
        words.addAll(call.words());
        Map<String, String> environment = Map.of("LC_ALL", call.inCLocale() ? "C" : "C.UTF-8");
        RunContext context =
                new RunContext(false, words.stream().map(Encoding.UTF_8::encode).toList(), environment, run);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        InputStream in =
                new ByteArrayInputStream(Encoding.UTF_8.encode(call.scripts().getOrDefault("-", input)));
        ExitStatus status = new Execution(context, StandardStreams.piped(in, out, err))
                .reviewedBy(run)
                .perform(run, finding -> {});
        Map<String, String> changed = new TreeMap<>();
        run.written.forEach((name, content) -> changed.put(name, text(content.toByteArray())));
        return new Result(
                status.code(),
                text(out.toByteArray()),
                text(err.toByteArray()),
                changed,
                Optional.ofNullable(run.script),
                Optional.ofNullable(run.error),
                run.commands > MOST_COMMANDS);
    }

    @Override
    public Script review(
            List<String> options, List<String> files, List<ScriptSource> pieces, ParseResult.Parsed parsed) {
        script = parsed.script();
        return parsed.script();
    }

    @Override
    public void refused(SyntaxError refusal) {
        error = refusal;
    }

    @Override
    public void reached(Command command) {
        super.reached(command);
        boolean large =
                Math.max(state().patternSpace().length(), state().holdSpace().length()) > LARGEST_SPACE;
        commands += large ? MOST_COMMANDS + 1 : 1;
        if (commands > MOST_COMMANDS) {
            throw new Failure(ExitStatus.CANNOT_CONTINUE, "");
        }
    }

    @Override
    public InputStream open(byte[] name) throws IOException {
        byte[] content = given.get(text(name));
        if (content == null) {
            throw new NoSuchFileException(text(name));
        }
        return new ByteArrayInputStream(content);
    }

    @Override
    public OutputStream create(byte[] name) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        written.put(text(name), content);
        return content;
    }

    @Override
    public Kind kind(byte[] name) {
        return given.containsKey(text(name)) ? Kind.REGULAR : Kind.MISSING;
    }

    @Override
    public Optional<Object> identity(byte[] name) {
        return kind(name) == Kind.MISSING ? Optional.empty() : Optional.of(text(name));
    }

    @Override
    public Rewrite rewrite(byte[] name) {
        ByteArrayOutputStream draft = new ByteArrayOutputStream();
        return new Rewrite() {
            @Override
            public OutputStream stream() {
                return draft;
            }

            @Override
            public void keepOriginalAs(byte[] backup) throws IOException {
                open(name).transferTo(create(backup));
            }

            @Override
            public void commit() {
                written.put(text(name), draft);
            }

            @Override
            public void abandon() {}
        };
    }

    private static String text(byte[] bytes) {
        return Encoding.UTF_8.decode(bytes);
    }
}
