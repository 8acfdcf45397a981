Feature: Ranges and lines that pass them by
  Other commands can keep a range from seeing some lines. Missing one in the middle changes nothing. The text does not
  settle what missing an end does.

  @clause:range.persists @required @posix-2017 @posix-2024 @psed @qnx
  Rule: An open range stays open until its command sees the end
    Source: POSIX, sed Addresses, paragraph 4
    Source: POSIX, sed Addresses, paragraph 1
    Source: psed, Addresses, paragraph 8
    Source: QNX, Addresses, paragraph 3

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

    @except:qnx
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

      @except:qnx
      Examples:
        | command        | script            | result           |
        | next           | 2n                | a«LF»c«LF»d      |

    @except:qnx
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

  @clause:range.unseen-boundary @open @posix-2017 @posix-2024 @psed @qnx
  Rule: A range whose first or last line never reaches its command is open
    Source: POSIX, sed Addresses, paragraph 4

    Scenario: the starting number is deleted first
      Given the input
        """
        a
        b
        c
        d
        """
      When sed -n runs the script
        """
        2d
        2,3p
        """
      Then one outcome is "the range opens late"
      And the output is "c"
      But another outcome is "the range never opens"
      And the output is empty

    Scenario: the closing number is deleted first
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
        3d
        2,3p
        """
      Then one outcome is "the range closes unseen"
      And the output is "b"
      But another outcome is "the next line closes it"
      And the output is
        """
        b
        d
        """
      But another outcome is "the range never closes"
      And the output is
        """
        b
        d
        e
        """

    Scenario: the closing number is read by N inside the range
      Given the input
        """
        a
        b
        c
        d
        """
      When sed -n runs the script
        """
        1,2{
        p
        N
        }
        """
      Then one outcome is "the range closes unseen"
      And the output is "a"
      But another outcome is "the next line closes it, or it stays open"
      And the output is
        """
        a
        c
        """

    Scenario: the closing match is deleted first
      Given the input
        """
        a
        b
        c
        d
        """
      When sed -n runs the script
        """
        3d
        /b/,/c/p
        """
      Then one outcome is "the range stays open"
      And the output is
        """
        b
        d
        """
      But another outcome is "the range closes unseen"
      And the output is "b"

  @clause:range.revisited @open @posix-2017 @posix-2024 @psed @qnx
  Rule: What a range does when it meets its closing line a second time is open
    Source: POSIX, sed Addresses, paragraph 4

    A range is defined over pattern spaces but resumes on the next line, and a loop or D can show it one line twice.

    Scenario: a loop returns to the closing line
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script
        """
        :top
        1,2p
        s/b/B/
        t top
        """
      Then one outcome is "the range has closed"
      And the output is
        """
        a
        b
        """
      But another outcome is "the line is selected again"
      And the output is
        """
        a
        b
        B
        """
