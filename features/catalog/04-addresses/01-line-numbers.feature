Feature: Line numbers
  A number selects the line with that number, counting through all of the input files together.

  @clause:address.none @required @posix-2017 @posix-2024
  Rule: A command with no address applies to every pattern space
    Source: POSIX, sed Addresses, paragraph 2

    Scenario: empty lines included
      Given the input
        """
        a

        c
        """
      When sed runs the script "s/^/>/"
      Then the output is
        """
        >a
        >
        >c
        """

  @clause:address.line-number @required @posix-2017 @posix-2024
  Rule: A number selects the line of input with that number
    Source: POSIX, sed Addresses, paragraph 1
    Source: POSIX, sed Addresses, paragraph 3

    Scenario Outline: line <number> of three
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script "<number>s/^/>/"
      Then the output is "<result>"

      Examples:
        | number | result       |
        | 1      | >a«LF»b«LF»c |
        | 2      | a«LF»>b«LF»c |
        | 3      | a«LF»b«LF»>c |
        | 4      | a«LF»b«LF»c  |

    Scenario: a number of several digits
      Given the input
        """
        «122*a«LF»»b
        c
        """
      When sed -n runs the script "123p"
      Then the output is "b"

    Scenario: deleted lines still count
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        1d
        2s/^/>/
        """
      Then the output is
        """
        >b
        c
        """

    Scenario: added text does not count
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        1i\
        text
        2s/^/>/
        """
      Then the output is
        """
        text
        a
        >b
        """

    Scenario: a newline put in by s does not count
      Given the input
        """
        a-b
        c
        """
      When sed -n runs the script
        """
        2p
        s/-/\
        /
        """
      Then the output is "c"

    Scenario: it selects its line each time that a loop comes back to it
      Given the input
        """
        aa
        ab
        """
      When sed -n runs the script
        """
        :again
        1p
        s/a/x/
        t again
        """
      Then the output is
        """
        aa
        xa
        xx
        """

  @clause:address.across-files @required @posix-2017 @posix-2024
  Rule: Line numbers carry on from one file to the next
    Source: POSIX, sed Addresses, paragraph 1

    Scenario: a number beyond the first file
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
      When sed runs with -n 3p one two
      Then the output is "c"

    Scenario: line 1 occurs only once
      Given the file one "a"
      And the file two "b"
      When sed runs with 1d one two
      Then the output is "b"

    Scenario: line 1 may follow an empty file
      Given the empty file void
      And the file two
        """
        a
        b
        """
      When sed runs with -n 1p void two
      Then the output is "a"

  @clause:address.zero @open @posix-2017 @posix-2024
  Rule: There is no line 0, and what an address of 0 does is open
    Source: POSIX, sed Addresses, paragraph 1

    Scenario: alone
      Given the input "a"
      When sed runs the script "0d"
      Then one outcome is "selects nothing"
      And the output is "a"
      But another outcome is "selects every line"
      And the output is empty
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: at the start of a range
      Given the input
        """
        a
        b
        a
        """
      When sed runs the script "0,/a/d"
      Then one outcome is "the range may end on line 1"
      And the output is
        """
        b
        a
        """
      But another outcome is "selects nothing"
      And the output is
        """
        a
        b
        a
        """
      But another outcome is "selects every line"
      And the output is empty
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: the first match alone, by a range from 0
      Given the input "b«LF»a«LF»a"
      When sed runs the script "0,/a/s/a/X/"
      Then one outcome is "the range ends at the first match"
      And the output is "b«LF»X«LF»a"
      But another outcome is "the range never opens"
      And the output is "b«LF»a«LF»a"
      But another outcome is "every match is replaced"
      And the output is "b«LF»X«LF»X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a file before line 1
      Given the input "a"
      And the file extra "x"
      When sed runs the script "0r extra"
      Then one outcome is "the file comes first"
      And the output is "x«LF»a"
      But another outcome is "the file is never copied"
      And the output is "a"
      But another outcome is "the file comes after the line"
      And the output is "a«LF»x"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:address.unseen-line @required @posix-2017 @posix-2024
  Rule: One address does not select a later line in place of one that it never saw
    Source: POSIX, sed Addresses, paragraph 3

    Scenario Outline: hidden by <way>
      Given the input "a«LF»b«LF»c«LF»d"
      When sed -n runs the script
        """
        <script>
        2p
        /^b$/p
        """
      Then the output is empty

      Examples:
        | way         | script |
        | delete      | 2d     |
        | next        | 2n     |
        | append next | 2N     |
