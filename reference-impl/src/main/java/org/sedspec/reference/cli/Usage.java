package org.sedspec.reference.cli;

import java.util.ArrayList;
import java.util.List;
import org.sedspec.interpreter.Dialects;
import org.sedspec.interpreter.dialect.CommandLine;
import org.sedspec.interpreter.dialect.Diagnostics;
import org.sedspec.interpreter.dialect.Dialect;
import org.sedspec.interpreter.options.Arguments;

/** The general help text, and the checks of the options that refsed has in every dialect. */
final class Usage {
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
              --dialect NAME             whose sed to be: %s; the first is the default
              --strict[=2017|2024]       refuse a script or a run that relies on what the text leaves open;
                                         the default edition is 2017, and the other dialects have their own texts
              --trace                    explain each step on standard error, with its clause
              --help, --version

            Exit status: 0 success, 1 bad script or usage, 2 unreadable input file, 3 refused by --strict,
            4 failed write or a limit passed.
            """;

    private Usage() {}

    static String help() {
        return HELP.replace("%s", dialectNames());
    }

    /** Clauses error.unknown-option, error.missing-argument: the first fault among the options ends the run. */
    static void check(CommandLine line, Dialect dialect) {
        for (Arguments.Given option : line.arguments().options()) {
            if (option.fault().isPresent()) {
                throw dialect.diagnostics()
                        .badOption(option.spelling(), option.fault().get());
            }
            if (option.name().equals("--dialect")) {
                checkDialect(option);
            } else if (option.name().equals("--strict")) {
                strictProfile(dialect, option);
            }
        }
    }

    private static void checkDialect(Arguments.Given option) {
        String name = option.value().orElse("");
        if (option.afterOperand()) {
            throw Diagnostics.usageError("--dialect must come before the first operand");
        }
        if (Dialects.named(name).isEmpty()) {
            throw Diagnostics.usageError("unknown dialect '" + name + "': use " + dialectNames());
        }
    }

    /** The id of the profile that {@code --strict} or {@code --strict=EDITION} holds the run to. */
    static String strictProfile(Dialect dialect, Arguments.Given strict) {
        List<String> profiles = dialect.profiles();
        if (strict.value().isEmpty()) {
            return profiles.get(0);
        }
        String prefix = dialect.name() + "-";
        String edition = strict.value().get();
        if (profiles.contains(prefix + edition)) {
            return prefix + edition;
        }
        throw Diagnostics.usageError(
                profiles.size() == 1
                        ? "the " + dialect.name() + " dialect has one text: use --strict with no edition"
                        : "unknown edition '" + edition + "': use "
                                + String.join(" or ", profiles).replace(prefix, "--strict="));
    }

    private static String dialectNames() {
        List<String> names =
                new ArrayList<>(Dialects.ALL.stream().map(Dialect::name).toList());
        String last = names.remove(names.size() - 1);
        return String.join(", ", names) + " or " + last;
    }
}
