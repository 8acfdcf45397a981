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

    Scenario: a first past the last line
      Given the input "a«LF»b"
      When sed -n runs the script "3~1p"
      Then the output is empty

    Scenario: a step longer than the input
      Given the input "a«LF»b«LF»c"
      When sed -n runs the script "1~9p"
      Then the output is "a"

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

    Scenario: a step of 0 opens a range once
      Given the input "1«LF»2«LF»3«LF»4"
      When sed -n runs the script "2~0,3p"
      Then the output is "2«LF»3"
