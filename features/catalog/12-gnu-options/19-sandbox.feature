Feature: --sandbox
  --sandbox refuses a script that would run a command, or read or write a file.

  @clause:gnu.sandbox.basic @required @gnu
  Rule: With --sandbox, a script that reads or writes a file is refused before it runs
    Source: GNU, 2.2 --sandbox, paragraph 1

    Scenario: a script that does neither runs
      Given the file one
        """
        a
        b
        """
      When sed runs with --sandbox 's/a/w r e/' one
      Then the output is
        """
        w r e
        b
        """

    Scenario: r
      Given the input "a"
      And the file head "H"
      When sed --sandbox runs the script
        """
        p
        r head
        """
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: w, whose file is not created
      Given the input "a"
      When sed --sandbox runs the script
        """
        p
        w out
        """
      Then sed fails with a diagnostic
      And the output is empty
      And the file out does not exist

    Scenario: the flag w, whose file is not emptied
      Given the input "a"
      And the file out "kept"
      When sed --sandbox runs the script "s/a/X/w out"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: a command that no line selects
      Given the input "a"
      And the file head "H"
      When sed --sandbox runs the script
        """
        /q/{
        r head
        }
        """
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: in a script file
      Given the input "a"
      And the file my.sed "w out"
      When sed runs with --sandbox -f my.sed
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: a harmless script file runs
      Given the input "a"
      And the file my.sed "s/a/X/"
      When sed runs with --sandbox -f my.sed
      Then the output is "X"

    Scenario: in a later piece
      Given the input "a"
      And the file head "H"
      When sed runs with --sandbox -e p -e 'r head'
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: the flag w after other flags
      Given the input "a"
      When sed --sandbox runs the script "s/a/X/gpw out"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: though there is no input
      When sed --sandbox runs the script "w out"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: text, a label and a comment may look like those commands
      Given the input "a"
      When sed --sandbox runs the script
        """
        b w
        :w
        # r memo
        a\
        w out
        """
      Then the output is "a«LF»w out"

  @clause:gnu.sandbox.extensions @required @gnu
  Rule: With --sandbox, GNU's own ways to run a program or use a file are refused too
    Source: GNU, 2.2 --sandbox, paragraph 1

    The manual names three commands, and promises that no program runs and no file but the input is used.

    Scenario: other commands still run
      Given the input "a"
      When sed --sandbox runs the script "s/a/X/"
      Then the output is "X"

    Scenario: e with a command
      Given the input "a"
      When sed --sandbox runs the script "e echo hi"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: e alone
      Given the input "echo hi"
      When sed --sandbox runs the script "e"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: the flag e
      Given the input "echo hi"
      When sed --sandbox runs the script "s/hi/ho/e"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: R
      Given the input "a"
      And the file head "H"
      When sed --sandbox runs the script "R head"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: W
      Given the input "a"
      When sed --sandbox runs the script "W out"
      Then sed fails with a diagnostic
      And the output is empty
      And the file out does not exist

    Scenario: w to standard output
      Given the input "a"
      When sed --sandbox runs the script "w /dev/stdout"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: r before the first line
      Given the input "a"
      And the file head "H"
      When sed --sandbox runs the script "0r head"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: r from standard input
      Given the input "x"
      And the file one "a«LF»b"
      When sed runs with --sandbox 'r /dev/stdin' one
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: after v
      Given the input "a"
      When sed --sandbox runs the script
        """
        v
        w out
        """
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: commands of GNU's that touch nothing run
      Given the file head "H"
      When sed runs with --sandbox 'F;T;z' head
      Then the output is "head«LF»H"

  @clause:gnu.sandbox.in-place @required @gnu
  Rule: With --sandbox, -i still edits the files on the command line
    Source: GNU, 2.2 --sandbox, paragraph 1

    Scenario: one file
      Given the file one
        """
        a
        b
        """
      When sed runs with --sandbox -i s/a/X/ one
      Then the output is empty
      And the file one holds
        """
        X
        b
        """

    Scenario: a refused script leaves the file alone
      Given the file one "a«LF»b"
      When sed runs with --sandbox -i -e 1d -e 'w out' one
      Then sed fails with a diagnostic
      And the output is empty

  @clause:gnu.sandbox.after-operands @customary @gnu
  Rule: --sandbox governs a script operand before it
    Source: GNU, 2.2 --sandbox, paragraph 1

    Scenario: w, whose file is not created
      Given the input "a"
      When sed runs with 'w out' --sandbox
      Then sed fails with a diagnostic
      And the output is empty
      And the file out does not exist

  @clause:gnu.sandbox.earlier-piece @open @gnu
  Rule: Whether --sandbox governs an -e piece before it is open
    Source: GNU, 2.2 --sandbox, paragraph 1

    Scenario: a piece that reads a file
      Given the input "a"
      And the file head "H"
      When sed runs with -e 'r head' --sandbox
      Then one outcome is "refused, as the manual says"
      And sed fails with a diagnostic
      And the output is empty
      But another outcome is "it runs, as in GNU sed 4.10"
      And the output is
        """
        a
        H
        """
