Feature: Ranges that meet an end twice
  Other commands can show a range its last line again.

  @clause:range.revisited @open @posix-2017 @posix-2024
  Rule: What a range does when it meets its closing line a second time is open
    Source: POSIX, sed Addresses, paragraph 4

    The text defines a range over pattern spaces, but has it look for a new start on the next line. A loop or D can
    bring the same line to the command twice.

    Scenario: a loop returns to the closing line
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script
        """
        :top
        1,2p
        s/b/B/
        t top
        """
      Then one outcome is "the range has closed"
      And the output is
        """
        a
        b
        """
      But another outcome is "the line is selected again"
      And the output is
        """
        a
        b
        B
        """

  @clause:range.revisited-bound @required @posix-2017 @posix-2024
  Rule: A range that meets its closing line again selects it or not, and selects no later line
    Source: POSIX, sed Addresses, paragraph 4

    The text allows several results here, and each of them passes. A sed that gives none of them fails.

    Scenario: in a loop
      Given the input "a«LF»b«LF»c"
      When sed -n runs the script
        """
        :top
        1,2p
        s/b/B/
        t top
        """
      Then one outcome is "it has closed"
      And the output is "a«LF»b"
      But another outcome is "the line is selected again"
      And the output is "a«LF»b«LF»B"
