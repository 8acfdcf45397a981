package org.sedspec.interpreter.posix;

import java.util.Map;
import org.sedspec.interpreter.dialect.Diagnostics;
import org.sedspec.interpreter.gnu.GnuOptions;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.options.Arguments;

/** The diagnostics of a dialect that lacks GNU sed's options: a refusal of one says what to do instead. */
public final class GnuOptionAdvice implements Diagnostics {
    /** Clause option.extensions: GNU sed's options, each with what to do without it. */
    private static final Map<String, String> WITHOUT_GNU = Map.ofEntries(
            Map.entry("-b", "files are always read as bytes"),
            Map.entry("-E", "the POSIX dialect has -E"),
            Map.entry("-e", "use -e"),
            Map.entry("-f", "use -f"),
            Map.entry("-i", "write to a new file and rename that"),
            Map.entry("-l", "l always folds at 70 columns"),
            Map.entry("-n", "use -n"),
            Map.entry("-s", "run sed once for each file"),
            Map.entry("-u", "output is always flushed before a read"),
            Map.entry("-z", "lines always end at a newline"),
            Map.entry("--debug", "use --trace"),
            Map.entry("--follow-symlinks", "no file is edited in place"),
            Map.entry("--posix", "use --strict"),
            Map.entry("--sandbox", "r and w cannot be turned off"));

    @Override
    public Failure badOption(String spelling, Arguments.Fault fault) {
        String message = fault.message(spelling);
        return Diagnostics.usageError(fault == Arguments.Fault.UNKNOWN ? message + about(spelling) : message);
    }

    /** What to add to the refusal of an unknown option; empty if it is not one of GNU sed's. */
    public static String about(String spelling) {
        String advice = spelling.equals("-E")
                ? null
                : WITHOUT_GNU.get(GnuOptions.TABLE.nameOf(spelling).orElse(""));
        return advice == null
                ? ""
                : " (an extension of GNU sed; " + advice + ")\nFor GNU sed's options, use refsed --dialect gnu.";
    }
}
