package org.sedspec.lint.rewrite;

import java.util.List;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.outline.Span.Kind;
import org.sedspec.grammar.outline.WrittenCommand;
import org.sedspec.grammar.outline.WrittenRegex;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.gnu.GnuAddress;
import org.sedspec.lint.command.Edit;
import org.sedspec.lint.command.ParsedScript;

/**
 * Suggestions for GNU's addresses. Most rewrites have the command read lines with n or N, which other commands would then
 * not see, so they are offered only for a script of one command.
 */
final class AddressSuggestions {
    /** More reads than this are no longer a rewrite that anyone wants. */
    private static final int MOST_READS = 10;

    private AddressSuggestions() {}

    /** {@code 2~3p} becomes {@code n;p;n}. */
    static Suggestion step(Location location) {
        WrittenCommand command = location.command();
        if (!(address(location) instanceof GnuAddress.EveryNth every)) {
            return Suggestion.advise("a step of 0 selects one line: write its number alone");
        }
        long step = every.step();
        long first = every.first() == 0 ? step : every.first();
        boolean rewritable = isAlone(location, 1)
                && step <= MOST_READS
                && first <= step
                && (command.is("psyG=") || (command.is("d") && first == step));
        if (!rewritable) {
            return Suggestion.advise("POSIX has no such address; awk selects these lines with: "
                    + (first > step ? "NR >= " + first + " && " : "") + "NR % " + step + " == " + first % step);
        }
        String commands = "n;".repeat((int) first - 1) + command.function() + ";n".repeat((int) (step - first));
        return Suggestion.of("step over the other lines with n", Edit.replace(command.span(), commands));
    }

    /** For {@code +N} and {@code ~N}. Releases of GNU sed differ where the first line is itself a multiple. */
    static Suggestion countedEnd(Location location) {
        WrittenCommand command = location.command();
        boolean relative = address(location) instanceof GnuAddress.Following;
        long count = address(location) instanceof GnuAddress.Following following
                ? following.count()
                : ((GnuAddress.UpToMultiple) address(location)).factor();
        if (command.command().addresses().get(0) instanceof Address.Line line) {
            long first = line.number();
            long last = relative ? first + count : count == 0 ? first : (first / count + 1) * count;
            return Suggestion.of("give the number of the last line", location.replace(Long.toString(last)))
                    .onlyIf(first > 0
                            && (relative || count == 0 || first % count != 0)
                            && Math.max(first, count) < Integer.MAX_VALUE / 2
                            && seesEveryLine(location));
        }
        Span start = command.addresses().get(0);
        if (!relative || count > MOST_READS || start.child(Kind.REGEX).isEmpty()) {
            return Suggestion.advise("POSIX has no such address: end the range with an RE, or count the lines in awk");
        }
        String function = command.function();
        String block = command.is("d")
                ? "$!N;".repeat((int) count) + "d"
                : command.is("psy") ? function + (";n;" + function).repeat((int) count) : "";
        if (block.isEmpty() || !isAlone(location, 2) || location.script().hasEmptyRegex()) {
            return Suggestion.advise(
                    "read the further lines in a block, as in /RE/{p;n;p;} for /RE/,+1p, in a sed of its"
                            + " own: other commands would not see those lines");
        }
        return Suggestion.of(
                "read the further lines in a block", new Edit(start.end(), command.end(), "{" + block + ";}"));
    }

    /** Acts on the lines up to the first match, and then copies the rest in a loop. */
    static Suggestion rangeFromZero(Location location) {
        WrittenCommand command = location.command();
        ParsedScript script = location.script();
        List<WrittenCommand> commands = script.commands();
        WrittenCommand last = commands.get(commands.size() - 1);
        Span end = command.addresses().get(1);
        boolean inBlock =
                commands.size() == 2 && command.is("{") && last.block().isPresent() && last.isBare();
        String label = LayoutSuggestions.freeLabel(script, command.start());
        String copyRest = "\n:" + label + "\nn\nb " + label + "\n";
        if (!(isAlone(location, 2)
                        || (inBlock
                                && readsOneStream(script)
                                && !command.command().negated()))
                || !last.is(script.isQuiet() ? "psy=" : "dpsy=")
                || end.child(Kind.FLAG).filter(flag -> last.is("s")).isPresent()) {
            return Suggestion.advise("there is no portable form that is exact for this script. 1," + end.text()
                    + " does the same unless line 1 matches");
        }
        String advice = "1," + end.text() + " does the same unless line 1 matches; this form is exact";
        if (last.is("s") && changesOnlyTheMatch(command.regexes().get(0), last)) {
            return Suggestion.of(
                    advice,
                    new Edit(command.start(), end.start(), ""),
                    Edit.insert(command.verb().start(), inBlock ? "" : "{"),
                    Edit.insert(last.end(), inBlock ? copyRest : copyRest + "}"));
        }
        // The matching line is dropped by hand, since d would leave the loop before it starts.
        String commandsAfter = last.is("d")
                ? "!d\n$d\nN\ns/.*\\n//" + copyRest.stripTrailing()
                : "{" + last.function() + copyRest + "}\n" + last.function();
        return Suggestion.of(advice, Edit.replace(command.span(), end.text() + commandsAfter));
    }

    /** Whether the s can match only the line that the address does. */
    private static boolean changesOnlyTheMatch(WrittenRegex address, WrittenCommand substitute) {
        WrittenRegex own = substitute.regexes().get(substitute.regexes().size() - 1);
        return (own.pattern().isEmpty()
                        || own.pattern().regex().equals(address.pattern().regex()))
                && own.flags().stream().allMatch(flag -> flag.text().matches("[gp0-9]+"));
    }

    private static Address address(Location location) {
        WrittenCommand command = location.command();
        return command.command().addresses().get(command.addresses().get(0).start() == location.start() ? 0 : 1);
    }

    /** A range that opens late counts its lines from there. */
    private static boolean seesEveryLine(Location location) {
        ParsedScript script = location.script();
        return !script.uses("nNbtTD")
                && location.command().block().isEmpty()
                && script.firstOf("dc")
                        .filter(other -> other.start() < location.command().start())
                        .isEmpty();
    }

    private static boolean isAlone(Location location, int addresses) {
        return location.script().commands().size() == 1
                && readsOneStream(location.script())
                && !location.command().command().negated()
                && location.command().addresses().size() == addresses;
    }

    /** A rewrite repeats the function, which a w flag does not bear, and its n would read on into the next file. */
    private static boolean readsOneStream(ParsedScript script) {
        return script.writtenFiles().isEmpty() && !script.line().takesFilesApart();
    }
}
