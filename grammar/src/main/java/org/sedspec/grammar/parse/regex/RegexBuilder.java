package org.sedspec.grammar.parse.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.Window;
import org.sedspec.grammar.parse.regex.RegexParser.AlternationContext;
import org.sedspec.grammar.parse.regex.RegexParser.AtomContext;
import org.sedspec.grammar.parse.regex.RegexParser.BranchContext;
import org.sedspec.grammar.parse.regex.RegexParser.GroupContext;
import org.sedspec.grammar.parse.regex.RegexParser.PieceContext;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;

/** Runs RegexParser on the text between two delimiters and makes the syntax tree. */
public final class RegexBuilder {
    /** Clause regex.length: what every implementation supports, in bytes. */
    private static final int PORTABLE_LENGTH = 256;

    private final Parsing parsing;
    private final boolean extended;
    private final int delimiter;
    private final boolean ignoreCase;
    private final RegexEscapes escapes;
    private final Repetitions repetitions;
    private final BitSet closedGroups = new BitSet();
    private int groupCount;

    private RegexBuilder(Parsing parsing, int delimiter, boolean inAddress, boolean ignoreCase) {
        this.parsing = parsing;
        this.ignoreCase = ignoreCase;
        this.delimiter = delimiter;
        extended = parsing.syntax.extended();
        escapes = new RegexEscapes(parsing, inAddress);
        repetitions = new Repetitions(parsing);
    }

    /** Parses the whole of a rewritten text, in which the delimiter that the script chose is no longer escaped. */
    public static Pattern rewritten(Parsing parsing, int delimiter, boolean ignoreCase) {
        return new RegexBuilder(parsing, delimiter, false, ignoreCase)
                .entireRegex(0, parsing.text.length(), Window.NO_DELIMITER);
    }

    /** The tokens are the script's: the delimiters on either side. */
    public static Pattern inAddress(Parsing parsing, Token opening, Token closing, boolean ignoreCase) {
        return parse(parsing, opening, closing, true, ignoreCase);
    }

    public static Pattern inSubstitute(Parsing parsing, Token opening, Token closing, boolean ignoreCase) {
        return parse(parsing, opening, closing, false, ignoreCase);
    }

    private static Pattern parse(Parsing parsing, Token opening, Token closing, boolean inAddress, boolean ignoreCase) {
        int start = opening.getStopIndex() + 1;
        int end = closing.getStartIndex();
        if (start < end) {
            int delimiter = parsing.lastCharacter(opening);
            return new RegexBuilder(parsing, delimiter, inAddress, ignoreCase).entireRegex(start, end, delimiter);
        }
        if (ignoreCase) {
            parsing.note(ScriptIssue.IGNORE_CASE_EMPTY_REGEX, start);
        }
        return Pattern.EMPTY;
    }

    private Pattern entireRegex(int start, int end, int escapedDelimiter) {
        parsing.admitRegex(start, end);
        String text = parsing.text.slice(start, end);
        if (parsing.encoding.encode(text).length > PORTABLE_LENGTH) {
            parsing.note(ScriptIssue.LONG_REGEX, start, end);
        }
        RegexLexer lexer = new RegexLexer(new Window(parsing, start, end, escapedDelimiter));
        if (extended) {
            parsing.note(ScriptIssue.EXTENDED_REGEX, start, end);
            lexer.mode(RegexLexer.EXTENDED);
        }
        RegexParser parser = new RegexParser(new UnbufferedTokenStream<>(lexer, 4));
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
        parser.setErrorHandler(new RegexErrors(parsing, end));
        parsing.recordSpans(parser, start, delimiter);
        Regex regex = alternation(parser.entireRegex().alternation());
        return new Pattern(regex, groupCount, text);
    }

