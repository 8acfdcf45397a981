Feature: Ranges that miss an end or meet it twice
  Other commands can hide the first or last line of a range from it, or show it the last again. The text does not
  settle what follows.

  @clause:range.unseen-boundary @open @posix-2017 @posix-2024
  Rule: A range whose first or last line never reaches its command is open
    Source: POSIX, sed Addresses, paragraph 4

    Scenario: the starting number is deleted first
      Given the input
        """
        a
        b
        c
        d
        """
      When sed -n runs the script
        """
        2d
        2,3p
        """
      Then one outcome is "the range opens late"
      And the output is "c"
      But another outcome is "the range never opens"
      And the output is empty

    Scenario: the closing number is deleted first
      Given the input
        """
        a
        b
        c
        d
        e
        """
      When sed -n runs the script
        """
        3d
        2,3p
        """
      Then one outcome is "the range closes unseen"
      And the output is "b"
      But another outcome is "the next line closes it"
      And the output is
        """
        b
        d
        """
      But another outcome is "the range never closes"
      And the output is
        """
        b
        d
        e
        """

    Scenario: the closing number is read by N inside the range
      Given the input
        """
        a
        b
        c
        d
        """
      When sed -n runs the script
        """
        1,2{
        p
        N
        }
        """
      Then one outcome is "the range closes unseen"
      And the output is "a"
      But another outcome is "the next line closes it, or it stays open"
      And the output is
        """
        a
        c
        """

    Scenario: the closing match is deleted first
      Given the input
        """
        a
        b
        c
        d
        """
      When sed -n runs the script
        """
        3d
        /b/,/c/p
        """
      Then one outcome is "the range stays open"
      And the output is
        """
        b
        d
        """
      But another outcome is "the range closes unseen"
      And the output is "b"

  @clause:range.revisited @open @posix-2017 @posix-2024
  Rule: What a range does when it meets its closing line a second time is open
    Source: POSIX, sed Addresses, paragraph 4

    A range is defined over pattern spaces but resumes on the next line, and a loop or D can show it one line twice.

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
