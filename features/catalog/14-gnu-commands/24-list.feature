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

    Scenario: one character too many
      Given the input "abcd"
      When sed -n runs the script "l 4"
      Then the output is "abc\«LF»d$"

    Scenario: a whole number of full lines
      Given the input "abcdef"
      When sed -n runs the script "l 4"
      Then the output is "abc\«LF»def$"

    Scenario: the pattern space is not folded
      Given the input "abcd"
      When sed runs the script "l 4"
      Then the output is "abc\«LF»d$«LF»abcd"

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

    Scenario: 70 do not
      Given the input "«70*a»"
      When sed -n runs the script "l"
      Then the output is "«69*a»\«LF»a$"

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

    Scenario: a number of two digits
      Given the input "«15*a»"
      When sed -n -l 12 runs the script "l"
      Then the output is "«11*a»\«LF»aaaa$"

    Scenario: wider than the default
      Given the input "«90*a»"
      When sed -n -l 90 runs the script "l"
      Then the output is "«89*a»\«LF»a$"

    Scenario: a wider number on l wins, for that command alone
      Given the input "abcd"
      When sed -n -l 4 runs the script "l 9;l"
      Then the output is "abcd$«LF»abc\«LF»d$"

    Scenario: 0 in the long form
      Given the input "«300*a»"
      When sed -n --line-length=0 runs the script "l"
      Then the output is "«300*a»$"

    Scenario: last in a group of options
      Given the input "abcd"
      When sed -nl 4 runs the script "l"
      Then the output is "abc\«LF»d$"

  @clause:gnu.list.escape-width @required @gnu
  Rule: An escape counts at its printed length
    Source: GNU, 2.2 -l, paragraph 1
    Source: GNU, 3.5 l, paragraph 1

    Scenario: two of them fill a line
      Given the input "«TAB»«TAB»a"
      When sed -n runs the script "l 5"
      Then the output is
        """
        \t\t\
        a$
        """

    Scenario: so does an octal one
      Given the input "«x01»a"
      When sed -n runs the script "l 5"
      Then the output is
        """
        \001\
        a$
        """

    Scenario: a backslash and a newline take two columns each, and start no new line
      Given the input "\«LF»ab"
      When sed -n runs the script "N;l 5"
      Then the output is "\\\n\«LF»ab$"

  @clause:gnu.list.escapes @customary @gnu
  Rule: A fold does not split an escape
    Source: GNU, 2.2 -l, paragraph 1
    Source: GNU, 3.5 l, paragraph 1

    The manual does not say where a long line is split.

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

    Scenario: in a UTF-8 locale
      Given a UTF-8 locale
      And the input "é"
      When sed -n runs the script "l"
      Then the output is "\303\251$"

  @clause:gnu.list.narrowest @customary @gnu
  Rule: A width of 1 folds before every character
    Source: GNU, 3.5 l, paragraph 2

    Scenario: only 0 turns folding off
      Given the input "ab"
      When sed -n runs the script "l 1"
      Then the output is "\«LF»a\«LF»b$"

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
