package org.sedspec.conformance.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sedspec.conformance.subject.Reply;
import org.sedspec.features.BadInputException;
import org.sedspec.features.bytes.Bytes;
import org.sedspec.features.bytes.NotationWriter;
import org.sedspec.features.steps.Call;
import org.sedspec.features.steps.Circumstances;
import org.sedspec.features.steps.Trial;

/** Trials outside any scenario, which show whether a sed starts and what its version is. */
public final class SedProbes {
    private static final Pattern VERSION = Pattern.compile("(?!.*not GNU).*[0-9]\\.[0-9].*");
    private static final int LONGEST_LINE = 200;
    private static final Call.Value POSIX_LOCALE = Call.Value.of(Bytes.utf8("C"));
    private static final String PLAINEST = "p";

    /** A sed that can do anything at all takes one of these. None is an option, which a wrapper might answer itself. */
    private static final List<String> OTHER_SCRIPTS = List.of("", "s/a/b/", "d", "q", "=", "y/a/b/", "1p");

    private SedProbes() {}

    /** Every trial that this class may run. */
    public static List<Trial> trials() {
        return Stream.of(List.of(PLAINEST, "--version", "--help"), OTHER_SCRIPTS)
                .flatMap(List::stream)
                .map(SedProbes::probe)
                .toList();
    }

    /** The reply to the plainest script there is. */
    public static Reply plainScript(TrialExecutor executor) {
        return ask(executor, PLAINEST);
    }

    /**
     * Tries the plainest script and, if that fails, some others. A wrapper such as env, cargo or an interpreter starts
     * even when the sed behind it does not.
     *
     * @return the reply to the plainest script
     * @throws BadInputException if the sed cannot be started
     */
    public static Reply checkStarts(TrialExecutor executor) {
        Reply first = plainScript(executor);
        List<Reply> replies = new ArrayList<>(List.of(first));
        for (String script : OTHER_SCRIPTS) {
            if (replies.stream().noneMatch(StartFailure::isRuledOutBy)) {
                replies.add(ask(executor, script));
            }
        }
        StartFailure.explain(replies).ifPresent(why -> {
            throw new BadInputException("cannot start " + executor.commands().sed() + ": " + why);
        });
        return first;
    }

    /** The version in the first line that the option prints. Some seds claim "not GNU sed version 4.0" there. */
    public static Optional<String> version(TrialExecutor executor, String option) {
        Reply reply = ask(executor, option);
        return lines(reply.stdout().plus(reply.stderr()))
                .findFirst()
                .filter(line -> reply.succeeded() && VERSION.matcher(line).matches());
    }

    /** The lines that hold something, made safe for a terminal. */
    static Stream<String> lines(Bytes text) {
        return text.latin1()
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> NotationWriter.line(Bytes.fromLatin1(line.strip()).head(LONGEST_LINE)));
    }

    private static Reply ask(TrialExecutor executor, String argument) {
        return executor.run(probe(argument)).reply();
    }

    static Trial plainScriptIn(Circumstances circumstances) {
        return probe(Bytes.utf8(PLAINEST), Bytes.utf8("a\n"), POSIX_LOCALE, circumstances);
    }

    private static Trial probe(String argument) {
        Bytes input = Bytes.utf8(argument.startsWith("-") ? "" : "a\n");
        return probe(Bytes.utf8(argument), input, POSIX_LOCALE, Circumstances.NONE);
    }

    static Trial probe(Bytes argument, Bytes input, Call.Value locale, Circumstances circumstances) {
        Call call = new Call(Call.Program.SED, List.of(argument), new TreeMap<>(Map.of("LC_ALL", locale)));
        return new Trial(List.of(), List.of(), input, false, 0, false, Optional.empty(), call, circumstances);
    }
}
