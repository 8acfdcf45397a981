package org.sedspec.grammar.parse.script.macos;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.sedspec.grammar.diagnostic.ErrorKind;
import org.sedspec.grammar.diagnostic.ScriptIssue;
import org.sedspec.grammar.parse.Parsing;
import org.sedspec.grammar.parse.Window;
import org.sedspec.grammar.parse.regex.BracketBuilder;
import org.sedspec.grammar.parse.regex.RegexErrors;
import org.sedspec.grammar.parse.regex.RegexLexer;
import org.sedspec.grammar.parse.regex.RegexParser;
import org.sedspec.grammar.parse.regex.RegexParser.AlternationContext;
import org.sedspec.grammar.parse.regex.RegexParser.AtomContext;
import org.sedspec.grammar.parse.regex.RegexParser.BranchContext;
import org.sedspec.grammar.parse.regex.RegexParser.GroupContext;
import org.sedspec.grammar.parse.regex.RegexParser.PieceContext;
import org.sedspec.grammar.parse.regex.RegexParser.RepetitionContext;
import org.sedspec.grammar.parse.regex.Repetitions;
import org.sedspec.grammar.tree.BracketItem;
import org.sedspec.grammar.tree.Pattern;
import org.sedspec.grammar.tree.Regex;

/** Runs RegexParser on the tokens of MacosRegexLexer, and makes the syntax tree. */
final class MacosRegexBuilder {
    /** RE_DUP_MAX on macOS. */
    private static final int LARGEST_COUNT = 255;

    /** Clause regex.length: what every implementation supports, in bytes. */
    private static final int PORTABLE_LENGTH = 256;

    private final Parsing parsing;
    private final boolean extended;
    private final int delimiter;
    private final boolean ignoreCase;
    private final CaseFolding folding;
    private final Repetitions repetitions;
    private final BitSet closedGroups = new BitSet();
    private InlineOptions options;
    private int groupCount;

    /** The highest number that a back-reference may have here. An earlier alternative's groups do not raise it. */
    private int highestReference;

    /** {@code parsing} is that of the RE alone, after the first pass. */
    MacosRegexBuilder(Parsing parsing, int delimiter, boolean ignoreCase) {
        this.parsing = parsing;
        this.extended = parsing.syntax.extended();
        this.delimiter = delimiter;
        this.ignoreCase = ignoreCase;
        this.folding = new CaseFolding(parsing.encoding);
        this.repetitions = new Repetitions(parsing);
        this.options = new InlineOptions(ignoreCase, false, false);
    }

    Pattern build() {
        int end = parsing.text.length();
        parsing.admitRegex(0, end);
        if (parsing.encoding.encode(parsing.text.slice(0, end)).length > PORTABLE_LENGTH) {
            parsing.note(ScriptIssue.LONG_REGEX, 0, end);
        }
        MacosRegexLexer lexer = new MacosRegexLexer(new Window(parsing, 0, end, Window.NO_DELIMITER));
        if (extended) {
            parsing.note(ScriptIssue.EXTENDED_REGEX, 0, end);
            lexer.mode(MacosRegexLexer.EXTENDED);
        }
        RegexParser parser = new RegexParser(new UnbufferedTokenStream<>(lexer, 4));
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
        parser.setErrorHandler(new RegexErrors(parsing, end));
        parsing.recordSpans(parser, 0, delimiter);
        Pattern pattern = new Pattern(alternation(parser.entireRegex().alternation()), groupCount, "");
        // (?:) matches the null string, and must not be taken for the empty RE.
        return pattern.isEmpty() ? Pattern.of(new Regex.Repeat(pattern.regex(), 0, 1, false)) : pattern;
    }

