Feature: The limits of an interval
  Counts go up to RE_DUP_MAX, which is at least 255. Larger counts and other forms are for each sed to settle.

  @clause:bre.interval-limit @required @posix-2017 @posix-2024
  Rule: Counts up to 255 work
    Source: POSIX, XBD 9.3.6, paragraph 6
    Source: POSIX, XBD 9.5.1, paragraph 7

    Scenario: exactly 255
      Given the input
        """
        k«254*o»
        k«255*o»
        k«256*o»
        """
      When sed runs the script "s/ko\{255\}/X/"
      Then the output is
        """
        k«254*o»
        X
        Xo
        """

    Scenario: at most 255
      Given the input
        """
        ko
        k«256*o»
        """
      When sed runs the script "s/ko\{1,255\}/X/"
      Then the output is
        """
        X
        Xo
        """

    Scenario: at least 255
      Given the input
        """
        k«254*o»
        k«256*o»
        """
      When sed runs the script "s/ko\{255,\}/X/"
      Then the output is
        """
        k«254*o»
        X
        """

  @clause:bre.interval-beyond @open @posix-2017 @posix-2024
  Rule: A count above 255 need not work
    Source: POSIX, XBD 9.3.6, paragraph 6
    Source: POSIX, XBD 9.5.1, paragraph 7

    Scenario: 256
      Given the input "«257*o»"
      When sed runs the script "s/o\{256\}/X/"
      Then one outcome is "works"
      And the output is "Xo"
      But another outcome is "matches nothing"
      And the output is "«257*o»"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:bre.interval-malformed @open @posix-2017 @posix-2024
  Rule: An interval of any other form is undefined
    Source: POSIX, XBD 9.3.6, paragraph 6
    Source: POSIX 2017, XBD 9.1, paragraph 12
    Source: POSIX 2024, XBD 9.1, paragraph 14
    Source: POSIX, XBD 9.5.2, paragraph 2

    Scenario: no first number
      Given the input "kooo"
      When sed runs the script "s/ko\{,2\}/X/"
      Then one outcome is "from zero"
      And the output is "Xo"
      But another outcome is "matches nothing"
      And the output is "kooo"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: the numbers in the wrong order
      Given the input "ooo"
      When sed runs the script "s/o\{2,1\}/X/"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "matches nothing"
      And the output is "ooo"

    Scenario: not closed
      Given the input "o{2"
      When sed runs the script "s/o\{2/X/"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "taken literally"
      And the output is "X"

    Scenario: nothing to repeat
      Given the input "a{2}"
      When sed runs the script "s/\{2\}/X/"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "taken literally"
      And the output is "aX"
      But another outcome is "matches the empty string"
      And the output is "Xa{2}"

    Scenario: a closing brace alone
      Given the input "a}"
      When sed runs the script "s/a\}/X/"
      Then one outcome is "the brace"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
