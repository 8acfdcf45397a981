package org.sedspec.reference.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Script;
import org.sedspec.interpreter.cycle.Observer;
import org.sedspec.interpreter.cycle.Settings;
import org.sedspec.interpreter.dialect.Dialect;
import org.sedspec.interpreter.gnu.GnuArguments;
import org.sedspec.interpreter.gnu.GnuOptions;
import org.sedspec.interpreter.gnu.GnuRun;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Outputs;
import org.sedspec.interpreter.io.Sources;

/** What the arguments mean to GNU sed. */
final class GnuCommandLine extends CommandLine {
    private static final String HELP = """
            Usage: refsed --dialect gnu [OPTION]... SCRIPT [FILE]...
                   refsed --dialect gnu [OPTION]... {-e SCRIPT | -f SCRIPT_FILE}... [FILE]...

            The reference sed of sedspec, in the dialect of GNU sed 4.10. Options may follow operands,
            and a long option may be cut short.

              -e, --expression=SCRIPT    add SCRIPT to the script
              -f, --file=SCRIPT_FILE     add the file's commands to the script
              -n, --quiet, --silent      do not print the pattern space at the end of each cycle
              -E, -r, --regexp-extended  use extended regular expressions
              -i[SUFFIX], --in-place[=SUFFIX]
                                         replace each file with its output, and with SUFFIX keep a backup
                  --follow-symlinks      with -i, edit the file that a link leads to
              -s, --separate             give each file its own line numbers, last line and ranges
              -z, --null-data, --zero-terminated
                                         end each line with a NUL
              -l, --line-length=N        fold the lines of l at N columns; 0 never folds
              -u, --unbuffered           take no more of standard input than is used
              -b, --binary               accepted; files are always read as bytes
                  --posix                turn off the extensions
                  --sandbox              refuse e, r, R, w and W
                  --debug                show the script and each step on standard output
                  --trace                explain each step on standard error, with its clause
                  --strict               refuse a script or a run that relies on what the manual leaves open
                  --help, --version

            Exit status: 0 success, 1 bad script or usage, 2 unreadable input file, 3 refused by --strict,
            4 failed read or write, or a limit passed; or what q or Q asks for.
            """;

    private final GnuArguments given;
    private final GnuOptions options;

    private GnuCommandLine(GnuArguments given, Map<String, String> environment) {
        super(plain(given), Dialect.GNU, environment);
        this.given = given;
        this.options = new GnuOptions(given, environment);
    }

    static GnuCommandLine of(List<String> words, Map<String, String> environment) {
        return new GnuCommandLine(GnuArguments.of(words, GnuOptions.isPosixlyCorrect(environment)), environment);
    }

    /** GNU sed looks no further than a {@code --help} or a {@code --version}. */
    private static List<GnuArguments.Given> heeded(GnuArguments given) {
        List<GnuArguments.Given> heeded = new ArrayList<>();
        for (GnuArguments.Given option : given.options()) {
            heeded.add(option);
            if (option.name().equals("--help") || option.name().equals("--version")) {
                break;
            }
        }
        return heeded;
    }

    private static Arguments plain(GnuArguments given) {
        List<Arguments.Option> options = new ArrayList<>();
        for (GnuArguments.Given option : heeded(given)) {
            options.add(new Arguments.Option(option.name(), option.value()));
        }
        List<String> operands = new ArrayList<>();
        for (GnuArguments.Operand operand : given.operands()) {
            operands.add(operand.value());
        }
        return new Arguments(options, operands);
    }

    @Override
    void check() {
        for (GnuArguments.Given option : heeded(given)) {
            if (option.fault().isPresent()) {
                throw Usage.error(option.fault().get());
            }
            if (option.name().equals("--dialect") && option.afterOperand()) {
                throw Usage.error("--dialect must come before the first operand");
            }
        }
    }

    /** Clause gnu.help.basic: the version names the sed that this stands in for, since scripts look for that. */
    @Override
    Optional<String> notice(String version) {
        return has("--help") ? Optional.of(HELP) : super.notice(version + ", in the dialect of GNU sed 4.10");
    }

    @Override
    List<Syntax> syntaxes() {
        return options.syntaxes();
    }

    /** Clause gnu.status.basic: 4.10 gives two faults of a script the status of a failure at run time. */
    @Override
    ExitStatus statusOf(SyntaxError error) {
        boolean late = error.kind() == ErrorKind.UNDEFINED_LABEL || error.kind() == ErrorKind.BARE_CLASS;
        return late ? ExitStatus.CANNOT_CONTINUE : ExitStatus.BAD_SCRIPT_OR_USAGE;
    }

    @Override
    ExitStatus statusOfUnreadableScript() {
        return ExitStatus.CANNOT_CONTINUE;
    }

    @Override
    Settings settings(Script script, Encoding encoding) {
        return new Settings(Dialect.GNU, encoding, has("-n") || script.quiet(), false, options.newline());
    }

    @Override
    ExitStatus edit(Script script, Settings settings, Sources sources, Outputs outputs, Observer observer) {
        return new GnuRun(options, inputFiles(), sources, outputs).edit(script, settings, observer);
    }
}
