package org.sedspec.interpreter.gnu;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sedspec.grammar.GnuSyntax;
import org.sedspec.grammar.Syntax;
import org.sedspec.interpreter.cycle.Listing;

/** What GNU sed's options and environment ask of a run. */
public final class GnuOptions {
    private final List<GnuArguments.Given> options;
    private final Map<String, String> environment;

    public GnuOptions(GnuArguments arguments, Map<String, String> environment) {
        this.options = arguments.options();
        this.environment = environment;
    }

    /** Clause gnu.posix-mode.basic: any value counts, even an empty one. */
    public static boolean isPosixlyCorrect(Map<String, String> environment) {
        return environment.containsKey("POSIXLY_CORRECT");
    }

    /** The syntax of each -e and -f piece, under the options before it; or that of a script operand, under them all. */
    public List<Syntax> syntaxes() {
        List<Syntax> syntaxes = new ArrayList<>();
        Set<String> soFar = new HashSet<>();
        for (GnuArguments.Given option : options) {
            soFar.add(option.name());
            if (option.name().equals("-e") || option.name().equals("-f")) {
                syntaxes.add(syntaxUnder(soFar));
            }
        }
        return syntaxes.isEmpty() ? List.of(syntaxUnder(soFar)) : syntaxes;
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
    public byte newline() {
        return (byte) (has("-z") ? 0 : '\n');
    }

    /** Clause gnu.separate.basic: -i implies -s. */
    boolean separate() {
        return has("-s") || has("-i");
    }

    /** Clause gnu.list.basic: -l, or else one column less than COLS names, or else 70. */
    int lineLength() {
        if (has("-l")) {
            return leadingNumber(lastValue("-l"));
        }
        int columns = leadingNumber(environment.getOrDefault("COLS", ""));
        return columns > 1 ? columns - 1 : Listing.USUAL_WIDTH;
    }

    /** Empty if -i has none. */
    String backupSuffix() {
        return lastValue("-i");
    }

    Map<String, String> environment() {
        return environment;
    }

    boolean has(String name) {
        for (GnuArguments.Given option : options) {
            if (option.name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    private String lastValue(String name) {
        String value = "";
        for (GnuArguments.Given option : options) {
            if (option.name().equals(name)) {
                value = option.value().orElse("");
            }
        }
        return value;
    }

    /** What is no positive number counts as 0, and whatever follows the digits is passed over. */
    private static int leadingNumber(String text) {
        String number = text.trim();
        long value = 0;
        for (int at = number.startsWith("+") ? 1 : 0;
                at < number.length() && number.charAt(at) >= '0' && number.charAt(at) <= '9';
                at++) {
            value = Math.min(10 * value + number.charAt(at) - '0', Integer.MAX_VALUE);
        }
        return (int) value;
    }
}
