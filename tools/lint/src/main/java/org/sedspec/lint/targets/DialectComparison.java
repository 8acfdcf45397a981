package org.sedspec.lint.targets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.tree.Script;

/** One command in GNU's dialect of the reference and in that of another target. */
final class DialectComparison {
    private final Target gnu;
    private final Target other;
    private final SedCall call;
    private final List<String> files;
    private final SampleRun.Result gnuStart;
    private final SampleRun.Result otherStart;

    /** Both targets have a dialect, and may be the same. The call has no unknown piece. */
    DialectComparison(Target gnu, Target other, SedCall call, List<String> files) {
        this(gnu, other, call, files, SampleRun.of(gnu.dialect().orElseThrow(), call, files, ""));
    }

    private DialectComparison(Target gnu, Target other, SedCall call, List<String> files, SampleRun.Result gnuStart) {
        this.gnu = gnu;
        this.other = other;
        this.call = call;
        this.files = files;
        this.gnuStart = gnuStart;
        otherStart = other.equals(gnu) ? gnuStart : run(other, call, "");
    }

    /** The same command with another target, for which GNU's dialect need not start again. */
    DialectComparison with(Target next) {
        return new DialectComparison(gnu, next, call, files, gnuStart);
    }

    /** What the other sed does on an empty input, where it can only refuse the command or not. */
    SampleRun.Result start() {
        return otherStart;
    }

    boolean gnuRefuses() {
        return gnuStart.failed();
    }

    /** Whether both make the same tree of the script, so that only the rules of a run could tell them apart. */
    boolean readAlike() {
        return gnuStart.script().isPresent() && gnuStart.script().equals(otherStart.script());
    }

    /** The first made-up input on which they differ. */
    Optional<Example> example(List<String> moreInputs) {
        List<Script> scripts = new ArrayList<>();
        gnuStart.script().ifPresent(scripts::add);
        otherStart.script().ifPresent(scripts::add);
        List<String> inputs = new ArrayList<>(SampleInputs.of(scripts));
        inputs.addAll(moreInputs);
        return firstDifference(inputs);
    }

    /** An example made from the last command that starts at a place which is wanted, if the script has several. */
    Optional<Example> exampleAt(Predicate<Position> wanted) {
        return gnuStart.script()
                .map(Script::commands)
                .filter(commands -> commands.size() > 1)
                .flatMap(commands -> commands.stream()
                        .filter(command -> wanted.test(command.position()))
                        .reduce((first, second) -> second))
                .flatMap(command -> firstDifference(SampleInputs.of(command)));
    }

    private Optional<Example> firstDifference(List<String> inputs) {
        for (String input : inputs) {
            SampleRun.Result first = run(gnu, call, input);
            SampleRun.Result second = run(other, call, input);
            if (first.differsFrom(second)) {
                return Optional.of(
                        new Example(input, Example.Side.of(gnu, first, second), Example.Side.of(other, second, first)));
            }
        }
        return Optional.empty();
    }

    /** Whether the other sed fails on this input in a UTF-8 locale, and not in the C locale. */
    boolean needsCLocale(String input) {
        return !call.inCLocale()
                && run(other, call, input).failed()
                && !run(other, new SedCall(call.words(), call.scripts(), true), input)
                        .failed();
    }

    private SampleRun.Result run(Target target, SedCall which, String input) {
        return SampleRun.of(target.dialect().orElseThrow(), which, files, input);
    }
}
