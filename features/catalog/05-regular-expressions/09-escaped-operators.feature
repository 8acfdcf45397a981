Feature: A backslash before an operator of an ERE, in a BRE
  Some seds make three of these pairs operators, and others take the plain sign.

  @clause:bre.escaped-operator @open @posix-2017 @posix-2024
  Rule: An escaped plus sign, question mark or vertical line may be an operator or the character
    Source: POSIX 2017, XBD 9.3.2, paragraph 2
    Source: POSIX 2024, XBD 9.3.2, paragraph 6
    Source: POSIX 2024, XBD 9.3.3, paragraph 6
    Source: POSIX, XBD 9.5.1, paragraph 11
    Source: POSIX 2024, XBD 9.3.8, paragraph 4
    Source: POSIX 2024, XBD 9.3.8, paragraph 8

    The 2024 edition lets each sed choose between those two. The 2017 edition leaves all three undefined.

    Scenario: a plus sign
      Given the input "oo+"
      When sed runs the script "s/o\+/X/"
      Then one outcome is "one or more"
      And the output is "X+"
      But another outcome is "the character"
      And the output is "oX"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: a question mark
      Given the input "ko?"
      When sed runs the script "s/ko\?/X/"
      Then one outcome is "zero or one"
      And the output is "X?"
      But another outcome is "the character"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: a vertical line
      Given the input "a|b"
      When sed runs the script "s/a\|b/X/"
      Then one outcome is "alternation"
      And the output is "X|b"
      But another outcome is "the character"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: a circumflex after a vertical line
      Given the input "b a|^b"
      When sed runs the script "s/a\|^b/X/"
      Then one outcome is "an anchor in an alternative"
      And the output is "X a|^b"
      But another outcome is "a literal in an alternative"
      And the output is "b X|^b"
      But another outcome is "all literal"
      And the output is "b X"
      But another outcome is "matches nothing"
      And the output is "b a|^b"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: a plus sign with nothing to repeat
      Given the input "+a"
      When sed runs the script "s/\+a/X/"
      Then one outcome is "the sign"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a choice in a group
      Given the input "b a|b"
      When sed runs the script "s/\(a\|b\)/X/"
      Then one outcome is "an operator"
      And the output is "X a|b"
      But another outcome is "the sign"
      And the output is "b X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:bre.escaped-operator-bound @required @posix-2024
  Rule: An escaped plus sign, question mark or vertical line is the operator or the character, and nothing else
    Source: POSIX 2024, XBD 9.3.2, paragraph 6
    Source: POSIX 2024, XBD 9.3.3, paragraph 6
    Source: POSIX 2024, XBD 9.3.8, paragraph 2
    Source: POSIX 2024, XBD 9.3.8, paragraph 6

    Where the vertical line is an operator, a circumflex after it and a dollar sign before it shall be anchors, and an
    asterisk after it is ordinary.

    Scenario Outline: <case>
      Given the input "<input>"
      When sed runs the script "s/<regex>/X/g"
      Then one outcome is "the operator"
      And the output is "<operator>"
      But another outcome is "the character"
      And the output is "<character>"

      Examples:
        | case                      | regex    | input     | operator | character |
        | a plus sign               | ko\+     | k koo ko+ | k X X+   | k koo X   |
        | a question mark           | ko\?     | k koo ko? | X Xo X?  | k koo X   |
        | a plus sign after a group | \(ab\)\+ | abab ab+  | X X+     | abab X    |

    Scenario: a vertical line
      Given the input "ab cd ab|cd"
      When sed runs the script "s/ab\|cd/X/g"
      Then one outcome is "the operator"
      And the output is "X X X|X"
      But another outcome is "the character"
      And the output is "ab cd X"

    Scenario: a vertical line in a group
      Given the input "kaz kbz ka|bz"
      When sed runs the script "s/k\(a\|b\)z/X/g"
      Then one outcome is "the operator"
      And the output is "X X ka|bz"
      But another outcome is "the character"
      And the output is "kaz kbz X"

    Scenario: a vertical line before a longer choice
      Given the input "ab a|ab"
      When sed runs the script "s/a\|ab/X/g"
      Then one outcome is "the operator"
      And the output is "X X|X"
      But another outcome is "the character"
      And the output is "ab X"

    Scenario: a circumflex after a vertical line
      Given the input "b a|^b"
      When sed runs the script "s/a\|^b/X/g"
      Then one outcome is "the operator"
      And the output is "X X|^b"
      But another outcome is "the character"
      And the output is "b X"

    Scenario: a dollar sign before a vertical line
      Given the input "a$|b a"
      When sed runs the script "s/a$\|b/X/g"
      Then one outcome is "the operator"
      And the output is "a$|X X"
      But another outcome is "the character"
      And the output is "X a"

    Scenario: an asterisk after a vertical line
      Given the input "*b a||b"
      When sed runs the script "s/a\|*b/X/g"
      Then one outcome is "the operator"
      And the output is "X X||b"
      But another outcome is "the character"
      And the output is "*b X"
