Feature: R reads a line of a file
  Where r copies a whole file each time, R goes through its file line by line.

  @clause:gnu.read-line.basic @required @gnu
  Rule: R queues the next line of its file
    Source: GNU, 3.2 R, paragraph 1
    Source: GNU, 3.7 R, paragraph 1
    Source: GNU, 3.8.1 files, paragraph 1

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

    Scenario: one command that runs twice in a cycle queues two lines
      Given the input "ab"
      And the file list "1«LF»2«LF»3"
      When sed runs the script
        """
        :top
        R list
        s/a//
        t top
        """
      Then the output is "b«LF»1«LF»2"

    Scenario: its lines are not counted as input
      Given the input "a«LF»b"
      And the file list "1«LF»2«LF»3"
      When sed -n runs the script
        """
        R list
        $=
        """
      Then the output is "1«LF»2«LF»2"

    Scenario: a carriage return and a high byte are kept
      Given the input "a"
      And the file memo "«xE9»«CR»«LF»y"
      When sed -n runs the script "R memo"
      Then the output is "«xE9»«CR»"

    Scenario: more lines than a buffer holds
      Given the input "«2999*a«LF»»a"
      And the file memo "«1..3000*line «N»«LF»»«NO-EOL»"
      When sed -n runs the script "R memo"
      Then the output is "«1..3000*line «N»«LF»»«NO-EOL»"

    Scenario: a comment is part of the name
      Given the input "a"
      And the file 'memo # note' "T"
      When sed runs the script "R memo # note"
      Then the output is "a«LF»T"

    Scenario: a name of 255 bytes
      Given the file «255*m» "text"
      And the input "a"
      When sed runs the script "R «255*m»"
      Then the output is "a«LF»text"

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
      And standard error is empty

    Scenario: the file is empty
      Given the input "a"
      And the empty file void
      When sed runs the script "R void"
      Then the output is "a"
      And standard error is empty

    Scenario: the file is missing
      Given the input "a"
      When sed runs the script "R missing"
      Then the output is "a"
      And standard error is empty

    Scenario: one file runs out and another goes on
      Given the input "a«LF»b"
      And the file list "1«LF»2«LF»3"
      And the file head "H"
      When sed -n runs the script
        """
        R head
        R list
        """
      Then the output is "H«LF»1«LF»2"

  @clause:gnu.read-line.directory @open @gnu
  Rule: Whether R on a directory is an error is open
    Source: GNU, 3.7 R, paragraph 1

    Scenario: it can be opened but not read
      Given the input "a"
      And the directory sub
      When sed runs the script "R sub"
      Then one outcome is "no error, as the manual says"
      And the output is "a"
      But another outcome is "an error, as in GNU sed 4.10"
      And sed fails with a diagnostic

  @clause:gnu.read-line.incomplete @open @gnu
  Rule: What R does with a last line that has no newline is open
    Source: GNU, 3.7 R, paragraph 1
    Source: GNU, 6.1 footnotes, paragraph 1

    Scenario: more output follows
      Given the input
        """
        a
        b
        """
      And the file memo "x«NO-EOL»"
      When sed runs the script "R memo"
      Then one outcome is "a newline is added"
      And the output is
        """
        a
        x
        b
        """
      But another outcome is "the lines run together, as in GNU sed 4.10"
      And the output is
        """
        a
        xb
        """

  @clause:gnu.read-line.incomplete-bound @required @gnu
  Rule: R copies a last line that has no newline, with one or without
    Source: GNU, 3.7 R, paragraph 1
    Source: GNU, 6.1 footnotes, paragraph 1

    Scenario: more output follows
      Given the input
        """
        a
        b
        """
      And the file memo "x«NO-EOL»"
      When sed runs the script "R memo"
      Then one outcome is "a newline is added"
      And the output is
        """
        a
        x
        b
        """
      But another outcome is "the lines run together, as in GNU sed 4.10"
      And the output is
        """
        a
        xb
        """
