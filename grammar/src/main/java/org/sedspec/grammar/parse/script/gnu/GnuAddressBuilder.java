package org.sedspec.grammar.parse.script.gnu;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.script.gnu.GnuScriptParser.AddressContext;
import org.sedspec.grammar.parse.script.gnu.GnuScriptParser.AddressesContext;
import org.sedspec.grammar.parse.script.gnu.GnuScriptParser.CommandContext;
import org.sedspec.grammar.parse.script.gnu.GnuScriptParser.RangeEndContext;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.gnu.GnuAddress;
import org.sedspec.grammar.tree.gnu.GnuModifier;

/** Builds the addresses of one command. */
final class GnuAddressBuilder {
    private final Parsing parsing;

    GnuAddressBuilder(Parsing parsing) {
        this.parsing = parsing;
    }

    List<Address> build(CommandContext command) {
        AddressesContext written = command.addresses();
        if (written == null) {
            return List.of();
        }
        Address first = address(written.address());
        List<Address> addresses =
                written.rangeEnd() == null ? List.of(first) : List.of(first, rangeEnd(written.rangeEnd()));
        if (startsAtZero(addresses)) {
            checkZero(command, addresses);
        }
        return addresses;
    }

    static boolean startsAtZero(List<Address> addresses) {
        return !addresses.isEmpty() && addresses.get(0) instanceof Address.Line line && line.number() == 0;
    }

    /** Clauses gnu.zero-range.basic, gnu.prepend.basic: the two places where line 0 means something. */
    private void checkZero(CommandContext command, List<Address> addresses) {
        boolean range = addresses.size() == 2;
        boolean meaningful = range
                ? addresses.get(1) instanceof Address.Context
                : command.NOT() == null && parsing.lastCharacter(command.function().start) == 'r';
        if (!meaningful) {
            throw parsing.refuse(ErrorKind.MISPLACED_ZERO, ScriptIssue.LINE_ZERO, command.start.getStartIndex());
        }
        ExtensionCheck.extension(
                parsing, range ? ScriptIssue.RANGE_FROM_ZERO : ScriptIssue.READ_AT_ZERO, command.start);
    }

    /** Clauses gnu.relative.basic, gnu.multiple.basic: an end that depends on where the range starts. */
    private Address rangeEnd(RangeEndContext end) {
        if (end.address() != null) {
            return address(end.address());
        }
        long number = number(end.NUMBER());
        extension(end.PLUS() != null ? ScriptIssue.RELATIVE_END : ScriptIssue.MULTIPLE_END, end);
        return end.PLUS() != null ? new GnuAddress.Following(number) : new GnuAddress.UpToMultiple(number);
    }

    /** Clause gnu.step.basic: a step of 0 leaves a plain line number. */
    private Address address(AddressContext address) {
        if (address.OPEN_REGEX() != null) {
            return context(address);
        }
        if (address.DOLLAR() != null) {
            return new Address.LastLine();
        }
        long first = number(address.NUMBER(0));
        long step = number(address.NUMBER(1));
        if (address.TILDE() != null) {
            extension(ScriptIssue.STEP_ADDRESS, address);
        }
        return step == 0 ? new Address.Line(first) : new GnuAddress.EveryNth(first, step);
    }

    /** Clauses gnu.ignore-case.basic, gnu.multiline.basic: the flags may come in any order, and more than once. */
    private Address context(AddressContext address) {
        Set<GnuModifier> flags = EnumSet.noneOf(GnuModifier.class);
        for (TerminalNode flag : address.ADDRESS_FLAG()) {
            boolean ignoreCase = flag.getText().equals("I");
            ExtensionCheck.extension(
                    parsing,
                    ignoreCase ? ScriptIssue.ADDRESS_IGNORE_CASE : ScriptIssue.ADDRESS_MULTILINE,
                    flag.getSymbol());
            flags.add(ignoreCase ? GnuModifier.IGNORE_CASE : GnuModifier.MULTILINE);
        }
        Pattern pattern = GnuRegexBuilder.build(
                parsing, address, flags.contains(GnuModifier.IGNORE_CASE), flags.contains(GnuModifier.MULTILINE));
        return new Address.Context(pattern, List.copyOf(flags));
    }

    /** A number that is left out is 0. */
    private long number(@Nullable TerminalNode digits) {
        if (digits == null) {
            return 0;
        }
        long number = parsing.number(digits.getSymbol());
        if (number > Integer.MAX_VALUE) {
            parsing.note(ScriptIssue.HUGE_NUMBER, digits.getSymbol());
        }
        return number;
    }

    private void extension(ScriptIssue issue, ParserRuleContext address) {
        ExtensionCheck.extension(parsing, issue, address.start.getStartIndex(), address.stop.getStopIndex() + 1);
    }
}
