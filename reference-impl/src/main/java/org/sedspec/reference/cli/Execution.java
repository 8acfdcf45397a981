package org.sedspec.reference.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.SedGrammar;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.grammar.tree.Script;
import org.sedspec.interpreter.cycle.Observer;
import org.sedspec.interpreter.cycle.Settings;
import org.sedspec.interpreter.dialect.Dialect;
import org.sedspec.interpreter.dialect.Locales;
import org.sedspec.interpreter.io.Directory;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.io.Outputs;
import org.sedspec.interpreter.io.Sources;
import org.sedspec.interpreter.io.StandardStreams;
import org.sedspec.interpreter.regex.RegexLimitException;
import org.sedspec.interpreter.trace.Trace;
import org.sedspec.portability.Finding;
import org.sedspec.portability.Strict;
import org.sedspec.reference.perl.PerlTranslator;

/** One run, from its arguments to its exit status. */
public final class Execution {
    private final RunContext call;
    private final Locales locales;
    private final Encoding encoding;
    private final List<String> words = new ArrayList<>();
    private final CommandLine line;
    private final Dialect dialect;
    private final String program;
    private final Directory directory;
    private final Outputs outputs;
    private final Sources sources;
    private Observer observer = Observer.NONE;
    private Consumer<Finding> listener = finding -> {};
    private ScriptReview review = (options, files, pieces, parsed) -> parsed.script();

    public Execution(RunContext call, StandardStreams streams) {
        this.call = call;
        this.locales = Locales.of(call.environment());
        this.encoding = locales.encoding();
        for (byte[] argument : call.arguments()) {
            words.add(encoding.decode(argument));
        }
        Arguments arguments = Arguments.of(words);
        this.dialect =
                call.s2p() ? Dialect.PSED : CommandLine.dialectOf(arguments).orElse(Dialect.POSIX);
        this.line = dialect.is(Dialect.GNU)
                ? GnuCommandLine.of(words, call.environment())
                : new CommandLine(arguments, dialect, call.environment());
        this.program = call.s2p() ? "s2p" : dialect.program();
        this.directory = new Directory(call.platform(), encoding);
        this.outputs = new Outputs(streams, directory, program);
        this.sources = new Sources(streams, directory, outputs, !dialect.has(Dialect.Choice.DASH_IS_A_FILE));
    }

    public Execution reviewedBy(ScriptReview reviewer) {
        review = reviewer;
        return this;
    }

    /** Performs the run under one more observer, and passes on what {@code --strict} finds. */
    public ExitStatus perform(Observer extra, Consumer<Finding> findings) {
        observer = extra;
        listener = findings;
        return perform();
    }

    public ExitStatus perform() {
        List<Failure> failures = new ArrayList<>();
        ExitStatus status = ExitStatus.SUCCESS;
        try {
            status = obey();
        } catch (Failure failure) {
            failures.add(failure);
        } catch (CancellationException interrupted) {
            failures.add(new Failure(ExitStatus.INTERRUPTED, ""));
        } catch (RegexLimitException limit) {
            failures.add(new Failure(ExitStatus.CANNOT_CONTINUE, String.valueOf(limit.getMessage())));
        } catch (OutOfMemoryError | StackOverflowError exhausted) {
            failures.add(new Failure(ExitStatus.CANNOT_CONTINUE, "out of memory: the script or a line is too large"));
        }
        failures.addAll(outputs.close());
        sources.giveBackUnusedInput();
        return failures.isEmpty() ? status : report(failures);
    }

    private ExitStatus report(List<Failure> failures) {
        if (Thread.currentThread().isInterrupted()) {
            return ExitStatus.INTERRUPTED;
        }
        for (Failure failure : failures) {
            if (!failure.diagnostic().isEmpty()) {
                outputs.inform(program + ": " + failure.diagnostic().stripTrailing() + "\n");
            }
        }
        return failures.get(0).status();
    }

    /** Clauses error.refused-before-input, qnx.version.prints-and-exits: all of the script is parsed first. */
    private ExitStatus obey() {
        line.check();
        Optional<String> notice =
                line.notice(program + " (sedspec) " + call.platform().version());
        if (notice.isPresent()) {
            return print(encoding.encode(notice.get()));
        }
        Strict strict = line.strictProfile()
                .map(profile -> new Strict(profile, words, call.environment(), directory, outputs, listener))
                .orElse(null);
        if (strict != null) {
            strict.checkCall(line.flags(), line.hasScript(), line.inputFiles());
        }
        List<ScriptSource> texts = ScriptFiles.gather(line, sources, encoding);
        ParseResult result = parse(texts, strict);
        if (result instanceof ParseResult.Refused refused) {
            review.refused(refused.error());
            return line.statusOf(refused.error());
        }
        return run(review.review(line.optionNames(), line.inputFiles(), texts, (ParseResult.Parsed) result), strict);
    }

    private ParseResult parse(List<ScriptSource> texts, @Nullable Strict strict) {
        ParseResult result = SedGrammar.parse(texts, line.syntaxes(), encoding, locales.tables());
        if (result instanceof ParseResult.Refused refused) {
            outputs.inform(refused.error().render(program, dialect.wording()));
        } else if (result instanceof ParseResult.Parsed parsed) {
            for (PortabilityNote warning : parsed.warnings()) {
                outputs.diagnose(warning.position() + ": warning: '" + warning.text() + "' is not portable");
            }
        }
        if (strict != null) {
            strict.checkScript(texts, result);
        }
        return result;
    }

    private ExitStatus run(Script script, @Nullable Strict strict) {
        Settings settings = line.settings(script, encoding);
        if (call.s2p()) {
            return translate(script, settings);
        }
        if (line.has("--trace")) {
            observer = observer.andThen(Trace.to(outputs));
        }
        if (strict != null) {
            observer = observer.andThen(strict.observer(script));
        }
        return line.edit(script, settings, sources, outputs, observer);
    }

    /** Clauses s2p.translate.script-not-run, s2p.translate.operands-ignored: no file is read or created. */
    private ExitStatus translate(Script script, Settings settings) {
        return print(PerlTranslator.translate(script, settings));
    }

    private ExitStatus print(byte[] text) {
        outputs.standardOutput().write(text);
        return ExitStatus.SUCCESS;
    }
}