    private Regex alternation(AlternationContext alternation) {
        List<BranchContext> branches = alternation.branch();
        if (branches.size() == 1) {
            return branch(branches.get(0));
        }
        if (!extended) {
            for (TerminalNode bar : alternation.BAR()) {
                parsing.note(ScriptIssue.ESCAPED_OPERATOR, bar.getSymbol());
            }
        }
        List<Regex> alternatives = new ArrayList<>();
        int firstGroup = groupCount + 1;
        for (BranchContext branch : branches) {
            if (extended && branch.getChildCount() == 0) {
                parsing.note(ScriptIssue.ERE_EMPTY_ALTERNATIVE, branch.start);
            }
            if (parsing.has(Choice.REFERENCES_WITHIN_ALTERNATIVE)) {
                closedGroups.clear(firstGroup, groupCount + 1);
            }
            alternatives.add(branch(branch));
        }
        closedGroups.set(firstGroup, groupCount + 1);
        return new Regex.Alternation(alternatives);
    }

    private Regex branch(BranchContext branch) {
        List<Regex> parts = new ArrayList<>();
        for (PieceContext piece : branch.piece()) {
            parts.add(repetitions.apply(atom(piece.atom()), piece));
        }
        return parts.size() == 1 ? parts.get(0) : new Regex.Concatenation(parts);
    }

    private Regex atom(AtomContext atom) {
        Token token = atom.start;
        int character = parsing.lastCharacter(token);
        return switch (token.getType()) {
            case RegexLexer.ORDINARY -> ordinary(token, character);
            case RegexLexer.QUOTED_CHARACTER -> new Regex.Literal(character);
            case RegexLexer.NEWLINE_ESCAPE -> new Regex.Literal('\n');
            case RegexLexer.ESCAPED_DELIMITER -> escapes.delimiter(token);
            case RegexLexer.OTHER_ESCAPE -> escapes.other(token);
            case RegexLexer.PERIOD -> new Regex.AnyCharacter();
            case RegexLexer.START_ANCHOR -> Regex.Anchor.START;
            case RegexLexer.END_ANCHOR -> Regex.Anchor.END;
            case RegexLexer.WORD_BRACKET -> wordBracket(token);
            case RegexLexer.BACK_REFERENCE -> backReference(token, character - '0');
            case RegexLexer.OPEN_GROUP -> group(atom.group());
            default -> new BracketBuilder(parsing, delimiter).build(atom.bracketExpression(), ignoreCase);
        };
    }

    private Regex ordinary(Token token, int character) {
        if (extended && character == '{') {
            parsing.note(ScriptIssue.ERE_MALFORMED_INTERVAL, token);
        }
        return new Regex.Literal(character);
    }

    /** Clauses psed.bre.word-start, psed.bre.word-end: the two bracket forms. */
    private Regex wordBracket(Token token) {
        parsing.note(ScriptIssue.WORD_ATOM, token);
        return token.getText().contains("<") ? Regex.Anchor.WORD_START : Regex.Anchor.WORD_END;
    }

    /** Clause back-reference.missing-group: the RE is invalid unless that many groups precede. */
    private Regex backReference(Token token, int number) {
        if (!closedGroups.get(number)) {
            ScriptIssue inOwnGroup = number <= groupCount ? ScriptIssue.REFERENCE_TO_OPEN_GROUP : null;
            throw parsing.refuse(
                    ErrorKind.INVALID_BACK_REFERENCE,
                    extended ? ScriptIssue.ERE_BACK_REFERENCE : inOwnGroup,
                    token.getStartIndex(),
                    Integer.toString(number));
        }
        if (extended) {
            parsing.note(ScriptIssue.ERE_BACK_REFERENCE, token);
        }
        return new Regex.BackReference(number);
    }

    /** Clause back-reference.numbering: groups are numbered as they open. */
    private Regex group(GroupContext group) {
        int number = ++groupCount;
        AlternationContext body = group.alternation();
        if (body.start.getType() == RegexLexer.CLOSE_GROUP) {
            parsing.note(
                    extended ? ScriptIssue.ERE_EMPTY_GROUP : ScriptIssue.EMPTY_GROUP,
                    group.start.getStartIndex(),
                    group.stop.getStopIndex() + 1);
        } else if (!extended) {
            noteIfAnchor(body.start, '^');
            noteIfAnchor(body.stop, '$');
        }
        Regex regex = new Regex.Group(number, alternation(body));
        closedGroups.set(number);
        return regex;
    }

    private void noteIfAnchor(Token edge, char anchor) {
        if (parsing.text.at(edge.getStartIndex()) == anchor) {
            parsing.note(ScriptIssue.ANCHOR_IN_GROUP, edge);
        }
    }
}
