package org.sedspec.grammar.print;

import java.util.List;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Modifier;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.grammar.tree.gnu.CaseConversion;
import org.sedspec.grammar.tree.gnu.GnuAddress;
import org.sedspec.grammar.tree.gnu.GnuFunction;
import org.sedspec.grammar.tree.gnu.GnuModifier;

/** Writes the nodes that GNU sed adds. */
final class GnuPrinter implements GnuFunction.Cases<String> {
    private GnuPrinter() {}

    static String print(EditFunction.Extension function) {
        return ((GnuFunction) function).choose(new GnuPrinter());
    }

    static String print(Address.Extension address) {
        if (address instanceof GnuAddress.EveryNth every) {
            return every.first() + "~" + every.step();
        }
        return address instanceof GnuAddress.Following following
                ? "+" + following.count()
                : "~" + ((GnuAddress.UpToMultiple) address).factor();
    }

    static String print(ReplacementPart.Extension part) {
        return "\\" + ((CaseConversion) part).letter();
    }

    static String print(List<Modifier> modifiers) {
        StringBuilder letters = new StringBuilder();
        for (Modifier modifier : modifiers) {
            letters.append(
                    switch ((GnuModifier) modifier) {
                        case IGNORE_CASE -> 'I';
                        case MULTILINE -> 'M';
                        case PRINT_COMMAND -> 'p';
                        case EXECUTE -> 'e';
                    });
        }
        return letters.toString();
    }

    @Override
    public String execute(GnuFunction.Execute function) {
        return function.command().isEmpty() ? "e" : "e\\\n" + FunctionPrinter.escape(function.command(), "\\\n");
    }

    @Override
    public String printFileName() {
        return "F";
    }

    @Override
    public String listAtWidth(GnuFunction.ListAtWidth function) {
        return "l " + function.width();
    }

    @Override
    public String quitWithStatus(GnuFunction.QuitWithStatus function) {
        return "q " + function.status();
    }

    @Override
    public String quitSilently(GnuFunction.QuitSilently function) {
        return function.status() == 0 ? "Q" : "Q " + function.status();
    }

    @Override
    public String prependFile(GnuFunction.PrependFile function) {
        return "r " + function.file();
    }

    @Override
    public String readLine(GnuFunction.ReadLine function) {
        return "R " + function.file();
    }

    @Override
    public String testNot(GnuFunction.TestNot function) {
        return function.label().isEmpty() ? "T" : "T " + function.label();
    }

    @Override
    public String requireVersion(GnuFunction.RequireVersion function) {
        return function.version().isEmpty() ? "v" : "v " + function.version();
    }

    @Override
    public String writeFirstLine(GnuFunction.WriteFirstLine function) {
        return "W " + function.file();
    }

    @Override
    public String zap() {
        return "z";
    }
}
