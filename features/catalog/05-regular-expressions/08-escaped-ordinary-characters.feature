Feature: A backslash before an ordinary character
  POSIX gives few of these pairs a meaning, so this is where most extensions live.

  @clause:bre.escaped-ordinary @open @posix-2017 @posix-2024
  Rule: A backslash before an ordinary character is undefined
    Source: POSIX, XBD 9.3.2, paragraph 2
    Source: POSIX, XBD 9.5.1, paragraph 11

    The exceptions are parentheses, braces and the digits 1 to 9, and those of the next two clauses.

    Scenario: t for a tab
      Given the input "t«TAB»"
      When sed runs the script "s/\t/X/"
      Then one outcome is "a tab"
      And the output is "tX"
      But another outcome is "the letter"
      And the output is "X«TAB»"
      But another outcome is "matches nothing"
      And the output is "t«TAB»"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: w for a word character
      Given the input "-aw"
      When sed runs the script "s/\w/X/"
      Then one outcome is "a word character"
      And the output is "-Xw"
      But another outcome is "the letter"
      And the output is "-aX"
      But another outcome is "matches nothing"
      And the output is "-aw"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: s for white space
      Given the input "a s"
      When sed runs the script "s/\s/X/"
      Then one outcome is "white space"
      And the output is "aXs"
      But another outcome is "the letter"
      And the output is "a X"
      But another outcome is "matches nothing"
      And the output is "a s"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: b for a word boundary
      Given the input "bo o"
      When sed runs the script "s/\bo/X/"
      Then one outcome is "a word boundary"
      And the output is "bo X"
      But another outcome is "the letter"
      And the output is "X o"
      But another outcome is "matches nothing"
      And the output is "bo o"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: a less-than sign for the start of a word
      Given the input "no o <o"
      When sed runs the script "s/\<o/X/"
      Then one outcome is "the start of a word"
      And the output is "no X <o"
      But another outcome is "the sign"
      And the output is "no o X"
      But another outcome is "matches nothing"
      And the output is "no o <o"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: x for a hexadecimal code
      Given the input "x41 A"
      When sed runs the script "s/\x41/X/"
      Then one outcome is "a character code"
      And the output is "x41 X"
      But another outcome is "the letter"
      And the output is "X A"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: a hyphen
      Given the input "a-b"
      When sed runs the script "s/\-/X/"
      Then one outcome is "the hyphen"
      And the output is "aXb"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: a for an alert
      Given the input "a«BEL»"
      When sed runs the script "s/\a/X/"
      Then one outcome is "an alert"
      And the output is "aX"
      But another outcome is "the letter"
      And the output is "X«BEL»"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario Outline: <letter> for <base> code
      Given the input "<letter><digits> Z"
      When sed runs the script "s/\<letter><digits>/X/"
      Then one outcome is "a character code"
      And the output is "<letter><digits> X"
      But another outcome is "the letter"
      And the output is "X Z"
      But another outcome is "refused"
      And sed fails with a diagnostic

      Examples:
        | letter | base      | digits |
        | d      | a decimal | 090    |
        | o      | an octal  | 132    |

    Scenario: d for a digit
      Given the input "d1"
      When sed runs the script "s/\d/X/"
      Then one outcome is "a digit"
      And the output is "dX"
      But another outcome is "the letter"
      And the output is "X1"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: x for a byte above 127
      Given the input "x80 «x80»"
      When sed runs the script "s/\x80/X/"
      Then one outcome is "a character code"
      And the output is "x80 X"
      But another outcome is "the letter"
      And the output is "X «x80»"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario Outline: <what>
      Given the input "<input>"
      When sed runs the script "<script>"
      Then one outcome is "<meaning>"
      And the output is "<first>"
      But another outcome is "the letter"
      And the output is "<second>"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | what              | input     | script   | meaning             | first  | second   |
        | no white space    | «SP»aS    | s/\S/X/  | any other character | «SP»XS | «SP»aX   |
        | no word character | a-W       | s/\W/X/  | any other character | aXW    | a-X      |
        | no boundary       | o Bo      | s/\Bo/X/ | no boundary         | o BX   | o X      |
        | a carriage return | r «CR».   | s/\r/X/  | that character      | r X.   | X «CR».  |
        | a form feed       | f «FF».   | s/\f/X/  | that character      | f X.   | X «FF».  |
        | a vertical tab    | v «VT».   | s/\v/X/  | that character      | v X.   | X «VT».  |
        | a control code    | cI «TAB». | s/\cI/X/ | that character      | cI X.  | X «TAB». |

    Scenario Outline: <what>
      Given the input "<input>"
      When sed runs the script "<script>"
      Then one outcome is "<meaning>"
      And the output is "<first>"
      But another outcome is "the sign"
      And the output is "<second>"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | what                           | input   | script   | meaning           | first   | second |
        | the end of a word              | on o o> | s/o\>/X/ | the end of a word | on X o> | on o X |
        | the start of the pattern space | o `o    | s/\`o/X/ | an anchor         | X `o    | o X    |
        | the end of the pattern space   | o' o    | s/o\'/X/ | an anchor         | o' X    | X o    |

    Scenario Outline: <what>
      Given the input "<input>"
      When sed runs the script "<script>"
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
        | a space                           | a b   | s/a\ b/X/ |
        | a slash that is not the delimiter | a/b   | s,a\/b,X, |

    Scenario: capital D for what is not a digit
      Given the input "1-D"
      When sed runs the script "s/\D/X/"
      Then one outcome is "not a digit"
      And the output is "1XD"
      But another outcome is "the letter"
      And the output is "1-X"
      But another outcome is "matches nothing"
      And the output is "1-D"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: e for the escape character
      Given the input "e«ESC»"
      When sed runs the script "s/\e/X/"
      Then one outcome is "the escape character"
      And the output is "eX"
      But another outcome is "the letter"
      And the output is "X«ESC»"
      But another outcome is "matches nothing"
      And the output is "e«ESC»"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:bre.escaped-right-bracket @required @posix-2024 @posix-2017:open
  Rule: A backslash and a right bracket match a right bracket
    Source: POSIX 2017, XBD 9.3.2, paragraph 2
    Source: POSIX 2024, XBD 9.3.2, paragraph 5
    Source: POSIX 2024, XBD 9.3.1, paragraph 3

    The 2017 edition leaves the pair undefined.

    @only:posix-2024
    Scenario: between letters
      Given the input
        """
        a]b [a]b
        [a\]b
        """
      When sed runs the script "s/\[a\]b/X/"
      Then the output is
        """
        a]b X
        [a\]b
        """

    @only:posix-2017
    Scenario: under the earlier edition
      Given the input "a]"
      When sed runs the script "s/a\]/X/"
      Then one outcome is "the bracket"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
