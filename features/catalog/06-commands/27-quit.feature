Feature: q quits
  q ends the run without starting another cycle.

  @clause:quit.ends-run @required @posix-2017 @posix-2024
  Rule: q goes to the end of the script and starts no further cycle
    Source: POSIX, sed q, paragraph 1

    Scenario: the edited pattern space is printed
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        s/a/A/
        q
        """
      Then the output is "A"

    Scenario: the rest of the script is skipped
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        q
        =
        """
      Then the output is "a"

    Scenario: nothing is printed under -n
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "q"
      Then the output is empty

    Scenario: from inside a block
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        2{
        q
        =
        }
        p
        """
      Then the output is
        """
        a
        a
        b
        """

    Scenario: later files are not edited
      Given the file one
        """
        a
        b
        """
      And the file two "c"
      When sed runs with 1q one two
      Then the output is "a"

    Scenario: all lines of the pattern space are printed
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        N
        q
        """
      Then the output is
        """
        a
        b
        """

    Scenario: in a cycle that D restarted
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
        D
        }
        q
        """
      Then the output is "b"
