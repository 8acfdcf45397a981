package org.sedspec.features.steps;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.sedspec.features.bytes.Bytes;

/**
 * What a trial gives beyond plain files, arguments, variables and input. Most trials give {@link #NONE}.
 *
 * @param links made after the files, in this order
 * @param modes permission bits of given files
 * @param openFiles the soft and hard limit on descriptors
 * @param fileSize the limit in bytes, a multiple of {@link #BLOCK}; SIGXFSZ is then ignored, so that the write fails
 * @param ignored the signals that the sed inherits as ignored
 * @param closedOutput whether standard output is a pipe whose reader has gone
 * @param sharedInput whether a later reader takes what the sed leaves in the pipe
 */
public record Circumstances(
        List<Link> links,
        Map<Bytes, Integer> modes,
        OptionalInt umask,
        OptionalInt openFiles,
        OptionalInt fileSize,
        Set<Signal> ignored,
        boolean closedOutput,
        boolean sharedInput,
        List<Event> events) {

    /** The unit of {@code ulimit -f}, in bytes. */
    public static final int BLOCK = 512;

    public static final Circumstances NONE = limits(OptionalInt.empty(), OptionalInt.empty());

    /**
     * Another name for a file.
     *
     * @param target what a symbolic link holds, or the name of the given file that a hard link shares
     */
    public record Link(Bytes name, Bytes target, boolean symbolic) {}

    /** Circumstances that have only these limits. */
    public static Circumstances limits(OptionalInt openFiles, OptionalInt fileSize) {
        return new Circumstances(
                List.of(), Map.of(), OptionalInt.empty(), openFiles, fileSize, Set.of(), false, false, List.of());
    }

    /** The signals that the sed may get. It inherits the default action for those that are not {@link #ignored}. */
    public Set<Signal> signals() {
        Set<Signal> signals = EnumSet.noneOf(Signal.class);
        for (Event event : events) {
            if (event instanceof Event.Send send) {
                signals.add(send.signal());
            }
        }
        if (closedOutput) {
            signals.add(Signal.PIPE);
        }
        return signals;
    }

    /** A mode or a umask as the steps and the shell write it. */
    public static String octal(int bits) {
        return Integer.toOctalString(0b1_000_000_000 | bits).substring(1);
    }
}
