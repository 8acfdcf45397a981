Feature: A status for q
  A number after q is the exit status.

  @clause:gnu.quit-status.basic @required @gnu
  Rule: A number after q is the exit status, and q does all else as usual
    Source: GNU, 2.3, paragraph 6
    Source: GNU, 3.1, paragraph 5
    Source: GNU, 3.2 q, paragraph 1
    Source: GNU, 3.4 q, paragraph 3

    Scenario Outline: <script>
      Given the input
        """
        a
        b
        """
      When sed runs the script "<script>"
      Then the output is "a"
      And the exit status is <status>

      Examples:
        | script | status |
        | q1     | 1      |
        | q 7    | 7      |
        | q35    | 35     |
        | q255   | 255    |
        | q0     | 0      |

    Scenario: not if q never runs
      Given the input "a"
      When sed runs the script "/q/q7"
      Then the output is "a"

    Scenario: the q that runs decides
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        /b/q3
        /a/q5
        q7
        """
      Then the output is "a"
      And the exit status is 5

    Scenario: under -n, and before a semicolon
      Given the input "a"
      When sed -n runs the script "q7;p"
      Then the output is empty
      And the exit status is 7

    Scenario: on the last line
      Given the input
        """
        a
        b
        """
      When sed runs the script "$q7"
      Then the output is
        """
        a
        b
        """
      And the exit status is 7

    Scenario: queued text is written
      Given the input "a"
      When sed -n runs the script
        """
        a\
        T
        q7
        """
      Then the output is "T"
      And the exit status is 7

    Scenario: a w file is complete
      Given the input "a«LF»b«LF»c"
      When sed -n runs the script
        """
        w out
        2q7
        """
      Then the output is empty
      And the exit status is 7
      And the file out holds "a«LF»b"

    Scenario: a later file does not change it
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      When sed runs with 2q7 one two
      Then the output is "a«LF»b"
      And the exit status is 7

    Scenario: a plain q after one that does not run gives 0
      Given the input "a"
      When sed runs the script "/q/q7;q"
      Then the output is "a"
      And the exit status is 0

  @clause:gnu.quit-status.decimal @customary @gnu
  Rule: The status of q is a decimal number, however it starts
    Source: GNU, 3.4 q, paragraph 3

    The manual names no base.

    Scenario: a leading zero does not make it octal
      Given the input "a"
      When sed runs the script "q010"
      Then the output is "a"
      And the exit status is 10

  @clause:gnu.quit-status.in-place @required @gnu
  Rule: A status for q does not undo an edit in place
    Source: GNU, 2.2 -i, paragraph 1
    Source: GNU, 2.3, paragraph 6

    Scenario: the file is replaced
      Given the file one
        """
        a
        b
        """
      When sed runs with -i 's/a/X/;$q7' one
      Then the output is empty
      And the exit status is 7
      And the file one holds
        """
        X
        b
        """

  @clause:gnu.quit-status.after-missing-file @open @gnu
  Rule: Whether the status of q outweighs that for a missing file is open
    Source: GNU, 2.3, paragraph 4
    Source: GNU, 2.3, paragraph 6

    Scenario: the missing file comes first
      Given the file one
        """
        a
        b
        """
      When sed runs with q7 missing one
      Then one outcome is "the status of q"
      And the output is "a"
      And the exit status is 7
      But another outcome is "status 2, as in GNU sed 4.10"
      And the output is "a"
      And the exit status is 2

  @clause:gnu.quit-status.after-missing-file-bound @required @gnu
  Rule: After a missing file, the status is that of q or 2
    Source: GNU, 2.3, paragraph 4
    Source: GNU, 2.3, paragraph 6

    Scenario: the missing file comes first
      Given the file one
        """
        a
        b
        """
      When sed runs with q7 missing one
      Then one outcome is "the status of q"
      And the output is "a"
      And the exit status is 7
      But another outcome is "status 2, as in GNU sed 4.10"
      And the output is "a"
      And the exit status is 2
