/*
 * The tokens of a sed script. Most verbs take an argument with a spelling of its own, and each such argument has a mode.
 *
 * A script may choose any delimiter but backslash and newline. DelimitedLexer shows the chosen one to the rules as '/',
 * and a slash that is not the delimiter as a plain character, so the rules speak only of '/'.
 */
lexer grammar ScriptLexer;

options {
    superClass = DelimitedLexer;
}

@header {
import org.sedspec.grammar.Syntax.Choice;
import org.sedspec.grammar.parse.DelimitedLexer;
}

// UNEXPECTED is any character that no rule of the current mode takes.
tokens {
    UNEXPECTED,
    DELIMITER,
    CHARACTERS,
    ESCAPE,
    ESCAPED_DELIMITER,
    ESCAPED_NEWLINE,
    LAST_BACKSLASH
}

@members {
@Override
protected boolean seesDelimiter() {
    // A delimiter does not end the RE inside a bracket expression.
    return _mode == REGEX ? !inTokenThatOpensBracket() : _mode == UNCLOSED_BRACKET || _mode == REPLACEMENT
            || _mode == Y_STRING;
}
}

// ---- Between commands, addresses and verbs

BLANKS      : BLANK+ -> skip;
NEWLINE     : '\n';
SEMICOLON   : ';';
COMMENT     : '#' ~'\n'*;
NUMBER      : [0-9]+;
DOLLAR      : '$';
OPEN_REGEX  : ('/' | '\\' ANY_DELIMITER) {chooseDelimiter();} -> pushMode(REGEX);
COMMA       : ',';
NOT         : '!';
OPEN_BRACE  : '{';
CLOSE_BRACE : '}';

PLAIN_VERB  : [dDgGhHlnNpPqx=];
TEXT_VERB   : [aci] -> mode(BEFORE_TEXT);
BRANCH_VERB : [bt]  -> mode(LABEL_ARGUMENT);
COLON       : ':'   -> mode(LABEL_ARGUMENT);
FILE_VERB   : [rw]  -> mode(FILE_ARGUMENT);
S_VERB      : 's'   -> mode(AFTER_S);
Y_VERB      : 'y'   -> mode(AFTER_Y);

fragment BLANK         : [ \t];
fragment ANY_DELIMITER : ~[\\\n];

// ---- a, c and i

mode BEFORE_TEXT;
BLANKS_BEFORE_TEXT : BLANK+           -> skip;
TEXT_ON_NEXT_LINE  : '\\' BLANK* '\n' -> mode(TEXT);
TEXT_ON_SAME_LINE  : '\\'             -> mode(TEXT);
BARE_TEXT          : ~[ \t\\\n]       -> type(CHARACTERS), mode(TEXT);
NO_TEXT            : '\n'             -> type(NEWLINE), mode(DEFAULT_MODE);

mode TEXT;
TEXT_CHARACTERS : ~[\\\n]+   -> type(CHARACTERS);
TEXT_NEWLINE    : '\\\n'     -> type(ESCAPED_NEWLINE);
TEXT_ESCAPE     : '\\' ~'\n' -> type(ESCAPE);
TEXT_BACKSLASH  : '\\'       -> type(LAST_BACKSLASH);
TEXT_END        : '\n'       -> type(NEWLINE), mode(DEFAULT_MODE);

// ---- b, t and the colon. A label may hold blanks, but neither starts nor ends with one.

mode LABEL_ARGUMENT;
BLANKS_ROUND_LABEL : BLANK+ -> skip;
LABEL              : ~[ \t\n;}#] (~[ \t\n;}] | BLANK+ ~[ \t\n;}#])*;
LABEL_WITH_BRACES  : ~[ \t\n;] (BLANK* ~[ \t\n;])* {!has(Choice.UNSEPARATED_COMMANDS)}? -> type(LABEL);
LABEL_COMMENT      : '#' ~'\n'* {has(Choice.UNSEPARATED_COMMANDS)}? -> type(COMMENT);
LABEL_CLOSE_BRACE  : '}'  -> type(CLOSE_BRACE), mode(DEFAULT_MODE);
LABEL_SEMICOLON    : ';'  -> type(SEMICOLON), mode(DEFAULT_MODE);
LABEL_NEWLINE      : '\n' -> type(NEWLINE), mode(DEFAULT_MODE);

