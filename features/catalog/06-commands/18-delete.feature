Feature: d and D delete the pattern space
  d drops the whole pattern space, and so does D when it holds a single line.

  @clause:delete.next-cycle @required @posix-2017 @posix-2024
  Rule: d ends the cycle with nothing printed
    Source: POSIX, sed d, paragraph 1

    Scenario: the rest of the script is skipped
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        2d
        =
        """
      Then the output is
        """
        1
        a
        3
        c
        """

    Scenario: every line of the pattern space goes
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        1N
        2d
        """
      Then the output is "c"

    Scenario: on the last line
      Given the input
        """
        a
        b
        """
      When sed runs the script "$d"
      Then the output is "a"

    Scenario: from inside a block
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        1{
        d
        =
        }
        p
        """
      Then the output is
        """
        b
        b
        """

  @clause:delete-first.no-newline @required @posix-2017 @posix-2024
  Rule: With no newline in the pattern space, D acts as d
    Source: POSIX, sed D, paragraph 1

    Scenario: the next cycle reads a line
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        2D
        =
        """
      Then the output is
        """
        1
        a
        3
        c
        """

    Scenario: an empty pattern space
      Given the input
        """
        «EMPTY»
        b
        """
      When sed runs the script "1D"
      Then the output is "b"

    Scenario: on the last line
      Given the input
        """
        a
        b
        """
      When sed runs the script "$D"
      Then the output is "a"
