Feature: Intervals in an ERE
  An interval, written between braces, repeats the item before it a counted number of times.

  @clause:ere.interval @required @posix-2024
  Rule: An interval in an ERE is written between plain braces
    Source: POSIX 2024, XBD 9.4.6, paragraph 6
    Source: POSIX 2024, XBD 9.4.3, paragraph 4

    Scenario: an exact count
      Given the input
        """
        koo
        koooo
        ko{3}
        """
      When sed -E runs the script "s/ko{3}/<&>/"
      Then the output is
        """
        koo
        <kooo>o
        ko{3}
        """

    Scenario: a least count
      Given the input
        """
        ko
        koo
        kooooo
        """
      When sed -E runs the script "s/ko{2,}/<&>/"
      Then the output is
        """
        ko
        <koo>
        <kooooo>
        """

    Scenario: a least and a greatest count
      Given the input
        """
        ko
        koo
        koooo
        """
      When sed -E runs the script "s/ko{2,3}/<&>/"
      Then the output is
        """
        ko
        <koo>
        <kooo>o
        """

    Scenario: zero
      Given the input "ko"
      When sed -E runs the script "s/ko{0}/<&>/"
      Then the output is "<k>o"

    Scenario: a group
      Given the input
        """
        bcabc
        bc
        """
      When sed -E runs the script "s/(a|bc){2}/<&>/"
      Then the output is
        """
        <bca>bc
        bc
        """

    Scenario: a group with no upper bound
      Given the input
        """
        -ab-
        -abababab-
        """
      When sed -E runs the script "s/-(ab){2,}-/X/"
      Then the output is
        """
        -ab-
        X
        """

    Scenario: a count that starts with the digit nine
      Given the input "«10*a»"
      When sed -E runs the script "s/a{9}/X/"
      Then the output is "Xa"

  @clause:ere.interval-limit @required @posix-2024
  Rule: Counts up to 255 work in an ERE
    Source: POSIX 2024, XBD 9.4.6, paragraph 6
    Source: POSIX 2024, XBD 9.5.1, paragraph 7

    Scenario: exactly 255
      Given the input
        """
        k«254*o»
        k«256*o»
        """
      When sed -E runs the script "s/ko{255}/X/"
      Then the output is
        """
        k«254*o»
        Xo
        """

    Scenario: at most 255
      Given the input
        """
        k
        k«256*o»
        """
      When sed -E runs the script "s/ko{0,255}/X/"
      Then the output is
        """
        X
        Xo
        """

  @clause:ere.interval-malformed @open @posix-2024
  Rule: A left brace that starts no valid interval is undefined
    Source: POSIX 2024, XBD 9.4.3, paragraph 6
    Source: POSIX 2024, XBD 9.5.3, paragraph 7

    A sed may refuse this form or give it a meaning of its own.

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

    Scenario: first in the ERE
      Given the input "{a}"
      When sed -E runs the script "s/{a}/X/"
      Then one outcome is "the sign"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty
