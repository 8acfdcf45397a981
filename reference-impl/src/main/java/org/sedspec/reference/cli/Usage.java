package org.sedspec.reference.cli;

import java.util.Map;
import org.sedspec.grammar.diagnostic.Wording;
import org.sedspec.reference.dialect.Dialect;
import org.sedspec.reference.io.ExitStatus;
import org.sedspec.reference.io.Failure;

/** The help text, the version, and the words for a wrong command line. */
final class Usage {
    /** Clause option.extensions: GNU sed's options, each with what to do without it. */
    private static final Map<String, String> GNU_OPTIONS = Map.ofEntries(
            Map.entry("-i", "write to a new file and rename that"),
            Map.entry("--in-place", "write to a new file and rename that"),
            Map.entry("-r", "the POSIX dialect has -E"),
            Map.entry("--regexp-extended", "the POSIX dialect has -E"),
            Map.entry("-s", "run sed once for each file"),
            Map.entry("--separate", "run sed once for each file"),
            Map.entry("-u", "output is always flushed before a read"),
            Map.entry("--unbuffered", "output is always flushed before a read"),
            Map.entry("-z", "lines always end at a newline"),
            Map.entry("--null-data", "lines always end at a newline"),
            Map.entry("-l", "l always folds at 70 columns"),
            Map.entry("--line-length", "l always folds at 70 columns"),
            Map.entry("-b", "files are always read as bytes"),
            Map.entry("--binary", "files are always read as bytes"),
            Map.entry("--quiet", "use -n"),
            Map.entry("--silent", "use -n"),
            Map.entry("--expression", "use -e"),
            Map.entry("--file", "use -f"),
            Map.entry("--debug", "use --trace"),
            Map.entry("--posix", "use --strict"),
            Map.entry("--sandbox", "r and w cannot be turned off"),
            Map.entry("--follow-symlinks", "no file is edited in place"));

    private static final String HELP = """
            Usage: refsed [OWN OPTION]... [-En] SCRIPT [FILE]...
                   refsed [OWN OPTION]... [-En] {-e SCRIPT | -f SCRIPT_FILE}... [FILE]...
                   psed [OWN OPTION]... [-an] {SCRIPT | {-e SCRIPT | -f SCRIPT_FILE}...} [FILE]...
                   s2p [-an] {-e SCRIPT | -f SCRIPT_FILE}...

            refsed is the reference sed of sedspec: POSIX.1-2017 and POSIX.1-2024, with no GNU options.
            psed is its psed dialect. s2p prints a psed script as a Perl program.

              -e SCRIPT        add SCRIPT to the script
              -f SCRIPT_FILE   add the file's commands to the script
              -n               do not print the pattern space at the end of each cycle
              -E               use extended regular expressions (posix dialect)
              -a               create each w file only when it is first written (psed dialect)
              -V               print the version (qnx dialect)

            Own options:
              --dialect posix|psed|qnx   whose sed to be
              --strict[=2017|2024]       refuse a script or a run that relies on what the text leaves open;
                                         the default edition is 2017, and psed and qnx have their own pages
              --trace                    explain each step on standard error, with its clause
              --help, --version

            Exit status: 0 success, 1 bad script or usage, 2 unreadable input file, 3 refused by --strict,
            4 failed write or a limit passed.
            """;

    private Usage() {}

    static String help() {
        return HELP;
    }

    static String version(String program) {
        String version = Usage.class.getPackage().getImplementationVersion();
        return program + " (sedspec) " + (version == null ? "unpackaged" : version) + "\n";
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
        String advice = GNU_OPTIONS.get(option);
        return error(advice == null ? complaint : complaint + " (an extension of GNU sed; " + advice + ")");
    }
}