    private Regex alternation(AlternationContext alternation) {
        List<Regex> alternatives = new ArrayList<>();
        int before = highestReference;
        int highest = before;
        for (BranchContext branch : alternation.branch()) {
            highestReference = before;
            List<PieceContext> pieces = branch.piece();
            boolean beforeBar = alternatives.size() < alternation.BAR().size();
            if (pieces.isEmpty()
                    ? !alternation.BAR().isEmpty()
                    : endsEmpty(pieces.get(pieces.size() - 1).start, beforeBar, alternation)) {
                ScriptIssue issue = extended ? ScriptIssue.ERE_EMPTY_ALTERNATIVE : ScriptIssue.ESCAPED_OPERATOR;
                throw parsing.refuse(ErrorKind.EMPTY_ALTERNATIVE, issue, branch.start.getStartIndex());
            }
            alternatives.add(branch(pieces));
            highest = Math.max(highest, highestReference);
        }
        highestReference = highest;
        if (!extended && alternatives.size() > 1) {
            parsing.note(ScriptIssue.ESCAPED_OPERATOR, alternation.BAR(0).getSymbol());
        }
        return alternatives.size() == 1 ? alternatives.get(0) : new Regex.Alternation(alternatives);
    }

    private Regex branch(List<PieceContext> pieces) {
        List<Regex> parts = new ArrayList<>();
        for (PieceContext piece : pieces) {
            if (isOptions(piece.start)) {
                checkRepetitions(piece, false);
                options = options.after(piece.start.getText());
            } else {
                parts.add(piece(piece));
            }
        }
        return parts.size() == 1 ? parts.get(0) : new Regex.Concatenation(parts);
    }

    /**
     * Clauses macos.departures.quoted-choice, macos.departures.comment-at-end: in an ERE, a bar after a quotation is taken
     * to follow nothing. So is anything but a right parenthesis after options or a comment.
     */
    private boolean endsEmpty(Token last, boolean beforeBar, AlternationContext alternation) {
        return beforeBar
                ? isOptions(last) || (extended && isQuotation(last))
                : isOptions(last) && !(alternation.getParent() instanceof GroupContext);
    }

    private boolean isQuotation(Token token) {
        return MacosGrammar.isEnhanced(parsing) && token.getText().startsWith("\\Q");
    }

    private static boolean isOptions(Token token) {
        return token.getType() == RegexLexer.OTHER_ESCAPE && token.getText().startsWith("(");
    }

    private Regex piece(PieceContext piece) {
        Regex atom = atom(piece.atom());
        if (piece.repetition().isEmpty()) {
            return atom;
        }
        boolean anchor = atom instanceof Regex.Anchor && piece.atom().group() == null;
        checkRepetitions(piece, !anchor && !isQuotation(piece.start));
        Regex.Repeat repeat = (Regex.Repeat) repetitions.apply(atom, piece);
        if (Math.max(repeat.min(), repeat.max()) > LARGEST_COUNT) {
            throw parsing.pastLimit(
                    piece.repetition(0).start.getStartIndex(), LARGEST_COUNT, "repetitions in an interval");
        }
        return new Regex.Repeat(atom, repeat.min(), repeat.max(), repeat.minimal() != options.minimal());
    }

    /** An atom takes one repetition at most. */
    private void checkRepetitions(PieceContext piece, boolean repeatable) {
        RepetitionContext excess = piece.repetition(repeatable ? 1 : 0);
        if (excess != null) {
            ScriptIssue issue = repeatable
                    ? byKind(ScriptIssue.ADJACENT_REPEATS, ScriptIssue.ERE_ADJACENT_REPEATS)
                    : byKind(ScriptIssue.MALFORMED_INTERVAL, ScriptIssue.ERE_LEADING_REPEAT);
            throw parsing.refuse(ErrorKind.NOTHING_TO_REPEAT, issue, excess.start.getStartIndex(), excess.getText());
        }
    }

