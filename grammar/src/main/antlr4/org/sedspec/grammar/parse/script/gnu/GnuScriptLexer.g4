/*
 * The tokens of a script for GNU sed 4.10. A token that POSIX has too keeps its name and its type from ScriptLexer, and
 * as there, '/' is whatever delimiter the script chose.
 */
lexer grammar GnuScriptLexer;

options {
    superClass = GnuLexerBase;
    tokenVocab = ScriptLexer;
}

tokens {
    CHARACTER_ESCAPE
}

// ---- Between commands, addresses and verbs

BLANKS         : BLANK+ -> skip;
OTHER_SPACE    : [\r\f\u000B] {precedesCommand()}? -> skip;
NEWLINE        : '\n';
SEMICOLON      : ';';
COMMENT        : '#' ~'\n'*;
NUMBER         : [0-9]+;
DOLLAR         : '$';
OPEN_REGEX     : ('/' | '\\' ANY_DELIMITER) {chooseDelimiter();} -> pushMode(REGEX);
ADDRESS_FLAG   : [IM];
TILDE          : '~';
PLUS           : '+';
COMMA          : ',';
NOT            : '!';
OPEN_BRACE     : '{';
CLOSE_BRACE    : '}';

PLAIN_VERB     : [dDFgGhHnNpPxz=];
NUMBERED_VERB  : [lqQ];
TEXT_VERB      : [acei] -> mode(BEFORE_TEXT);
BRANCH_VERB    : [btT]  -> mode(BEFORE_LABEL);
COLON          : ':'    -> mode(BEFORE_LABEL);
VERSION_VERB   : 'v'    -> mode(BEFORE_LABEL);
FILE_VERB      : [rRwW] -> mode(FILE_ARGUMENT);
S_VERB         : 's'    -> mode(AFTER_S);
Y_VERB         : 'y'    -> mode(AFTER_Y);

fragment BLANK         : [ \t];
fragment ANY_DELIMITER : ~'\n';

// ---- The escapes that name one character: in text, in an RE, in a replacement and in y

fragment NAMED_CHARACTER
    : '\\' [afnrtv]
    | '\\c' ([\t -.0-[\]-~] | '\\' [\\/])
    | '\\d' [0-9] [0-9]? [0-9]?
    | '\\o' [0-7] [0-7]? [0-7]?
    | '\\x' [0-9A-Fa-f] [0-9A-Fa-f]?
    ;

// ---- a, c, e and i. The backslash that may open the text escapes nothing: a\ttext starts with a t.

mode BEFORE_TEXT;
BLANKS_BEFORE_TEXT : BLANK+     -> skip;
TEXT_ON_NEXT_LINE  : '\\\n'     -> mode(TEXT);
TEXT_ON_SAME_LINE  : '\\'       -> mode(TEXT);
ONE_EMPTY_LINE     : '\\\\' {_input.LA(1) == '\n'}? -> type(TEXT_ON_NEXT_LINE), mode(TEXT);
BARE_TEXT          : ~[ \t\\\n] -> type(CHARACTERS), mode(TEXT);
NO_TEXT            : '\n'       -> type(NEWLINE), mode(DEFAULT_MODE);

mode TEXT;
TEXT_CHARACTERS : ~[\\\n]+                   -> type(CHARACTERS);
TEXT_NAMED      : (NAMED_CHARACTER | '\\c/') -> type(CHARACTER_ESCAPE);
TEXT_NEWLINE    : '\\\n'                     -> type(ESCAPED_NEWLINE);
TEXT_ESCAPE     : '\\' ~'\n'                 -> type(ESCAPE);
TEXT_BACKSLASH  : '\\'                       -> type(LAST_BACKSLASH);
TEXT_END        : '\n'                       -> type(NEWLINE), mode(DEFAULT_MODE);

// ---- b, t, T, v and the colon. A blank ends a label, and then does the work of a semicolon.

mode BEFORE_LABEL;
BLANKS_BEFORE_LABEL : BLANK+      -> skip;
LABEL               : ~[ \t\n;}#]+ -> mode(AFTER_LABEL);
LABEL_COMMENT       : '#' ~'\n'*  -> type(COMMENT), mode(DEFAULT_MODE);
LABEL_CLOSE_BRACE   : '}'         -> type(CLOSE_BRACE), mode(DEFAULT_MODE);
LABEL_SEMICOLON     : ';'         -> type(SEMICOLON), mode(DEFAULT_MODE);
LABEL_NEWLINE       : '\n'        -> type(NEWLINE), mode(DEFAULT_MODE);

mode AFTER_LABEL;
SEPARATING_BLANK   : BLANK {commandFollows()}? -> type(SEMICOLON), mode(DEFAULT_MODE);
BLANK_AFTER_LABEL  : BLANK      -> skip, mode(DEFAULT_MODE);
ENDING_COMMENT     : '#' ~'\n'* -> type(COMMENT), mode(DEFAULT_MODE);
ENDING_CLOSE_BRACE : '}'        -> type(CLOSE_BRACE), mode(DEFAULT_MODE);
ENDING_SEMICOLON   : ';'        -> type(SEMICOLON), mode(DEFAULT_MODE);
ENDING_NEWLINE     : '\n'       -> type(NEWLINE), mode(DEFAULT_MODE);

