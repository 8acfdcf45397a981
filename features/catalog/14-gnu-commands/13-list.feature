Feature: The width of l
  GNU fixes where l folds, and lets the script or the command line change it.

  @clause:gnu.list.basic @required @gnu
  Rule: l with a number folds so that no line of output is longer, the backslash included
    Source: GNU, 3.5 l, paragraph 1
    Source: GNU, 3.5 l, paragraph 2

    Scenario: after a blank
      Given the input "abcdefgh"
      When sed -n runs the script "l 4"
      Then the output is
        """
        abc\
        def\
        gh$
        """

    Scenario: with no blank
      Given the input "abcdefgh"
      When sed -n runs the script "l6"
      Then the output is
        """
        abcde\
        fgh$
        """

    Scenario: a number of two digits
      Given the input "«15*a»"
      When sed -n runs the script "l 12"
      Then the output is
        """
        «11*a»\
        aaaa$
        """

    Scenario: a line that just fits with its dollar
      Given the input "abc"
      When sed -n runs the script "l 4"
      Then the output is "abc$"

    Scenario: wider than the default
      Given the input "«99*a»"
      When sed -n runs the script "l 100"
      Then the output is "«99*a»$"

    Scenario: 0 never folds
      Given the input "«300*a»"
      When sed -n runs the script "l 0"
      Then the output is "«300*a»$"

    Scenario: the number holds for that command alone
      Given the input "abcde"
      When sed -n runs the script "l 4;l"
      Then the output is
        """
        abc\
        de$
        abcde$
        """

    Scenario: room for one character
      Given the input "abc"
      When sed -n runs the script "l 2"
      Then the output is
        """
        a\
        b\
        c$
        """

  @clause:gnu.list.default @required @gnu
  Rule: With no number and no option, the width is 70
    Source: GNU, 2.2 -l, paragraph 1
    Source: GNU, 3.5 l, paragraph 2

    Scenario: 69 characters fit
      Given the input "«69*a»"
      When sed -n runs the script "l"
      Then the output is "«69*a»$"

    Scenario: 150 take three lines
      Given the input "«150*a»"
      When sed -n runs the script "l"
      Then the output is
        """
        «69*a»\
        «69*a»\
        «12*a»$
        """

    Scenario: each line starts afresh
      Given the input
        """
        «40*a»
        «40*b»
        """
      When sed -n runs the script "l"
      Then the output is
        """
        «40*a»$
        «40*b»$
        """

  @clause:gnu.list.option @required @gnu
  Rule: -l and --line-length set the width for an l with no number
    Source: GNU, 2.2 -l, paragraph 1
    Source: GNU, 3.5 l, paragraph 2

    Scenario Outline: the <form>
      Given the input "abcdefgh"
      When sed -n <option> runs the script "l"
      Then the output is
        """
        abcde\
        fgh$
        """

      Examples:
        | form          | option          |
        | short form    | -l 6            |
        | attached form | -l6             |
        | long form     | --line-length=6 |

    Scenario: 0 never folds
      Given the input "«300*a»"
      When sed -n -l 0 runs the script "l"
      Then the output is "«300*a»$"

    Scenario: after the piece that it governs
      Given the input "abcdefgh"
      When sed runs with -n -e l -l 6
      Then the output is
        """
        abcde\
        fgh$
        """

    Scenario: a number on l wins
      Given the input "abcdefgh"
      When sed -n -l 4 runs the script "l 6"
      Then the output is
        """
        abcde\
        fgh$
        """

    Scenario: so does 0 on l
      Given the input "abcdefgh"
      When sed -n -l 4 runs the script "l 0"
      Then the output is "abcdefgh$"

    Scenario: other output is not folded
      Given the input "abcdefgh"
      When sed -l 4 runs the script "p"
      Then the output is
        """
        abcdefgh
        abcdefgh
        """

  @clause:gnu.list.escapes @required @gnu
  Rule: An escape counts at its printed length, and a fold does not split it
    Source: GNU, 2.2 -l, paragraph 1
    Source: GNU, 3.5 l, paragraph 1

    A fold inside an escape could not be read back.

    Scenario: tabs
      Given the input "«36*«TAB»»"
      When sed -n runs the script "l"
      Then the output is
        """
        «34*\t»\
        \t\t$
        """

    Scenario: an octal escape that would cross the edge
      Given the input "«67*a»«x01»"
      When sed -n runs the script "l"
      Then the output is
        """
        «67*a»\
        \001$
        """

  @clause:gnu.list.form @required @gnu
  Rule: l shows a newline as in C, and a byte that is no printable character in octal
    Source: GNU, 3.5 l, paragraph 1
    Source: GNU, 5.9.1, paragraph 7
    Source: GNU, 6.3, paragraph 8

    Scenario: a newline
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "N;l"
      Then the output is "a\nb$"

    Scenario: a stray byte in a UTF-8 locale
      Given a UTF-8 locale
      And the input "a«xFF»b"
      When sed -n runs the script "l"
      Then the output is "a\377b$"

  @clause:gnu.list.high-bytes @customary @gnu
  Rule: l shows every byte above 127 in octal
    Source: GNU, 3.5 l, paragraph 1

    Scenario: in the POSIX locale
      Given the input "é"
      When sed -n runs the script "l"
      Then the output is "\303\251$"

  @clause:gnu.list.columns @open @gnu
  Rule: Whether the variable COLS changes the width is open
    Source: GNU, 2.2 -l, paragraph 1

    Scenario: five columns
      Given the input "abcde"
      And the variable COLS is "5"
      When sed -n runs the script "l"
      Then one outcome is "it does not, as the manual says"
      And the output is "abcde$"
      But another outcome is "it does, as in GNU sed 4.10"
      And the output is
        """
        abc\
        de$
        """
