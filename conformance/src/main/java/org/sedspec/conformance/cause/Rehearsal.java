package org.sedspec.conformance.cause;

import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.sedspec.conformance.JavaSed;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.InProcessSubject;
import org.sedspec.conformance.subject.Reply;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.Workspace;
import org.sedspec.features.Scenario;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.shell.ShellLine;
import org.sedspec.features.steps.Call;
import org.sedspec.features.steps.Trial;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.source.ScriptSource;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.Script;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.Observer;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.io.StandardStreams;
import org.sedspec.interpreter.platform.Confined;
import org.sedspec.interpreter.platform.Disk;
import org.sedspec.interpreter.trace.Narrator;
import org.sedspec.reference.cli.Execution;
import org.sedspec.reference.cli.RunContext;
import org.sedspec.reference.cli.ScriptReview;
import org.sedspec.reports.results.Excerpt;

/**
 * Runs scenarios on the reference to learn what they use. A scenario may be a user's, so each run is confined to a
 * scratch directory, starts no program, and stops at a count of steps or, failing that, a time-out.
 */
final class Rehearsal implements AutoCloseable {

    static final Clue UNFINISHED = Clue.setting("where the reference does not finish");

    private static final Duration TIMEOUT = Duration.ofSeconds(5);
    private static final int MOST_STEPS = 2000;
    private static final int LARGEST_SPACE = 1 << 16;
    private static final int MOST_HUNCHES = 40;

    private final String dialect;
    private final Workspace workspace = Workspace.open(TIMEOUT);

    Rehearsal(String dialect) {
        this.dialect = dialect;
    }

    /** All that is true of the scenario, in order. */
    List<Clue> clues(Scenario scenario) {
        Set<Clue> seen = ConcurrentHashMap.newKeySet();
        Trial trial = scenario.trial();
        Reading reading = new Reading(trial, seen);
        ScriptReview review = new ScriptReview() {
            @Override
            public Script review(
                    List<String> options, List<String> files, List<ScriptSource> pieces, ParseResult.Parsed parsed) {
                List<String> own = options.stream()
                        .filter(name -> !name.equals("--dialect"))
                        .toList();
                reading.commandLine(arguments(trial), own, files, pieces);
                reading.script(pieces, parsed, own.contains("-E"));
                return parsed.script();
            }

            @Override
            public void refused(SyntaxError error) {
                reading.refusal(error);
            }
        };
        Observer trace = Narrator.telling((depth, clause, words) -> seen.add(new Clue(Clue.Kind.CITED, clause)));
        boolean finished = run(trial, arguments(trial), false, review, new Happenings(seen).andThen(trace))
                .exited();
        Set<Clue> clues = new TreeSet<>(finished ? seen : Set.of(UNFINISHED));
        new Reading(trial, clues).options(arguments(trial));
        Givens.collect(scenario, clues);
        return List.copyOf(clues);
    }

    /** Those hunches about the wanted constructs under which the reference prints {@code output}, as it otherwise does not. */
    List<Hunch> hunches(Trial trial, Excerpt output, Predicate<String> wanted) {
        List<Bytes> arguments = arguments(trial);
        Set<Hunch> possible = ConcurrentHashMap.newKeySet();
        Predicate<Reply> alike =
                reply -> reply.exited() && Excerpt.of(reply.stdout()).equals(output);
        if (alike.test(run(trial, arguments, false, script -> {
            possible.addAll(Hunch.about(script).stream().limit(MOST_HUNCHES).toList());
            return script;
        }))) {
            return List.of();
        }
        List<Hunch> confirmed = new ArrayList<>();
        for (Hunch hunch : possible) {
            if (wanted.test(hunch.construct()) && alike.test(run(trial, arguments, false, hunch::misread))) {
                confirmed.add(hunch);
            }
        }
        for (Bytes argument : new LinkedHashSet<>(arguments.subList(0, Math.min(arguments.size(), MOST_HUNCHES)))) {
            String option = Reading.ofOption(argument.latin1());
            if (argument.latin1().matches("-[^ef-]|--[a-z-]+") && wanted.test(option)) {
                List<Bytes> others = arguments.stream()
                        .filter(word -> !word.equals(argument))
                        .toList();
                if (alike.test(run(trial, others, false, script -> script))) {
                    confirmed.add(Hunch.ignoring(option));
                }
            }
        }
        if (trial.needsUtf8Locale()
                && wanted.test(Hunch.BYTEWISE.construct())
                && alike.test(run(trial, arguments, true, script -> script))) {
            confirmed.add(Hunch.BYTEWISE);
        }
        return confirmed.stream().sorted(Comparator.comparing(Hunch::clue)).toList();
    }

    /** A translated program does what its script would do on the program's own arguments. */
    private static List<Bytes> arguments(Trial trial) {
        List<Bytes> arguments =
                new ArrayList<>(trial.translation().map(Call::arguments).orElse(List.of()));
        arguments.addAll(trial.call().arguments());
        return arguments;
    }

    private Reply run(Trial trial, List<Bytes> arguments, boolean bytewise, UnaryOperator<Script> change) {
        return run(
                trial,
                arguments,
                bytewise,
                (options, files, pieces, parsed) -> change.apply(parsed.script()),
                Observer.NONE);
    }

    /** Of the trial, only its plain files, its input and its variables are kept: no link could lead out of the directory. */
    private Reply run(Trial trial, List<Bytes> arguments, boolean bytewise, ScriptReview review, Observer observer) {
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
                .perform(new Curfew().andThen(observer), finding -> {})
                .code();
        LocalExecutor executor =
                new LocalExecutor(new InProcessSubject(sed, sed, ShellLine.Commands.PLAIN), workspace, Host.current());
        return executor.run(new Trial(
                        trial.directories(), trial.files(), trial.input(), false, 0, false, Optional.empty(), call))
                .reply();
    }

    @Override
    public void close() {
        workspace.close();
    }

    /** Ends a long run at the same step every time. */
    private static final class Curfew extends FollowingObserver {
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
