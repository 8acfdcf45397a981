Feature: addr,~N
  A range that ends at the next line whose number is a multiple of N.

  @clause:gnu.multiple.basic @required @gnu
  Rule: addr,~N selects from the line of addr to the next line whose number is a multiple of N
    Source: GNU, 4.4, paragraph 4
    Source: GNU, 4.4 ~, paragraph 1
    Source: GNU, 4.4 ~, paragraph 2

    Scenario: after a number
      Given the input
        """
        1
        2
        3
        4
        """
      When sed -n runs the script "2,~3p"
      Then the output is
        """
        2
        3
        """

    Scenario: past the first multiple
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
      When sed -n runs the script "4,~3p"
      Then the output is
        """
        4
        5
        6
        """

    Scenario: after an RE, each time that it matches
      Given the input
        """
        a
        b
        c
        d
        a
        e
        f
        """
      When sed runs the script "/a/,~2d"
      Then the output is
        """
        c
        d
        f
        """

    Scenario: a number of two digits
      Given the input "«10*a«LF»»b"
      When sed runs the script "3,~10d"
      Then the output is
        """
        a
        a
        b
        """

    Scenario: the input ends first
      Given the input
        """
        1
        2
        3
        """
      When sed -n runs the script "2,~5p"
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
      When sed runs with -n 2,~3p one two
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
      When sed -n runs the script "2,~3!p"
      Then the output is
        """
        1
        4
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
        1,~3c\
        T
        """
      Then the output is
        """
        T
        4
        """

    Scenario: a match inside the range does not lengthen it
      Given the input "a«LF»b«LF»a«LF»c"
      When sed runs the script "/a/,~3d"
      Then the output is "c"

    Scenario: a match straight after the range opens another
      Given the input
        """
        a
        b
        a
        c
        d
        """
      When sed runs the script "/a/,~2d"
      Then the output is "d"

    Scenario: it goes by line numbers, not by the lines that it sees
      Given the input "1«LF»2«LF»3«LF»4"
      When sed -n runs the script "2d;1,~3p"
      Then the output is "1«LF»3"

  @clause:gnu.multiple.on-a-multiple @required @gnu
  Rule: A range that opens on a multiple of N runs to the one after
    Source: GNU, 4.4 ~, paragraph 1

    The end is looked for among the lines that follow the first.

    Scenario: of two
      Given the input
        """
        1
        2
        3
        4
        5
        """
      When sed -n runs the script "2,~2p"
      Then the output is
        """
        2
        3
        4
        """

    Scenario: of one
      Given the input
        """
        1
        2
        3
        4
        """
      When sed -n runs the script "2,~1p"
      Then the output is
        """
        2
        3
        """

    Scenario: after an RE
      Given the input
        """
        a
        b
        c
        d
        e
        """
      When sed runs the script "/b/,~2d"
      Then the output is "a«LF»e"

  @clause:gnu.multiple.separate @required @gnu
  Rule: With -s, the range stops at the end of the file
    Source: GNU, 2.2 -s, paragraph 1
    Source: GNU, 4.4 ~, paragraph 1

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
      When sed runs with -s -n /b/,~3p one odd
      Then the output is "b"

    Scenario: the multiples are those of each file
      Given the file odd "x«LF»y«LF»z"
      And the file list "1«LF»2«LF»3"
      When sed runs with -s 1,~2d odd list
      Then the output is "z«LF»3"

  @clause:gnu.multiple.zero @customary @gnu
  Rule: addr,~0 selects the one line
    Source: GNU, 4.4 ~, paragraph 1

    Scenario: no number is a multiple of 0
      Given the input
        """
        1
        2
        3
        """
      When sed -n runs the script "2,~0p"
      Then the output is "2"

  @clause:gnu.multiple.unseen-end @open @gnu
  Rule: What the range does when the multiple never reaches the command is open
    Source: GNU, 4.4 ~, paragraph 1

    Scenario: that line is deleted first
      Given the input
        """
        1
        2
        3
        4
        """
      When sed -n runs the script "2d;1,~2p"
      Then one outcome is "it ends there, as the manual says"
      And the output is "1"
      But another outcome is "it takes one more, as in GNU sed 4.10"
      And the output is
        """
        1
        3
        """

  @clause:gnu.multiple.unseen-end-bound @required @gnu
  Rule: A range whose multiple never reaches the command takes at most one line more
    Source: GNU, 4.4 ~, paragraph 1

    Scenario: that line is deleted first
      Given the input
        """
        1
        2
        3
        4
        """
      When sed -n runs the script "2d;1,~2p"
      Then one outcome is "it ends there, as the manual says"
      And the output is "1"
      But another outcome is "it takes one more, as in GNU sed 4.10"
      And the output is
        """
        1
        3
        """

  @clause:gnu.multiple.unseen-start @open @gnu
  Rule: What the range does when its first line, given by number, never reaches the command is open
    Source: GNU, 4.4 ~, paragraph 1

    Scenario: that line is deleted first, and the next is a multiple
      Given the input "1«LF»2«LF»3«LF»4«LF»5"
      When sed -n runs the script "1d;1,~2p"
      Then one outcome is "it ends at that multiple, as the manual says"
      And the output is "2"
      But another outcome is "it runs to the one after, as in GNU sed 4.10"
      And the output is "2«LF»3«LF»4"
      But another outcome is "it never opens"
      And the output is empty
