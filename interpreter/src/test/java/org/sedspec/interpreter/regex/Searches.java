package org.sedspec.interpreter.regex;

import java.util.ArrayList;
import java.util.List;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.SedGrammar;
import org.sedspec.grammar.Syntax;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;

/** Runs the matcher on EREs that are written as text; they may have back-references and {@code \<}. */
final class Searches {
    private Searches() {}

    static Pattern parse(String ere) {
        var parsed = (ParseResult.Parsed) SedGrammar.parse("s/" + ere + "//", Syntax.POSIX_ERE, Encoding.UTF_8);
        return ((EditFunction.Substitute) parsed.script().commands().get(0).function()).pattern();
    }

    static Matcher compile(String ere) {
        return Matcher.compile(parse(ere), Encoding.UTF_8, false);
    }

    /** The byte offsets of the first match and its groups, as {@code 0-2 1-2 unset}; or {@code none}. */
    static String first(Matcher matcher, String text) {
        byte[] bytes = Encoding.UTF_8.encode(text);
        if (!matcher.find(bytes, 0, bytes.length)) {
            return "none";
        }
        List<String> spans = new ArrayList<>();
        for (int group = 0; group <= matcher.groupCount(); group++) {
            spans.add(matcher.start(group) < 0 ? "unset" : matcher.start(group) + "-" + matcher.end(group));
        }
        return String.join(" ", spans);
    }
}
