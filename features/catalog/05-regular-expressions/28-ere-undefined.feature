Feature: What an ERE leaves undefined
  A sed may refuse these forms or give them a meaning of its own. A portable script has none of them.

  @clause:ere.empty-group @open @posix-2024
  Rule: A group with nothing in it, or one that is not closed, is undefined in an ERE
    Source: POSIX 2024, XBD 9.4.3, paragraph 2
    Source: POSIX 2024, XBD 9.5.3, paragraph 3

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

  @clause:ere.empty-alternative @open @posix-2024
  Rule: A choice with nothing in it is undefined
    Source: POSIX 2024, XBD 9.4.3, paragraph 7
    Source: POSIX 2024, XBD 9.5.3, paragraph 8

    Scenario: last in a group
      Given the input "ac"
      When sed -E runs the script "s/a(b|)c/X/"
      Then one outcome is "matches the empty string"
      And the output is "X"
      But another outcome is "matches nothing"
      And the output is "ac"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: first in the ERE
      Given the input "ba"
      When sed -E runs the script "s/|a/X/"
      Then one outcome is "matches the empty string"
      And the output is "Xba"
      But another outcome is "left out"
      And the output is "bX"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:ere.leading-repeat @open @posix-2024
  Rule: A repetition with nothing before it to repeat is undefined
    Source: POSIX 2024, XBD 9.4.3, paragraph 4
    Source: POSIX 2024, XBD 9.4.3, paragraph 5
    Source: POSIX 2024, XBD 9.5.3, paragraph 6

    Scenario: first in the ERE
      Given the input "*a"
      When sed -E runs the script "s/*a/X/"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "left out"
      And the output is "*X"
      But another outcome is "a character"
      And the output is "X"

    Scenario: after a left parenthesis
      Given the input "+a"
      When sed -E runs the script "s/(+a)/X/"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "left out"
      And the output is "+X"
      But another outcome is "a character"
      And the output is "X"

    Scenario: after a circumflex
      Given the input "*a"
      When sed -E runs the script "s/^*a/X/"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "repeats the anchor"
      And the output is "*X"
      But another outcome is "a character"
      And the output is "X"

  @clause:ere.interval-malformed @open @posix-2024
  Rule: A left brace that starts no valid interval is undefined
    Source: POSIX 2024, XBD 9.4.3, paragraph 6
    Source: POSIX 2024, XBD 9.5.3, paragraph 7

    Scenario: no number
      Given the input "a{x}"
      When sed -E runs the script "s/a{x}/X/"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "taken literally"
      And the output is "X"

    Scenario: no first number
      Given the input "kooo"
      When sed -E runs the script "s/ko{,2}/X/"
      Then one outcome is "from zero"
      And the output is "Xo"
      But another outcome is "taken literally"
      And the output is "kooo"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:ere.adjacent-repeats @open @posix-2024
  Rule: Two repetitions in a row are undefined in an ERE
    Source: POSIX 2024, XBD 9.4.6, paragraph 10
    Source: POSIX 2024, XBD 9.5.3, paragraph 4

    A question mark that makes a repetition minimal is not a second repetition.

    Scenario: two plus signs
      Given the input "ooo"
      When sed -E runs the script "s/o++o/X/"
      Then one outcome is "the repetition is repeated"
      And the output is "X"
      But another outcome is "nothing is given back"
      And the output is "ooo"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: two intervals
      Given the input "ooooooo"
      When sed -E runs the script "s/o{2}{3}/X/"
      Then one outcome is "the repetition is repeated"
      And the output is "Xo"
      But another outcome is "refused"
      And sed fails with a diagnostic
