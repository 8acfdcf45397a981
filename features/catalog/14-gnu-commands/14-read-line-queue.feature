Feature: When the line of R is written
  The line is queued with the text of a and r, and written with it.

  @clause:gnu.read-line.queue @required @gnu
  Rule: The line is written at the end of the cycle, or when the next line is read
    Source: GNU, 3.2 R, paragraph 1
    Source: GNU, 3.7 R, paragraph 1

    Scenario: after what later commands print
      Given the input "a"
      And the file head "H"
      When sed -n runs the script
        """
        R head
        p
        """
      Then the output is
        """
        a
        H
        """

    Scenario: in its turn among other queued text
      Given the input "a"
      And the file head "H"
      When sed -n runs the script
        """
        a\
        T
        R head
        a\
        U
        """
      Then the output is
        """
        T
        H
        U
        """

    Scenario: before n reads
      Given the input
        """
        a
        b
        """
      And the file head "H"
      When sed runs the script
        """
        R head
        n
        """
      Then the output is
        """
        a
        H
        b
        """

    Scenario: before N appends
      Given the input
        """
        a
        b
        """
      And the file head "H"
      When sed runs the script
        """
        R head
        N
        """
      Then the output is
        """
        H
        a
        b
        """

    Scenario: after d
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
        d
        """
      Then the output is
        """
        1
        2
        """

    Scenario: after q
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
      When sed -n runs the script
        """
        R list
        q
        """
      Then the output is "1"

    Scenario: after c
      Given the input "a"
      And the file head "H"
      When sed runs the script
        """
        R head
        c\
        T
        """
      Then the output is "T«LF»H"

    Scenario: before the file of a later r
      Given the input "a"
      And the file one "a«LF»b"
      And the file head "H"
      When sed -n runs the script
        """
        R head
        r one
        """
      Then the output is "H«LF»a«LF»b"
