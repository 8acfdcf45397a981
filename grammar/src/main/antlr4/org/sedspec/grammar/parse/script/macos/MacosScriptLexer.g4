/*
 * The tokens of a script for the sed of macOS. A token that POSIX has too keeps its name and its type from ScriptLexer,
 * and as there, '/' is whatever delimiter the script chose.
 */
lexer grammar MacosScriptLexer;

options {
    superClass = MacosLexerBase;
    tokenVocab = ScriptLexer;
}

tokens {
    CHARACTER_ESCAPE
}

// ---- Between commands, addresses and verbs. Any white space counts as a blank.

BLANKS      : SPACE+ -> skip;
NEWLINE     : '\n';
SEMICOLON   : ';';
COMMENT     : '#' ~'\n'*;
NUMBER      : [0-9]+;
DOLLAR      : '$';
OPEN_REGEX  : ('/' | '\\' ANY_DELIMITER) {chooseDelimiter();} -> pushMode(REGEX);
CASE_FLAG   : 'I' {followsDelimiter()}?;
PLUS        : '+';
COMMA       : ',';
IGNORED_NOT : '!' (SPACE* '!')* SPACE* {precedesBraceOrComment()}? -> skip;
NOT         : '!' (SPACE* '!')*;
OPEN_BRACE  : '{';
CLOSE_BRACE : '}';
PLAIN_VERB  : [dDgGhHlnNpPqx=];
TEXT_VERB   : [aci] -> mode(BEFORE_TEXT);
BRANCH_VERB : [bt]  -> mode(LABEL_ARGUMENT);
COLON       : ':'   -> mode(LABEL_ARGUMENT);
FILE_VERB   : [rw]  -> mode(FILE_ARGUMENT);
S_VERB      : 's'   -> mode(AFTER_S);
Y_VERB      : 'y'   -> mode(AFTER_Y);

fragment SPACE         : [ \t\r\f\u000B];
fragment ANY_DELIMITER : ~[\\\n];

// The escapes that name one character: in an RE outside brackets, in a replacement and in y.
fragment NAMED_CHARACTER : '\\' [nrt] | '\\x' [0-9A-Fa-f] [0-9A-Fa-f]?;

// ---- a, c and i. Text never goes on from an -e argument into the next piece of the script.

mode BEFORE_TEXT;

BLANKS_BEFORE_TEXT : SPACE+                            -> skip;
TEXT_ON_NEXT_LINE  : '\\' SPACE* '\n' {continuesText() || endsIncompleteFile()}? -> mode(TEXT);
TEXT_ON_SAME_LINE  : '\\' SPACE*                       -> mode(TEXT);
BARE_TEXT          : ~[ \t\r\f\u000B\\\n]              -> type(CHARACTERS), mode(TEXT);
NO_TEXT            : '\n'                              -> type(NEWLINE), mode(DEFAULT_MODE);

mode TEXT;

TEXT_CHARACTERS : ~[\\\n]+                  -> type(CHARACTERS);
TEXT_NEWLINE    : '\\\n' {continuesText()}? -> type(ESCAPED_NEWLINE);
TEXT_ESCAPE     : '\\' ~'\n'                -> type(ESCAPE);
TEXT_BACKSLASH  : '\\'                      -> type(LAST_BACKSLASH);
TEXT_END        : '\n'                      -> type(NEWLINE), mode(DEFAULT_MODE);

// ---- b, t and the colon. Only a newline ends a label: a semicolon, a brace or a trailing blank is part of it.

mode LABEL_ARGUMENT;

BLANKS_BEFORE_LABEL : SPACE+ -> skip;
LABEL               : ~[ \t\r\f\u000B\n] ~'\n'*;
LABEL_NEWLINE       : '\n' -> type(NEWLINE), mode(DEFAULT_MODE);

// ---- r, w and the w flag. Only a newline ends a file name.

mode FILE_ARGUMENT;

BLANKS_BEFORE_FILE : SPACE+ -> skip;
FILE_NAME          : ~[ \t\r\f\u000B\n] ~'\n'*;
FILE_END           : '\n' -> type(NEWLINE), mode(DEFAULT_MODE);

