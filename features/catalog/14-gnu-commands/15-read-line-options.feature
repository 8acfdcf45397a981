Feature: R under -s, -i and -z
  Options change where R starts and what a line is.

  @clause:gnu.read-line.separate @required @gnu
  Rule: With -s or -i, the file of R is rewound for each input file
    Source: GNU, 2.2 -s, paragraph 1
    Source: GNU, 2.2 -i, paragraph 2

    Scenario: under -s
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
      And the file list
        """
        1
        2
        3
        """
      When sed runs with -s -n 'R list' one two
      Then the output is
        """
        1
        2
        1
        2
        """

    Scenario: after it has run out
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
      And the file head "H"
      When sed runs with -s -n 'R head' one two
      Then the output is
        """
        H
        H
        """

    Scenario: under -i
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
      And the file list
        """
        1
        2
        3
        """
      When sed runs with -i '1R list' one two
      Then the output is empty
      And the file one holds
        """
        a
        1
        b
        """
      And the file two holds
        """
        c
        1
        d
        """

    Scenario: every file of R is rewound
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      And the file odd "x«LF»y«LF»z"
      And the file list "1«LF»2«LF»3"
      When sed runs with -s -n -e '1R list' -e '1R odd' one two
      Then the output is "1«LF»x«LF»1«LF»x"

    Scenario: though R does not run on the first line
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      And the file list "1«LF»2«LF»3"
      When sed runs with -s -n '2R list' one two
      Then the output is "1«LF»1"

    Scenario: a longer input file gets further
      Given the file odd "x«LF»y«LF»z"
      And the file list "1«LF»2«LF»3"
      And the file head "H"
      When sed runs with -s -n 'R list' head odd
      Then the output is "1«LF»1«LF»2«LF»3"

  @clause:gnu.read-line.input-rewound @open @gnu
  Rule: Whether -s rewinds standard input for R is open
    Source: GNU, 2.2 -s, paragraph 1

    Scenario: it is a regular file
      Given the seekable input "x«LF»y"
      And the file one "a"
      When sed runs with -s 'R /dev/stdin' one one
      Then one outcome is "it does, as the manual says"
      And the output is "a«LF»x«LF»a«LF»x"
      But another outcome is "it reads on, as in GNU sed 4.10"
      And the output is "a«LF»x«LF»a«LF»y"

  @clause:gnu.read-line.null-data @customary @gnu
  Rule: With -z, a NUL ends the line that R reads
    Source: GNU, 2.2 -z, paragraph 1
    Source: GNU, 3.7 R, paragraph 1

    Scenario: a newline does not
      Given the input "a«NUL»b«NUL»«NO-EOL»"
      And the file memo "x«LF»y«NUL»z«NUL»«NO-EOL»"
      When sed -z runs the script "R memo"
      Then the output is "a«NUL»x«LF»y«NUL»b«NUL»z«NUL»«NO-EOL»"
