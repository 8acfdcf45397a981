/*
 * The syntax of a script for GNU sed 4.10; GnuScriptLexer spells the tokens. It is ScriptParser's grammar and more: a
 * comment marks each thing that GNU adds. --posix and --sandbox narrow it, in GnuCommandBuilder.
 */
parser grammar GnuScriptParser;

options {
    tokenVocab = GnuScriptLexer;
}

script : commandList EOF;

commandList : command? COMMENT? ((NEWLINE | SEMICOLON) command? COMMENT?)*;

command : addresses? NOT? function;

addresses : address (COMMA rangeEnd)?;

address
    : NUMBER (TILDE NUMBER?)?                                           // first~step
    | DOLLAR
    | OPEN_REGEX regex DELIMITER ADDRESS_FLAG*                          // /RE/I and /RE/M
    ;

rangeEnd
    : address
    | (PLUS | TILDE) NUMBER?                                            // addr,+N and addr,~N
    ;

function
    : OPEN_BRACE commandList CLOSE_BRACE
    | PLAIN_VERB                                                        // F and z
    | NUMBERED_VERB NUMBER?                                             // Q, and a number after l, q and Q
    | TEXT_VERB (TEXT_ON_NEXT_LINE | TEXT_ON_SAME_LINE)? text           // e, and text on the verb's own line
    | BRANCH_VERB LABEL?                                                // T
    | COLON LABEL?
    | VERSION_VERB LABEL?                                               // v
    | FILE_VERB fileName                                                // R and W
    | S_VERB DELIMITER regex DELIMITER replacement DELIMITER flags
    | Y_VERB DELIMITER characters DELIMITER characters DELIMITER
    ;

// Empty, it stands for the last RE used. CHARACTER_ESCAPE, here and below, is \t, \cX, \dNNN and their like.
regex : (CHARACTERS | BRACKETS | ESCAPED_DELIMITER | CHARACTER_ESCAPE | ESCAPE)*;

text : (CHARACTERS | CHARACTER_ESCAPE | ESCAPE | ESCAPED_NEWLINE)* LAST_BACKSLASH?;

fileName : FILE_NAME;

replacement
    : ( CHARACTERS | AMPERSAND | GROUP_REFERENCE | ESCAPED_DELIMITER | ESCAPED_NEWLINE | CHARACTER_ESCAPE | ESCAPE
      | CASE_ESCAPE                                                     // \U, \L, \E, \u and \l
      )*
    ;

flags
    : ( OCCURRENCE_FLAG | GLOBAL_FLAG | IGNORE_CASE_FLAG | PRINT_FLAG
      | MULTILINE_FLAG | EXECUTE_FLAG                                   // M and e
      )* (WRITE_FLAG fileName)?
    ;

characters : (CHARACTERS | ESCAPED_DELIMITER | ESCAPED_NEWLINE | CHARACTER_ESCAPE | ESCAPE)*;
