Feature: What addr,+N counts
  The range counts lines of input, whether or not they reach its command.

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

    Scenario: c writes its text for each range
      Given the input
        """
        a
        b
        a
        c
        d
        """
      When sed runs the script
        """
        /a/,+1c\
        T
        """
      Then the output is "T«LF»T«LF»d"

    Scenario: a line that N appends counts
      Given the input
        """
        1
        2
        3
        4
        5
        6
        """
      When sed -n runs the script "1,+2{N;=;}"
      Then the output is "2«LF»4"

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

    Scenario: a range from a number counts afresh
      Given the file odd "x«LF»y«LF»z"
      And the file list "1«LF»2«LF»3"
      When sed runs with -s 1,+1d odd list
      Then the output is "z«LF»3"

    Scenario: under -i
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      When sed runs with -i /b/,+1d one two
      Then the output is empty
      And the file one holds "a"
      And the file two holds "c«LF»d"

  @clause:gnu.relative.step @customary @gnu
  Rule: A step or a dollar sign may open the range
    Source: GNU, 4.2, paragraph 4
    Source: GNU, 4.4 +, paragraph 1

    The manual names only a line number and an RE there.

    Scenario: two lines of every four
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
      When sed -n runs the script "1~4,+1p"
      Then the output is "1«LF»2«LF»5«LF»6"

    Scenario: after a dollar
      Given the input "a«LF»b"
      When sed -n runs the script "$,+1p"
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

  @clause:gnu.relative.unseen-end-bound @required @gnu
  Rule: A range whose last line never reaches the command takes at most one line more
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

  @clause:gnu.relative.unseen-start @open @gnu
  Rule: What the range does when its first line, given by number, never reaches the command is open
    Source: GNU, 4.4 +, paragraph 1

    Scenario: that line is deleted first
      Given the input "1«LF»2«LF»3«LF»4«LF»5"
      When sed -n runs the script "2d;2,+1p"
      Then one outcome is "it counts from that line, as the manual says"
      And the output is "3"
      But another outcome is "it counts from the next, as in GNU sed 4.10"
      And the output is "3«LF»4"
      But another outcome is "it never opens"
      And the output is empty
