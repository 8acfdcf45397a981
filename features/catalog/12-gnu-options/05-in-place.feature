Feature: -i edits files in place
  The output for each file goes to a new file, which then takes the name of the old.

  @clause:gnu.in-place.basic @required @gnu
  Rule: With -i or --in-place, the output replaces the file and nothing is printed
    Source: GNU, 2.1, paragraph 5
    Source: GNU, 2.2 -i, paragraph 1
    Source: GNU, 2.2 -i, paragraph 3
    Source: GNU, 2.2 -i, paragraph 5

    Scenario: the short form
      Given the file one
        """
        a
        b
        """
      When sed runs with -i s/a/X/ one
      Then the output is empty
      And the file one holds
        """
        X
        b
        """

    Scenario: the long form
      Given the file one
        """
        a
        b
        """
      When sed runs with --in-place s/a/X/ one
      Then the output is empty
      And the file one holds
        """
        X
        b
        """

    Scenario: the next word is no suffix
      Given the file one
        """
        a
        b
        """
      When sed runs with -i -e s/a/X/ one
      Then the output is empty
      And the file one holds
        """
        X
        b
        """

    Scenario: the file shrinks
      Given the file one
        """
        a
        b
        """
      When sed runs with -i 1d one
      Then the output is empty
      And the file one holds "b"

    Scenario: every line is deleted
      Given the file one
        """
        a
        b
        """
      When sed runs with -i d one
      Then the output is empty
      And the file one is empty

    Scenario: an empty file stays
      Given the empty file void
      When sed runs with -i p void
      Then the output is empty
      And the file void is empty

    Scenario: a file in another directory
      Given the directory sub
      And the file sub/memo "a"
      When sed runs with -i s/a/X/ sub/memo
      Then the output is empty
      And the file sub/memo holds "X"

    Scenario: a file that grows past any buffer
      Given the file memo "«19999*line«LF»»line"
      When sed runs with -i p memo
      Then the output is empty
      And the file memo holds "«39999*line«LF»»line"

    Scenario: the next word is no suffix of the long form
      Given the file one "a«LF»b"
      When sed runs with --in-place 1d one
      Then the output is empty
      And the file one holds "b"

    Scenario: with a script file, which is left alone
      Given the file one "a«LF»b"
      And the file my.sed "s/a/X/"
      When sed runs with -i -f my.sed one
      Then the output is empty
      And the file one holds "X«LF»b"

    Scenario: standard input is not edited
      Given the input "piped"
      And the file one "a«LF»b"
      When sed runs with -i 1d one
      Then the output is empty
      And the file one holds "b"

    Scenario: carriage returns and high bytes are kept
      Given the file memo "a«CR»«LF»«xE9»«xFF»«CR»"
      When sed runs with -i s/a/X/ memo
      Then the output is empty
      And the file memo holds "X«CR»«LF»«xE9»«xFF»«CR»"

    Scenario: a name that starts with a hyphen and holds a blank
      Given the file '-my memo' "a"
      When sed runs with -i -e s/a/X/ -- '-my memo'
      Then the output is empty
      And the file '-my memo' holds "X"

    Scenario: no file with a like name serves as the temporary one
      Given the file memo "a"
      And the file memo.tmp "1"
      And the file memo.bak "2"
      And the file memo.new "3"
      And the file memo~ "4"
      And the file .memo.tmp "5"
      When sed runs with -i s/a/X/ memo
      Then the output is empty
      And the file memo holds "X"
