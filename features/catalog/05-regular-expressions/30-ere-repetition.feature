Feature: Repetition in an ERE
  An asterisk, a plus sign or a question mark repeats the one item before it.

  @clause:ere.plus @required @posix-2024
  Rule: A plus sign matches one or more of the item before it
    Source: POSIX 2024, XBD 9.4.6, paragraph 3
    Source: POSIX 2024, XBD 9.4.3, paragraph 4

    Scenario: a character
      Given the input
        """
        k
        ko
        koooko
        k+
        """
      When sed -E runs the script "s/ko+/<&>/"
      Then the output is
        """
        k
        <ko>
        <kooo>ko
        k+
        """

    Scenario: a list and a group
      Given the input
        """
        12ababa
        12
        ab
        """
      When sed -E runs the script "s/[0-9]+(ab)+/<&>/"
      Then the output is
        """
        <12abab>a
        12
        ab
        """

    Scenario: it gives back all but one
      Given the input
        """
        koz
        kooz
        """
      When sed -E runs the script "s/ko+oz/<&>/"
      Then the output is
        """
        koz
        <kooz>
        """

    Scenario: a multibyte character
      Given a UTF-8 locale
      And the input "aéééb"
      When sed -E runs the script "s/é+/<&>/"
      Then the output is "a<ééé>b"

    Scenario: more than 255 times
      Given the input "k«300*o»«300*ab»."
      When sed -E runs the script "s/ko+(ab)+/X/"
      Then the output is "X."

  @clause:ere.star @required @posix-2024
  Rule: An asterisk in an ERE matches zero or more of the item before it
    Source: POSIX 2024, XBD 9.4.6, paragraph 4
    Source: POSIX 2024, XBD 9.4.3, paragraph 4

    Scenario: a character
      Given the input
        """
        k
        koooko
        """
      When sed -E runs the script "s/ko*/<&>/"
      Then the output is
        """
        <k>
        <kooo>ko
        """

    Scenario: a group
      Given the input
        """
        -ababa
        -b
        """
      When sed -E runs the script "s/-(ab)*/<&>/"
      Then the output is
        """
        <-abab>a
        <->b
        """

  @clause:ere.optional @required @posix-2024
  Rule: A question mark matches zero or one of the item before it
    Source: POSIX 2024, XBD 9.4.6, paragraph 5
    Source: POSIX 2024, XBD 9.4.3, paragraph 4

    Scenario: a character
      Given the input
        """
        k
        ko
        koo
        """
      When sed -E runs the script "s/ko?/<&>/"
      Then the output is
        """
        <k>
        <ko>
        <ko>o
        """

    Scenario: a group
      Given the input
        """
        -c
        -abc
        -ababc
        -ac
        """
      When sed -E runs the script "s/-(ab)?c/[\1]/"
      Then the output is
        """
        []
        [ab]
        -ababc
        -ac
        """

    Scenario: it gives back what the rest needs
      Given the input "koz"
      When sed -E runs the script "s/ko?oz/<&>/"
      Then the output is "<koz>"

  @clause:ere.null-repetition @required @posix-2024
  Rule: A repetition in an ERE matches the empty string only when nothing else will do
    Source: POSIX 2024, XBD 9.4.6, paragraph 11
    Source: POSIX 2024, XBD 9.1, paragraph 8

    XBD 9.4.6 says so of a single character. For a group it follows from XBD 9.1, by which each round is the longest.

    Scenario: an optional item is taken when it can be
      Given the input "ooo"
      When sed -E runs the script "s/(o?)(o*)/[\1][\2]/"
      Then the output is "[o][oo]"

    Scenario: no empty round follows one that matched text
      Given the input
        """
        ook
        k
        """
      When sed -E runs the script "s/(o*)+k/[\1]/"
      Then the output is
        """
        [oo]
        []
        """

    Scenario: empty rounds make up the least count
      Given the input
        """
        -k
        -ook
        -ooook
        """
      When sed -E runs the script "s/-(o?){3}k/<&>/"
      Then the output is
        """
        <-k>
        <-ook>
        -ooook
        """

  @clause:ere.leading-repeat @open @posix-2024
  Rule: A repetition with nothing before it to repeat is undefined
    Source: POSIX 2024, XBD 9.4.3, paragraph 4
    Source: POSIX 2024, XBD 9.4.3, paragraph 5
    Source: POSIX 2024, XBD 9.5.3, paragraph 6

    A sed may refuse this form or give it a meaning of its own.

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

    Scenario: two asterisks
      Given the input "koo*"
      When sed -E runs the script "s/ko**/X/"
      Then one outcome is "the repetition is repeated"
      And the output is "X*"
      But another outcome is "the second is a character"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
