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

    Scenario: after an empty file, and in a third
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      And the file odd "x«LF»y«LF»z"
      And the empty file void
      When sed runs with -s -n 1p void one two odd
      Then the output is "a«LF»c«LF»x"

    Scenario: standard input is a file of its own
      Given the input "x«LF»y«LF»z"
      And the file one "a«LF»b"
      When sed runs with -s -n '$=' one -
      Then the output is "2«LF»3"

    Scenario: lines that N reads are counted in their file
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      When sed runs with -sn 'N;=' one two
      Then the output is "2«LF»2"

    Scenario: one file named twice
      Given the file one "a«LF»b"
      When sed runs with -s -n 1p one one
      Then the output is "a«LF»a"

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

    Scenario: text is queued after each file
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      And the file head "H"
      When sed runs with -s '$r head' one two
      Then the output is
        """
        a
        b
        H
        c
        d
        H
        """

    Scenario: a file of one line
      Given the file one "a«LF»b"
      And the file head "H"
      When sed runs with -s -n '1{$p;}' head one
      Then the output is "H"
