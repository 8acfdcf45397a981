Feature: Groups in an ERE
  Parentheses make a group.

  @clause:ere.group @required @posix-2024
  Rule: A group in an ERE matches what its contents match, and is numbered by its left parenthesis
    Source: POSIX 2024, XBD 9.4.6, paragraph 2
    Source: POSIX 2024, XBD 9.4.1, paragraph 5
    Source: POSIX 2024, XBD 9.4.3, paragraph 2
    Source: POSIX 2024, XBD 9.4.3, paragraph 3
    Source: POSIX 2024, XBD 9.5.3, paragraph 3
    Source: POSIX 2024, sed s, paragraph 2

    Scenario: the parentheses match no character
      Given the input "a(bc)d abcd"
      When sed -E runs the script "s/a(bc)d/<&>/"
      Then the output is "a(bc)d <abcd>"

    Scenario: nested groups
      Given the input "abcde"
      When sed -E runs the script "s/(a(b(c))d)(e)/[\1][\2][\3][\4]/"
      Then the output is "[abcd][bc][c][e]"

    Scenario: nine groups and more
      Given the input "abcdefghijkl"
      When sed -E runs the script "s/(a)(b)(c)(d)(e)(f)(g)(h)(i)(j)(k)/[\9\1]/"
      Then the output is "[ia]l"

    Scenario: as deep as 256 bytes allow
      Given the input "a deep b"
      When sed -E runs the script "s/«126*(»deep«126*)»/[\9]/"
      Then the output is "a [deep] b"

    Scenario: an escaped parenthesis or one in a list takes no number
      Given the input "((a)"
      When sed -E runs the script "s/\([(](a)\)/[\1]/"
      Then the output is "[a]"

  @clause:ere.empty-group @open @posix-2024
  Rule: A group with nothing in it, or one that is not closed, is undefined in an ERE
    Source: POSIX 2024, XBD 9.4.3, paragraph 2
    Source: POSIX 2024, XBD 9.5.3, paragraph 3

    A sed may refuse this form or give it a meaning of its own.

    Scenario: nothing in it
      Given the input "ab"
      When sed -E runs the script "s/a()b/X/"
      Then one outcome is "matches the empty string"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: not closed
      Given the input "(a"
      When sed -E runs the script "s/(a/X/"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "a literal parenthesis"
      And the output is "X"
