package org.sedspec.lint.rewrite;

import java.util.List;
import org.sedspec.grammar.tree.Address;
import org.sedspec.lint.command.Anatomy;
import org.sedspec.lint.command.Delimited;
import org.sedspec.lint.command.ScriptMap;
import org.sedspec.lint.command.Splice;

/**
 * Remedies for GNU's addresses. Most have the command read lines with n or N, which other commands would then not see,
 * so they are offered only for a script of one command.
 */
final class AddressRemedies {
    /** More reads than this are no longer a rewrite that anyone wants. */
    private static final int MOST_READS = 10;

    private AddressRemedies() {}

    /** {@code 2~3p} becomes {@code n;p;n}. */
    static Remedy step(Spot spot) {
        String advice = "step over the other lines with n, or count with awk";
        Anatomy command = spot.command();
        int tilde = spot.text().indexOf('~');
        long step = number(spot.text().substring(tilde + 1));
        long given = number(spot.text().substring(0, tilde));
        long first = given == 0 ? step : given;
        if (!isAlone(spot, 1) || step < 1 || step > MOST_READS || first > step) {
            return Remedy.advise(advice);
        }
        String commands = "n;".repeat((int) first - 1) + command.function() + ";n".repeat((int) (step - first));
        return Remedy.of(advice, new Splice(command.start(), command.end(), commands))
                .onlyIf(command.is("psyG=") || (command.is("d") && first == step));
    }

    /** For {@code +N} and {@code ~N}. Releases of GNU sed differ where the first line is itself a multiple. */
    static Remedy countedEnd(Spot spot) {
        Anatomy command = spot.command();
        long count = number(spot.text().substring(1));
        boolean relative = spot.text().startsWith("+");
        String advice = "give the number of the last line, or read the further lines with n or N in a block";
        if (command.command().addresses().get(0) instanceof Address.Line line) {
            long first = line.number();
            long last = relative ? first + count : count == 0 ? first : (first / count + 1) * count;
            return Remedy.of("give the number of the last line", spot.become(Long.toString(last)))
                    .onlyIf(first > 0
                            && (relative || count == 0 || first % count != 0)
                            && Math.max(first, last) < Integer.MAX_VALUE
                            && seesEveryLine(spot));
        }
        if (!relative
                || count > MOST_READS
                || !isAlone(spot, 2)
                || command.regexes().isEmpty()) {
            return Remedy.advise(advice);
        }
        String function = command.function();
        String block =
                command.is("d") ? "$!N;".repeat((int) count) + "d" : function + (";n;" + function).repeat((int) count);
        int comma = spot.script().text().text().lastIndexOf(',', spot.start());
        return Remedy.of(advice, new Splice(comma, command.end(), "{" + block + ";}"))
                .onlyIf(command.is("dpsy") && !spot.script().recallsRegex());
    }

    /** {@code 0,/a/s//b/} changes the first match in the input, and then copies the rest. */
    static Remedy rangeFromZero(Spot spot) {
        String advice = "1,/RE/ is the same unless line 1 matches; to act on the first match alone, end a block with a"
                + " loop on n";
        Anatomy command = spot.command();
        ScriptMap script = spot.script();
        List<Anatomy> commands = script.commands();
        Anatomy last = commands.get(commands.size() - 1);
        boolean inBlock =
                commands.size() == 2 && command.is("{") && last.block().isPresent() && last.isBare();
        if (!(isAlone(spot, 2) || inBlock)
                || command.command().negated()
                || !last.is("s")
                || !script.writtenFiles().isEmpty()) {
            return Remedy.advise(advice);
        }
        Delimited address = command.regexes().get(0);
        Delimited own = last.regexes().get(last.regexes().size() - 1);
        boolean sameLines = address.isAddress()
                && script.text().skipBlanks(address.flags()) == command.verbAt()
                && (own.pattern().isEmpty()
                        || own.pattern().regex().equals(address.pattern().regex()))
                && script.text().text().substring(own.flags(), last.end()).matches("[gp0-9]*");
        String label = LayoutRemedies.freeLabel(script, command.start());
        String loop = "\n:" + label + "\nn\nb " + label + "\n";
        int comma = script.text().text().indexOf(',', command.start());
        return Remedy.of(
                        advice,
                        new Splice(command.start(), comma + 1, ""),
                        Splice.insert(command.verbAt(), inBlock ? "" : "{"),
                        Splice.insert(last.end(), inBlock ? loop : loop + "}"))
                .onlyIf(sameLines);
    }

    /** A range that opens late counts its lines from there. */
    private static boolean seesEveryLine(Spot spot) {
        return !spot.script().uses("nNbtTD")
                && spot.command().block().isEmpty()
                && spot.script().commands().stream()
                        .noneMatch(other -> other.start() < spot.command().start() && other.is("dc"));
    }

    private static boolean isAlone(Spot spot, int addresses) {
        return spot.script().commands().size() == 1
                && spot.script().writtenFiles().isEmpty()
                && !spot.command().command().negated()
                && spot.command().command().addresses().size() == addresses;
    }

    /** A missing number is 0, and one too large to matter is as good as any other. */
    private static long number(String digits) {
        String plain = "0" + digits.strip();
        return plain.length() > 10 ? Integer.MAX_VALUE : Long.parseLong(plain);
    }
}
