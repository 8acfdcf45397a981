package org.sedspec.reference.cli;

import java.util.Map;
import org.sedspec.grammar.diagnostic.Wording;
import org.sedspec.interpreter.dialect.Dialect;
import org.sedspec.interpreter.gnu.GnuArguments;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;

/** The help text, the version, and the words for a wrong command line. */
final class Usage {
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

    private static final String HELP = """
            Usage: refsed [OWN OPTION]... [-En] SCRIPT [FILE]...
                   refsed [OWN OPTION]... [-En] {-e SCRIPT | -f SCRIPT_FILE}... [FILE]...
                   psed [OWN OPTION]... [-an] {SCRIPT | {-e SCRIPT | -f SCRIPT_FILE}...} [FILE]...
                   s2p [-an] {-e SCRIPT | -f SCRIPT_FILE}...

            refsed is the reference sed of sedspec: POSIX.1-2017 and POSIX.1-2024. For GNU sed's
            commands and options, start with --dialect gnu; "refsed --dialect gnu --help" lists them.
            psed is its psed dialect. s2p prints a psed script as a Perl program.

              -e SCRIPT        add SCRIPT to the script
              -f SCRIPT_FILE   add the file's commands to the script
              -n               do not print the pattern space at the end of each cycle
              -E               use extended regular expressions (posix dialect)
              -a               create each w file only when it is first written (psed dialect)
              -V               print the version (qnx dialect)

            Own options:
              --dialect NAME             whose sed to be: posix (the default), gnu, psed or qnx
              --strict[=2017|2024]       refuse a script or a run that relies on what the text leaves open;
                                         the default edition is 2017, and the other dialects have their own texts
              --trace                    explain each step on standard error, with its clause
              --help, --version

            Exit status: 0 success, 1 bad script or usage, 2 unreadable input file, 3 refused by --strict,
            4 failed write or a limit passed.
            """;

    private Usage() {}

    static String help() {
        return HELP;
    }

    static Failure error(String message) {
        return new Failure(ExitStatus.BAD_SCRIPT_OR_USAGE, message + "\nTry --help for the options.");
    }

    /** Clauses psed.diagnostic.missing-script-argument, psed.diagnostic.missing-file-argument: one wording serves. */
    static Failure missingArgument(String option) {
        return error("option " + option + " requires an argument");
    }

    /** Clause psed.diagnostic.no-script: psed has its own words. */
    static Failure noScript(Dialect dialect) {
        return error(dialect.wording() == Wording.PSED ? "no script command given" : "no script given");
    }

    /** Clause psed.diagnostic.illegal-option: psed names the letter without its hyphen. */
    static Failure unknownOption(String option, Dialect dialect) {
        String complaint = dialect.wording() == Wording.PSED
                ? "illegal option '" + option.substring(1) + "'"
                : "unknown option " + option;
        String advice = option.equals("-E")
                ? null
                : WITHOUT_GNU.get(GnuArguments.nameOf(option).orElse(""));
        return error(
                advice == null
                        ? complaint
                        : complaint + " (an extension of GNU sed; " + advice
                                + ")\nFor GNU sed's options, use refsed --dialect gnu.");
    }
}
