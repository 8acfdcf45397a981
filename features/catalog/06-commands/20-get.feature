Feature: g and G read the hold space
  They copy or append the hold space to the pattern space, and leave the hold space as it was.

  @clause:get.replace @required @posix-2017 @posix-2024
  Rule: g replaces the pattern space with a copy of the hold space
    Source: POSIX, sed g, paragraph 1

    Scenario: the hold space keeps its text
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        1h
        g
        """
      Then the output is
        """
        a
        a
        a
        """

    Scenario: editing the copy leaves the hold space alone
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        1h
        g
        s/$/!/
        """
      Then the output is
        """
        a!
        a!
        """

    Scenario: an emptied hold space empties the pattern space
      Given the input
        """
        «EMPTY»
        long
        """
      When sed runs the script
        """
        1h
        2g
        """
      Then the output is
        """
        «EMPTY»
        «EMPTY»
        """

    Scenario: all lines of the pattern space are replaced
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        h
        N
        g
        """
      Then the output is "a"

    Scenario: changing the copy in place leaves the hold space alone
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script
        """
        h
        g
        y/a/x/
        N
        g
        p
        q
        """
      Then the output is "a"

  @clause:get.append @required @posix-2017 @posix-2024
  Rule: G adds a newline and the hold space to the pattern space
    Source: POSIX, sed G, paragraph 1

    Scenario: twice over
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        1h
        1d
        G
        G
        """
      Then the output is
        """
        b
        a
        a
        """

    Scenario: the newline is added when the hold space is empty
      Given the input
        """
        «EMPTY»
        b
        """
      When sed runs the script
        """
        1h
        1d
        G
        """
      Then the output is
        """
        b
        «EMPTY»
        """

    Scenario: the newline is added when the pattern space is empty
      Given the input
        """
        a
        «EMPTY»
        """
      When sed runs the script
        """
        1h
        1d
        G
        """
      Then the output is
        """
        «EMPTY»
        a
        """

    Scenario: all lines of the hold space are added
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        N
        h
        G
        """
      Then the output is
        """
        a
        b
        a
        b
        """
