package org.sedspec.lint.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sedspec.grammar.GnuSyntax;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.SedGrammar;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.lint.command.Delimited;
import org.sedspec.lint.command.JoinedScript;
import org.sedspec.lint.command.Splice;

/** Changes how an RE or a replacement is spelt, with the grammar as the judge of whether it means the same. */
final class Respelling {
    /** None is special in an RE or a replacement. */
    private static final List<String> DELIMITERS = List.of("/", "#", "@", "%", "~", "=", "!");

    private Respelling() {}

    /** The first of the spellings that can stand at the spot and leave the RE as GNU sed reads it. */
    static Optional<List<Splice>> inRegex(Spot spot, String... spellings) {
        Delimited regex = spot.regex().orElseThrow();
        for (String spelling : spellings) {
            Optional<List<Splice>> splices = within(spot.script().text(), regex, spot.become(spelling))
                    .filter(all ->
                            meansTheSame(spot.script().text(), regex, all, spot.isExtended(), spot.isExtended()));
            if (splices.isPresent()) {
                return splices;
            }
        }
        return Optional.empty();
    }

    /** The splice and, if it brings in the delimiter, those that change the delimiter to one that is free. */
    static Optional<List<Splice>> within(JoinedScript text, Delimited regex, Splice splice) {
        String old = regex.delimiter();
        if (!splice.text().contains(old)
                || text.text().substring(splice.start(), splice.end()).contains(old)) {
            return Optional.of(List.of(splice));
        }
        String whole = text.text().substring(regex.start(), regex.flags()) + splice.text();
        for (String free : DELIMITERS) {
            if (!whole.contains(free) && !whole.contains("\\" + old)) {
                List<Splice> splices = new ArrayList<>(List.of(splice));
                for (int at : regex.delimiters()) {
                    boolean needsBackslash = regex.isAddress() && at < regex.start() && text.at(at - 1) != '\\';
                    splices.add(new Splice(at, at + old.length(), (needsBackslash ? "\\" : "") + free));
                }
                return Optional.of(splices);
            }
        }
        return Optional.empty();
    }

    /** Whether the RE has the same tree after the splices, when it is an ERE or a BRE before and after as said. */
    static boolean meansTheSame(
            JoinedScript text, Delimited regex, List<Splice> splices, boolean extendedBefore, boolean extendedAfter) {
        int opening = regex.delimiters().get(0);
        int end = regex.end() + regex.delimiter().length();
        String changed = text.spliced(
                opening,
                end,
                splices.stream().filter(splice -> splice.start() < end).toList());
        Optional<Regex> before = parse(text.text().substring(opening, end), extendedBefore);
        return before.isPresent() && before.equals(parse(changed, extendedAfter));
    }

    /** The tree of an RE that is given with its delimiters. */
    private static Optional<Regex> parse(String delimited, boolean extended) {
        String script = (delimited.startsWith("\\") ? "" : "\\") + delimited + "p";
        if (SedGrammar.parse(script, extended ? GnuSyntax.ERE : GnuSyntax.BRE, Encoding.UTF_8)
                        instanceof ParseResult.Parsed parsed
                && parsed.script().commands().get(0).addresses().get(0) instanceof Address.Context context) {
            return Optional.of(context.pattern().regex());
        }
        return Optional.empty();
    }
}
