Feature: Choices about a delimiter that the text bounds
  An escaped delimiter may have two meanings. It has one of them, and never ends its part of the command.

  @clause:delimiter.escaped-special-bound @required @posix-2017 @posix-2024
  Rule: An escaped delimiter that is special in a RE is the character or the operator
    Source: POSIX 2017, sed Regular Expressions, paragraph 2
    Source: POSIX 2024, sed Addresses, paragraph 1
    Source: POSIX, sed s, paragraph 1

    Scenario: a period in an address
      Given the input "ab«LF»a-b«LF»a.b"
      When sed -n runs the script "\.a\.b.p"
      Then one outcome is "the character"
      And the output is "a.b"
      But another outcome is "the operator"
      And the output is "a-b«LF»a.b"

    Scenario: a period in s
      Given the input "a-b a.b"
      When sed runs the script "s.a\.b.X."
      Then one outcome is "the character"
      And the output is "a-b X"
      But another outcome is "the operator"
      And the output is "X a.b"

    Scenario: an asterisk in s
      Given the input "aab a*b"
      When sed runs the script "s*a\*b*X*"
      Then one outcome is "the character"
      And the output is "aab X"
      But another outcome is "the operator"
      And the output is "X a*b"

    @only:posix-2024
    Scenario: a vertical line in an ERE
      Given the input "b a|b"
      When sed -E runs the script "s|a\|b|X|"
      Then one outcome is "the character"
      And the output is "b X"
      But another outcome is "the operator"
      And the output is "X a|b"

  @clause:delimiter.escaped-operator-bound @required @posix-2017
  Rule: An escaped delimiter that would make an operator is the character or that operator, or is refused
    Source: POSIX 2017, sed s, paragraph 1
    Source: POSIX 2017, XBD 9.3.6, paragraph 4

    Two rules claim the pair, and the text does not say that either must win. So a sed may also refuse it.

    Scenario: a digit
      Given the input "aa a1"
      When sed runs the script "s1\(a\)\11X1"
      Then one outcome is "the character"
      And the output is "aa X"
      But another outcome is "the operator"
      And the output is "X a1"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:delimiter.letter-n-bound @required @posix-2017 @posix-2024
  Rule: With n as the delimiter, a backslash and an n in the RE are the letter or a newline, or are refused
    Source: POSIX, sed s, paragraph 1
    Source: POSIX, sed Regular Expressions, paragraph 3

    Two rules claim the pair, and the text does not say that either must win. So a sed may also refuse it.

    Scenario: against both
      Given the input "a«LF»b anb"
      When sed runs the script
        """
        N
        sna\nbnXn
        """
      Then one outcome is "the letter"
      And the output is "a«LF»b X"
      But another outcome is "a newline"
      And the output is "X anb"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:delimiter.escaped-in-bracket-bound @required @posix-2017
  Rule: In a list, an escaped delimiter is a member, with its backslash or without, or is refused
    Source: POSIX 2017, sed s, paragraph 1
    Source: POSIX 2017, sed s, paragraph 5
    Source: POSIX 2017, XBD 9.3.5, paragraph 3

    If the backslash is a plain member, nothing in this edition keeps the delimiter from ending the RE.

    Scenario: a slash
      Given the input "a/b\c"
      When sed runs the script "s/[\/]/X/g"
      Then one outcome is "with it"
      And the output is "aXbXc"
      But another outcome is "without it"
      And the output is "aXb\c"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:replacement.ampersand-delimiter-bound @required @posix-2024
  Rule: With an ampersand as the delimiter, an escaped one in the replacement is itself or the match
    Source: POSIX 2024, sed s, paragraph 1

    Scenario: between brackets
      Given the input "a"
      When sed runs the script "s&a&[\&]&"
      Then one outcome is "itself"
      And the output is "[&]"
      But another outcome is "the match"
      And the output is "[a]"

  @clause:replacement.digit-delimiter-bound @required @posix-2017
  Rule: With a digit as the delimiter, an escaped one in the replacement is itself or the group, or is refused
    Source: POSIX 2017, sed s, paragraph 1
    Source: POSIX 2017, sed s, paragraph 2

    Two rules claim the pair, and the text does not say that either must win. So a sed may also refuse it.

    Scenario: between letters
      Given the input "a"
      When sed runs the script "s1\(a\)1x\1y1"
      Then one outcome is "itself"
      And the output is "x1y"
      But another outcome is "the group"
      And the output is "xay"
      But another outcome is "refused"
      And sed fails with a diagnostic
