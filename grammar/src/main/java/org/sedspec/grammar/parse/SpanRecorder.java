package org.sedspec.grammar.parse;

import static java.util.Map.entry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.sedspec.grammar.outline.Outline;
import org.sedspec.grammar.outline.Span;
import org.sedspec.grammar.outline.Span.Kind;
import org.sedspec.grammar.source.Position;
import org.sedspec.grammar.tree.Command;

/**
 * Listens to the parsers of one script and makes its {@link Outline}. It knows rules and tokens by their names, so a
 * grammar that keeps the names of ScriptParser needs nothing here.
 */
public final class SpanRecorder {
    /** A rule that is not listed leaves its parts to the rule round it. */
    private static final Map<String, Kind> RULES = Map.ofEntries(
            entry("command", Kind.COMMAND),
            entry("address", Kind.ADDRESS),
            entry("rangeEnd", Kind.ADDRESS),
            entry("regex", Kind.REGEX),
            entry("text", Kind.TEXT),
            entry("replacement", Kind.REPLACEMENT),
            entry("characters", Kind.STRING),
            entry("repetition", Kind.REPETITION),
            entry("group", Kind.GROUP),
            entry("bracketExpression", Kind.BRACKET),
            entry("term", Kind.RANGE));

    /** The names of other tokens end with their kind, or they are signs. */
    private static final Map<String, Kind> TOKENS = Map.ofEntries(
            entry("NEWLINE", Kind.SEPARATOR),
            entry("SEMICOLON", Kind.SEPARATOR),
            entry("COMMENT", Kind.COMMENT),
            entry("NUMBER", Kind.NUMBER),
            entry("NOT", Kind.NEGATION),
            entry("OPEN_BRACE", Kind.VERB),
            entry("COLON", Kind.VERB),
            entry("CLOSE_BRACE", Kind.CLOSE_BRACE),
            entry("OPEN_REGEX", Kind.DELIMITER),
            entry("DELIMITER", Kind.DELIMITER),
            entry("LABEL", Kind.LABEL),
            entry("FILE_NAME", Kind.FILE_NAME),
            entry("TEXT_ON_NEXT_LINE", Kind.TEXT_START),
            entry("TEXT_ON_SAME_LINE", Kind.TEXT_START),
            entry("AMPERSAND", Kind.WHOLE_MATCH),
            entry("GROUP_REFERENCE", Kind.BACK_REFERENCE),
            entry("CHARACTERS", Kind.CHARACTERS),
            entry("ESCAPED_DELIMITER", Kind.ESCAPED_DELIMITER),
            entry("ESCAPED_NEWLINE", Kind.ESCAPE),
            entry("LAST_BACKSLASH", Kind.ESCAPE),
            entry("ORDINARY", Kind.CHARACTERS),
            entry("LIST_CHARACTER", Kind.CHARACTERS),
            entry("QUOTED_CHARACTER", Kind.ESCAPE),
            entry("BACK_REFERENCE", Kind.BACK_REFERENCE),
            entry("PERIOD", Kind.ANY_CHARACTER),
            entry("WORD_BRACKET", Kind.ANCHOR),
            entry("MINIMAL", Kind.MINIMAL),
            entry("BAR", Kind.BAR),
            entry("OPEN_GROUP", Kind.OPEN),
            entry("OPEN_BRACKET", Kind.OPEN),
            entry("CLOSE_GROUP", Kind.CLOSE),
            entry("CLOSE_BRACKET", Kind.CLOSE),
            entry("CHARACTER_CLASS", Kind.CHARACTER_CLASS),
            entry("EQUIVALENCE_CLASS", Kind.EQUIVALENCE_CLASS),
            entry("COLLATING_SYMBOL", Kind.COLLATING_SYMBOL));

    private static final List<Kind> SUFFIXES = List.of(Kind.VERB, Kind.FLAG, Kind.ESCAPE, Kind.ANCHOR);

    /** A span whose indexes count characters, as tokens do, and not the chars of a string. */
    private record Node(Kind kind, int start, int end, List<Node> children) {}

    private final List<Node> script = new ArrayList<>();

    /** The parts of each RE, by where it starts. An RE is parsed only when its command is whole. */
    private final Map<Integer, List<Node>> regexes = new HashMap<>();

    void listenToScript(Parsing parsing, Parser parser) {
        parser.addParseListener(new Listener(parsing, parser, script, -1));
    }

    void listenToRegex(Parsing parsing, Parser parser, int start, int delimiter) {
        List<Node> parts = new ArrayList<>();
        regexes.put(parsing.inScript(start), parts);
        parser.addParseListener(new Listener(parsing, parser, parts, delimiter));
    }

