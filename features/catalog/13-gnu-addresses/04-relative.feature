Feature: addr,+N
  A range of a given number of lines.

  @clause:gnu.relative.basic @required @gnu
  Rule: addr,+N selects the line of addr and the N lines after it
    Source: GNU, 4.4, paragraph 4
    Source: GNU, 4.4 +, paragraph 1
    Source: GNU, 4.4 +, paragraph 2

    Scenario: after a number
      Given the input
        """
        1
        2
        3
        4
        5
        """
      When sed -n runs the script "2,+2p"
      Then the output is
        """
        2
        3
        4
        """

    Scenario: after an RE
      Given the input
        """
        a
        b
        c
        d
        """
      When sed -n runs the script "/b/,+1p"
      Then the output is
        """
        b
        c
        """

    Scenario: no further line
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script "/b/,+0p"
      Then the output is "b"

    Scenario: a count of two digits
      Given the input "«11*a«LF»»b"
      When sed runs the script "1,+10d"
      Then the output is "b"

    Scenario: the input ends first
      Given the input
        """
        1
        2
        3
        """
      When sed -n runs the script "2,+5p"
      Then the output is
        """
        2
        3
        """

    Scenario: across files
      Given the file one
        """
        a
        b
        """
      And the file two
        """
        c
        d
        """
      When sed runs with -n 2,+1p one two
      Then the output is
        """
        b
        c
        """

    Scenario: negated
      Given the input
        """
        1
        2
        3
        4
        """
      When sed -n runs the script "2,+1!p"
      Then the output is
        """
        1
        4
        """

  @clause:gnu.relative.restart @required @gnu
  Rule: The first address is tried again after the N lines, and not among them
    Source: GNU, 4.4, paragraph 1
    Source: GNU, 4.4 +, paragraph 1
    Source: GNU, 4.4 +, paragraph 2

    Scenario: a later match counts afresh
      Given the input
        """
        a
        b
        c
        a
        d
        e
        """
      When sed runs the script "/a/,+1d"
      Then the output is
        """
        c
        e
        """

    Scenario: a match inside the range does not lengthen it
      Given the input
        """
        a
        a
        b
        """
      When sed runs the script "/a/,+1d"
      Then the output is "b"

    Scenario: a match straight after the range opens another
      Given the input
        """
        a
        b
        a
        c
        d
        """
      When sed runs the script "/a/,+1d"
      Then the output is "d"

  @clause:gnu.relative.commands @required @gnu
  Rule: The count is of input lines, and the range is one for c
    Source: GNU, 4.4 +, paragraph 1
    Source: GNU, 3.5 c\, paragraph 1

    Scenario: a line that n reads counts
      Given the input
        """
        1
        2
        3
        4
        5
        6
        """
      When sed -n runs the script "1,+2{p;n;}"
      Then the output is
        """
        1
        3
        """

    Scenario: a line that is deleted first counts
      Given the input
        """
        1
        2
        3
        4
        """
      When sed -n runs the script "2d;1,+2p"
      Then the output is
        """
        1
        3
        """

    Scenario: c writes its text once
      Given the input
        """
        1
        2
        3
        4
        """
      When sed runs the script
        """
        2,+1c\
        T
        """
      Then the output is
        """
        1
        T
        4
        """

    Scenario: c on a range of one line
      Given the input
        """
        1
        2
        """
      When sed runs the script
        """
        1,+0c\
        T
        """
      Then the output is
        """
        T
        2
        """

  @clause:gnu.relative.separate @required @gnu
  Rule: With -s, the count stops at the end of the file
    Source: GNU, 2.2 -s, paragraph 1
    Source: GNU, 4.4 +, paragraph 1

    Scenario: the next file is left out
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
      When sed runs with -s -n /b/,+2p one odd
      Then the output is "b"

  @clause:gnu.relative.unseen-end @open @gnu
  Rule: What the range does when its last line never reaches the command is open
    Source: GNU, 4.4 +, paragraph 1

    Scenario: that line is deleted first
      Given the input
        """
        1
        2
        3
        4
        """
      When sed -n runs the script "2d;1,+1p"
      Then one outcome is "it ends there, as the manual says"
      And the output is "1"
      But another outcome is "it takes one more, as in GNU sed 4.10"
      And the output is
        """
        1
        3
        """
