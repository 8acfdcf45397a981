Feature: h, H and x change the hold space
  h and H copy or append the pattern space to the hold space. x swaps the two.

  @clause:hold.replace @required @posix-2017 @posix-2024
  Rule: h replaces the hold space with a copy of the pattern space
    Source: POSIX, sed h, paragraph 1

    Scenario: the earlier text goes and the pattern space stays
      Given the input
        """
        long
        b
        c
        """
      When sed runs the script
        """
        3!h
        3g
        """
      Then the output is
        """
        long
        b
        b
        """

    Scenario: later edits do not reach the copy
      Given the input "a"
      When sed runs the script
        """
        h
        y/a/b/
        s/b/c/
        G
        """
      Then the output is
        """
        c
        a
        """

    Scenario: all lines of the pattern space are copied
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script
        """
        1N
        2h
        3g
        3p
        """
      Then the output is
        """
        a
        b
        """

    Scenario: an empty pattern space empties it
      Given the input
        """
        a

        c
        """
      When sed -n runs the script
        """
        3!h
        3g
        3p
        """
      Then the output is ""

    Scenario: D does not shorten the copy
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        1{
        N
        h
        D
        }
        g
        """
      Then the output is
        """
        a
        b
        """

  @clause:hold.append @required @posix-2017 @posix-2024
  Rule: H adds a newline and the pattern space to the hold space
    Source: POSIX, sed H, paragraph 1

    Scenario: lines gather in order and the pattern space stays
      Given the input
        """
        a
        b
        c
        d
        """
      When sed runs the script
        """
        1h
        2H
        3H
        4g
        """
      Then the output is
        """
        a
        b
        c
        a
        b
        c
        """

    Scenario: the newline is added when the hold space is empty
      Given the input
        """
        «EMPTY»
        b
        """
      When sed -n runs the script
        """
        1h
        2H
        2g
        2p
        """
      Then the output is
        """
        «EMPTY»
        b
        """

    Scenario: the newline is added when the pattern space is empty
      Given the input
        """
        a
        «EMPTY»
        """
      When sed -n runs the script
        """
        1h
        2H
        2g
        2p
        """
      Then the output is
        """
        a
        «EMPTY»
        """

    Scenario: straight after h, it leaves the pattern space alone
      Given the input "a"
      When sed runs the script
        """
        h
        H
        p
        g
        """
      Then the output is
        """
        a
        a
        a
        """

    Scenario: all lines of the pattern space are added
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        h
        N
        H
        g
        """
      Then the output is
        """
        a
        a
        b
        """

  @clause:exchange.swap @required @posix-2017 @posix-2024
  Rule: x swaps the pattern space and the hold space
    Source: POSIX, sed x, paragraph 1

    Scenario: each line comes out one cycle late
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        1h
        1d
        x
        """
      Then the output is
        """
        a
        b
        """

    Scenario: both get the text of the other
      Given the input
        """
        a
        long
        """
      When sed runs the script
        """
        1h
        1d
        x
        G
        """
      Then the output is
        """
        a
        long
        """

    Scenario: twice changes nothing
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        1h
        x
        x
        """
      Then the output is
        """
        a
        b
        """

    Scenario: one side is empty
      Given the input
        """
        «EMPTY»
        b
        c
        """
      When sed runs the script
        """
        1h
        1d
        x
        """
      Then the output is
        """
        «EMPTY»
        b
        """
