Feature: GNU's command line
  Long names for the options, the operand -, and where options may stand.

  @clause:gnu.long-options.basic @required @gnu
  Rule: --quiet and --silent are other names for -n
    Source: GNU, 2.2 -n, paragraph 1

    Scenario Outline: --<name>
      Given the input
        """
        a
        b
        """
      When sed --<name> runs the script "2p"
      Then the output is "b"

      Examples:
        | name   |
        | quiet  |
        | silent |

  @clause:gnu.long-options.script @required @gnu
  Rule: --expression and --file are other names for -e and -f
    Source: GNU, 2.1, paragraph 9
    Source: GNU, 2.2 -e, paragraph 1
    Source: GNU, 2.2 -f, paragraph 1
    Source: GNU, 2.2, paragraph 3
    Source: GNU, 3.1, paragraph 1

    Scenario: --expression makes the first operand a file
      Given the file one
        """
        a
        b
        """
      When sed runs with --expression=s/a/X/ one
      Then the output is
        """
        X
        b
        """

    Scenario: --file makes the first operand a file
      Given the file one
        """
        a
        b
        """
      And the file my.sed "s/a/X/"
      When sed runs with --file=my.sed one
      Then the output is
        """
        X
        b
        """

    Scenario: the script may hold an equals sign
      Given the input "a=b"
      When sed runs with --expression=s/=/:=/
      Then the output is "a:=b"

    Scenario: the script may be empty
      Given the file one
        """
        a
        b
        """
      When sed runs with --expression= one
      Then the output is
        """
        a
        b
        """

    Scenario: long and short forms join in the order given
      Given the input "a"
      And the file my.sed "s/c/d/"
      When sed runs with --expression=s/a/b/ -e s/b/c/ --file=my.sed --expression=s/d/e/
      Then the output is "e"

    Scenario: --file twice
      Given the input "a"
      And the file 1.sed "s/a/b/"
      And the file 2.sed "s/b/c/"
      When sed runs with --file=1.sed --file=2.sed
      Then the output is "c"

  @clause:gnu.long-options.separate-argument @customary @gnu
  Rule: The argument of --expression or --file may be the next word
    Source: GNU, 2.2 -e, paragraph 1
    Source: GNU, 2.2 -f, paragraph 1

    The manual shows only the form with an equals sign.

    Scenario: of --expression
      Given the input "a"
      When sed runs with --expression s/a/X/
      Then the output is "X"

    Scenario: of --file
      Given the input "a"
      And the file my.sed "s/a/X/"
      When sed runs with --file my.sed
      Then the output is "X"

    Scenario: of --line-length
      Given the input "abcd"
      When sed -n --line-length 4 runs the script "l"
      Then the output is "abc\«LF»d$"

  @clause:gnu.long-options.abbreviated @customary @gnu
  Rule: A long option may be cut short as far as it stays unambiguous
    Source: GNU, 2.2, paragraph 2

    Scenario: with no argument
      Given the input "a"
      When sed --qui runs the script "p"
      Then the output is "a"

    Scenario: with an argument
      Given the input "a"
      When sed runs with --expr=s/a/X/
      Then the output is "X"

    Scenario: a start that several options share is refused
      Given the input "a"
      When sed --s runs the script "p"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: a name that no option starts with is refused
      Given the input "a"
      When sed --quieter runs the script "p"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: an argument to an option that takes none is refused
      Given the input "a"
      When sed --quiet=yes runs the script "p"
      Then sed fails with a diagnostic
      And the output is empty

  @clause:gnu.command-line.basic @required @gnu
  Rule: The operand - is standard input
    Source: GNU, 2.1, paragraph 4
    Source: GNU, 2.2, paragraph 4

    Scenario: alone
      Given the input "a"
      When sed runs with s/a/X/ -
      Then the output is "X"

    Scenario: between two files
      Given the input "piped"
      And the file one
        """
        a
        b
        """
      And the file two
        """
        c
        d
        """
      When sed runs with '' one - two
      Then the output is
        """
        a
        b
        piped
        c
        d
        """

    Scenario: though a file has that name
      Given the input "piped"
      And the file - "stored"
      When sed runs with '' -
      Then the output is "piped"

    Scenario: its lines are counted, and the last of them can be the last of all
      Given the input "piped"
      And the file one
        """
        a
        b
        """
      When sed runs with -n '$=' one -
      Then the output is "3"

    Scenario: named twice, it has nothing left the second time
      Given the input "a"
      And the file head "H"
      When sed runs with '' - head -
      Then the output is "a«LF»H"

  @clause:gnu.command-line.binary @required @gnu
  Rule: -b and --binary are accepted, and leave a carriage return in its line
    Source: GNU, 2.2 -b, paragraph 1

    Scenario Outline: the <form> form
      Given the input "a«CR»"
      When sed <option> runs the script "s/.$/X/"
      Then the output is "aX"

      Examples:
        | form  | option   |
        | short | -b       |
        | long  | --binary |

  @clause:gnu.command-line.after-operands @customary @gnu
  Rule: Options may follow the script and the files, up to a --
    Source: GNU, 2.1, paragraph 8
    Source: GNU, 2.2, paragraph 3
    Source: GNU, 2.2, paragraph 4

    POSIX takes such words for files. The manual tells only options from other parameters, and scripts often end in an
    option.

    Scenario: after the script
      Given the input "a"
      When sed runs with p -n
      Then the output is "a"

    Scenario: after a file
      Given the file one
        """
        a
        b
        """
      When sed runs with 2p one -n
      Then the output is "b"

    Scenario: an -e after a file makes that word a file
      Given the file one
        """
        a
        b
        """
      When sed runs with one -e s/a/X/
      Then the output is
        """
        X
        b
        """

    Scenario: -E after the script operand governs it
      Given the input "aa"
      When sed runs with s/a+/X/ -E
      Then the output is "X"

    Scenario: not after two hyphens
      Given the file -n "a"
      When sed runs with p -- -n
      Then the output is
        """
        a
        a
        """

    Scenario: between two files
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      When sed runs with 3p one -n two
      Then the output is "c"

    Scenario: a long option and its argument
      Given the file one "a«LF»b"
      When sed runs with one --expression 1d
      Then the output is "b"

  @clause:gnu.command-line.script-from-input @customary @gnu
  Rule: -f - reads the script from standard input
    Source: GNU, 2.2 -f, paragraph 1

    Scenario: with a file to edit
      Given the input "s/a/X/"
      And the file one
        """
        a
        b
        """
      When sed runs with -f - one
      Then the output is
        """
        X
        b
        """

    Scenario: among other pieces
      Given the input "s/b/c/"
      And the file memo "a"
      When sed runs with -e s/a/b/ -f - -e s/c/d/ memo
      Then the output is "d"

  @clause:gnu.command-line.repeated-flag @customary @gnu
  Rule: A flag given twice counts once
    Source: GNU, 2.2, paragraph 1

    Scenario: -n
      Given the input "a"
      When sed -n -n runs the script "p"
      Then the output is "a"

    Scenario: -E
      Given the input "aa"
      When sed -E -E runs the script "s/a+/X/"
      Then the output is "X"
