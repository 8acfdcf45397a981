Feature: Groups and repetition in an ERE
  Parentheses make a group. An asterisk, a plus sign, a question mark or an interval repeats the one item before it.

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
