package org.sedspec.reports.spec;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sedspec.reports.page.Assets;

/**
 * One of the ANTLR grammars that drive the reference, cut into spans so that a page can colour it and link each name
 * to its rule.
 *
 * @param language such as "Script" or "GnuScript": a lexer and its parser share their names
 */
public record GrammarFile(String language, String name, List<Span> spans) {
    private static final Pattern TOKEN = Pattern.compile(
            "(?<comment>//[^\n]*|/\\*.*?\\*/)|(?<literal>'(?:\\\\.|[^'\\\\\n])*'|\\[(?:\\\\.|[^\\]\\\\\n])*\\])"
                    + "|(?<=^|^fragment )(?<definition>[A-Za-z]\\w*)(?=\\s*:)|(?<=^mode )(?<mode>\\w+)|(?<word>[A-Za-z]\\w*)",
            Pattern.DOTALL | Pattern.MULTILINE);
    private static final Set<String> KEYWORDS =
            Set.of("lexer", "parser", "grammar", "options", "tokens", "fragment", "mode");

    /** What a stretch of the file is. */
    public enum Kind {
        PLAIN,
        COMMENT,
        LITERAL,
        KEYWORD,
        DEFINITION,
        REFERENCE
    }

    /** A stretch of the file; together they are all of it. */
    public record Span(Kind kind, String text) {}

    /** Each parser before its lexer, which is the easier order to read them in. */
    public static List<GrammarFile> bundled() {
        List<GrammarFile> files = new ArrayList<>();
        for (String language : List.of("Script", "Regex", "GnuScript", "MacosScript", "MacosRegex")) {
            // The REs of macOS have tokens of their own, and the common parser.
            List<String> names = language.equals("MacosRegex")
                    ? List.of(language + "Lexer.g4")
                    : List.of(language + "Parser.g4", language + "Lexer.g4");
            Set<String> rules = new HashSet<>();
            for (String name : names) {
                spans(Assets.text("grammar/" + name), Set.of()).stream()
                        .filter(span -> span.kind() == Kind.DEFINITION)
                        .forEach(span -> rules.add(span.text()));
            }
            names.forEach(name ->
                    files.add(new GrammarFile(language, name, spans(Assets.text("grammar/" + name), rules))));
        }
        return files;
    }

    private static List<Span> spans(String source, Set<String> rules) {
        List<Span> spans = new ArrayList<>();
        Matcher token = TOKEN.matcher(source);
        int done = 0;
        while (token.find()) {
            Kind kind = kind(token, rules);
            if (kind != Kind.PLAIN) {
                spans.add(new Span(Kind.PLAIN, source.substring(done, token.start())));
                spans.add(new Span(kind, token.group()));
                done = token.end();
            }
        }
        spans.add(new Span(Kind.PLAIN, source.substring(done)));
        return spans;
    }

    private static Kind kind(Matcher token, Set<String> rules) {
        if (token.group("comment") != null) {
            return Kind.COMMENT;
        } else if (token.group("literal") != null) {
            return Kind.LITERAL;
        } else if (token.group("definition") != null || token.group("mode") != null) {
            return Kind.DEFINITION;
        } else if (KEYWORDS.contains(token.group())) {
            return Kind.KEYWORD;
        }
        return rules.contains(token.group()) ? Kind.REFERENCE : Kind.PLAIN;
    }
}
