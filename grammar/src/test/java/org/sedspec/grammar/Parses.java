package org.sedspec.grammar;

import java.util.List;
import java.util.stream.Stream;
import org.sedspec.grammar.diagnostic.PortabilityNote;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.diagnostic.SyntaxError;
import org.sedspec.grammar.diagnostic.Wording;
import org.sedspec.grammar.print.ScriptPrinter;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Script;

/** Short ways for the tests to parse a script. */
final class Parses {
    private Parses() {}

    /** One row of a table: the dialect's name, a script, and what is expected of it. */
    record Row(String dialect, String script, String expected) {
        ParseResult parse() {
            Encoding encoding = dialect.endsWith("8") ? Encoding.UTF_8 : Encoding.SINGLE_BYTE;
            return SedGrammar.parse(script, syntax(), encoding);
        }

        Syntax syntax() {
            return switch (dialect) {
                case "bre", "utf8" -> Syntax.POSIX_BRE;
                case "ere" -> Syntax.POSIX_ERE;
                case "psed" -> Syntax.psed("<wyB");
                case "off" -> Syntax.psed("");
                case "qnx" -> Syntax.QNX;
                case "gnu", "gnu8" -> GnuSyntax.BRE;
                case "gnuE" -> GnuSyntax.ERE;
                case "pc" -> GnuSyntax.of(false, GnuSyntax.Mode.POSIXLY_CORRECT, false);
                case "only" -> GnuSyntax.of(false, GnuSyntax.Mode.POSIX, false);
                case "sand" -> GnuSyntax.of(false, GnuSyntax.Mode.DEFAULT, true);
                default -> throw new IllegalArgumentException(dialect);
            };
        }
    }

    /** Reads lines of {@code dialect script → expected}, in which ¶ is a newline, · a space and ⇥ a tab. */
    static Stream<Row> rows(String table) {
        return table.lines().filter(line -> !line.isBlank()).map(line -> {
            String[] cells = line.split(" +", 2);
            String[] sides = cells[1].split(" *→ *", -1);
            return new Row(cells[0], visible(sides[0]), visible(sides[1]));
        });
    }

    private static String visible(String cell) {
        return cell.replace('¶', '\n').replace('·', ' ').replace('⇥', '\t');
    }

    static ParseResult bre(String script) {
        return SedGrammar.parse(script, Syntax.POSIX_BRE, Encoding.SINGLE_BYTE);
    }

    static Script script(ParseResult result) {
        if (result instanceof ParseResult.Refused refused) {
            throw new AssertionError(refused.error().render("test", Wording.POSIX));
        }
        return ((ParseResult.Parsed) result).script();
    }

    static SyntaxError error(ParseResult result) {
        if (result instanceof ParseResult.Parsed parsed) {
            throw new AssertionError("accepted as " + new ScriptPrinter(Syntax.POSIX_ERE).print(parsed.script()));
        }
        return ((ParseResult.Refused) result).error();
    }

    /** What an accepted script relies on, or what expecting its refusal would. */
    static List<ScriptIssue> issues(ParseResult result) {
        return allIssues(result).stream().filter(Parses::concernsPosix).toList();
    }

    /** Whether it is more than something that POSIX has and the page of psed or QNX lacks. */
    static boolean concernsPosix(ScriptIssue issue) {
        return !issue.clause().matches("psed\\.(syntax|bre)\\..*|qnx\\..*");
    }

    static List<ScriptIssue> allIssues(ParseResult result) {
        return result instanceof ParseResult.Parsed parsed
                ? parsed.notes().stream().map(PortabilityNote::issue).toList()
                : error(result).issue().stream().toList();
    }
}
