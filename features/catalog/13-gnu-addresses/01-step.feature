Feature: first~step
  An address that selects lines at a regular distance.

  @clause:gnu.step.basic @required @gnu
  Rule: first~step selects line first and every step-th line after it
    Source: GNU, 4.2, paragraph 4
    Source: GNU, 4.2, paragraph 5
    Source: GNU, 3.4 n, paragraph 4

    Scenario: every other line
      Given the input
        """
        1
        2
        3
        4
        5
        """
      When sed -n runs the script "1~2p"
      Then the output is
        """
        1
        3
        5
        """

    Scenario: from the third in steps of four
      Given the input
        """
        1
        2
        3
        4
        5
        6
        7
        8
        """
      When sed -n runs the script "3~4p"
      Then the output is
        """
        3
        7
        """

    Scenario: no line before the first, though it is in step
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
      When sed -n runs the script "5~2p"
      Then the output is
        """
        5
        7
        """

    Scenario: a first that equals the step
      Given the input
        """
        1
        2
        3
        4
        """
      When sed -n runs the script "2~2p"
      Then the output is
        """
        2
        4
        """

    Scenario: a step of one
      Given the input
        """
        1
        2
        3
        4
        """
      When sed -n runs the script "3~1p"
      Then the output is
        """
        3
        4
        """

    Scenario: numbers of two digits
      Given the input "«32*a«LF»»a"
      When sed -n runs the script "12~10="
      Then the output is
        """
        12
        22
        32
        """

  @clause:gnu.step.zero @required @gnu
  Rule: A first of 0 selects the multiples of the step, and a step of 0 selects one line
    Source: GNU, 4.2, paragraph 4
    Source: GNU, 4.5, paragraph 4

    Scenario: the multiples
      Given the input
        """
        1
        2
        3
        4
        5
        6
        """
      When sed -n runs the script "0~3p"
      Then the output is
        """
        3
        6
        """

    Scenario: every line
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "0~1p"
      Then the output is
        """
        a
        b
        """

    Scenario: one line
      Given the input
        """
        1
        2
        3
        4
        """
      When sed -n runs the script "2~0p"
      Then the output is "2"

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
