Feature: How long a range stays open
  Other commands can keep a range from seeing some lines. Missing one in the middle changes nothing.

  @clause:range.persists @required @posix-2017 @posix-2024
  Rule: An open range stays open until its command sees the end
    Source: POSIX, sed Addresses, paragraph 4
    Source: POSIX, sed Addresses, paragraph 1

    Scenario: numbers across files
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
      When sed runs with -n 2,3p one two
      Then the output is
        """
        b
        c
        """

    Scenario: expressions across an empty file
      Given the file one
        """
        a
        b
        """
      And the empty file void
      And the file two
        """
        c
        d
        e
        """
      When sed runs with -n /b/,/d/p one void two
      Then the output is
        """
        b
        c
        d
        """

    Scenario: a dollar does not close it at the end of an earlier file
      Given the file one
        """
        a
        b
        """
      And the file two "c"
      When sed runs with -n '1,$p' one two
      Then the output is
        """
        a
        b
        c
        """

    Scenario Outline: a middle line is passed over by <command>
      Given the input
        """
        a
        b
        c
        d
        e
        """
      When sed -n runs the script
        """
        <script>
        /a/,/d/p
        """
      Then the output is "<result>"

      Examples:
        | command        | script            | result           |
        | delete         | 2d                | a«LF»c«LF»d      |
        | a branch       | 2b                | a«LF»c«LF»d      |
        | append next    | 2N                | a«LF»b«LF»c«LF»d |
        | a restart by D | 2{«LF»N«LF»D«LF»} | a«LF»c«LF»d      |

      Examples:
        | command        | script            | result           |
        | next           | 2n                | a«LF»c«LF»d      |

    Scenario: its own block reads a middle line
      Given the input
        """
        a
        b
        c
        d
        e
        """
      When sed -n runs the script
        """
        1,4{
        2n
        p
        }
        """
      Then the output is
        """
        a
        c
        d
        """

    Scenario: its enclosing block skips a middle line
      Given the input
        """
        a
        b
        c
        d
        e
        """
      When sed -n runs the script
        """
        2!{
        /a/,/d/p
        }
        """
      Then the output is
        """
        a
        c
        d
        """

    Scenario: its own function edits away the opening match
      Given the input
        """
        a
        b
        c
        d
        """
      When sed runs the script "/a/,/c/s/./X/"
      Then the output is
        """
        X
        X
        X
        d
        """

    Scenario: its own function edits away the closing match
      Given the input
        """
        a
        b
        c
        d
        """
      When sed runs the script "/b/,/c/y/bcd/BCD/"
      Then the output is
        """
        a
        B
        C
        d
        """

    Scenario: an empty line does not close it
      Given the input
        """
        a

        c
        d
        """
      When sed -n runs the script "/a/,/c/p"
      Then the output is
        """
        a

        c
        """

    Scenario: its own d deletes the lines between two matches
      Given the input
        """
        a
        b
        c
        d
        e
        """
      When sed runs the script "/b/,/d/d"
      Then the output is
        """
        a
        e
        """
