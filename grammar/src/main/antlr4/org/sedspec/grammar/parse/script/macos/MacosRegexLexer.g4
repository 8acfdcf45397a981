/*
 * The tokens of the REs of re_format(7) on macOS, for the shared RegexParser. A rule marked enhanced() applies under -H
 * alone. Delimiters are no longer escaped in what this reads: see MacosScriptLexer.
 */
lexer grammar MacosRegexLexer;

options {
    superClass = MacosRegexLexerBase;
    tokenVocab = RegexLexer;
}

// ---- Basic regular expressions. Even without -H, \+ after a star is a second repetition, and so an error.

PERIOD           : '.';
WORD_BRACKET     : '[[:<:]]' | '[[:>:]]';
OPEN_BRACKET     : '[' '^'? -> pushMode(BRACKET);
START_ANCHOR     : '^' {startsBranch()}?;
END_ANCHOR       : '$' {endsGroupOrRegex()}?;
STAR             : '*' {followsOperand()}?;
OPEN_INTERVAL    : '\\{' -> pushMode(BASIC_INTERVAL);
OPEN_GROUP       : '\\(';
CLOSE_GROUP      : '\\)';
BACK_REFERENCE   : '\\' [1-9];
PLUS             : '\\+' {followsRepetitionSign() || (enhanced() && followsOperand() && !followsRepetition())}?;
QUESTION_MARK    : '\\?' {enhanced() && followsOperand() && !followsRepetition()}?;
BAR              : '\\|' {enhanced() && !startsBranch()}?;
QUOTED_CHARACTER : '\\' [.[\\*^$];
LONG_ESCAPE      : ENHANCED_ESCAPE {enhanced()}? -> type(OTHER_ESCAPE);
OTHER_ESCAPE     : '\\' .;
ORDINARY         : ~'\\';

// A character by its number, or literal text up to \E or the end of the RE.
fragment ENHANCED_ESCAPE : '\\x{' ~'}'* '}'? | '\\Q' (~'\\' | '\\'+ ~[\\E])* ('\\'+ 'E'?)?;

mode BASIC_INTERVAL;

COUNT          : [0-9]+;
COMMA          : ',';
CLOSE_INTERVAL : '\\}' -> popMode;

// ---- Extended regular expressions

mode EXTENDED;

ERE_PERIOD        : '.'                      -> type(PERIOD);
ERE_WORD_BRACKET  : ('[[:<:]]' | '[[:>:]]')  -> type(WORD_BRACKET);
ERE_OPEN_BRACKET  : '[' '^'?                 -> type(OPEN_BRACKET), pushMode(BRACKET);
ERE_START_ANCHOR  : '^'                      -> type(START_ANCHOR);
ERE_END_ANCHOR    : '$'                      -> type(END_ANCHOR);
MINIMAL           : '?' {enhanced() && followsRepetition()}?;
ERE_STAR          : '*'                      -> type(STAR);
ERE_PLUS          : '+'                      -> type(PLUS);
ERE_QUESTION_MARK : '?'                      -> type(QUESTION_MARK);
ERE_OPEN_INTERVAL : '{' {precedesDigit()}?   -> type(OPEN_INTERVAL), pushMode(EXTENDED_INTERVAL);
ERE_OPEN_GROUP    : '('                      -> type(OPEN_GROUP);
ERE_CLOSE_GROUP   : ')' {inGroup()}?         -> type(CLOSE_GROUP);
ERE_BAR           : '|'                      -> type(BAR);
ERE_REFERENCE     : '\\' [1-9] {enhanced()}? -> type(BACK_REFERENCE);
ERE_QUOTED        : '\\' [.[\]\\*^$()|+?{}]  -> type(QUOTED_CHARACTER);

// A group that captures nothing; and inline options, perhaps with a comment, which the parser takes as an atom.
ERE_PLAIN_GROUP   : '(?' [inU-]* ':' {enhanced()}?              -> type(OPEN_GROUP);
ERE_OPTIONS       : '(?' [inU-]* ('#' ~')'*)? ')' {enhanced()}? -> type(OTHER_ESCAPE);

ERE_LONG_ESCAPE   : ENHANCED_ESCAPE {enhanced()}? -> type(OTHER_ESCAPE);
ERE_OTHER_ESCAPE  : '\\' .                        -> type(OTHER_ESCAPE);
ERE_ORDINARY      : ~'\\'                         -> type(ORDINARY);

mode EXTENDED_INTERVAL;

ERE_COUNT          : [0-9]+ -> type(COUNT);
ERE_COMMA          : ','    -> type(COMMA);
ERE_CLOSE_INTERVAL : '}'    -> type(CLOSE_INTERVAL), popMode;

// ---- Bracket expressions, as in RegexLexer

mode BRACKET;

CLOSE_BRACKET     : ']' {!startsList()}? -> popMode;
RANGE_HYPHEN      : '-' {joinsRange()}?;
COLLATING_SYMBOL  : '[.' .*? '.]';
EQUIVALENCE_CLASS : '[=' .*? '=]';
CHARACTER_CLASS   : '[:' .*? ':]';
UNCLOSED_ELEMENT  : '[' [.=:] -> type(UNEXPECTED);
LIST_CHARACTER    : .;
