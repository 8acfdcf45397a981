Feature: Invalid and malformed REs
  Only the few REs that POSIX calls invalid must be refused. Any other breach of the syntax has undefined results.

  @clause:regex.invalid @required @posix-2017 @posix-2024
  Rule: An invalid RE is an error
    Source: POSIX 2017, XBD 9.1, paragraph 12
    Source: POSIX 2024, XBD 9.1, paragraph 14
    Source: POSIX 2017, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 8
    Source: POSIX 2024, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 9

    Scenario: in an address
      Given the input "one"
      When sed -n runs the script "/o\1/p"
      Then sed fails with a diagnostic

    Scenario: in a substitution
      Given the input "one"
      When sed runs the script "s/\(o\)\2/X/"
      Then sed fails with a diagnostic

  @clause:regex.malformed @open @posix-2017 @posix-2024
  Rule: An RE that breaks the grammar without being invalid may be refused, taken literally or given a meaning
    Source: POSIX 2017, XBD 9.1, paragraph 12
    Source: POSIX 2024, XBD 9.1, paragraph 14
    Source: POSIX, XBD 9.5, paragraph 1
    Source: POSIX, XBD 9.5.2, paragraph 2

    Scenario: an interval with three numbers
      Given the input "oo o{1,2,2}"
      When sed runs the script "s/o\{1,2,2\}/X/"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "taken literally"
      And the output is "oo X"
      But another outcome is "matches nothing"
      And the output is "oo o{1,2,2}"

  @clause:regex.unbalanced-group @open @posix-2017 @posix-2024
  Rule: A group that is not closed, or not opened, is undefined
    Source: POSIX 2017, XBD 9.1, paragraph 12
    Source: POSIX 2024, XBD 9.1, paragraph 14
    Source: POSIX, XBD 9.3.6, paragraph 3
    Source: POSIX, XBD 9.5.2, paragraph 2

    Scenario: no closing parenthesis
      Given the input "(o"
      When sed runs the script "s/\(o/X/"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "a literal parenthesis"
      And the output is "X"
      But another outcome is "closed at the end of the RE"
      And the output is "(X"

    Scenario: no opening parenthesis
      Given the input "o)"
      When sed runs the script "s/o\)/X/"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "a literal parenthesis"
      And the output is "X"