// ---- An RE. Escaped delimiters and named characters are replaced first; MacosRegexLexer reads what that leaves.

mode REGEX;

REGEX_CHARACTERS : ~[/[\\\n]+      -> type(CHARACTERS);
REGEX_DELIMITER  : '\\/'           -> type(ESCAPED_DELIMITER);
REGEX_NAMED      : NAMED_CHARACTER -> type(CHARACTER_ESCAPE);
REGEX_ESCAPE     : '\\' ~'\n'      -> type(ESCAPE);
BRACKETS         : '[' ('^' ']' | '^' LIST_TEXT | ']' | FIRST_TEXT) LIST_TEXT* '['* ']' | '[' '^'? '['+ ']';
OPEN_BRACKET     : '[';
REGEX_LAST       : '\\'            -> type(LAST_BACKSLASH);
REGEX_END        : '/'             -> type(DELIMITER), popMode;

fragment FIRST_TEXT : ~[[\]^\n] | INNER_BRACKET;
fragment LIST_TEXT  : ~[[\]\n] | INNER_BRACKET;

fragment INNER_BRACKET
    : '['+ ~[[\].=:\n]
    | '['+ '.' (~[.\n] | '.'+ ~[.\]\n])* '.'+ ']'
    | '['+ '=' (~[=\n] | '='+ ~[=\]\n])* '='+ ']'
    | '['+ ':' (~[:\n] | ':'+ ~[:\]\n])* ':'+ ']'
    ;

// ---- s

mode AFTER_S;

S_DELIMITER : ANY_DELIMITER {chooseDelimiter();} -> type(DELIMITER), mode(REPLACEMENT), pushMode(REGEX);

mode REPLACEMENT;

AMPERSAND              : '&';
GROUP_REFERENCE        : '\\' [1-9];
REPLACEMENT_DELIMITER  : '\\/'           -> type(ESCAPED_DELIMITER);
REPLACEMENT_NEWLINE    : '\\\n'          -> type(ESCAPED_NEWLINE);
REPLACEMENT_NAMED      : NAMED_CHARACTER -> type(CHARACTER_ESCAPE);
REPLACEMENT_ESCAPE     : '\\' .          -> type(ESCAPE);
REPLACEMENT_BACKSLASH  : '\\'            -> type(LAST_BACKSLASH);
REPLACEMENT_CHARACTERS : ~[/&\\\n]+      -> type(CHARACTERS);
REPLACEMENT_END        : '/'             -> type(DELIMITER), mode(FLAGS);

// Neither a brace nor a comment may follow the flags directly. They run on from a file that lacks its last newline.
mode FLAGS;

BLANKS_AMONG_FLAGS : SPACE+ -> skip;
OCCURRENCE_FLAG    : [1-9] [0-9]*;
GLOBAL_FLAG        : 'g';
IGNORE_CASE_FLAG   : [iI];
PRINT_FLAG         : 'p';
WRITE_FLAG         : 'w'  -> mode(FILE_ARGUMENT);
FLAGS_SEMICOLON    : ';'  -> type(SEMICOLON), mode(DEFAULT_MODE);
FLAGS_GO_ON        : '\n' {endsIncompleteFile()}? -> skip;
FLAGS_NEWLINE      : '\n' -> type(NEWLINE), mode(DEFAULT_MODE);

// ---- y: the string mode twice, and then the default mode again

mode AFTER_Y;

Y_DELIMITER
    : ANY_DELIMITER {chooseDelimiter();} -> type(DELIMITER), mode(DEFAULT_MODE), pushMode(Y_STRING), pushMode(Y_STRING)
    ;

mode Y_STRING;

STRING_DELIMITER  : '\\/'           -> type(ESCAPED_DELIMITER);
STRING_NAMED      : NAMED_CHARACTER -> type(CHARACTER_ESCAPE);
STRING_ESCAPE     : '\\' ~'\n'      -> type(ESCAPE);
STRING_CHARACTERS : ~[/\\\n]+       -> type(CHARACTERS);
STRING_END        : '/'             -> type(DELIMITER), popMode;
