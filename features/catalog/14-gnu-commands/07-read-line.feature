Feature: R reads a line of a file
  Where r copies a whole file each time, R goes through its file line by line.

  @clause:gnu.read-line.basic @required @gnu
  Rule: R queues the next line of its file
    Source: GNU, 3.2 R, paragraph 1
    Source: GNU, 3.7 R, paragraph 1

    Scenario: a line for each cycle
      Given the input
        """
        a
        b
        """
      And the file list
        """
        1
        2
        3
        """
      When sed runs the script "R list"
      Then the output is
        """
        a
        1
        b
        2
        """

    Scenario: the file moves on only when R runs
      Given the input
        """
        a
        b
        c
        """
      And the file list
        """
        1
        2
        3
        """
      When sed runs the script "2,3R list"
      Then the output is
        """
        a
        b
        1
        c
        2
        """

    Scenario: the line is not in the pattern space
      Given the input "a"
      And the file list
        """
        1
        2
        3
        """
      When sed runs the script
        """
        R list
        s/^/-/
        """
      Then the output is
        """
        -a
        1
        """

    Scenario: under -n
      Given the input "a"
      And the file list
        """
        1
        2
        3
        """
      When sed -n runs the script "R list"
      Then the output is "1"

    Scenario: empty lines and blanks are kept
      Given the input
        """
        a
        b
        """
      And the file memo
        """
        «EMPTY»
         x\t
        """
      When sed -n runs the script "R memo"
      Then the output is
        """
        «EMPTY»
         x\t
        """

    Scenario: a long line is one line
      Given the input "a"
      And the file memo
        """
        «9000*x»
        y
        """
      When sed -n runs the script "R memo"
      Then the output is "«9000*x»"

    Scenario: a second input file does not rewind it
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
      And the file list
        """
        1
        2
        3
        """
      When sed runs with -n '/[ac]/R list' one two
      Then the output is
        """
        1
        2
        """

    Scenario: the name takes in the rest of its line
      Given the input "a"
      And the file 'memo;p' "T"
      When sed runs the script "Rmemo;p"
      Then the output is
        """
        a
        T
        """

    Scenario: the file may also be the input
      Given the file one
        """
        a
        b
        """
      When sed runs with 'R one' one
      Then the output is
        """
        a
        a
        b
        b
        """

  @clause:gnu.read-line.nothing-left @required @gnu
  Rule: At the end of its file, or with no file, R adds nothing and is no error
    Source: GNU, 3.7 R, paragraph 1

    Scenario: the file runs out
      Given the input
        """
        a
        b
        c
        """
      And the file head "H"
      When sed runs the script "R head"
      Then the output is
        """
        a
        H
        b
        c
        """

    Scenario: the file is empty
      Given the input "a"
      And the empty file void
      When sed runs the script "R void"
      Then the output is "a"

    Scenario: the file is missing
      Given the input "a"
      When sed runs the script "R missing"
      Then the output is "a"
      And standard error is empty

  @clause:gnu.read-line.position @required @gnu
  Rule: Each file has one position, which every R that names it moves
    Source: GNU, 2.2 -s, paragraph 1
    Source: GNU, 3.7 R, paragraph 1

    The manual speaks of the end of the file being reached, and of the file being rewound, so the position is the
    file's.

    Scenario: two commands, one file
      Given the input
        """
        a
        b
        """
      And the file list
        """
        1
        2
        3
        """
      When sed runs the script
        """
        R list
        R list
        """
      Then the output is
        """
        a
        1
        2
        b
        3
        """

    Scenario: two files
      Given the input
        """
        a
        b
        """
      And the file list
        """
        1
        2
        3
        """
      And the file memo
        """
        x
        y
        """
      When sed runs the script
        """
        R list
        R memo
        """
      Then the output is
        """
        a
        1
        x
        b
        2
        y
        """

    Scenario: r does not move it
      Given the input "a"
      And the file list
        """
        1
        2
        3
        """
      When sed runs the script
        """
        1r list
        R list
        """
      Then the output is
        """
        a
        1
        2
        3
        1
        """
