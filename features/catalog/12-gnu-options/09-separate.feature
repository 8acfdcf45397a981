Feature: -s takes the files one by one
  Line numbers, the last line and ranges belong to each file and not to the whole input.

  @clause:gnu.separate.basic @required @gnu
  Rule: With -s or --separate, line numbers start again in each file
    Source: GNU, 2.1, paragraph 7
    Source: GNU, 2.2 -s, paragraph 1
    Source: GNU, 4.2, paragraph 2

    Scenario: the short form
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
      When sed runs with -s -n 1p one two
      Then the output is
        """
        a
        c
        """

    Scenario: the long form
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
      When sed runs with --separate -n 2p one two
      Then the output is
        """
        b
        d
        """

    Scenario: the number that = prints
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
      When sed runs with -s -n = one two
      Then the output is
        """
        1
        2
        1
        2
        """

    Scenario: a range of numbers comes round again
      Given the file odd
        """
        x
        y
        z
        """
      And the file list
        """
        1
        2
        3
        """
      When sed runs with -s -n 2,3p odd list
      Then the output is
        """
        y
        z
        2
        3
        """

  @clause:gnu.separate.last-line @required @gnu
  Rule: With -s, a dollar selects the last line of each file
    Source: GNU, 2.2 -s, paragraph 1
    Source: GNU, 4.2, paragraph 3

    Scenario: two files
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
      When sed runs with -s -n '$p' one two
      Then the output is
        """
        b
        d
        """

    Scenario: an empty file has none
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
      And the empty file void
      When sed runs with -s -n '$p' one void two
      Then the output is
        """
        b
        d
        """

    Scenario: as the end of a range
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
      When sed runs with -s '2,$d' odd one
      Then the output is
        """
        x
        a
        """

    Scenario: it keeps N inside the file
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
      When sed runs with -s '$!N;s/\n/+/' odd one
      Then the output is
        """
        x+y
        z
        a+b
        """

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