    public Outline outline(ScriptText text, List<Command> tree) {
        String whole = text.slice(0, text.length());
        int[] offsets = new int[text.length() + 1];
        for (int at = 0; at < text.length(); at++) {
            offsets[at + 1] = offsets[at] + Character.charCount(text.at(at));
        }
        Span root = span(new Node(Kind.SCRIPT, 0, text.length(), script), whole, offsets);
        return new Outline(root, tree, new Offsets(text, offsets));
    }

    /** Converts between positions and indexes into the script as a string. */
    private static final class Offsets implements Outline.Positions {
        private final ScriptText text;
        private final int[] offsets;

        Offsets(ScriptText text, int[] offsets) {
            this.text = text;
            this.offsets = offsets;
        }

        @Override
        public int offset(Position position) {
            return offsets[text.index(position)];
        }

        @Override
        public Position position(int offset) {
            return text.position(Arrays.binarySearch(offsets, offset));
        }

        @Override
        public List<Integer> sourceStarts() {
            return text.pieces().stream().map(piece -> offsets[piece.start()]).toList();
        }
    }

    private Span span(Node node, String whole, int[] offsets) {
        List<Span> children = new ArrayList<>();
        for (Node child : node.kind() == Kind.REGEX ? regexes.getOrDefault(node.start(), List.of()) : node.children()) {
            children.add(span(child, whole, offsets));
        }
        return new Span(node.kind(), whole, offsets[node.start()], offsets[node.end()], children);
    }

    private static final class Listener implements ParseTreeListener {
        private final Parsing parsing;
        private final Parser parser;

        /** That of the RE being parsed; negative for the parser of the script. */
        private final int delimiter;

        /** The parts so far of each open rule that makes a span, innermost first. */
        private final Deque<List<Node>> open = new ArrayDeque<>();

        private int lastEnd;

        Listener(Parsing parsing, Parser parser, List<Node> parts, int delimiter) {
            this.parsing = parsing;
            this.parser = parser;
            this.delimiter = delimiter;
            open.push(parts);
        }

        @Override
        public void enterEveryRule(ParserRuleContext rule) {
            if (RULES.containsKey(parser.getRuleNames()[rule.getRuleIndex()])) {
                open.push(new ArrayList<>());
            }
        }

        @Override
        public void exitEveryRule(ParserRuleContext rule) {
            Kind kind = RULES.get(parser.getRuleNames()[rule.getRuleIndex()]);
            if (kind == null) {
                return;
            }
            List<Node> parts = open.pop();
            boolean single = parts.size() == 1;
            if (single && (kind == Kind.RANGE || parts.get(0).kind() == kind)) {
                // A term that is no range, or a range's end that is a plain address.
                open.element().add(parts.get(0));
            } else {
                int start = parts.isEmpty() ? lastEnd : parts.get(0).start();
                open.element().add(new Node(kind, start, lastEnd, kind == Kind.REPETITION ? List.of() : parts));
            }
        }

        @Override
        public void visitTerminal(TerminalNode terminal) {
            Token token = terminal.getSymbol();
            if (token.getType() == Token.EOF) {
                return;
            }
            int start = parsing.inScript(token.getStartIndex());
            lastEnd = parsing.inScript(token.getStopIndex() + 1);
            Kind kind = kindOf(token, start);
            List<Node> parts = open.element();
            if (delimiter < 0
                    && kind == Kind.CHARACTERS
                    && !parts.isEmpty()
                    && parts.get(parts.size() - 1).kind() == kind) {
                start = parts.remove(parts.size() - 1).start();
            }
            parts.add(new Node(kind, start, lastEnd, List.of()));
        }

        private Kind kindOf(Token token, int start) {
            String name = parser.getVocabulary().getSymbolicName(token.getType());
            Kind kind = TOKENS.get(name);
            if (kind == null) {
                return SUFFIXES.stream()
                        .filter(suffix -> name.endsWith(suffix.name()))
                        .findFirst()
                        .orElse(Kind.SIGN);
            }
            // GNU sed replaces some escapes before it parses an RE, so a plain character may be written as one.
            if (kind == Kind.CHARACTERS && delimiter >= 0 && lastEnd - start > 1) {
                boolean isDelimiter = lastEnd - start == 2 && parsing.script().at(start + 1) == delimiter;
                return isDelimiter ? Kind.ESCAPED_DELIMITER : Kind.ESCAPE;
            }
            return kind;
        }

        @Override
        public void visitErrorNode(ErrorNode node) {
            // There are none: the parser stops at its first error.
        }
    }
}
