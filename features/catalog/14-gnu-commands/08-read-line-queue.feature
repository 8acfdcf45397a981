Feature: When the line of R is written
  It waits in the queue of a and r.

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

  @clause:gnu.read-line.separate @required @gnu
  Rule: With -s or -i, the file of R is rewound for each input file
    Source: GNU, 2.2 -s, paragraph 1
    Source: GNU, 2.2 -i, paragraph 2

    Scenario: under -s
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
      When sed runs with -s -n 'R list' one two
      Then the output is
        """
        1
        2
        1
        2
        """

    Scenario: after it has run out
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
      When sed runs with -s -n 'R head' one two
      Then the output is
        """
        H
        H
        """

    Scenario: under -i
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
      When sed runs with -i '1R list' one two
      Then the output is empty
      And the file one holds
        """
        a
        1
        b
        """
      And the file two holds
        """
        c
        1
        d
        """

  @clause:gnu.read-line.null-data @customary @gnu
  Rule: With -z, a NUL ends the line that R reads
    Source: GNU, 2.2 -z, paragraph 1
    Source: GNU, 3.7 R, paragraph 1

    Scenario: a newline does not
      Given the input "a«NUL»b«NUL»«NO-EOL»"
      And the file memo "x«LF»y«NUL»z«NUL»«NO-EOL»"
      When sed -z runs the script "R memo"
      Then the output is "a«NUL»x«LF»y«NUL»b«NUL»z«NUL»«NO-EOL»"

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
