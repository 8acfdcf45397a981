package org.sedspec.reference.probe;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.portability.Finding;

/**
 * What came of a probed run. It is a fair case for another sed if it is {@link #fair()}.
 *
 * @param withinBudget false if the run was cut off, or passed one of the reference's own limits
 * @param refusal why {@code --strict} refused the run, if it did
 * @param customs the ids of the customary clauses that the run relied on
 * @param folded whether {@code l} folded a line, so that the output depends on a width
 * @param clauses the ids of the clauses that were applied, in the order of first use
 */
public record ProbeResult(
        ExitStatus status,
        ByteBuffer output,
        boolean withinBudget,
        Optional<Finding> refusal,
        List<String> customs,
        boolean folded,
        List<String> clauses) {

    public boolean fair() {
        return withinBudget && refusal.isEmpty();
    }

    /** Standard output. */
    public byte[] outputBytes() {
        byte[] bytes = new byte[output.remaining()];
        output.duplicate().get(bytes);
        return bytes;
    }
}
