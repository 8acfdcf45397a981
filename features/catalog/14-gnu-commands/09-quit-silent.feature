Feature: Q quits with no print
  Q ends the run as q does, but does not print the pattern space.

  @clause:gnu.quit-silent.basic @required @gnu
  Rule: Q ends the run and does not print the pattern space
    Source: GNU, 3.2 Q, paragraph 1
    Source: GNU, 3.4 q, paragraph 4
    Source: GNU, 3.7 Q, paragraph 2

    Scenario: on a later line
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script "2Q"
      Then the output is "a"

    Scenario: the rest of the script is skipped
      Given the input
        """
        a
        b
        """
      When sed runs the script "Q;p"
      Then the output is empty

    Scenario: what was printed before stays
      Given the input
        """
        a
        b
        """
      When sed runs the script "p;Q"
      Then the output is "a"

    Scenario: from inside a block
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        /b/{
        Q
        }
        """
      Then the output is "a"

    Scenario: later files are not edited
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
      When sed runs with 2Q one two
      Then the output is "a"

    Scenario: a w file is complete
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        w out
        2Q
        """
      Then the output is "a"
      And the file out holds
        """
        a
        b
        """

    Scenario: the rest of a seekable input is left
      Given the seekable input "a«LF»b"
      When sed runs the script "Q"
      Then the output is empty
      And the unread input is "b"

    Scenario: none of the lines that N gathered
      Given the input "a«LF»b«LF»c"
      When sed runs the script "N;Q"
      Then the output is empty

    Scenario: the text of i is already out
      Given the input "a"
      When sed runs the script
        """
        i\
        T
        Q
        """
      Then the output is "T"

    Scenario: text queued in an earlier cycle is already out
      Given the input "a«LF»b"
      And the file head "H"
      When sed runs the script
        """
        1r head
        2Q
        """
      Then the output is "a«LF»H"

    Scenario: under -n
      Given the input "a«LF»b«LF»c"
      When sed -n runs the script "2Q;p"
      Then the output is "a"

  @clause:gnu.quit-silent.one-address @required @gnu
  Rule: Q takes one address
    Source: GNU, 3.7 Q, paragraph 1

    Scenario: one
      Given the input
        """
        a
        b
        """
      When sed runs the script "$Q"
      Then the output is "a"

    Scenario: a range is refused
      Given the input "a"
      When sed runs the script "1,2Q"
      Then sed fails with a diagnostic
      And the output is empty

  @clause:gnu.quit-silent.status @required @gnu
  Rule: A number after Q is the exit status
    Source: GNU, 2.3, paragraph 6
    Source: GNU, 3.2 Q, paragraph 1
    Source: GNU, 3.7 Q, paragraph 2

    Scenario: straight after it
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script "2Q7"
      Then the output is "a"
      And the exit status is 7

    Scenario: after a blank
      Given the input "a"
      When sed runs the script "Q 35"
      Then the output is empty
      And the exit status is 35

    Scenario: not if Q never runs
      Given the input "a"
      When sed runs the script "/q/Q7"
      Then the output is "a"

    Scenario: zero
      Given the input "a"
      When sed runs the script "Q0"
      Then the output is empty
      And the exit status is 0

    Scenario: of three digits, before a semicolon
      Given the input "a"
      When sed runs the script "Q255 ;p"
      Then the output is empty
      And the exit status is 255

  @clause:gnu.quit-silent.missing-file @required @gnu
  Rule: A Q with no number does not clear the status for a missing file
    Source: GNU, 2.3, paragraph 4
    Source: GNU, 3.7 Q, paragraph 2

    Scenario: the missing file comes first
      Given the file one "a«LF»b"
      When sed runs with 2Q missing one
      Then the output is "a"
      And the exit status is 2
      And standard error is not empty

  @clause:gnu.quit-silent.in-place @required @gnu
  Rule: After Q under -i, the file holds the lines before
    Source: GNU, 2.2 -i, paragraph 1
    Source: GNU, 3.7 Q, paragraph 2

    Scenario: and the next file is not touched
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
      When sed runs with -i 2Q odd one
      Then the output is empty
      And the file odd holds "x"

    Scenario: with a status, on the first line
      Given the file one
        """
        a
        b
        """
      When sed runs with -i.old Q7 one
      Then the output is empty
      And the exit status is 7
      And the file one is empty
      And the file one.old holds
        """
        a
        b
        """

    Scenario: in the second file
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      When sed runs with -i 's/^/-/;/d/Q' one two
      Then the output is empty
      And the file one holds "-a«LF»-b"
      And the file two holds "-c"

  @clause:gnu.quit-silent.separate @required @gnu
  Rule: With -s, Q ends the run and not just the file
    Source: GNU, 2.2 -s, paragraph 1
    Source: GNU, 3.7 Q, paragraph 2

    Scenario: on the last line of the first
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      When sed runs with -s '$Q' one two
      Then the output is "a"

  @clause:gnu.quit-silent.queue @open @gnu
  Rule: Whether Q writes queued text is open
    Source: GNU, 3.7 Q, paragraph 2

    The manual makes Q differ from q only in the print of the pattern space.

    Scenario: the text of a
      Given the input "a"
      When sed runs the script
        """
        a\
        T
        Q
        """
      Then one outcome is "written, as the manual says"
      And the output is "T"
      But another outcome is "dropped, as in GNU sed 4.10"
      And the output is empty

  @clause:gnu.quit-silent.queue-bound @required @gnu
  Rule: Q does not print the pattern space though text is queued
    Source: GNU, 3.7 Q, paragraph 2

    Scenario: the text of a
      Given the input "a"
      When sed runs the script
        """
        a\
        T
        Q
        """
      Then one outcome is "written, as the manual says"
      And the output is "T"
      But another outcome is "dropped, as in GNU sed 4.10"
      And the output is empty