    private Regex atom(AtomContext atom) {
        Token token = atom.start;
        int character = parsing.lastCharacter(token);
        return switch (token.getType()) {
            case RegexLexer.ORDINARY -> ordinary(token, character);
            case RegexLexer.QUOTED_CHARACTER -> literal(character);
            case RegexLexer.OTHER_ESCAPE -> new MacosRegexEscapes(parsing, this).build(token);
            case RegexLexer.PERIOD ->
                options.linewise()
                        ? new Regex.Bracket(true, List.of(new BracketItem.Single('\n')))
                        : new Regex.AnyCharacter();
            case RegexLexer.START_ANCHOR -> Regex.Anchor.START;
            case RegexLexer.END_ANCHOR -> Regex.Anchor.END;
            case RegexLexer.WORD_BRACKET -> wordBracket(token);
            case RegexLexer.BACK_REFERENCE -> backReference(token, character - '0');
            case RegexLexer.OPEN_GROUP -> group(atom.group());
            default -> bracket(atom);
        };
    }

    private Regex ordinary(Token token, int character) {
        if (extended && character == '{') {
            parsing.note(ScriptIssue.ERE_MALFORMED_INTERVAL, token);
        }
        return literal(character);
    }

    Regex literal(int character) {
        return options.ignoresCase() ? folding.ofLiteral(character) : new Regex.Literal(character);
    }

    /** A bracket expression heeds the I flag, but no inline option. */
    private Regex bracket(AtomContext atom) {
        Regex built = new BracketBuilder(parsing, delimiter).build(atom.bracketExpression(), ignoreCase);
        return ignoreCase && built instanceof Regex.Bracket bracket ? folding.ofBracket(bracket) : built;
    }

    private Regex wordBracket(Token token) {
        parsing.note(ScriptIssue.WORD_ATOM, token);
        return token.getText().contains("<") ? Regex.Anchor.WORD_START : Regex.Anchor.WORD_END;
    }

    private Regex backReference(Token token, int number) {
        if (!closedGroups.get(number) || number > highestReference) {
            ScriptIssue inOwnGroup = number <= groupCount ? ScriptIssue.REFERENCE_TO_OPEN_GROUP : null;
            throw parsing.refuse(
                    ErrorKind.INVALID_BACK_REFERENCE,
                    extended ? ScriptIssue.ERE_BACK_REFERENCE : inOwnGroup,
                    token.getStartIndex(),
                    Integer.toString(number),
                    "in the RE itself");
        }
        if (extended) {
            parsing.note(ScriptIssue.ERE_BACK_REFERENCE, token);
        }
        return new Regex.BackReference(number);
    }

    /** Inline options last to the end of their group. */
    private Regex group(GroupContext group) {
        InlineOptions outside = options;
        boolean captures = !group.start.getText().startsWith("(?");
        int number = captures ? ++groupCount : 0;
        options = captures ? options : options.after(group.start.getText());
        noteEdges(group);
        Regex body = alternation(group.alternation());
        options = outside;
        closedGroups.set(number);
        highestReference = Math.max(highestReference, number);
        return captures ? new Regex.Group(number, body) : body;
    }

    private void noteEdges(GroupContext group) {
        AlternationContext body = group.alternation();
        if (body.start.getType() == RegexLexer.CLOSE_GROUP) {
            parsing.note(
                    byKind(ScriptIssue.EMPTY_GROUP, ScriptIssue.ERE_EMPTY_GROUP),
                    group.start.getStartIndex(),
                    group.stop.getStopIndex() + 1);
        } else if (!extended && body.start.getType() == RegexLexer.START_ANCHOR) {
            parsing.note(ScriptIssue.ANCHOR_IN_GROUP, body.start);
        } else if (!extended && body.stop.getType() == RegexLexer.END_ANCHOR) {
            parsing.note(ScriptIssue.ANCHOR_IN_GROUP, body.stop);
        }
    }

    ScriptIssue byKind(ScriptIssue inBasic, ScriptIssue inExtended) {
        return extended ? inExtended : inBasic;
    }
}
