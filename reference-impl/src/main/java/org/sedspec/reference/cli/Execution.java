package org.sedspec.reference.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.SedGrammar;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.grammar.tree.Script;
import org.sedspec.interpreter.Dialects;
import org.sedspec.interpreter.cycle.Observer;
import org.sedspec.interpreter.cycle.Settings;
import org.sedspec.interpreter.dialect.CommandLine;
import org.sedspec.interpreter.dialect.Diagnostics;
import org.sedspec.interpreter.dialect.Dialect;
import org.sedspec.interpreter.dialect.Job;
import org.sedspec.interpreter.io.Directory;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.io.Outputs;
import org.sedspec.interpreter.io.Sources;
import org.sedspec.interpreter.io.StandardStreams;
import org.sedspec.interpreter.locale.Locales;
import org.sedspec.interpreter.options.Arguments;
import org.sedspec.interpreter.regex.RegexLimitException;
import org.sedspec.interpreter.trace.Trace;
import org.sedspec.portability.Finding;
import org.sedspec.portability.Strict;
import org.sedspec.portability.TargetProfile;
import org.sedspec.portability.detect.Invocation;
import org.sedspec.reference.perl.PerlTranslator;

/** One run, from its arguments to its exit status. */
public final class Execution {
    private final RunContext call;
    private final Locales locales;
    private final Encoding encoding;
    private final List<String> words = new ArrayList<>();
    private final CommandLine line;
    private final Dialect dialect;
    private final Diagnostics diagnostics;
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
        this.dialect = call.s2p() ? Dialects.PSED : dialectOf(words);
        this.line = dialect.read(words, call.environment());
        this.diagnostics = dialect.diagnostics();
        this.program = call.s2p() ? "s2p" : diagnostics.program();
        this.directory = new Directory(call.platform(), encoding);
        this.outputs = new Outputs(streams, directory, program);
        this.sources = new Sources(streams, directory, outputs, dialect.dashIsStandardInput());
    }

    /** No dialect is known yet, so {@code --dialect} is looked for by POSIX's rules: before the first operand. */
    private static Dialect dialectOf(List<String> words) {
        return Dialects.named(Dialects.POSIX.options().parse(words).lastValue("--dialect"))
                .orElse(Dialects.POSIX);
    }

    public Dialect dialect() {
        return dialect;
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
            status = execute();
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
        return diagnostics.statusOf(failures.isEmpty() ? status : report(failures));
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

    /** Clause error.refused-before-input: all of the script is parsed first. */
    private ExitStatus execute() {
        Usage.check(line, dialect);
        if (line.has("--help")) {
            return print(encoding.encode(dialect.help().orElseGet(Usage::help)));
        }
        if (line.has("--version")) {
            return print(encoding.encode(
                    dialect.version(program + " (sedspec) " + call.platform().version()) + "\n"));
        }
        Strict strict = line.arguments()
                .last("--strict")
                .map(option -> Usage.strictProfile(dialect, option))
                .map(id -> TargetProfile.ofProfile(id)
                        .orElseThrow(() -> Diagnostics.usageError("--strict has no checks for the " + id + " profile")))
                .map(profile -> new Strict(
                        profile,
                        new Invocation(words, line.inputFiles(), call.environment()),
                        directory,
                        outputs,
                        listener))
                .orElse(null);
        if (strict != null) {
            strict.checkCall(flags(), line.hasScript());
        }
        List<ScriptSource> texts = ScriptFiles.gather(dialect.scriptPieces(line), diagnostics, sources, encoding);
        ParseResult result = parse(texts, strict);
        if (result instanceof ParseResult.Refused refused) {
            review.refused(refused.error());
            dialect.refused(refused, line, outputs);
            return diagnostics.statusOf(refused.error());
        }
        ParseResult.Parsed parsed = (ParseResult.Parsed) result;
        return run(
                texts,
                review.review(line.optionNames(), line.inputFiles(), texts, parsed),
                strict == null ? Observer.NONE : strict.observer(parsed));
    }

    /** The one-letter options that have no argument, in the order given and with any repeats. */
    private List<String> flags() {
        return line.arguments().options().stream()
                .filter(option -> option.name().length() == 2 && option.value().isEmpty())
                .map(Arguments.Given::name)
                .toList();
    }

    private ParseResult parse(List<ScriptSource> texts, @Nullable Strict strict) {
        ParseResult result = SedGrammar.parse(texts, dialect.syntaxes(line), encoding, locales.tables());
        if (result instanceof ParseResult.Refused refused) {
            outputs.inform(diagnostics.render(refused.error(), texts, encoding, program));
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

    private ExitStatus run(List<ScriptSource> texts, Script script, Observer strictChecks) {
        Settings settings = dialect.settings(line, script, encoding);
        if (call.s2p()) {
            return translate(script, settings);
        }
        if (line.has("--trace")) {
            observer = observer.andThen(Trace.to(outputs));
        }
        return dialect.edit(new Job(line, texts, script, settings, sources, outputs, observer.andThen(strictChecks)));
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
