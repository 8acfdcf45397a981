Feature: D restarts the cycle
  With several lines in the pattern space, D drops the first and runs the script again on what is left.

  @clause:delete-first.restart @required @posix-2017 @posix-2024
  Rule: Otherwise D deletes through the first newline and starts a cycle without reading
    Source: POSIX, sed D, paragraph 1
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 3

    Scenario: the script starts again from the top, on the same line number
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        =
        1{
        N
        D
        }
        """
      Then the output is
        """
        1
        2
        b
        3
        c
        """

    Scenario: only the first of three lines goes
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        1{
        N
        N
        D
        }
        s/^/>/
        """
      Then the output is
        """
        >b
        c
        """

    Scenario: the rest of the script is skipped
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        1N
        /a/D
        p
        """
      Then the output is "b"

    Scenario: it restarts even when the input is used up
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script
        """
        1{
        N
        N
        }
        P
        D
        """
      Then the output is
        """
        a
        b
        c
        """

    Scenario: it restarts even when nothing follows the newline
      Given the input
        """
        a

        c
        """
      When sed runs the script
        """
        1{
        N
        D
        }
        s/^/>/
        """
      Then the output is
        """
        >
        >c
        """

    Scenario: a newline at the very start
      Given the input
        """
        «EMPTY»
        b
        """
      When sed runs the script
        """
        1{
        N
        D
        }
        """
      Then the output is "b"

    Scenario: a newline put in by s
      Given the input
        """
        a-b
        c
        """
      When sed runs the script
        """
        s/-/\
        /
        /a/D
        """
      Then the output is
        """
        b
        c
        """

    Scenario: a newline put in by G
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        1h
        1d
        /b/G
        /b/D
        """
      Then the output is "a"

    Scenario: the next cycle but one reads as usual
      Given the input
        """
        a
        b
        c
        d
        """
      When sed runs the script
        """
        1{
        N
        D
        }
        /b/d
        """
      Then the output is
        """
        c
        d
        """

    Scenario: a window of two lines slides over the input
      Given the input
        """
        a
        b
        c
        d
        """
      When sed -n runs the script
        """
        $!N
        /\n/p
        D
        """
      Then the output is
        """
        a
        b
        b
        c
        c
        d
        """

    Scenario: a window of two lines slides down a long input
      Given the input "«400*one«LF»second«LF»»end"
      When sed -n runs the script
        """
        $!N
        P
        D
        """
      Then the output is "«400*one«LF»second«LF»»end"
