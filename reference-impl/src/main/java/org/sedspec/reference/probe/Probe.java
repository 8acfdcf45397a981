package org.sedspec.reference.probe;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sedspec.grammar.tree.Command;
import org.sedspec.interpreter.cycle.FollowingObserver;
import org.sedspec.interpreter.cycle.Observer;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.io.StandardStreams;
import org.sedspec.interpreter.trace.Narrator;
import org.sedspec.portability.Finding;
import org.sedspec.reference.cli.Execution;
import org.sedspec.reference.cli.RunContext;

/** Runs the reference in this process on a budget, and reports what the run relied on. Any thread may call it. */
public final class Probe extends FollowingObserver {
    private final Budget budget;
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private long steps;
    private boolean folded;

    private Probe(Budget budget) {
        this.budget = budget;
    }

    /** The call's arguments choose the profile with {@code --dialect} and {@code --strict}, as on a command line. */
    public static ProbeResult run(RunContext call, byte[] input, Budget budget) {
        return run(call, input, budget, Observer.NONE);
    }

    /** The same, under one more observer. */
    public static ProbeResult run(RunContext call, byte[] input, Budget budget, Observer extra) {
        Probe probe = new Probe(budget);
        Set<String> clauses = new LinkedHashSet<>();
        List<Finding> findings = new ArrayList<>();
        var streams =
                StandardStreams.piped(new ByteArrayInputStream(input), probe.output, OutputStream.nullOutputStream());
        Observer narrator = Narrator.telling((depth, clause, words) -> clauses.add(clause));
        ExitStatus status =
                new Execution(call, streams).perform(probe.andThen(narrator).andThen(extra), findings::add);
        return new ProbeResult(
                status,
                ByteBuffer.wrap(probe.output.toByteArray()).asReadOnlyBuffer(),
                !probe.passedLimit(status) && probe.output.size() <= budget.bytes(),
                findings.stream().filter(finding -> !finding.isWarning()).findFirst(),
                findings.stream()
                        .filter(Finding::isWarning)
                        .map(Finding::clause)
                        .toList(),
                probe.folded,
                List.copyOf(clauses));
    }

    /** Once a command has been reached, the wfiles exist, and only the budget, a limit or an interrupt cuts the run short. */
    private boolean passedLimit(ExitStatus status) {
        return status == ExitStatus.INTERRUPTED || (status == ExitStatus.CANNOT_CONTINUE && steps > 0);
    }

    @Override
    public void reached(Command command) {
        super.reached(command);
        int largest =
                Math.max(state().patternSpace().length(), state().holdSpace().length());
        if (++steps > budget.steps() || Math.max(largest, output.size()) > budget.bytes()) {
            throw new Failure(ExitStatus.CANNOT_CONTINUE, "");
        }
    }

    @Override
    public void folding() {
        folded = true;
    }
}
