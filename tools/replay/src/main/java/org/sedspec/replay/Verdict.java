package org.sedspec.replay;

import java.util.List;
import java.util.Optional;
import org.sedspec.replay.command.Omission;
import org.sedspec.replay.input.InputMaker;
import org.sedspec.reports.results.Evidence;

/** What became of one command. */
public sealed interface Verdict {
    /** On every input; {@code acts} says whether one of them made the script do something. */
    record Agrees(boolean acts) implements Verdict {}

    /**
     * On some input.
     *
     * @param found the first kind of input that showed the difference
     * @param evidence on the shortest input that was found
     * @param customs the ids of the customary clauses that the evidence relies on
     */
    record Differs(boolean acts, InputMaker.Kind found, Evidence evidence, List<String> customs) implements Verdict {}

    /** With the id of the open or customary clause that is the reason, if one is. */
    record NotJudged(Omission reason, Optional<String> clause) implements Verdict {}
}
