Feature: Extended regular expressions: the backslash
  The operators of an ERE need no backslash, and a backslash makes them ordinary.

  @clause:ere.escaped-special @required @posix-2024
  Rule: A backslash makes a special character of an ERE match itself
    Source: POSIX 2024, XBD 9.4.1, paragraph 3
    Source: POSIX 2024, XBD 9.4.3, paragraph 1
    Source: POSIX 2024, XBD 9.5.1, paragraph 11
    Source: POSIX 2024, XBD 9.5.1, paragraph 13

    Scenario: parentheses
      Given the input "a (a)"
      When sed -E runs the script "s/\(a\)/X/"
      Then the output is "a X"

    Scenario: a plus sign, a question mark and an asterisk
      Given the input "abc a+b?c*"
      When sed -E runs the script "s/a\+b\?c\*/X/"
      Then the output is "abc X"

    Scenario: a vertical line
      Given the input "a b a|b"
      When sed -E runs the script "s/a\|b/X/"
      Then the output is "a b X"

    Scenario: a left brace
      Given the input "aa a{2}"
      When sed -E runs the script "s/a\{2}/X/"
      Then the output is "aa X"

    Scenario: the anchors
      Given the input
        """
        a
        -^a$-
        """
      When sed -E runs the script "s/\^a\$/X/"
      Then the output is
        """
        a
        -X-
        """

    Scenario: a period, a left bracket and a backslash
      Given the input "a[\ .[\"
      When sed -E runs the script "s/\.\[\\/X/"
      Then the output is "a[\ X"

    Scenario: an escaped character can be repeated
      Given the input "a++(b"
      When sed -E runs the script "s/\++\(?/X/"
      Then the output is "aXb"

  @clause:ere.escaped-closers @required @posix-2024
  Rule: An escaped right bracket or right brace matches that character
    Source: POSIX 2024, XBD 9.4.1, paragraph 3
    Source: POSIX 2024, XBD 9.4.2, paragraph 1

    Scenario: a right bracket
      Given the input "a [a]"
      When sed -E runs the script "s/\[a\]/X/"
      Then the output is "a X"

    Scenario: a right brace
      Given the input "aa a{2}"
      When sed -E runs the script "s/a\{2\}/X/"
      Then the output is "aa X"

  @clause:ere.no-other-operators @required @posix-2024
  Rule: An ordinary or escaped character of an ERE starts no operator
    Source: POSIX 2024, XBD 9.4.2, paragraph 1
    Source: POSIX 2024, XBD 9.4.3, paragraph 1

    A sed that translates its REs for a library must escape every operator of that library that POSIX does not have.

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

  @clause:ere.escaped-ordinary @open @posix-2024
  Rule: A backslash before any other ordinary character of an ERE is undefined
    Source: POSIX 2024, XBD 9.4.2, paragraph 1
    Source: POSIX 2024, XBD 9.5.3, paragraph 5
    Source: POSIX 2024, XBD 9.5.3, paragraph 9

    Scenario: w for a word character
      Given the input "-aw"
      When sed -E runs the script "s/\w/X/"
      Then one outcome is "a word character"
      And the output is "-Xw"
      But another outcome is "the letter"
      And the output is "-aX"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: d for a digit
      Given the input "5d"
      When sed -E runs the script "s/\d/X/"
      Then one outcome is "a digit"
      And the output is "Xd"
      But another outcome is "the letter"
      And the output is "5X"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario Outline: <what>
      Given the input "<input>"
      When sed -E runs the script "<script>"
      Then one outcome is "<meaning>"
      And the output is "<first>"
      But another outcome is "the letter"
      And the output is "<second>"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | what               | input     | script     | meaning             | first   | second   |
        | white space        | a s       | s/\s/X/    | white space         | aXs     | a X      |
        | no white space     | «SP»aS    | s/\S/X/    | any other character | «SP»XS  | «SP»aX   |
        | no word character  | a-W       | s/\W/X/    | any other character | aXW     | a-X      |
        | a boundary         | bo o      | s/\bo/X/   | a boundary          | bo X    | X o      |
        | no boundary        | o Bo      | s/\Bo/X/   | no boundary         | o BX    | o X      |
        | a tab              | t «TAB».  | s/\t/X/    | that character      | t X.    | X «TAB». |
        | a carriage return  | r «CR».   | s/\r/X/    | that character      | r X.    | X «CR».  |
        | an alert           | a «BEL».  | s/\a/X/    | that character      | a X.    | X «BEL». |
        | a form feed        | f «FF».   | s/\f/X/    | that character      | f X.    | X «FF».  |
        | a vertical tab     | v «VT».   | s/\v/X/    | that character      | v X.    | X «VT».  |
        | a hexadecimal code | x5a Z.    | s/\x5a/X/  | that character      | x5a X.  | X Z.     |
        | a decimal code     | d090 Z.   | s/\d090/X/ | that character      | d090 X. | X Z.     |
        | an octal code      | o132 Z.   | s/\o132/X/ | that character      | o132 X. | X Z.     |
        | a control code     | cI «TAB». | s/\cI/X/   | that character      | cI X.   | X «TAB». |

    Scenario Outline: <what>
      Given the input "<input>"
      When sed -E runs the script "<script>"
      Then one outcome is "<meaning>"
      And the output is "<first>"
      But another outcome is "the sign"
      And the output is "<second>"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | what                           | input   | script   | meaning             | first   | second |
        | the start of a word            | no o <o | s/\<o/X/ | the start of a word | no X <o | no o X |
        | the end of a word              | on o o> | s/o\>/X/ | the end of a word   | on X o> | on o X |
        | the start of the pattern space | o `o    | s/\`o/X/ | an anchor           | X `o    | o X    |
        | the end of the pattern space   | o' o    | s/o\'/X/ | an anchor           | o' X    | X o    |

    Scenario Outline: <what>
      Given the input "<input>"
      When sed -E runs the script "<script>"
      Then one outcome is "the sign"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | what                              | input | script    |
        | a double quote                    | a"b   | s/a\"b/X/ |
        | a colon                           | a:b   | s/a\:b/X/ |
        | an equals sign                    | a=b   | s/a\=b/X/ |
        | a comma                           | a,b   | s/a\,b/X/ |
        | a number sign                     | a#b   | s/a\#b/X/ |
        | an ampersand                      | a&b   | s/a\&b/X/ |
        | an at sign                        | a@b   | s/a\@b/X/ |
        | an exclamation mark               | a!b   | s/a\!b/X/ |
        | a percent sign                    | a%b   | s/a\%b/X/ |
        | a semicolon                       | a;b   | s/a\;b/X/ |
        | an underscore                     | a_b   | s/a\_b/X/ |
        | a tilde                           | a~b   | s/a\~b/X/ |
        | a hyphen                          | a-b   | s/a\-b/X/ |
        | a space                           | a b   | s/a\ b/X/ |
        | a slash that is not the delimiter | a/b   | s,a\/b,X, |

  @clause:ere.back-reference @open @posix-2024
  Rule: An ERE has no back-references
    Source: POSIX 2024, XBD 9.4.2, paragraph 1
    Source: POSIX 2024, XBD 9.5.1, paragraph 6
    Source: POSIX 2024, XBD 9.5.3, paragraph 5

    Scenario: a backslash and a digit
      Given the input "aa a1"
      When sed -E runs the script "s/(a)\1/X/"
      Then one outcome is "a back-reference"
      And the output is "X a1"
      But another outcome is "the digit"
      And the output is "aa X"
      But another outcome is "refused"
      And sed fails with a diagnostic
