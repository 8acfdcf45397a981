Feature: p, P and = print, and q quits
  The first three write to standard output at once and change nothing. q ends the run.

  @clause:print.pattern-space @required @posix-2017 @posix-2024
  Rule: p writes the pattern space
    Source: POSIX, sed p, paragraph 1

    Scenario: in addition to the automatic print
      Given the input
        """
        a
        b
        """
      When sed runs the script "p"
      Then the output is
        """
        a
        a
        b
        b
        """

    Scenario: as it is at that moment
      Given the input "a"
      When sed -n runs the script
        """
        p
        s/a/b/
        p
        """
      Then the output is
        """
        a
        b
        """

    Scenario: all of its lines
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        N
        p
        """
      Then the output is
        """
        a
        b
        """

  @clause:print-first.line @required @posix-2017 @posix-2024
  Rule: P writes the pattern space as far as its first newline
    Source: POSIX, sed P, paragraph 1
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 3

    Scenario: the first of three lines
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script
        """
        N
        N
        P
        """
      Then the output is "a"

    Scenario: all of it when there is no newline
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "P"
      Then the output is
        """
        a
        b
        """

    Scenario: an empty first line
      Given the input
        """
        «EMPTY»
        b
        """
      When sed -n runs the script
        """
        N
        P
        """
      Then the output is ""

    Scenario: the pattern space is unchanged
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        N
        P
        """
      Then the output is
        """
        a
        a
        b
        """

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

  @clause:quit.ends-run @required @posix-2017 @posix-2024
  Rule: q goes to the end of the script and starts no further cycle
    Source: POSIX, sed q, paragraph 1

    Scenario: the edited pattern space is printed
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        s/a/A/
        q
        """
      Then the output is "A"

    Scenario: the rest of the script is skipped
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        q
        =
        """
      Then the output is "a"

    Scenario: nothing is printed under -n
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "q"
      Then the output is empty

    Scenario: from inside a block
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        2{
        q
        =
        }
        p
        """
      Then the output is
        """
        a
        a
        b
        """

    Scenario: later files are not edited
      Given the file one
        """
        a
        b
        """
      And the file two "c"
      When sed runs with 1q one two
      Then the output is "a"

    Scenario: all lines of the pattern space are printed
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        N
        q
        """
      Then the output is
        """
        a
        b
        """

    Scenario: in a cycle that D restarted
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        1{
        N
        D
        }
        q
        """
      Then the output is "b"
