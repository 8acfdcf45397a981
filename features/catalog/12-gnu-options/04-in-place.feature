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

  @clause:gnu.in-place.several-files @required @gnu
  Rule: Each file gets the output for its own lines
    Source: GNU, 2.2 -i, paragraph 1
    Source: GNU, 2.2 -i, paragraph 3

    Scenario: two files
      Given the file one
        """
        a
        b
        """
      And the file two
        """
        c
        d
        """
      When sed runs with -i s/^/-/ one two
      Then the output is empty
      And the file one holds
        """
        -a
        -b
        """
      And the file two holds
        """
        -c
        -d
        """

    Scenario: an empty file between them
      Given the file one
        """
        a
        b
        """
      And the file two
        """
        c
        d
        """
      And the empty file void
      When sed runs with -i s/^/-/ one void two
      Then the output is empty
      And the file one holds
        """
        -a
        -b
        """
      And the file void is empty
      And the file two holds
        """
        -c
        -d
        """

    Scenario: text queued on a last line stays with its file
      Given the file one
        """
        a
        b
        """
      And the file two
        """
        c
        d
        """
      And the file head "H"
      When sed runs with -i -e '/b/r head' one two
      Then the output is empty
      And the file one holds
        """
        a
        b
        H
        """
      And the file two holds
        """
        c
        d
        """

    Scenario: the last line of a file is deleted
      Given the file one
        """
        a
        b
        """
      And the file two
        """
        c
        d
        """
      When sed runs with -i /b/d one two
      Then the output is empty
      And the file one holds "a"
      And the file two holds
        """
        c
        d
        """

    Scenario: one file named twice is edited twice
      Given the file memo "a"
      When sed runs with -i s/^/-/ memo memo
      Then the output is empty
      And the file memo holds "--a"

  @clause:gnu.in-place.separate @required @gnu
  Rule: -i takes the files one by one, as -s does
    Source: GNU, 2.2 -i, paragraph 2
    Source: GNU, 4.2, paragraph 2
    Source: GNU, 4.2, paragraph 3

    Scenario: line numbers start again
      Given the file one
        """
        a
        b
        """
      And the file two
        """
        c
        d
        """
      When sed runs with -i 1d one two
      Then the output is empty
      And the file one holds "b"
      And the file two holds "d"

    Scenario: each file has a last line
      Given the file one
        """
        a
        b
        """
      And the file two
        """
        c
        d
        """
      When sed runs with -i '$d' one two
      Then the output is empty
      And the file one holds "a"
      And the file two holds "c"

    Scenario: a range ends with its file
      Given the file one
        """
        a
        b
        """
      And the file two
        """
        c
        d
        """
      When sed runs with -i /b/,/c/d one two
      Then the output is empty
      And the file one holds "a"
      And the file two holds
        """
        c
        d
        """
