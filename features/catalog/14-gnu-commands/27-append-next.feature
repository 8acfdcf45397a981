Feature: N on the last line
  GNU sed keeps the line that POSIX has N lose.

  @clause:gnu.last-line.basic @required @gnu
  Rule: With no line left, N prints the pattern space and ends the run
    Source: GNU, 3.2 N, paragraph 1
    Source: GNU, 3.5 N, paragraph 1
    Source: GNU, 3.5 N, paragraph 3
    Source: GNU, 6.4.1, paragraph 8
    Source: GNU, 6.4.1, paragraph 9
    Source: GNU, 10 N, paragraph 1
    Source: GNU, 10 N, paragraph 2

    Scenario: an odd last line is kept
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script "N;s/\n/+/"
      Then the output is
        """
        a+b
        c
        """

    Scenario: the rest of the script is skipped
      Given the input "a"
      When sed runs the script "s/a/X/;N;s/^/-/"
      Then the output is "X"

    Scenario: all the lines gathered so far
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        :more
        N
        b more
        """
      Then the output is
        """
        a
        b
        c
        """

    Scenario: not under -n
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script "N;p"
      Then the output is
        """
        a
        b
        """

    Scenario: queued text follows
      Given the input "a"
      When sed runs the script
        """
        a\
        T
        N
        """
      Then the output is
        """
        a
        T
        """

    Scenario: the end of an earlier file is not the end
      Given the file one
        """
        a
        b
        """
      And the file odd
        """
        x
        y
        z
        """
      When sed runs with 'N;s/\n/+/' odd one
      Then the output is
        """
        x+y
        z+a
        b
        """

    Scenario: a line that D has left
      Given the input "a«LF»b"
      When sed runs the script "N;D"
      Then the output is "b"

    Scenario: before an empty last file
      Given the file head "H"
      And the empty file void
      When sed runs with N head void
      Then the output is "H"

  @clause:gnu.last-line.null-data @required @gnu
  Rule: With -z, a NUL ends what N prints on the last line
    Source: GNU, 2.2 -z, paragraph 1
    Source: GNU, 10 N, paragraph 1

    Scenario: an odd last line
      Given the input "a«NUL»b«NUL»c«NUL»«NO-EOL»"
      When sed -z runs the script "N;s/^/-/"
      Then the output is "-a«NUL»b«NUL»c«NUL»«NO-EOL»"
