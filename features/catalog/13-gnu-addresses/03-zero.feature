Feature: A range from line 0
  A range may start at line 0, so that its closing RE can match on line 1.

  @clause:gnu.zero-range.basic @required @gnu
  Rule: 0,/RE/ is open from the start, so its RE can close it on line 1
    Source: GNU, 4.4 0, paragraph 1
    Source: GNU, 4.4 0, paragraph 2
    Source: GNU, 4.5, paragraph 1
    Source: GNU, 4.5, paragraph 2
    Source: GNU, 10 0a, paragraph 1

    Scenario: the first line matches
      Given the input
        """
        a
        b
        a
        """
      When sed runs the script "0,/a/s/^/-/"
      Then the output is
        """
        -a
        b
        a
        """

    Scenario: a later line matches, and the range does not open again
      Given the input
        """
        a
        b
        c
        b
        """
      When sed runs the script "0,/b/s/^/-/"
      Then the output is
        """
        -a
        -b
        c
        b
        """

    Scenario: no line matches
      Given the input
        """
        a
        b
        """
      When sed runs the script "0,/q/s/^/-/"
      Then the output is
        """
        -a
        -b
        """

    Scenario: with another delimiter
      Given the input
        """
        a
        b
        """
      When sed runs the script "0,\,a,d"
      Then the output is "b"

    Scenario: negated
      Given the input
        """
        a
        a
        """
      When sed runs the script "0,/a/!d"
      Then the output is "a"

    Scenario: an empty RE in the command stands for that of the range
      Given the input
        """
        a
        b
        b
        """
      When sed runs the script "0,/b/s//X/"
      Then the output is
        """
        a
        X
        b
        """

    Scenario: two commands each have their own
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        0,/a/s/^/1/
        0,/b/s/^/2/
        """
      Then the output is
        """
        21a
        2b
        c
        """

    Scenario: c writes its text once
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        0,/b/c\
        T
        """
      Then the output is
        """
        T
        c
        """

    Scenario: it does not start again in the next file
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
      When sed runs with -n 0,/./p one two
      Then the output is "a"

    Scenario: on a block
      Given the input "a«LF»c«LF»b«LF»b"
      When sed -n runs the script "0,/b/{/a/!p;}"
      Then the output is "c«LF»b"

    Scenario: c when the first line closes it
      Given the input "a«LF»a"
      When sed runs the script
        """
        0,/a/c\
        T
        """
      Then the output is "T«LF»a"

    Scenario: in an ERE
      Given the input "b«LF»a"
      When sed -E runs the script "0,/a|b/d"
      Then the output is "a"

    Scenario: it reaches into the next file
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      When sed runs with 0,/c/d one two
      Then the output is "d"

  @clause:gnu.zero-range.unseen-start @customary @gnu
  Rule: 0,/RE/ does not wait for line 1 to reach its command
    Source: GNU, 4.4 0, paragraph 1

    Scenario: it is open though its command never sees line 1
      Given the input "a«LF»b«LF»c"
      When sed -n runs the script "1d;0,/b/p"
      Then the output is "b"

  @clause:gnu.zero-range.separate @required @gnu
  Rule: With -s or -i, 0,/RE/ starts again in each file
    Source: GNU, 2.2 -s, paragraph 1
    Source: GNU, 4.4 0, paragraph 1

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
      When sed runs with -s -n 0,/./p one two
      Then the output is
        """
        a
        c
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
      When sed runs with -i 0,/./d one two
      Then the output is empty
      And the file one holds "b"
      And the file two holds "d"

    Scenario: when it never closed in the file before
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      When sed runs with -s -n 0,/c/p one two
      Then the output is "a«LF»b«LF»c"

  @clause:gnu.zero-range.elsewhere @required @gnu
  Rule: Any other use of 0 as a first address is an error
    Source: GNU, 4.5, paragraph 5
    Source: GNU, 10 0a, paragraph 1

    Scenario: before an RE it is none
      Given the input
        """
        a
        b
        """
      When sed runs the script "0,/a/d"
      Then the output is "b"

    Scenario Outline: <use>
      Given the input "a"
      When sed runs the script "<script>"
      Then sed fails with a diagnostic
      And the output is empty

      Examples:
        | use                  | script    |
        | alone                | 0p        |
        | on a                 | 0a\«LF»T  |
        | on i                 | 0i\«LF»T  |
        | before a number      | 0,2p      |
        | before a dollar      | 0,$p      |
        | before a count       | 0,+1p     |
        | before a multiple    | 0,~2p     |
        | before a number on r | 0,2r memo |
        | on R                 | 0R memo   |
        | negated on r         | 0!r memo  |

    Scenario: on w
      Given the input "a"
      When sed runs the script "0w out"
      Then sed fails with a diagnostic
      And the output is empty
      And other files may appear

    Scenario: on a block that holds r
      Given the input "a"
      And the file head "H"
      When sed runs the script
        """
        0{
        r head
        }
        """
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: before a step
      Given the input "a"
      When sed runs the script "0,1~2p"
      Then sed fails with a diagnostic
      And the output is empty

  @clause:gnu.zero-range.second-address @open @gnu
  Rule: Whether 0 may end a range is open
    Source: GNU, 4.4, paragraph 3
    Source: GNU, 4.5, paragraph 5

    Scenario: after a number
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "1,0p"
      Then one outcome is "refused, as the manual says"
      And sed fails with a diagnostic
      And the output is empty
      But another outcome is "one line, as in GNU sed 4.10"
      And the output is "a"
