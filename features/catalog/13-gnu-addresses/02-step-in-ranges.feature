Feature: A step among other addresses
  A step address can be negated, and can stand at either end of a range.

  @clause:gnu.step.as-address @required @gnu
  Rule: A step is an address like any other
    Source: GNU, 4.1, paragraph 5
    Source: GNU, 4.2, paragraph 4
    Source: GNU, 4.4, paragraph 1

    Scenario: negated
      Given the input
        """
        1
        2
        3
        4
        """
      When sed -n runs the script "1~3!p"
      Then the output is
        """
        2
        3
        """

    Scenario: it counts across files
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
      When sed runs with -n 1~2p odd one
      Then the output is
        """
        x
        z
        b
        """

    Scenario: it goes by the number of the line that n has read
      Given the input
        """
        1
        2
        3
        4
        """
      When sed -n runs the script "n;0~4p"
      Then the output is "4"

    Scenario: it opens a range again and again
      Given the input
        """
        1
        2
        3
        4
        5
        6
        7
        """
      When sed -n runs the script "1~4,/[26]/p"
      Then the output is
        """
        1
        2
        5
        6
        """

    Scenario: it closes a range
      Given the input
        """
        1
        2
        3
        4
        5
        """
      When sed -n runs the script "2,0~4p"
      Then the output is
        """
        2
        3
        4
        """

    Scenario: c writes its text for each line
      Given the input
        """
        1
        2
        3
        """
      When sed runs the script
        """
        1~2c\
        T
        """
      Then the output is
        """
        T
        2
        T
        """

    Scenario: lines that never reach it are counted
      Given the input "1«LF»2«LF»3«LF»4"
      When sed -n runs the script "2d;1~2p"
      Then the output is "1«LF»3"

    Scenario: a first of 0 opens a range at the first multiple
      Given the input "1«LF»2«LF»3«LF»4"
      When sed -n runs the script "0~3,/4/p"
      Then the output is "3«LF»4"

    Scenario: it closes a range no sooner than its first
      Given the input
        """
        1
        2
        3
        4
        5
        """
      When sed -n runs the script "1,4~2p"
      Then the output is "1«LF»2«LF»3«LF»4"

    Scenario: on q, which takes one address
      Given the input "1«LF»2«LF»3"
      When sed runs the script "0~2q"
      Then the output is "1«LF»2"

  @clause:gnu.step.range-end @customary @gnu
  Rule: A step that ends a range is tried on the first line too
    Source: GNU, 4.2, paragraph 4
    Source: GNU, 4.4, paragraph 1

    Scenario: that line is in step
      Given the input "1«LF»2«LF»3«LF»4"
      When sed -n runs the script "2,0~2p"
      Then the output is "2"

  @clause:gnu.step.both-zero @open @gnu
  Rule: Whether 0~0 is an error is open
    Source: GNU, 4.2, paragraph 4
    Source: GNU, 4.5, paragraph 4
    Source: GNU, 4.5, paragraph 5

    Scenario: by the rule for steps it selects nothing
      Given the input "a"
      When sed runs the script "0~0d"
      Then one outcome is "no line is selected"
      And the output is "a"
      But another outcome is "refused, as in GNU sed 4.10"
      And sed fails with a diagnostic
      And the output is empty

  @clause:gnu.step.separate @required @gnu
  Rule: With -s, the steps start again in each file
    Source: GNU, 2.2 -s, paragraph 1
    Source: GNU, 4.2, paragraph 4

    Scenario: after a file of odd length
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
      When sed runs with -s -n 1~2p odd one
      Then the output is
        """
        x
        z
        a
        """

    Scenario: under -i
      Given the file odd "x«LF»y«LF»z"
      And the file list "1«LF»2«LF»3"
      When sed runs with -i 0~2d odd list
      Then the output is empty
      And the file odd holds "x«LF»z"
      And the file list holds "1«LF»3"
