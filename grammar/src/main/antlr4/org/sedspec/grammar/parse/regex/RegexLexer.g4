/*
 * The tokens of BREs and EREs (XBD 9.5.1), which spell the same operators differently and share their bracket
 * expressions. Where a character is special only in some contexts, a predicate of RegexLexerBase names the context;
 * elsewhere a later rule takes it as ordinary. As in ScriptLexer, '/' is whatever delimiter the script chose.
 */
lexer grammar RegexLexer;

options {
    superClass = RegexLexerBase;
}

@header {
import org.sedspec.grammar.Syntax.Choice;
}

// UNEXPECTED is any character that no rule of the current mode takes.
tokens {
    UNEXPECTED
}

// ---- Basic regular expressions (XBD 9.3)

PERIOD            : '.';
WORD_BRACKET      : ('[[:<:]]' | '[[:>:]]') {has(Choice.WORD_BRACKETS)}?;
OPEN_BRACKET      : '[' '^'? -> pushMode(BRACKET);
START_ANCHOR      : '^' {startsBranch()}?;
END_ANCHOR        : '$' {endsBranch()}?;
STAR              : '*' {followsOperand()}?;
OPEN_INTERVAL     : '\\{' {followsOperand() || !has(Choice.LITERAL_LEADING_INTERVAL)}? -> pushMode(BASIC_INTERVAL);
OPEN_GROUP        : '\\(';
CLOSE_GROUP       : '\\)' {inGroup() || !has(Choice.LITERAL_UNOPENED_GROUP)}?;
BACK_REFERENCE    : '\\' [1-9];

// POSIX lets an implementation choose between these operators and the plain characters.
PLUS              : '\\+' {has(Choice.ESCAPED_OPERATORS) && followsOperand()}?;
QUESTION_MARK     : '\\?' {has(Choice.ESCAPED_OPERATORS) && followsOperand()}?;
BAR               : '\\|' {has(Choice.ESCAPED_OPERATORS)}?;

ESCAPED_DELIMITER : '\\/';
NEWLINE_ESCAPE    : '\\n';
QUOTED_CHARACTER  : '\\' [.[\\*^$];
HEX_ESCAPE        : '\\x' [0-9A-Fa-f] [0-9A-Fa-f]? {has(Choice.C_ESCAPES)}? -> type(OTHER_ESCAPE);
OTHER_ESCAPE      : '\\' .;
ORDINARY          : ~'\\';

mode BASIC_INTERVAL;
COUNT             : [0-9]+;
COMMA             : ',';
ESCAPED_COMMA     : '\\/' {delimiter() == ','}? -> type(COMMA);
CLOSE_INTERVAL    : '\\}' -> popMode;

// ---- Extended regular expressions (XBD 9.4)

mode EXTENDED;
ERE_PERIOD        : '.'      -> type(PERIOD);
ERE_OPEN_BRACKET  : '[' '^'? -> type(OPEN_BRACKET), pushMode(BRACKET);
ERE_START_ANCHOR  : '^'      -> type(START_ANCHOR);
ERE_END_ANCHOR    : '$'      -> type(END_ANCHOR);
MINIMAL           : '?' {followsRepetition() && !has(Choice.NO_MINIMAL_REPETITION)}?;
ERE_STAR          : '*'      -> type(STAR);
ERE_PLUS          : '+'      -> type(PLUS);
ERE_QUESTION_MARK : '?'      -> type(QUESTION_MARK);
ERE_OPEN_INTERVAL : '{' {precedesBound() || has(Choice.BRACE_OPENS_INTERVAL)}?
                             -> type(OPEN_INTERVAL), pushMode(EXTENDED_INTERVAL);
ERE_OPEN_GROUP    : '('      -> type(OPEN_GROUP);
ERE_CLOSE_GROUP   : ')' {inGroup() || has(Choice.UNOPENED_GROUP_REFUSED)}? -> type(CLOSE_GROUP);
ERE_BAR           : '|'      -> type(BAR);

// POSIX has no back-reference in an ERE; common seds do.
ERE_REFERENCE     : '\\' [1-9] -> type(BACK_REFERENCE);

ERE_DELIMITER     : '\\/'    -> type(ESCAPED_DELIMITER);
ERE_NEWLINE       : '\\n'    -> type(NEWLINE_ESCAPE);
ERE_QUOTED        : '\\' [.[\]\\*^$()|+?{}] -> type(QUOTED_CHARACTER);
ERE_HEX_ESCAPE    : '\\x' [0-9A-Fa-f] [0-9A-Fa-f]? {has(Choice.C_ESCAPES)}? -> type(OTHER_ESCAPE);
ERE_OTHER_ESCAPE  : '\\' .   -> type(OTHER_ESCAPE);
ERE_ORDINARY      : ~'\\'    -> type(ORDINARY);

mode EXTENDED_INTERVAL;
ERE_COUNT          : [0-9]+ -> type(COUNT);
ERE_COMMA          : ','    -> type(COMMA);
ERE_ESCAPED_COMMA  : '\\/' {delimiter() == ','}? -> type(COMMA);
ERE_CLOSE_INTERVAL : '}'    -> type(CLOSE_INTERVAL), popMode;

// ---- Bracket expressions (XBD 9.3.5). A backslash is an ordinary character here, and so is the delimiter.

mode BRACKET;
CLOSE_BRACKET     : ']' {!startsList()}? -> popMode;
RANGE_HYPHEN      : '-' {joinsRange()}?;
COLLATING_SYMBOL  : '[.' .*? '.]';
EQUIVALENCE_CLASS : '[=' .*? '=]';
CHARACTER_CLASS   : '[:' .*? ':]';
UNCLOSED_ELEMENT  : '[' [.=:] -> type(UNEXPECTED);
LIST_CHARACTER    : .;
