/*
 * The syntax of BREs and EREs (XBD 9.5.2 and 9.5.3). The two differ in how tokens are spelt and in where a character is
 * special, which RegexLexer settles; after that they have one shape. The rules go from low precedence to high.
 *
 * POSIX leaves an empty branch and adjacent repetitions undefined. They are taken, with a portability note.
 */
parser grammar RegexParser;

options {
    tokenVocab = RegexLexer;
}

//                                                       BRE          ERE
entireRegex : alternation EOF;

alternation : branch (BAR branch)*;                   // a\|b         a|b

branch : piece*;

piece : atom (repetition MINIMAL?)*;                  //              a*?

repetition
    : STAR                                            // a*           a*
    | PLUS                                            // a\+          a+
    | QUESTION_MARK                                   // a\?          a?
    | interval                                        // a\{1,2\}     a{1,2}
    ;

interval : OPEN_INTERVAL min=COUNT? (COMMA max=COUNT?)? CLOSE_INTERVAL;

atom
    : ORDINARY                                        // a            a
    | QUOTED_CHARACTER                                // \*           \+
    | ESCAPED_DELIMITER                               // \/           \/
    | NEWLINE_ESCAPE                                  // \n           \n
    | OTHER_ESCAPE                                    // \w           \w
    | PERIOD                                          // .            .
    | START_ANCHOR                                    // ^ if first   ^
    | END_ANCHOR                                      // $ if last    $
    | WORD_BRACKET                                    // [[:<:]]
    | BACK_REFERENCE                                  // \1           \1
    | group                                           // \(a\)        (a)
    | bracketExpression                               // [^a-z]       [^a-z]
    ;

group : OPEN_GROUP alternation CLOSE_GROUP;

// OPEN_BRACKET takes in the circumflex of a non-matching list.
bracketExpression : OPEN_BRACKET term+ CLOSE_BRACKET;

term
    : first=rangePoint (RANGE_HYPHEN last=rangePoint)?
    | EQUIVALENCE_CLASS                               // [=a=]
    | CHARACTER_CLASS                                 // [:alpha:]
    ;

rangePoint
    : LIST_CHARACTER
    | COLLATING_SYMBOL                                // [.-.]
    ;
