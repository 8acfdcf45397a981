package org.sedspec.lint.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sedspec.grammar.GnuSyntax;
import org.sedspec.grammar.ParseResult;
import org.sedspec.grammar.SedGrammar;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.outline.WrittenRegex;
import org.sedspec.grammar.source.Encoding;
import org.sedspec.grammar.tree.Address;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.lint.command.Edit;
import org.sedspec.lint.command.JoinedScript;

/** Changes how an RE is spelt, and has the grammar check that it means the same. */
final class RegexEdits {
    /** None is special in an RE or a replacement. */
    private static final List<String> DELIMITERS = List.of("/", "#", "@", "%", "~", "=", "!");

    /** Each edit is checked by parsing the whole RE, so the time grows with the square of its length. */
    private static final int LONGEST_CHECKED = 2048;

    private RegexEdits() {}

    /** The edits for the first of the spellings that can stand at the location and leave the RE as GNU sed reads it. */
    static Optional<List<Edit>> inRegex(Location location, String... spellings) {
        WrittenRegex regex = location.regex();
        JoinedScript text = location.script().text();
        if (regex.pattern().text().length() > LONGEST_CHECKED) {
            return Optional.empty();
        }
        for (String spelling : spellings) {
            Optional<List<Edit>> edits = withFreeDelimiter(regex, location.replace(spelling))
                    .filter(all -> meansTheSame(text, regex, all, location.isExtended(), location.isExtended()));
            if (edits.isPresent()) {
                return edits;
            }
        }
        return Optional.empty();
    }

    /** The edit and, if it brings the delimiter into the RE, those that change the delimiter to one that is free. */
    static Optional<List<Edit>> withFreeDelimiter(WrittenRegex regex, Edit edit) {
        String old = regex.delimiter();
        int start = regex.span().start();
        if (!edit.text().contains(old)
                || regex.pattern()
                        .text()
                        .substring(edit.start() - start, edit.end() - start)
                        .contains(old)) {
            return Optional.of(List.of(edit));
        }
        String whole = regex.pattern().text()
                + regex.owner().child(Span.Kind.REPLACEMENT).map(Span::text).orElse("")
                + edit.text();
        for (String free : DELIMITERS) {
            if (!whole.contains(free) && !whole.contains("\\" + old)) {
                List<Edit> edits = new ArrayList<>(List.of(edit));
                for (Span delimiter : regex.delimiters()) {
                    boolean opensAddress = regex.isAddress() && delimiter.end() == start;
                    edits.add(Edit.replace(delimiter, (opensAddress && !free.equals("/") ? "\\" : "") + free));
                }
                return Optional.of(edits);
            }
        }
        return Optional.empty();
    }

    /** Whether the RE has the same tree after the edits, when it is an ERE or a BRE before and after as said. */
    static boolean meansTheSame(
            JoinedScript text, WrittenRegex regex, List<Edit> edits, boolean extendedBefore, boolean extendedAfter) {
        int start = regex.delimiters().get(0).start();
        int end = regex.delimiters().get(1).end();
        String opening = regex.isAddress() ? "" : "\\";
        String changed = text.edited(
                start, end, edits.stream().filter(edit -> edit.start() < end).toList());
        Optional<Regex> before = parse(opening + text.text().substring(start, end), extendedBefore);
        return before.isPresent() && before.equals(parse(opening + changed, extendedAfter));
    }

    private static Optional<Regex> parse(String address, boolean extended) {
        if (SedGrammar.parse(address + "p", extended ? GnuSyntax.ERE : GnuSyntax.BRE, Encoding.UTF_8)
                        instanceof ParseResult.Parsed parsed
                && parsed.script().commands().get(0).addresses().get(0) instanceof Address.Context context) {
            return Optional.of(context.pattern().regex());
        }
        return Optional.empty();
    }
}
