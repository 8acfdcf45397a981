Feature: = prints the line number
  It writes to standard output at once and changes nothing.

  @clause:line-number.print @required @posix-2017 @posix-2024
  Rule: = writes the current line number in decimal, on a line of its own
    Source: POSIX, sed =, paragraph 1

    Blanks round the number would fit the general notation for formats (XBD 5). No sed that we tried writes any, and
    many scenarios use = to show which lines were selected, so the suite asks for the bare number.

    Scenario: at once, with the pattern space unchanged
      Given the input
        """
        a
        b
        """
      When sed runs the script "="
      Then the output is
        """
        1
        a
        2
        b
        """

    Scenario: with no padding or grouping
      Given the input "«1233*a«LF»»a"
      When sed -n runs the script
        """
        10=
        $=
        """
      Then the output is
        """
        10
        1234
        """

    Scenario: counting through all files
      Given the file one
        """
        a
        b
        """
      And the file two "c"
      When sed runs with -n = one two
      Then the output is
        """
        1
        2
        3
        """
