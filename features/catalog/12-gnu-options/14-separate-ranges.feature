Feature: Ranges under -s
  No range spans two files.

  @clause:gnu.separate.ranges @required @gnu
  Rule: With -s, a range does not reach into the next file
    Source: GNU, 2.2 -s, paragraph 1

    Scenario: its closing match is in the next file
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
      When sed runs with -s -n /b/,/d/p one two
      Then the output is "b"

    Scenario: its closing number is past the end of the file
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
      When sed runs with -s -n /b/,3p one odd
      Then the output is "b"

    Scenario: it can open afresh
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
      When sed runs with -s -n '/[bd]/,/q/p' one two
      Then the output is
        """
        b
        d
        """

    Scenario: on a block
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
      When sed runs with -s -n '/b/,/d/{p;}' one two
      Then the output is "b"

    Scenario: negated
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
      When sed runs with -s -n '/b/,/d/!p' one two
      Then the output is
        """
        a
        c
        d
        """

    Scenario: every open range ends
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      When sed runs with -s -n '/a/,/d/p;/b/,/d/p' one two
      Then the output is "a«LF»b«LF»b"

    Scenario: though its command did not see the last line of the file
      Given the file one "a«LF»b"
      And the file odd "x«LF»y«LF»z"
      When sed runs with -s -n '$d;/a/,/q/p' one odd
      Then the output is "a"

    Scenario: inside a block that the first line of the next file skips
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      When sed runs with -s -n '1!{/b/,/q/p;}' one two
      Then the output is "b"

    Scenario: a range from a number to an RE opens in each file
      Given the file odd "x«LF»y«LF»z"
      And the file list "1«LF»2«LF»3"
      When sed runs with -s -n '1,/[y2]/p' odd list
      Then the output is "x«LF»y«LF»1«LF»2"

    Scenario: c writes its text for each file
      Given the file odd "x«LF»y«LF»z"
      And the file list "1«LF»2«LF»3"
      When sed runs with -s '2,$c\«LF»T' odd list
      Then the output is "x«LF»T«LF»1«LF»T"
