package org.sedspec.interpreter.gnu;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Script;
import org.sedspec.interpreter.cycle.Settings;
import org.sedspec.interpreter.dialect.CommandLine;
import org.sedspec.interpreter.dialect.Diagnostics;
import org.sedspec.interpreter.dialect.Dialect;
import org.sedspec.interpreter.dialect.Job;
import org.sedspec.interpreter.io.ExitStatus;
import org.sedspec.interpreter.io.Failure;
import org.sedspec.interpreter.options.Arguments;
import org.sedspec.interpreter.options.OptionTable;

/** GNU sed 4.10. */
public final class GnuDialect implements Dialect {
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

    @Override
    public String name() {
        return "gnu";
    }

    @Override
    public OptionTable options() {
        return GnuOptions.TABLE;
    }

    /** GNU sed ignores all options after a {@code --help} or a {@code --version}. */
    @Override
    public CommandLine read(List<String> words, Map<String, String> environment) {
        Arguments all = GnuOptions.parse(words, GnuOptions.isPosixlyCorrect(environment));
        List<Arguments.Given> options = new ArrayList<>();
        for (Arguments.Given option : all.options()) {
            options.add(option);
            if (option.name().equals("--help") || option.name().equals("--version")) {
                break;
            }
        }
        return new CommandLine(new Arguments(options, all.operands()), environment);
    }

    @Override
    public Optional<String> help() {
        return Optional.of(HELP);
    }

    /** Clause gnu.help.basic: the version names the sed that this stands in for, since scripts look for that. */
    @Override
    public String version(String refsed) {
        return refsed + ", in the dialect of GNU sed 4.10";
    }

    @Override
    public Diagnostics diagnostics() {
        return new GnuDiagnostics();
    }

    @Override
    public Syntax syntax(CommandLine line) {
        return new GnuOptions(line).syntax();
    }

    @Override
    public List<Syntax> syntaxes(CommandLine line) {
        return new GnuOptions(line).syntaxes();
    }

    @Override
    public Settings settings(CommandLine line, Script script, Encoding encoding) {
        return Dialect.super
                .settings(line, script, encoding)
                .withNewline(new GnuOptions(line).newline())
                .withExplanations(new GnuExplanations());
    }

    @Override
    public ExitStatus edit(Job job) {
        return new GnuRun(job).edit(job);
    }

    /** Clause gnu.status.basic: 4.10 gives three faults of a script the status of a failure at run time. */
    private static final class GnuDiagnostics implements Diagnostics {
        @Override
        public Failure unreadableScript(String name, String reason) {
            return new Failure(
                    ExitStatus.CANNOT_CONTINUE,
                    Diagnostics.super.unreadableScript(name, reason).diagnostic());
        }

        @Override
        public ExitStatus statusOf(SyntaxError error) {
            boolean late = error.kind() == ErrorKind.UNDEFINED_LABEL || error.kind() == ErrorKind.BARE_CLASS;
            return late ? ExitStatus.CANNOT_CONTINUE : ExitStatus.BAD_SCRIPT_OR_USAGE;
        }
    }
}
