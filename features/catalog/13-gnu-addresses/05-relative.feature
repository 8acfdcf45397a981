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

    Scenario: no further line, after a number
      Given the input "1«LF»2«LF»3"
      When sed -n runs the script "2,+0p"
      Then the output is "2"

    Scenario: on a block
      Given the input "a«LF»b«LF»c«LF»d"
      When sed -n runs the script "/b/,+1{=;p;}"
      Then the output is "2«LF»b«LF»3«LF»c"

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

    Scenario: two commands count apart
      Given the input
        """
        a
        b
        c
        d
        e
        """
      When sed runs the script "/a/,+2s/^/1/;/b/,+2s/^/2/"
      Then the output is
        """
        1a
        21b
        21c
        2d
        e
        """

    Scenario: with no further line, each match is a range
      Given the input
        """
        a
        a
        b
        a
        c
        """
      When sed runs the script "/a/,+0d"
      Then the output is "b«LF»c"
