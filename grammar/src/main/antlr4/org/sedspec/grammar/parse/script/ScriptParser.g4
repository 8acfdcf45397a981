/*
 * The syntax of a sed script; ScriptLexer spells the tokens. One token of lookahead decides everything.
 *
 * This is the widest form that any dialect takes. A dialect's Syntax narrows it, and whatever goes beyond POSIX is
 * listed in the portability notes.
 */
parser grammar ScriptParser;

options {
    tokenVocab = ScriptLexer;
}

script : commandList EOF;

// POSIX wants a newline or semicolon before a comment or a closing brace; common seds do not.
commandList : command? COMMENT? ((NEWLINE | SEMICOLON) command? COMMENT?)*;

command : addresses? NOT? function;

addresses : address (COMMA address)?;

address
    : NUMBER                            # lineAddress
    | DOLLAR                            # lastLineAddress
    | OPEN_REGEX regex DELIMITER        # contextAddress
    ;

function
    : OPEN_BRACE commandList CLOSE_BRACE                                # block
    | PLAIN_VERB                                                        # plainFunction // d D g G h H l n N p P q x =
    | TEXT_VERB (TEXT_ON_NEXT_LINE | TEXT_ON_SAME_LINE)? text           # textFunction  // a c i
    | BRANCH_VERB LABEL?                                                # branch        // b t
    | COLON LABEL?                                                      # label
    | FILE_VERB fileName                                                # fileFunction  // r w
    | S_VERB DELIMITER regex DELIMITER replacement DELIMITER flags      # substitute
    | Y_VERB DELIMITER characters DELIMITER characters DELIMITER        # transliterate
    ;

// Empty, it stands for the last RE used. Otherwise it is parsed by RegexParser.
regex : REGEX_TEXT*;

text : (CHARACTERS | ESCAPE | ESCAPED_NEWLINE)* LAST_BACKSLASH?;

fileName : FILE_NAME;

replacement : (CHARACTERS | AMPERSAND | GROUP_REFERENCE | ESCAPED_DELIMITER | ESCAPED_NEWLINE | ESCAPE)*;

flags : (OCCURRENCE_FLAG | GLOBAL_FLAG | IGNORE_CASE_FLAG | PRINT_FLAG)* (WRITE_FLAG fileName)?;

characters : (CHARACTERS | ESCAPED_DELIMITER | ESCAPED_NEWLINE | ESCAPE)*;
