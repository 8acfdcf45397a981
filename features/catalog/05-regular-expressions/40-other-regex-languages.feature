Feature: REs that look like those of another language
  A sed that translates its REs for a library must hide from it every operator that POSIX does not have.

  @clause:bre.no-other-operators @required @posix-2017 @posix-2024
  Rule: An ordinary character of a BRE is ordinary wherever it stands
    Source: POSIX, XBD 9.3.2, paragraph 1
    Source: POSIX, XBD 9.3.3, paragraph 1

    Scenario Outline: <case>
      Given the input "<input>"
      When sed runs the script "s/<regex>/X/"
      Then the output is "<result>"

      Examples:
        | case                                        | regex     | input     | result |
        | a flag in plain parentheses                 | (?i)a     | A a (?i)a | A a X  |
        | a flag in a group                           | \(?i\)a   | A a ?ia   | A a X  |
        | a group that looks uncounted                | \(?:a\)\1 | aa ?:a?:a | aa X   |
        | a group that looks ahead                    | a\(?=b\)  | ab a?=b   | ab X   |
        | a question mark after a star                | ab*?      | abb abb?  | abb X  |
        | a plus sign after a star                    | ab*+      | abb abb+  | abb X  |
        | a question mark after an interval           | a\{2\}?   | aa aa?    | aa X   |
        | a plus sign after an interval               | a\{1,2\}+ | aa aa+    | aa X   |
        | a question mark after a group               | \(a\)?    | a a?      | a X    |
        | braces after a group                        | \(a\){2}  | aa a{2}   | aa X   |
        | a plus sign after a list                    | [a]+      | aa a+     | aa X   |
        | a plus sign after an escaped period         | \.+       | .. .+     | .. X   |
        | a plus sign after a back-reference          | \(a\)\1+  | aaa aa+   | aaa X  |
        | a plus sign first                           | +a        | a +a      | a X    |
        | a question mark after the anchor            | ^?a       | ?a        | X      |
        | an interval after a plus sign               | a+\{2\}   | aa a++    | aa X   |
        | a star after a question mark                | a?*b      | a??b      | X      |
        | an interval after a closing brace           | {a}\{2\}  | {a} {a}}  | {a} X  |
        | braces with no first number                 | a{,2}     | aa a{,2}  | aa X   |
        | a closing parenthesis before an opening one | )a(       | a )a(     | a X    |
        | an opening brace last                       | a{        | a a{      | a X    |
        | angle brackets                              | <a>       | a <a>     | a X    |
        | a percent sign and a hyphen                 | %da-b     | 1b %da-b  | 1b X   |
        | a blank and a hash                          | a #b      | a a #b    | a X    |
        | an at sign and a dollar before names        | @a$b      | ab @a$b   | ab X   |

    Scenario: a vertical line in a group
      Given the input "a a|b"
      When sed runs the script "s/\(a|b\)/X/"
      Then the output is "a X"

    Scenario: a vertical line first and last
      Given the input "a |a|"
      When sed runs the script "s/|a|/X/"
      Then the output is "a X"

    Scenario: letters after an escaped backslash
      Given the input "1 \d\b\w\t"
      When sed runs the script "s/\\d\\b\\w\\t/X/"
      Then the output is "1 X"

    Scenario: signs after an escaped backslash
      Given the input "a a\+\?\|\{2\}"
      When sed runs the script "s/a\\+\\?\\|\\{2\\}/X/"
      Then the output is "a X"

    Scenario: a group after an escaped backslash
      Given the input "\a\a\"
      When sed runs the script "s/\\\(a\\\)\1/X/"
      Then the output is "X"

    Scenario: a quotation after an escaped backslash
      Given the input ". \Qa\E"
      When sed runs the script "s/\\Q.\\E/X/"
      Then the output is ". X"

    Scenario: in an address
      Given the input "aa«LF»?:aa?+"
      When sed -n runs the script "/\(?:a*?\)+/p"
      Then the output is "?:aa?+"

  @clause:delimiter.escaped-is-no-operator @required @posix-2017 @posix-2024
  Rule: An escaped delimiter is literal even where another language gives the pair a meaning
    Source: POSIX, sed s, paragraph 1

    Scenario Outline: <name> in the RE and the replacement
      Given the input "a1 a<d>1"
      When sed runs the script "s<d>a\<d>1<d>[\<d>1]<d>"
      Then the output is "a1 [<d>1]"

      Examples:
        | name                | d |
        | a less-than sign    | < |
        | a greater-than sign | > |
        | a single quote      | ' |
        | a hyphen            | - |
        | the letter b        | b |
        | the letter d        | d |
        | the letter k        | k |
        | the letter x        | x |
        | a capital U         | U |

    Scenario: a dollar in the replacement
      Given the input "a"
      When sed runs the script "s$\(a\)$\$1\$&$"
      Then the output is "$1$a"

  @clause:bre.any-item-anywhere @required @posix-2017 @posix-2024
  Rule: Whatever matches one character can be anchored, grouped, counted and repeated
    Source: POSIX, XBD 9.3.6, paragraph 2
    Source: POSIX, XBD 9.3.6, paragraph 5
    Source: POSIX, XBD 9.3.6, paragraph 6
    Source: POSIX, XBD 9.3.8, paragraph 1

    Scenario Outline: <name>
      Given the input "<c>:<c>:<c><c>:<c><c><c>:<c>:<c>"
      When sed runs the script "s/^<item>:\(<item>\):<item>\{2\}:<item>*:\1:<item>$/X/"
      Then the output is "X"

      Examples:
        | name                    | item        | c    |
        | an escaped period       | \.          | .    |
        | an escaped asterisk     | \*          | *    |
        | an escaped circumflex   | \^          | ^    |
        | an escaped dollar sign  | \$          | $    |
        | an escaped left bracket | \[          | [    |
        | an escaped delimiter    | \/          | /    |
        | a right bracket         | ]           | ]    |
        | a left parenthesis      | (           | (    |
        | a right brace           | }           | }    |
        | a question mark         | ?           | ?    |
        | a digit                 | 0           | 0    |
        | a space                 | «SP»        | «SP» |
        | a class                 | [[:digit:]] | 7    |

    Scenario: an escaped backslash
      Given the input "\:\:\\:\\\:\:\"
      When sed runs the script "s/^\\:\(\\\):\\\{2\}:\\*:\1:\\$/X/"
      Then the output is "X"

    Scenario: a newline
      Given the input "-:-:--:---:-:-"
      When sed runs the script
        """
        y/-/\n/
        s/^\n:\(\n\):\n\{2\}:\n*:\1:\n$/X/
        """
      Then the output is "X"

  @clause:ere.no-other-operators @required @posix-2024
  Rule: An ordinary or escaped character of an ERE starts no operator
    Source: POSIX 2024, XBD 9.4.2, paragraph 1
    Source: POSIX 2024, XBD 9.4.3, paragraph 1

    Scenario Outline: <case>
      Given the input "<input>"
      When sed -E runs the script "s/<regex>/X/"
      Then the output is "<result>"

      Examples:
        | case                                  | regex   | input    | result |
        | an optional escaped parenthesis       | \(?i\)a | A a i)a  | A a X  |
        | an escaped question mark in a group   | (\?:a)  | a ?:a    | a X    |
        | an escaped question mark after a star | ab*\?   | abb abb? | abb X  |
        | angle brackets                        | <a>     | a <a>    | a X    |
        | a blank and a hash                    | a #b    | a a #b   | a X    |

    Scenario: letters after an escaped backslash
      Given the input "1 \d\b\1"
      When sed -E runs the script "s/\\d\\b\\1/X/"
      Then the output is "1 X"

    Scenario: operators after an escaped backslash
      Given the input "\a\\b\"
      When sed -E runs the script "s/\\(a\\+|b\\){2}/X/"
      Then the output is "X"

  @clause:bracket.no-other-operators @required @posix-2017 @posix-2024
  Rule: A list has no escapes, no inner lists and no operations on sets
    Source: POSIX, XBD 9.3.5, paragraph 3
    Source: POSIX, XBD 9.3.5, paragraph 5

    Scenario Outline: <case>
      Given the input "<input>"
      When sed runs the script "s/<regex>/X/g"
      Then the output is "<result>"

      Examples:
        | case                        | regex       | input        | result    |
        | the digit escape            | [\d]        | 1\d          | 1XX       |
        | the space escape            | [\s]        | a \s         | a XX      |
        | the space escape, negated   | [^\s]       | a \s         | XX\s      |
        | the backspace escape        | [\b]        | «BS»\b       | «BS»XX    |
        | a property                  | [\p{L}]     | a\p{L}       | aXXXXX    |
        | a hyphen that looks escaped | [z\-a]      | -z\_ab       | -XXXXb    |
        | an inner list               | [a[b]]      | a b a] []    | a b X X   |
        | an intersection             | [a-c&&[^b]] | a c b] &] ^] | a c X X X |
        | a difference                | [+--a]      | +,-ab        | XXXXb     |
        | names of variables          | [$a@b]      | $a@bc        | XXXXc     |
        | the operators of a BRE      | [.*^$]      | \.*^$a       | \XXXXa    |

    Scenario: the operators of an ERE
      Given the input "\(){}+?|"
      When sed runs the script "s/[(){}+?|]/X/g"
      Then the output is "\XXXXXXX"
