Feature: The p and w flags
  These flags write the pattern space when, and only when, something was replaced.

  @clause:substitute.print @required @posix-2017 @posix-2024
  Rule: The p flag prints the pattern space if a replacement was made
    Source: POSIX 2017, sed s, paragraph 9
    Source: POSIX 2024, sed s, paragraph 10

    Scenario: the whole of it, after the change
      Given the input
        """
        xay
        b
        """
      When sed -n runs the script "s/a/A/p"
      Then the output is "xAy"

    Scenario: in addition to the automatic print
      Given the input
        """
        a
        b
        """
      When sed runs the script "s/a/A/p"
      Then the output is
        """
        A
        A
        b
        """

    Scenario: at once
      Given the input "a"
      When sed -n runs the script
        """
        s/a/b/p
        s/b/c/
        =
        """
      Then the output is
        """
        b
        1
        """

    Scenario: once, however many matches were replaced
      Given the input "aaa"
      When sed -n runs the script "s/a/X/gp"
      Then the output is "XXX"

    Scenario: not when the numbered match is missing
      Given the input
        """
        a
        aa
        """
      When sed -n runs the script "s/a/X/2p"
      Then the output is "aX"

    Scenario: not because an earlier s succeeded
      Given the input "a"
      When sed -n runs the script
        """
        s/a/b/
        s/x/y/p
        """
      Then the output is empty

    Scenario: all lines of the pattern space
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        N
        s/a/A/p
        """
      Then the output is
        """
        A
        b
        """

  @clause:substitute.write @required @posix-2017 @posix-2024
  Rule: The w flag adds the pattern space to a file if a replacement was made
    Source: POSIX 2017, sed s, paragraph 10
    Source: POSIX 2024, sed s, paragraph 11

    Scenario: the whole of it, after the change
      Given the input
        """
        xay
        b
        a
        """
      When sed runs the script "s/a/A/w copy"
      Then the output is
        """
        xAy
        b
        A
        """
      And the file copy holds
        """
        xAy
        A
        """

    Scenario: at once
      Given the input "a"
      When sed runs with -n -e 's/a/b/w copy' -e s/b/c/
      Then the output is empty
      And the file copy holds "b"

    Scenario: once, however many matches were replaced
      Given the input "aaa"
      When sed -n runs the script "s/a/X/gw copy"
      Then the file copy holds "XXX"

    Scenario: not when the numbered match is missing
      Given the input
        """
        a
        aa
        """
      When sed -n runs the script "s/a/X/2w copy"
      Then the file copy holds "aX"

    Scenario: not because an earlier s succeeded
      Given the input "a"
      When sed -n runs the script
        """
        s/a/b/
        s/x/y/w copy
        """
      Then the file copy is empty

    Scenario: the letters of the name are not flags
      Given the input "aa"
      When sed -n runs the script "s/a/X/w gp2"
      Then the output is empty
      And the file gp2 holds "Xa"
