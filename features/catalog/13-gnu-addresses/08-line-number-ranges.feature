Feature: A range of two line numbers
  GNU sed counts lines whether or not they reach the command.

  @clause:gnu.core.unseen-number @customary @gnu
  Rule: A range of line numbers holds though its command never sees the first or last
    Source: GNU, 4.4, paragraph 1

    Scenario: the first is deleted
      Given the input
        """
        1
        2
        3
        4
        """
      When sed -n runs the script "2d;2,3p"
      Then the output is "3"

    Scenario: the last is deleted
      Given the input
        """
        1
        2
        3
        4
        """
      When sed -n runs the script "2d;1,2p"
      Then the output is "1"
