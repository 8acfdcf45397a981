Feature: Intervals in a BRE
  An interval, written between escaped braces, repeats the item before it a counted number of times.

  @clause:bre.interval-exact @required @posix-2017 @posix-2024
  Rule: An interval with one number matches exactly that many
    Source: POSIX, XBD 9.3.6, paragraph 6
    Source: POSIX, XBD 9.3.2, paragraph 3
    Source: POSIX, XBD 9.5.1, paragraph 7

    Scenario: three
      Given the input
        """
        koo
        kooo
        koooo
        """
      When sed runs the script "s/ko\{3\}/<&>/"
      Then the output is
        """
        koo
        <kooo>
        <kooo>o
        """

    Scenario: one
      Given the input
        """
        k
        koo
        """
      When sed runs the script "s/ko\{1\}/<&>/"
      Then the output is
        """
        k
        <ko>o
        """

    Scenario: zero
      Given the input
        """
        k
        ko
        """
      When sed runs the script "s/ko\{0\}/<&>/"
      Then the output is
        """
        <k>
        <k>o
        """

    Scenario: a count of two digits
      Given the input
        """
        «11*o»
        «13*o»
        """
      When sed runs the script "s/o\{12\}/X/"
      Then the output is
        """
        «11*o»
        Xo
        """

    Scenario: a leading zero does not make the count octal
      Given the input "«11*o»"
      When sed runs the script "s/o\{010\}/X/"
      Then the output is "Xo"

    Scenario: in an address
      Given the input
        """
        -o-
        -oo-
        -ooo-
        """
      When sed -n runs the script "/-o\{2\}-/p"
      Then the output is "-oo-"

  @clause:bre.interval-at-least @required @posix-2017 @posix-2024
  Rule: An interval with a number and a comma matches that many or more
    Source: POSIX, XBD 9.3.6, paragraph 6

    Scenario: two or more
      Given the input
        """
        ko
        koo
        kooooo
        """
      When sed runs the script "s/ko\{2,\}/<&>/"
      Then the output is
        """
        ko
        <koo>
        <kooooo>
        """

    Scenario: zero or more
      Given the input
        """
        k
        kooo
        """
      When sed runs the script "s/ko\{0,\}/<&>/"
      Then the output is
        """
        <k>
        <kooo>
        """

    Scenario: there is no upper bound
      Given the input "k«300*o»."
      When sed runs the script "s/ko\{1,\}/X/"
      Then the output is "X."

  @clause:bre.interval-between @required @posix-2017 @posix-2024
  Rule: An interval with two numbers matches any count from the first to the second
    Source: POSIX, XBD 9.3.6, paragraph 6

    Scenario: two to four
      Given the input
        """
        ko
        koo
        kooo
        koooo
        kooooo
        """
      When sed runs the script "s/ko\{2,4\}/<&>/"
      Then the output is
        """
        ko
        <koo>
        <kooo>
        <koooo>
        <koooo>o
        """

    Scenario: zero or one
      Given the input
        """
        k
        koo
        """
      When sed runs the script "s/ko\{0,1\}/<&>/"
      Then the output is
        """
        <k>
        <ko>o
        """

    Scenario: equal numbers
      Given the input
        """
        ko
        kooo
        """
      When sed runs the script "s/ko\{2,2\}/<&>/"
      Then the output is
        """
        ko
        <koo>o
        """

    Scenario: zero to zero
      Given the input "koo"
      When sed runs the script "s/ko\{0,0\}/<&>/"
      Then the output is "<k>oo"

    Scenario: it gives back what the rest needs, down to the least count
      Given the input
        """
        kooz
        koooz
        koooooz
        kooooooz
        """
      When sed runs the script "s/ko\{2,4\}oz/<&>/"
      Then the output is
        """
        kooz
        <koooz>
        <koooooz>
        kooooooz
        """

    Scenario: the numbers are compared by value
      Given the input "«11*o»"
      When sed runs the script "s/o\{9,10\}/X/"
      Then the output is "Xo"

  @clause:bre.interval-operand @required @posix-2017 @posix-2024
  Rule: An interval repeats a period, a list or a group as it does a character
    Source: POSIX, XBD 9.3.6, paragraph 6

    Scenario: a period and a list
      Given the input
        """
        abc1234
        a123
        """
      When sed runs the script "s/.\{2\}[0-9]\{3\}/<&>/"
      Then the output is
        """
        a<bc123>4
        a123
        """

    Scenario: a group
      Given the input
        """
        abb
        abab
        abababab
        """
      When sed runs the script "s/\(ab\)\{2,3\}/<&>/"
      Then the output is
        """
        abb
        <abab>
        <ababab>ab
        """

    Scenario: an interval inside a counted group starts afresh each round
      Given the input
        """
        ookook
        ookok
        ookoook
        """
      When sed runs the script "s/\(o\{2\}k\)\{2\}/<&>/"
      Then the output is
        """
        <ookook>
        ookok
        ookoook
        """

    Scenario: a group counted zero times keeps its number
      Given the input "ab"
      When sed runs the script "s/\(a\)\{0\}\(b\)/[\1][\2]/"
      Then the output is "a[][b]"

    Scenario: it counts characters in a UTF-8 locale
      Given a UTF-8 locale
      And the input
        """
        éé€ñz
        é€ñz
        """
      When sed runs the script "s/é\{2\}.\{2\}/<&>/"
      Then the output is
        """
        <éé€ñ>z
        é€ñz
        """

    Scenario: a group with no upper bound
      Given the input
        """
        -ab-
        -abababab-
        """
      When sed runs the script "s/-\(ab\)\{2,\}-/X/"
      Then the output is
        """
        -ab-
        X
        """

    Scenario: a counted group gives back a round
      Given the input "-ababc"
      When sed runs the script "s/-\(ab\)\{1,2\}abc/X/"
      Then the output is "X"
