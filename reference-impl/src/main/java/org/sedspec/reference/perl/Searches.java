package org.sedspec.reference.perl;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.grammar.tree.ReplacementPart;
import org.sedspec.grammar.tree.SubstituteFlags;

/** Translates each use of a RE: into Perl's own operator where that gives psed's result, and else into a call. */
final class Searches {
    private final Set<PerlLibrary> needs;
    private final NativeRegex perl;
    private final boolean remembers;
    private final List<String> definitions = new ArrayList<>();

    /** {@code remembers} says whether the script has an empty RE, for whose sake every match must be recorded. */
    Searches(Set<PerlLibrary> needs, boolean remembers) {
        this.needs = needs;
        this.perl = new NativeRegex(needs);
        this.remembers = remembers;
    }

    /** Statements that must run before the first cycle. */
    List<String> definitions() {
        return definitions;
    }

    /** An expression that is true if the RE matches. */
    String matches(Pattern pattern) {
        return !remembers && PerlEquivalence.onWhereMatchesStart(pattern.regex())
                ? "/" + perl.spell(pattern.regex()) + "/"
                : "matches(" + define(pattern) + ")";
    }

    /** An expression that makes the substitution, and is true if it replaced anything. */
    String substitute(EditFunction.Substitute function) {
        Regex regex = function.pattern().regex();
        SubstituteFlags flags = function.flags();
        if (!remembers
                && flags.occurrence() == 1
                && PerlEquivalence.onTheMatch(regex)
                && (!flags.global() || PerlEquivalence.isNeverEmpty(regex))) {
            String replacement = replacement(function.replacement(), true);
            return "s/" + perl.spell(regex) + "/" + replacement + (flags.global() ? "/g" : "/") + " && replaced()";
        }
        return "substitute(" + define(function.pattern()) + ", sub { \"" + replacement(function.replacement(), false)
                + "\" }, " + flags.occurrence() + (flags.global() ? ", 'global')" : ")");
    }

    /** Clause psed.empty-regex.last-matched: the empty RE is whichever one last matched. */
    private String define(Pattern pattern) {
        needs.add(PerlLibrary.SEARCH);
        if (pattern.isEmpty()) {
            return "last_regex()";
        }
        String name = "$regex" + (definitions.size() + 1);
        if (PerlEquivalence.onTheMatch(pattern.regex())) {
            definitions.add("my " + name + " = native(qr/" + perl.spell(pattern.regex()) + "/);");
        } else if (PerlEquivalence.onMatchesOfOneLength(pattern.regex())) {
            definitions.add("my " + name + " = longest(qr/" + perl.spell(pattern.regex()) + "/);");
        } else {
            needs.add(PerlLibrary.MATCHER);
            definitions.add("my " + name + " = " + new MatcherCall(perl).spell(pattern.regex()) + ";");
        }
        return name;
    }

    /** Perl's operator has the match in its own variables; a call passes it as arguments. */
    private static String replacement(List<ReplacementPart> parts, boolean operator) {
        StringBuilder text = new StringBuilder();
        for (ReplacementPart part : parts) {
            if (part instanceof ReplacementPart.Text literal) {
                text.append(Quoting.interpolated(literal.text(), operator ? '/' : '"', !text.isEmpty()));
            } else if (part instanceof ReplacementPart.GroupMatch group) {
                text.append(operator ? "${" + group.number() + "}" : "$_[" + group.number() + "]");
            } else {
                text.append(operator ? "$&" : "$_[0]");
            }
        }
        return text.toString();
    }
}
