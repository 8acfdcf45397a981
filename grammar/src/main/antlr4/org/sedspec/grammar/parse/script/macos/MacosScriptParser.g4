/*
 * The syntax of a script for the sed of macOS; MacosScriptLexer spells the tokens. A comment marks each difference from
 * ScriptParser. A newline or a semicolon must precede a comment or a closing brace, which Layout checks.
 */
parser grammar MacosScriptParser;

options {
    tokenVocab = MacosScriptLexer;
}

script : commandList EOF;

commandList : command? COMMENT? ((NEWLINE | SEMICOLON) command? COMMENT?)*;

command : addresses? NOT? function;

addresses : address (COMMA rangeEnd)?;

address
    : NUMBER
    | DOLLAR
    | OPEN_REGEX regex DELIMITER CASE_FLAG?                             // /RE/I
    ;

rangeEnd
    : address
    | PLUS NUMBER?                                                      // addr,+N
    ;

function
    : OPEN_BRACE commandList CLOSE_BRACE
    | PLAIN_VERB
    | TEXT_VERB (TEXT_ON_NEXT_LINE | TEXT_ON_SAME_LINE)? text           // MacosTextBuilder refuses text on the same line
    | BRANCH_VERB LABEL?
    | COLON LABEL?
    | FILE_VERB fileName
    | S_VERB DELIMITER regex DELIMITER replacement DELIMITER flags
    | Y_VERB DELIMITER characters DELIMITER characters DELIMITER
    ;

// Empty, it stands for the last RE used. CHARACTER_ESCAPE, here and below, is \n, \r, \t or \xHH.
regex : (CHARACTERS | BRACKETS | ESCAPED_DELIMITER | CHARACTER_ESCAPE | ESCAPE)*;

text : (CHARACTERS | ESCAPE | ESCAPED_NEWLINE)* LAST_BACKSLASH?;

fileName : FILE_NAME;

replacement
    : (CHARACTERS | AMPERSAND | GROUP_REFERENCE | ESCAPED_DELIMITER | ESCAPED_NEWLINE | CHARACTER_ESCAPE | ESCAPE)*
    ;

flags : (OCCURRENCE_FLAG | GLOBAL_FLAG | IGNORE_CASE_FLAG | PRINT_FLAG)* (WRITE_FLAG fileName)?;

characters : (CHARACTERS | ESCAPED_DELIMITER | CHARACTER_ESCAPE | ESCAPE)*;
