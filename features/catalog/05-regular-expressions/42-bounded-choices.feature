Feature: Choices in a RE that the text bounds
  Each of these points is open, and the report says which way a sed goes. But the text names the ways, so a sed that
  takes none of them breaks it.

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

  @clause:anchor.in-group-bound @required @posix-2017 @posix-2024
  Rule: At the edge of a group, a circumflex or dollar sign is an anchor or a character, and nothing else
    Source: POSIX, XBD 9.3.8, paragraph 2
    Source: POSIX 2017, XBD 9.3.8, paragraph 3
    Source: POSIX 2024, XBD 9.3.8, paragraph 6

    Scenario: a circumflex
      Given the input "a^a"
      When sed runs the script "s/\(^a\)/X/g"
      Then one outcome is "an anchor"
      And the output is "X^a"
      But another outcome is "a character"
      And the output is "aX"

    Scenario: a dollar sign
      Given the input "a$a"
      When sed runs the script "s/\(a$\)/X/g"
      Then one outcome is "an anchor"
      And the output is "a$X"
      But another outcome is "a character"
      And the output is "Xa"

  @clause:bracket.range-reversed-bound @required @posix-2017 @posix-2024
  Rule: A range whose end comes before its start adds no member, or makes the RE invalid
    Source: POSIX 2017, XBD 9.3.5, paragraph 19
    Source: POSIX 2024, XBD 9.3.5, paragraph 18
    Source: POSIX 2017, XBD 9.3.5, paragraph 21
    Source: POSIX 2024, XBD 9.3.5, paragraph 20

    Scenario: alone
      Given the input "cdf-"
      When sed runs the script "s/[f-c]/X/g"
      Then one outcome is "it is empty"
      And the output is "cdf-"
      But another outcome is "it is invalid"
      And sed fails with a diagnostic

  @clause:bracket.bare-class-bound @required @posix-2017 @posix-2024
  Rule: A list that looks like a class or a symbol is that, or a list, or an error
    Source: POSIX 2017, XBD 9.3.5, paragraph 23
    Source: POSIX 2024, XBD 9.3.5, paragraph 22

    Scenario Outline: <case>
      Given the input "<input>"
      When sed runs the script "s/<list>/X/g"
      Then one outcome is "a list"
      And the output is "<plain>"
      But another outcome is "what it looks like"
      And the output is "<special>"
      But another outcome is "an error"
      And sed fails with a diagnostic

      Examples:
        | case         | list      | input | plain | special |
        | colons       | [:digit:] | 5:d   | 5XX   | X:d     |
        | periods      | [.a.]     | a.b   | XXb   | X.b     |
        | equals signs | [=a=]     | a=b   | XXb   | X=b     |

  @clause:bracket.backslash-n-bound @required @posix-2017
  Rule: In a list, a backslash and an n are those two members, a newline or all three, or are refused
    Source: POSIX 2017, XBD 9.3.5, paragraph 3
    Source: POSIX 2017, sed Regular Expressions, paragraph 3

    Two rules claim the pair, and the text does not say that either must win. So a sed may also refuse it.

    Scenario: against all three
      Given the input "a\n«LF»b"
      When sed runs the script
        """
        N
        s/[\n]/X/g
        """
      Then one outcome is "two members"
      And the output is "aXX«LF»b"
      But another outcome is "a newline"
      And the output is "a\nXb"
      But another outcome is "all three"
      And the output is "aXXXb"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:class.high-bytes-bound @required @posix-2017 @posix-2024
  Rule: In the POSIX locale a byte above 127 is a control character, punctuation or neither, and l follows its class
    Source: POSIX, XBD 7.3.1, paragraph 24
    Source: POSIX, XBD 7.3.1, paragraph 12
    Source: POSIX, sed l, paragraph 1

    l may show any such byte in octal, but may show it as it is only if it is printable.

    Scenario: its classes
      Given the input "«xA1»"
      When sed -n runs the script
        """
        s/[[:cntrl:]]/&c/
        s/[[:punct:]]/&p/
        p
        """
      Then one outcome is "neither"
      And the output is "«xA1»"
      But another outcome is "a control character"
      And the output is "«xA1»c"
      But another outcome is "punctuation"
      And the output is "«xA1»p"

    Scenario: how l shows it
      Given the input "«xA1»"
      When sed -n runs the script
        """
        l
        s/[[:print:]]/printable/p
        """
      Then one outcome is "not printable"
      And the unfolded output is "\241$"
      But another outcome is "printable"
      And the unfolded output is "«xA1»$«LF»printable"
      But another outcome is "printable, yet in octal"
      And the unfolded output is "\241$«LF»printable"

  @clause:back-reference.empty-round-bound @required @posix-2017 @posix-2024
  Rule: A RE that could match only with a last, empty round matches so, or not at all
    Source: POSIX, XBD 9.3.6, paragraph 9
    Source: POSIX, XBD 9.3.6, paragraph 4

    Scenario: a reference to the repeated group
      Given the input "o-"
      When sed runs the script "s/^\(o*\)*-\1$/X/"
      Then one outcome is "an empty round is added"
      And the output is "X"
      But another outcome is "no match"
      And the output is "o-"

  @clause:ignore-case.non-matching-list-bound @required @posix-2024
  Rule: Under the i flag a non-matching list still matches every letter that it does not name
    Source: POSIX 2024, XBD 4.1, paragraph 1
    Source: POSIX 2024, XBD 9.3.5, paragraph 7

    Scenario: a letter in both cases, and another
      Given the input "aAb"
      When sed runs the script "s/[^a]/X/gi"
      Then one outcome is "it matches neither case"
      And the output is "aAX"
      But another outcome is "it matches both cases"
      And the output is "XXX"
      But another outcome is "it matches the other case"
      And the output is "aXX"

  @clause:ignore-case.empty-regex-bound @required @posix-2024
  Rule: After a command with the i flag, the empty RE is that RE with the flag or without it
    Source: POSIX 2024, sed s, paragraph 9
    Source: POSIX 2024, sed Regular Expressions, paragraph 4

    Scenario: in the next command
      Given the input "AAa"
      When sed runs the script
        """
        s/a/X/i
        s//Y/
        """
      Then one outcome is "with the flag"
      And the output is "XYa"
      But another outcome is "without it"
      And the output is "XAY"

  @clause:empty-regex.unselected-address-bound @required @posix-2017 @posix-2024
  Rule: After an address that did not select, the empty RE is that address or the RE before it
    Source: POSIX, sed Regular Expressions, paragraph 4

    Scenario: both would match by then
      Given the input "aac"
      When sed runs the script
        """
        s/a/1/
        /b/d
        y/c/b/
        s//X/
        """
      Then one outcome is "the address"
      And the output is "1aX"
      But another outcome is "the RE before it"
      And the output is "1Xb"
