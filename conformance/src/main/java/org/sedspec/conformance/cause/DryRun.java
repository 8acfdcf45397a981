package org.sedspec.conformance.cause;

import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sedspec.conformance.JavaSed;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.InProcessSubject;
import org.sedspec.conformance.subject.Reply;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.Observation;
import org.sedspec.conformance.trial.Workspace;
import org.sedspec.features.Scenario;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.features.steps.Call;
import org.sedspec.features.steps.Trial;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.tree.Command;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.Observer;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.io.StandardStreams;
import org.sedspec.interpreter.platform.Confined;
import org.sedspec.interpreter.platform.Disk;
import org.sedspec.reference.cli.Execution;
import org.sedspec.reference.cli.RunContext;
import org.sedspec.reference.cli.ScriptReview;
import org.sedspec.reports.results.Excerpt;

/**
 * Gives scenarios to the reference, to learn their clues and to try misreadings. A scenario may be a user's, so each run
 * is confined to a scratch directory, starts no program, and stops at a count of steps or, failing that, a time-out.
 */
final class DryRun implements AutoCloseable {

    static final Clue UNFINISHED = new Clue.Setting("where the reference does not finish");

    static final Clue WHOLE_CHARACTER = new Clue.Event("a multibyte character that must be taken whole");

    private static final ScriptReview UNCHANGED = (options, files, pieces, parsed) -> parsed.script();
    private static final Duration TIMEOUT = Duration.ofSeconds(5);
    private static final int MOST_STEPS = 2000;
    private static final int LARGEST_SPACE = 1 << 16;

    /** A longer script has too many misreadings to try. */
    private static final int LONGEST_MISREAD = 400;

    private final String dialect;
    private final Workspace workspace = Workspace.open(TIMEOUT);

    DryRun(String dialect) {
        this.dialect = dialect;
    }

    /** All the clues of the scenario but its clause, in order. */
    List<Clue> clues(Scenario scenario) {
        Set<Clue> clues = clues(scenario.trial());
        clues.addAll(StepClues.of(scenario));
        return clues.stream().sorted(Clue.ORDER).toList();
    }

    /** The clues of a trial's command line, script and bytes, and of what the script does. */
    Set<Clue> clues(Trial trial) {
        RunClues events = new RunClues();
        CommandLineClues commandLine = new CommandLineClues(trial, arguments(trial), events::parsed);
        Observation seen = observe(trial, arguments(trial), false, commandLine, events);
        Set<Clue> clues = new HashSet<>(StepClues.ofLocale(trial));
        if (!seen.reply().exited()) {
            clues.add(UNFINISHED);
            return clues;
        }
        clues.addAll(commandLine.found());
        clues.addAll(events.found());
        if (clues.contains(Misreading.BYTEWISE.construct())) {
            Observation bytewise = observe(trial, arguments(trial), true, UNCHANGED, Observer.NONE);
            if (!bytewise.reply().stdout().equals(seen.reply().stdout())
                    || !bytewise.files().equals(seen.files())) {
                clues.add(WHOLE_CHARACTER);
            }
        }
        return clues;
    }

    /** Those of the wanted misreadings that make the reference print {@code output}, as it otherwise does not. */
    List<Misreading> misreadings(Trial trial, Excerpt output, Predicate<Misreading> wanted) {
        List<Bytes> arguments = arguments(trial);
        Predicate<Reply> fits =
                reply -> reply.exited() && Excerpt.of(reply.stdout()).equals(output);
        AtomicReference<ParseResult.@Nullable Parsed> original = new AtomicReference<>();
        if (fits.test(run(trial, arguments, false, (options, files, pieces, parsed) -> {
            original.set(parsed);
            return parsed.script();
        }))) {
            return List.of();
        }
        List<Misreading> found = new ArrayList<>();
        ParseResult.Parsed script = original.get();
        if (script != null && script.outline().text().length() <= LONGEST_MISREAD) {
            Map<String, Boolean> tried = new HashMap<>();
            Predicate<String> fitsScript = text -> script.input().parseInstead(text) instanceof ParseResult.Parsed other
                    && fits.test(run(trial, arguments, false, (options, files, pieces, parsed) -> other.script()));
            Misreading.of(script.outline()).forEach((misreading, text) -> {
                if (wanted.test(misreading) && tried.computeIfAbsent(text, fitsScript::test)) {
                    found.add(misreading);
                }
            });
        }
        for (Bytes argument : new LinkedHashSet<>(arguments)) {
            Misreading ignored =
                    new Misreading(new Construct(Construct.Kind.OPTION, argument.latin1()), Misreading.Mistake.IGNORED);
            if (wanted.test(ignored) && argument.latin1().matches("-[^ef-]|--[a-z-]+")) {
                List<Bytes> others = new ArrayList<>(arguments);
                others.removeIf(argument::equals);
                if (fits.test(run(trial, others, false, UNCHANGED))) {
                    found.add(ignored);
                }
            }
        }
        if (trial.needsUtf8Locale()
                && wanted.test(Misreading.BYTEWISE)
                && fits.test(run(trial, arguments, true, UNCHANGED))) {
            found.add(Misreading.BYTEWISE);
        }
        return found;
    }

    /** A translated program does what its script would do on the program's own arguments. */
    private static List<Bytes> arguments(Trial trial) {
        List<Bytes> arguments =
                new ArrayList<>(trial.translation().map(Call::arguments).orElse(List.of()));
        arguments.addAll(trial.call().arguments());
        return arguments;
    }

    private Reply run(Trial trial, List<Bytes> arguments, boolean bytewise, ScriptReview review) {
        return observe(trial, arguments, bytewise, review, Observer.NONE).reply();
    }

    /** Of the trial, only its plain files, its input and its variables are kept: no link could lead out of the directory. */
    private Observation observe(
            Trial trial, List<Bytes> arguments, boolean bytewise, ScriptReview review, Observer observer) {
        List<Bytes> words = new ArrayList<>(List.of(Bytes.utf8("--dialect"), Bytes.utf8(dialect)));
        words.addAll(arguments);
        SortedMap<String, Call.Value> variables =
                new TreeMap<>(trial.translation().orElse(trial.call()).variables());
        if (bytewise) {
            variables.put("LC_ALL", Call.Value.of(Bytes.utf8("C")));
        }
        Call call = new Call(Call.Program.SED, words, variables);
        JavaSed sed = start -> new Execution(
                        new RunContext(
                                false,
                                start.arguments(),
                                start.environment(),
                                new Confined(new Disk(start.directory()))),
                        StandardStreams.piped(start.input(), start.output(), OutputStream.nullOutputStream()))
                .reviewedBy(review)
                .perform(new StepLimit().andThen(observer), finding -> {})
                .code();
        LocalExecutor executor =
                new LocalExecutor(new InProcessSubject(sed, sed, ShellLine.Commands.PLAIN), workspace, Host.current());
        return executor.run(
                new Trial(trial.directories(), trial.files(), trial.input(), false, 0, false, Optional.empty(), call));
    }

    @Override
    public void close() {
        workspace.close();
    }

    /** Ends a long run at the same step every time, so that the causes do not depend on the machine's speed. */
    private static final class StepLimit extends FollowingObserver {
        private int steps;

        @Override
        public void reached(Command command) {
            if (++steps > MOST_STEPS
                    || state().patternSpace().length() + state().holdSpace().length() > LARGEST_SPACE) {
                throw new Failure(ExitStatus.CANNOT_CONTINUE, "");
            }
        }
    }
}
