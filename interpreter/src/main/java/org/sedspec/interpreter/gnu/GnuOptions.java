package org.sedspec.interpreter.gnu;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sedspec.grammar.GnuSyntax;
import org.sedspec.grammar.Syntax;
import org.sedspec.interpreter.cycle.Listing;
import org.sedspec.interpreter.dialect.CommandLine;
import org.sedspec.interpreter.options.Arguments;
import org.sedspec.interpreter.options.Option;
import org.sedspec.interpreter.options.OptionTable;

/** What GNU sed's options and environment ask of a run. */
public final class GnuOptions {
    /** Clauses gnu.long-options.basic, gnu.command-line.basic: long options may be abbreviated, and any may follow operands. */
    public static final OptionTable TABLE = OptionTable.of(
                    Option.flag("-b", "--binary"),
                    Option.flag("-E", "-r", "--regexp-extended"),
                    Option.withArgument("-e", "--expression"),
                    Option.withArgument("-f", "--file"),
                    Option.withOptionalArgument("-i", "--in-place"),
                    Option.withArgument("-l", "--line-length"),
                    Option.flag("-n", "--quiet", "--silent"),
                    Option.flag("-s", "--separate"),
                    Option.flag("-u", "--unbuffered"),
                    Option.flag("-z", "--null-data", "--zero-terminated"),
                    Option.flag("--debug"),
                    Option.flag("--follow-symlinks"),
                    Option.flag("--help"),
                    Option.flag("--posix"),
                    Option.flag("--sandbox"),
                    Option.flag("--version"))
            .withAbbreviations()
            .withOptionsAfterOperands();

    private final Arguments arguments;
    private final Map<String, String> environment;

    GnuOptions(CommandLine line) {
        this.arguments = line.arguments();
        this.environment = line.environment();
    }

    /** Under POSIXLY_CORRECT, the first operand ends the options. */
    public static Arguments parse(List<String> words, boolean posixlyCorrect) {
        return (posixlyCorrect ? new OptionTable(TABLE.options(), true, false) : TABLE).parse(words);
    }

    /** Clause gnu.posix-mode.basic: any value counts, even an empty one. */
    public static boolean isPosixlyCorrect(Map<String, String> environment) {
        return environment.containsKey("POSIXLY_CORRECT");
    }

    /** The syntax of each -e and -f piece, under the options before it; or that of a script operand, under them all. */
    List<Syntax> syntaxes() {
        List<Syntax> syntaxes = new ArrayList<>();
        Set<String> soFar = new HashSet<>();
        for (Arguments.Given option : arguments.options()) {
            soFar.add(option.name());
            if (option.name().equals("-e") || option.name().equals("-f")) {
                syntaxes.add(syntaxUnder(soFar));
            }
        }
        return syntaxes.isEmpty() ? List.of(syntax()) : syntaxes;
    }

    Syntax syntax() {
        return GnuSyntax.of(has("-E"), mode(), has("--sandbox"));
    }

    private Syntax syntaxUnder(Set<String> names) {
        return GnuSyntax.of(names.contains("-E"), mode(names.contains("--posix")), names.contains("--sandbox"));
    }

    GnuSyntax.Mode mode() {
        return mode(has("--posix"));
    }

    private GnuSyntax.Mode mode(boolean posixOption) {
        if (posixOption) {
            return GnuSyntax.Mode.POSIX;
        }
        return isPosixlyCorrect(environment) ? GnuSyntax.Mode.POSIXLY_CORRECT : GnuSyntax.Mode.DEFAULT;
    }

    /** Clause gnu.null-data.basic: with -z, a NUL ends a line. */
    byte newline() {
        return (byte) (has("-z") ? 0 : '\n');
    }

    /** Clause gnu.separate.basic: -i implies -s. */
    boolean separate() {
        return has("-s") || has("-i");
    }

    /** Clause gnu.list.basic: -l, or else one column less than COLS names, or else 70. */
    int lineLength() {
        if (has("-l")) {
            return Listing.leadingNumber(arguments.lastValue("-l"));
        }
        int columns = Listing.leadingNumber(environment.getOrDefault("COLS", ""));
        return columns > 1 ? columns - 1 : Listing.USUAL_WIDTH;
    }

    /** Clause gnu.in-place.basic: each asterisk in the suffix is the file's name; with none, the suffix follows that name. */
    String backupName(String file) {
        String suffix = arguments.lastValue("-i");
        return suffix.contains("*") ? suffix.replace("*", file) : file + suffix;
    }

    Map<String, String> environment() {
        return environment;
    }

    boolean has(String name) {
        return arguments.has(name);
    }
}
