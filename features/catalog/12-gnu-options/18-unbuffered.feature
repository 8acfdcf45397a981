Feature: -u
  -u reads and writes as little at a time as it can, for input that comes slowly.

  @clause:gnu.unbuffered.basic @required @gnu
  Rule: With -u or --unbuffered, the output for a line is written before the next line arrives
    Source: GNU, 2.2 -u, paragraph 1

    Scenario Outline: the <form> form
      Given the input "a"
      When sed <option> runs the script "s/^/-/"
      And the output so far is "-a"
      And more input arrives "b"
      Then the output is
        """
        -a
        -b
        """

      Examples:
        | form  | option       |
        | short | -u           |
        | long  | --unbuffered |

    Scenario: queued text too
      Given the input "a"
      When sed -u -n runs the script
        """
        1a\
        T
        """
      And the output so far is "T"
      And more input arrives "b"
      Then the output is "T"

    Scenario: a w file too
      Given the input "a"
      When sed -u -n runs the script "w out"
      And the file out so far holds "a"
      And more input arrives "b"
      Then the output is empty
      And the file out holds
        """
        a
        b
        """

    Scenario: what p, =, l and i write, before n waits
      Given the input "a"
      When sed -u -n runs the script
        """
        p;=;l;i\
        T
        n
        """
      And the output so far is "a«LF»1«LF»a$«LF»T"
      And more input arrives "b"
      Then the output is "a«LF»1«LF»a$«LF»T"

    Scenario: the file of r
      Given the input "a"
      And the file head "H"
      When sed -u -n runs the script "1r head"
      And the output so far is "H"
      And more input arrives "b"
      Then the output is "H"

    Scenario: each line in its turn
      Given the input "a"
      When sed -u runs the script "s/^/-/"
      And more input arrives "b"
      And the output so far is "-a«LF»-b"
      And more input arrives "c"
      Then the output is "-a«LF»-b«LF»-c"

  @clause:gnu.unbuffered.input @required @gnu
  Rule: With -u, sed takes no more of a pipe than the lines that it edits
    Source: GNU, 2.2 -u, paragraph 1

    Scenario: q on the first line
      Given the input
        """
        a
        b
        """
      And the input is shared with a later reader
      When sed -u runs the script "q"
      Then the output is "a"
      And the unread input is "b"

    Scenario: q after n
      Given the input
        """
        a
        b
        c
        """
      And the input is shared with a later reader
      When sed -u runs the script "n;q"
      Then the output is
        """
        a
        b
        """
      And the unread input is "c"

    Scenario: q after a joining N
      Given the input "a«LF»b«LF»c"
      And the input is shared with a later reader
      When sed -u runs the script "N;q"
      Then the output is "a«LF»b"
      And the unread input is "c"

    Scenario: q on a later line, with - as the operand
      Given the input "a«LF»b«LF»c"
      And the input is shared with a later reader
      When sed runs with -u 2q -
      Then the output is "a«LF»b"
      And the unread input is "c"

  @clause:gnu.unbuffered.same-result @required @gnu
  Rule: -u changes when sed reads and writes, and not what
    Source: GNU, 2.2 -u, paragraph 1

    Scenario: the last line is still known
      Given the input "a«LF»b"
      When sed -u runs the script "$s/^/-/"
      Then the output is "a«LF»-b"

    Scenario: files, one of them empty
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      And the empty file void
      When sed runs with -u -n '$=' one void two
      Then the output is "4"

  @clause:gnu.unbuffered.null-data @required @gnu
  Rule: With -u and -z, sed reads as far as the NUL
    Source: GNU, 2.2 -u, paragraph 1
    Source: GNU, 2.2 -z, paragraph 1

    Scenario: q on the first line
      Given the input "a«LF»b«NUL»c«NUL»«NO-EOL»"
      And the input is shared with a later reader
      When sed -u -z runs the script "q"
      Then the output is "a«LF»b«NUL»«NO-EOL»"
      And the unread input is "c«NUL»«NO-EOL»"