// ---- r, R, w, W and the w flag. Only a newline ends a file name.

mode FILE_ARGUMENT;
BLANKS_BEFORE_FILE : BLANK+ -> skip;
FILE_NAME          : ~[ \t\n] ~'\n'*;
FILE_END           : '\n' -> type(NEWLINE), mode(DEFAULT_MODE);

// ---- An RE. Escaped delimiters and named characters are replaced first; RegexParser reads what that leaves.

mode REGEX;
REGEX_CHARACTERS : ~[/[\\\n]+      -> type(CHARACTERS);
REGEX_DELIMITER  : '\\/'           -> type(ESCAPED_DELIMITER);
REGEX_NAMED      : NAMED_CHARACTER -> type(CHARACTER_ESCAPE);
REGEX_ESCAPE     : '\\' .          -> type(ESCAPE);
BRACKETS         : '[' '^'? ']'? LIST_TEXT* '['* ']';
OPEN_BRACKET     : '['             -> type(CHARACTERS), mode(UNCLOSED_BRACKET);
REGEX_LAST       : '\\'            -> type(LAST_BACKSLASH);
REGEX_END        : '/'             -> type(DELIMITER), popMode;

fragment LIST_TEXT
    : ~[[\]\n]
    | '['+ ~[[\].=:\n]
    | '['+ '.' (~[.\n] | '.'+ ~[.\]\n])* '.'+ ']'
    | '['+ '=' (~[=\n] | '='+ ~[=\]\n])* '='+ ']'
    | '['+ ':' (~[:\n] | ':'+ ~[:\]\n])* ':'+ ']'
    ;

// The RE is in error; it ends at the next delimiter, so that the error can be named.
mode UNCLOSED_BRACKET;
UNCLOSED_TEXT : (~[/\\\n] | '\\' .)+ -> type(CHARACTERS);
UNCLOSED_END  : '/' -> type(DELIMITER), popMode;

// ---- s

mode AFTER_S;
S_DELIMITER : ANY_DELIMITER {chooseDelimiter();} -> type(DELIMITER), mode(REPLACEMENT), pushMode(REGEX);

mode REPLACEMENT;
AMPERSAND              : '&';
GROUP_REFERENCE        : '\\' [0-9];
CASE_ESCAPE            : '\\' [ULEul];
REPLACEMENT_DELIMITER  : '\\/'           -> type(ESCAPED_DELIMITER);
REPLACEMENT_NEWLINE    : '\\\n'          -> type(ESCAPED_NEWLINE);
REPLACEMENT_NAMED      : NAMED_CHARACTER -> type(CHARACTER_ESCAPE);
REPLACEMENT_ESCAPE     : '\\' .          -> type(ESCAPE);
REPLACEMENT_BACKSLASH  : '\\'            -> type(LAST_BACKSLASH);
REPLACEMENT_CHARACTERS : ~[/&\\\n]+      -> type(CHARACTERS);
REPLACEMENT_END        : '/'             -> type(DELIMITER), mode(FLAGS);

mode FLAGS;
BLANKS_AMONG_FLAGS : BLANK+ -> skip;
RETURN_AFTER_FLAGS : '\r' {_input.LA(1) == '\n'}? -> skip;
OCCURRENCE_FLAG    : [0-9]+;
EXECUTE_FLAG       : 'e';
GLOBAL_FLAG        : 'g';
IGNORE_CASE_FLAG   : [iI];
MULTILINE_FLAG     : [mM];
PRINT_FLAG         : 'p';
WRITE_FLAG         : 'w'        -> mode(FILE_ARGUMENT);
FLAGS_COMMENT      : '#' ~'\n'* -> type(COMMENT);
FLAGS_CLOSE_BRACE  : '}'        -> type(CLOSE_BRACE), mode(DEFAULT_MODE);
FLAGS_SEMICOLON    : ';'        -> type(SEMICOLON), mode(DEFAULT_MODE);
FLAGS_NEWLINE      : '\n'       -> type(NEWLINE), mode(DEFAULT_MODE);

// ---- y: the string mode twice, and then the default mode again

mode AFTER_Y;
Y_DELIMITER
    : ANY_DELIMITER {chooseDelimiter();} -> type(DELIMITER), mode(DEFAULT_MODE), pushMode(Y_STRING), pushMode(Y_STRING)
    ;

mode Y_STRING;
STRING_DELIMITER  : '\\/'           -> type(ESCAPED_DELIMITER);
STRING_NEWLINE    : '\\\n'          -> type(ESCAPED_NEWLINE);
STRING_NAMED      : NAMED_CHARACTER -> type(CHARACTER_ESCAPE);
STRING_ESCAPE     : '\\' .          -> type(ESCAPE);
STRING_CHARACTERS : ~[/\\\n]+       -> type(CHARACTERS);
STRING_END        : '/'             -> type(DELIMITER), popMode;
