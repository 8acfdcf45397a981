package org.sedspec.conformance.cause;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.sedspec.conformance.JavaSed;
import org.sedspec.conformance.judge.Judge;
import org.sedspec.conformance.run.Selection;
import org.sedspec.conformance.subject.Host;
import org.sedspec.conformance.subject.InProcessSubject;
import org.sedspec.conformance.trial.LocalExecutor;
import org.sedspec.conformance.trial.Workspace;
import org.sedspec.features.Level;
import org.sedspec.features.Profile;
import org.sedspec.features.Scenario;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.tree.Command;
import org.sedspec.grammar.tree.Script;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.Next;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.io.StandardStreams;
import org.sedspec.interpreter.platform.Confined;
import org.sedspec.interpreter.platform.Disk;
import org.sedspec.reference.cli.Execution;
import org.sedspec.reference.cli.RunContext;
import org.sedspec.reports.results.ScenarioResult;

/** The reference, with some flaws. */
record FlawedSed(String dialect, List<Flaw> flaws) implements JavaSed {

    private static final Workspace WORKSPACE = Workspace.open(Duration.ofSeconds(60));
    private static final int MOST_STEPS = 50_000;

    static FlawedSed with(Profile profile, Collection<String> names) {
        return new FlawedSed(profile.dialect(), names.stream().map(Flaws::named).toList());
    }

    /** Empty for an open scenario, and for one that cannot run in process. */
    Optional<ScenarioResult> judge(Selection.Item item) {
        LocalExecutor executor = new LocalExecutor(InProcessSubject.of(this), WORKSPACE, Host.current());
        Scenario scenario = item.scenario();
        if (item.level() == Level.OPEN || executor.obstacle(scenario).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(new Judge(executor, scenario, item.level())
                .verdict(scenario.trial(), scenario.outcomes(), executor.run(scenario.trial())));
    }

    private <T extends Flaw> List<T> all(Class<T> kind) {
        return flaws.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private <T extends Flaw, V> V changed(V value, Class<T> kind, Function<T, UnaryOperator<V>> change) {
        V result = value;
        for (T flaw : all(kind)) {
            result = change.apply(flaw).apply(result);
        }
        return result;
    }

    @Override
    public int run(Invocation call) throws IOException {
        List<String> words = new ArrayList<>(List.of("--dialect", dialect));
        List<String> given =
                call.arguments().stream().map(word -> Bytes.of(word).latin1()).toList();
        words.addAll(changed(given, Flaw.InArguments.class, Flaw.InArguments::change));
        Map<String, String> environment = new HashMap<>(call.environment());
        all(Flaw.InLocale.class).forEach(flaw -> environment.put("LC_ALL", "C"));
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        OutputStream stdout = all(Flaw.InOutput.class).isEmpty() ? call.output() : output;
        StandardStreams streams = call.seekableInput()
                .map(channel -> StandardStreams.seekable(channel, stdout, errors))
                .orElse(StandardStreams.piped(call.input(), stdout, errors));
        if (!all(Flaw.InInput.class).isEmpty() && call.seekableInput().isEmpty()) {
            String input =
                    changed(Bytes.of(call.input().readAllBytes()).latin1(), Flaw.InInput.class, Flaw.InInput::change);
            streams = StandardStreams.piped(
                    new ByteArrayInputStream(Bytes.fromLatin1(input).toArray()), stdout, errors);
        }
        List<byte[]> arguments =
                words.stream().map(word -> Bytes.fromLatin1(word).toArray()).toList();
        int status = new Execution(
                        new RunContext(false, arguments, environment, new Confined(new Disk(call.directory()))),
                        streams)
                .reviewedBy((options, files, pieces, parsed) -> review(options, parsed))
                .perform(new StateChanger(), finding -> {})
                .code();
        call.errors()
                .write(Bytes.fromLatin1(changed(
                                Bytes.of(errors.toByteArray()).latin1(), Flaw.InErrors.class, Flaw.InErrors::change))
                        .toArray());
        try {
            call.output()
                    .write(Bytes.fromLatin1(changed(
                                    Bytes.of(output.toByteArray()).latin1(),
                                    Flaw.InOutput.class,
                                    Flaw.InOutput::change))
                            .toArray());
        } catch (IOException full) {
            call.errors().write("sed: cannot write\n".getBytes(StandardCharsets.UTF_8));
            status = 4;
        }
        return changed(status, Flaw.InStatus.class, Flaw.InStatus::change);
    }

    private Script review(List<String> options, ParseResult.Parsed parsed) {
        Script script = parsed.script();
        for (Flaw.InOption flaw : all(Flaw.InOption.class)) {
            if (options.contains(flaw.refused())) {
                throw new Failure(ExitStatus.BAD_SCRIPT_OR_USAGE, "invalid option -- '" + flaw.refused() + "'");
            }
        }
        Nodes.each(
                script,
                node -> all(Flaw.Lacks.class).forEach(flaw -> {
                    if (flaw.node().test(node)) {
                        throw new Failure(ExitStatus.BAD_SCRIPT_OR_USAGE, flaw.diagnostic());
                    }
                }));
        for (Flaw.LacksSpelling flaw : all(Flaw.LacksSpelling.class)) {
            if (parsed.outline().root().all().anyMatch(flaw.span())) {
                throw new Failure(ExitStatus.BAD_SCRIPT_OR_USAGE, flaw.diagnostic());
            }
        }
        Script result = script;
        for (Flaw.InTree flaw : all(Flaw.InTree.class)) {
            result = Nodes.rebuild(result, node -> flaw.change().apply(node));
        }
        return result;
    }

    private final class StateChanger extends FollowingObserver {
        private final List<Flaw.InState> changes = all(Flaw.InState.class);
        private int steps;

        @Override
        public void lineRead(int kept) {
            changes.stream()
                    .filter(flaw -> flaw.verb().isEmpty())
                    .forEach(flaw -> flaw.change().accept(state()));
        }

        @Override
        public void applying(Command command) {
            steps += 10 + (state().patternSpace().length() + state().holdSpace().length()) / 10;
            if (steps > MOST_STEPS) {
                throw new IllegalStateException("a loop, cut short to save the test's time");
            }
            changeState(command, false);
        }

        @Override
        public void applied(Command command, Next next) {
            changeState(command, true);
        }

        private void changeState(Command command, boolean after) {
            for (Flaw.InState flaw : changes) {
                if (flaw.after() == after && Flaws.is(command, flaw.verb())) {
                    flaw.change().accept(state());
                }
            }
        }
    }
}