// ---- r, w and the w flag. Only a newline ends a file name.

mode FILE_ARGUMENT;
BLANKS_BEFORE_FILE : BLANK+ -> skip;
FILE_NAME          : ~[ \t\n] ~'\n'*;
FILE_END           : '\n' -> type(NEWLINE), mode(DEFAULT_MODE);

// ---- An RE, in an address or after s. These rules find where it ends; RegexParser says what it means.

mode REGEX;
REGEX_TEXT   : (~[/[\\\n] | '\\' .)+;
BRACKET      : '[' '^'? ']'? LIST_TEXT* '['* ']' -> type(REGEX_TEXT);
OPEN_BRACKET : '['  -> type(REGEX_TEXT), mode(UNCLOSED_BRACKET);
REGEX_LAST   : '\\' -> type(LAST_BACKSLASH);
REGEX_END    : '/'  -> type(DELIMITER), popMode;

fragment LIST_TEXT
    : ~[[\]\n]
    | '['+ ~[[\].=:\n]
    | '['+ '.' (~[.\n] | '.'+ ~[.\]\n])* '.'+ ']'
    | '['+ '=' (~[=\n] | '='+ ~[=\]\n])* '='+ ']'
    | '['+ ':' (~[:\n] | ':'+ ~[:\]\n])* ':'+ ']'
    ;

// The RE is in error; it ends at the next delimiter, so that the error can be named.
mode UNCLOSED_BRACKET;
UNCLOSED_TEXT : (~[/\\\n] | '\\' .)+ -> type(REGEX_TEXT);
UNCLOSED_END  : '/' -> type(DELIMITER), popMode;

// ---- s

mode AFTER_S;
S_DELIMITER : ANY_DELIMITER {chooseDelimiter();} -> type(DELIMITER), mode(REPLACEMENT), pushMode(REGEX);

mode REPLACEMENT;
AMPERSAND              : '&';
GROUP_REFERENCE        : '\\' [0-9];
REPLACEMENT_DELIMITER  : '\\/'      -> type(ESCAPED_DELIMITER);
REPLACEMENT_NEWLINE    : '\\\n'     -> type(ESCAPED_NEWLINE);
REPLACEMENT_HEX        : '\\x' [0-9A-Fa-f] [0-9A-Fa-f]? {has(Choice.C_ESCAPES)}? -> type(ESCAPE);
REPLACEMENT_ESCAPE     : '\\' .     -> type(ESCAPE);
REPLACEMENT_BACKSLASH  : '\\'       -> type(LAST_BACKSLASH);
REPLACEMENT_CHARACTERS : ~[/&\\\n]+ -> type(CHARACTERS);
REPLACEMENT_END        : '/'        -> type(DELIMITER), mode(FLAGS);

mode FLAGS;
BLANKS_AMONG_FLAGS : BLANK+ -> skip;
OCCURRENCE_FLAG    : [0-9]+;
GLOBAL_FLAG        : 'g';
IGNORE_CASE_FLAG   : [iI] {has(Choice.IGNORE_CASE_FLAG)}?;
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
STRING_DELIMITER  : '\\/'     -> type(ESCAPED_DELIMITER);
STRING_NEWLINE    : '\\\n'    -> type(ESCAPED_NEWLINE);
STRING_ESCAPE     : '\\' .    -> type(ESCAPE);
STRING_CHARACTERS : ~[/\\\n]+ -> type(CHARACTERS);
STRING_END        : '/'       -> type(DELIMITER), popMode;
