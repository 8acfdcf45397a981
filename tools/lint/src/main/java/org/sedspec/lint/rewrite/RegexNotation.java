package org.sedspec.lint.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.sedspec.grammar.tree.Regex;
import org.sedspec.lint.command.Delimited;
import org.sedspec.lint.command.JoinedScript;
import org.sedspec.lint.command.ScriptMap;
import org.sedspec.lint.command.Splice;
import org.sedspec.portability.detect.RegexTrees;

/** Writes whole REs in another notation, and keeps what the author wrote wherever the two agree. */
final class RegexNotation {
    /** Operators in an ERE, and with a backslash in a BRE. */
    private static final String OPERATORS = "(){}+?|";

    private RegexNotation() {}

    /** Every RE of the script as a BRE of POSIX, if each can be one. */
    static Optional<List<Splice>> toBasic(ScriptMap script) {
        boolean alternates = script.regexes().stream()
                .flatMap(regex -> RegexTrees.nodes(regex.pattern().regex()))
                .anyMatch(node -> node instanceof Regex.Alternation
                        || (node instanceof Regex.Repeat repeat
                                && (repeat.minimal() || repeat.body() instanceof Regex.Repeat)));
        return alternates ? Optional.empty() : convert(script, false);
    }

    /** Every RE of the script as an ERE of POSIX, if each can be one. */
    static Optional<List<Splice>> toExtended(ScriptMap script) {
        return script.regexes().stream().anyMatch(RegexNotation::refersBack) ? Optional.empty() : convert(script, true);
    }

    private static boolean refersBack(Delimited regex) {
        return RegexTrees.nodes(regex.pattern().regex()).anyMatch(Regex.BackReference.class::isInstance);
    }

    private static Optional<List<Splice>> convert(ScriptMap script, boolean extended) {
        JoinedScript text = script.text();
        List<Splice> all = new ArrayList<>();
        for (Delimited regex : script.regexes()) {
            Optional<List<Splice>> splices = map(text, regex, token -> swap(token, extended))
                    .filter(some -> Respelling.meansTheSame(text, regex, some, !extended, extended));
            if (splices.isEmpty()) {
                return Optional.empty();
            }
            all.addAll(splices.get());
        }
        return Optional.of(all);
    }

    private static String swap(String token, boolean toExtended) {
        if (!toExtended && (token.equals("+") || token.equals("?"))) {
            return token.equals("+") ? "\\{1,\\}" : "\\{0,1\\}";
        }
        if (token.length() == 1 && OPERATORS.contains(token)) {
            return "\\" + token;
        }
        boolean escaped = token.length() == 2 && token.charAt(0) == '\\' && OPERATORS.indexOf(token.charAt(1)) >= 0;
        return escaped ? token.substring(1) : token;
    }

    /** The RE with both cases of each letter, if that is all that ignoring case does to it. */
    static Optional<List<Splice>> inBothCases(JoinedScript text, Delimited regex) {
        String written = regex.pattern().text();
        boolean plain = !written.isEmpty()
                && !refersBack(regex)
                && !Character.isLetter(regex.delimiter().charAt(0))
                && written.chars().allMatch(character -> character < 0x80)
                && tokens(written).stream().allMatch(RegexNotation::folds);
        return plain ? map(text, regex, RegexNotation::fold) : Optional.empty();
    }

    private static boolean folds(String token) {
        if (token.startsWith("\\")) {
            return !Character.isLetter(token.charAt(1)) || "ntwWsSbB".indexOf(token.charAt(1)) >= 0;
        }
        return !token.startsWith("[")
                || token.matches("\\[\\^?(\\[:(al...|digit|space|blank|punct):]"
                        + "|[a-z]-[a-z]|[A-Z]-[A-Z]|[0-9]-[0-9]|[^\\\\\\[-])*-?]");
    }

    private static String fold(String token) {
        if (token.length() == 1 && Character.isLetter(token.charAt(0))) {
            return "[" + token + otherCase(token.charAt(0)) + "]";
        }
        if (!token.startsWith("[")) {
            return token;
        }
        StringBuilder others = new StringBuilder();
        String list = token.replaceAll("\\[:[a-z]*:]", "");
        for (int at = 0; at < list.length(); at++) {
            if (Character.isLetter(list.charAt(at))) {
                others.append(otherCase(list.charAt(at)));
                others.append(list.charAt(at + 1) == '-' && list.charAt(at + 2) != ']' ? "-" : "");
            }
        }
        int end = token.length() - (token.endsWith("-]") ? 2 : 1);
        return token.substring(0, end) + others + token.substring(end);
    }

    private static char otherCase(char letter) {
        return Character.isUpperCase(letter) ? Character.toLowerCase(letter) : Character.toUpperCase(letter);
    }

    private static Optional<List<Splice>> map(JoinedScript text, Delimited regex, UnaryOperator<String> change) {
        String written = regex.pattern().text();
        String changed = tokens(written).stream().map(change).collect(Collectors.joining());
        return changed.equals(written)
                ? Optional.of(List.of())
                : Respelling.within(text, regex, new Splice(regex.start(), regex.end(), changed));
    }

    /** Cuts a valid RE into escapes, bracket expressions and single characters. */
    private static List<String> tokens(String regex) {
        List<String> tokens = new ArrayList<>();
        int at = 0;
        while (at < regex.length()) {
            int end = regex.charAt(at) == '[' ? endOfBracket(regex, at) : at + (regex.charAt(at) == '\\' ? 2 : 1);
            tokens.add(regex.substring(at, Math.min(end, regex.length())));
            at = end;
        }
        return tokens;
    }

    private static int endOfBracket(String regex, int opening) {
        int at = opening + (regex.startsWith("^", opening + 1) ? 2 : 1);
        at += regex.startsWith("]", at) ? 1 : 0;
        while (at + 1 < regex.length() && regex.charAt(at) != ']') {
            boolean element = regex.charAt(at) == '[' && ".=:".indexOf(regex.charAt(at + 1)) >= 0;
            at = element ? Math.max(at + 1, regex.indexOf(regex.charAt(at + 1) + "]", at + 2) + 2) : at + 1;
        }
        return at + 1;
    }
}
