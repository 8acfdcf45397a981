Feature: Ranges on commands that POSIX gives one address
  a, i, r and = take a range. q does not.

  @clause:gnu.two-addresses.basic @required @gnu
  Rule: a, i, r and = act on each line of a range
    Source: GNU, 3.5 a\, paragraph 4
    Source: GNU, 3.5 i\, paragraph 3
    Source: GNU, 3.5 r, paragraph 4
    Source: GNU, 3.5 =, paragraph 2

    Scenario: a
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        1,2a\
        T
        """
      Then the output is
        """
        a
        T
        b
        T
        c
        """

    Scenario: i
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        2,3i\
        T
        """
      Then the output is
        """
        a
        T
        b
        T
        c
        """

    Scenario: r copies its whole file each time
      Given the input
        """
        a
        b
        c
        """
      And the file memo
        """
        1
        2
        """
      When sed runs the script "/a/,/b/r memo"
      Then the output is
        """
        a
        1
        2
        b
        1
        2
        c
        """

    Scenario: the line number
      Given the input
        """
        a
        b
        c
        d
        """
      When sed -n runs the script "2,3="
      Then the output is
        """
        2
        3
        """

    Scenario: a, outside a range
      Given the input "a«LF»b«LF»c"
      When sed runs the script
        """
        1,2!a\
        T
        """
      Then the output is "a«LF»b«LF»c«LF»T"

    Scenario: i, on a range that never closes
      Given the input "a«LF»b«LF»c"
      When sed runs the script
        """
        /b/,/q/i\
        T
        """
      Then the output is
        """
        a
        T
        b
        T
        c
        """

  @clause:gnu.two-addresses.refused @required @gnu
  Rule: q takes one address, and a label or a comment takes none
    Source: GNU, 3.4 q, paragraph 3
    Source: GNU, 3.4 #, paragraph 1
    Source: GNU, 3.6 colon, paragraph 1

    Scenario: a range on q
      Given the input "a"
      When sed runs the script "1,2q"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: an address on a label
      Given the input "a"
      When sed runs the script "1:here"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: an address on a comment
      Given the input "a"
      When sed runs the script "1# note"
      Then sed fails with a diagnostic
      And the output is empty
