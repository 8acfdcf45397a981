Feature: Files that cannot be read or written
  An unreadable input file is reported and passed over. A failed write is reported too, and either makes the status
  non-zero.

  @clause:error.unreadable-input @required @posix-2017 @posix-2024
  Rule: An input file that cannot be read is reported, the others are edited, and the status is non-zero
    Source: POSIX, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 4
    Source: POSIX, sed CONSEQUENCES OF ERRORS, paragraph 1
    Source: POSIX, sed EXIT STATUS, paragraph 3

    Scenario Outline: a missing file <place>
      Given the file one "a"
      And the file two "b"
      When sed runs with = <files>
      Then the output is
        """
        1
        a
        2
        b
        """
      And sed fails with a diagnostic

      Examples:
        | place         | files                   |
        | first         | missing one two         |
        | in the middle | one missing two         |
        | last          | one two missing         |
        | twice over    | one missing missing two |

    Scenario: the last line is that of the last readable file
      Given the file one
        """
        a
        b
        """
      When sed runs with -n '$p' one missing
      Then the output is "b"
      And sed fails with a diagnostic

    Scenario: a missing file does not make the line before it the last
      Given the file one "a"
      And the file two "b"
      When sed runs with -n '$p' one missing two
      Then the output is "b"
      And sed fails with a diagnostic

    Scenario: n reads the line after it
      Given the file one "a"
      And the file two "b"
      When sed runs with -n -e n -e p one missing two
      Then the output is "b"
      And sed fails with a diagnostic

    Scenario: N appends the line after it
      Given the file one "a"
      And the file two "b"
      When sed runs with -e N -e 's/\n/+/' one missing two
      Then the output is "a+b"
      And sed fails with a diagnostic

    Scenario: a later q does not hide the error
      Given the file one
        """
        a
        b
        """
      When sed runs with q missing one
      Then the output is "a"
      And sed fails with a diagnostic

    Scenario: running out of input in N does not hide the error
      Given the file one "a"
      When sed runs with -n N one missing
      Then the output is empty
      And sed fails with a diagnostic

    Scenario: standard input does not stand in for it
      Given the input "typed"
      When sed runs with p missing
      Then the output is empty
      And sed fails with a diagnostic

    Scenario: an n that finds no line does not hide the error
      Given the file one "a"
      When sed runs with n one missing
      Then the output is "a"
      And sed fails with a diagnostic

    Scenario Outline: <operand> is reported and passed over
      Given the file one "a"
      And the file two "b"
      And the input "typed"
      When sed runs with -n p <name> two
      Then the output is "b"
      And sed fails with a diagnostic

      Examples:
        | operand                       | name  |
        | a path through a regular file | one/x |
        | an empty name                 | ''    |

  @clause:error.unreached-input @open @posix-2017 @posix-2024
  Rule: Whether sed notices a missing file that it quits before is open
    Source: POSIX, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 4
    Source: POSIX, sed q, paragraph 1

    Scenario: q on the last line before it
      Given the file one "a"
      When sed runs with q one missing
      Then the output is "a"
      And one outcome is "not noticed"
      And sed succeeds
      But another outcome is "reported"
      And sed fails with a diagnostic

  @clause:error.unreached-input-bound @required @posix-2017 @posix-2024
  Rule: A missing file that sed quits before is an error with a diagnostic, or is not noticed
    Source: POSIX, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 4
    Source: POSIX, sed q, paragraph 1

    The text allows several results here, and each of them passes. A sed that gives none of them fails.

    Scenario: q on the last line before it
      Given the file one "a"
      When sed runs with q one missing
      Then the output is "a"
      And one outcome is "not noticed"
      And sed succeeds
      But another outcome is "reported"
      And sed fails with a diagnostic

  @clause:error.unwritable-output @required @posix-2017 @posix-2024
  Rule: A failure to write standard output is an error
    Source: POSIX 2017, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 7
    Source: POSIX 2024, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 8
    Source: POSIX 2017, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 8
    Source: POSIX 2024, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 9
    Source: POSIX, XCU 1.4 EXIT STATUS, paragraph 3
    Source: POSIX, sed EXIT STATUS, paragraph 3
    Source: POSIX 2024, XCU 1.4 EXIT STATUS, paragraph 4

    Scenario: one short line
      Given standard output cannot be written
      And the input "a"
      When sed runs the script ""
      Then sed fails with a diagnostic

    Scenario: a long stream
      Given standard output cannot be written
      And the input "«20000*line«LF»»end"
      When sed runs the script ""
      Then sed fails with a diagnostic

    Scenario: when q ends the run
      Given standard output cannot be written
      And the input
        """
        a
        b
        """
      When sed runs the script "q"
      Then sed fails with a diagnostic

    Scenario: queued text alone
      Given standard output cannot be written
      And the input "a"
      When sed -n runs the script
        """
        a\
        text
        """
      Then sed fails with a diagnostic

    Scenario: when N ends the run
      Given standard output cannot be written
      And the input "a"
      When sed runs the script
        """
        p
        N
        """
      Then sed fails with a diagnostic

    Scenario: a copied file alone
      Given standard output cannot be written
      And the file extra "text"
      And the input "a"
      When sed -n runs the script "r extra"
      Then sed fails with a diagnostic

  @clause:error.unwritable-file @required @posix-2017 @posix-2024
  Rule: A w file that cannot be created or written is an error
    Source: POSIX, sed Editing Commands, paragraph 4
    Source: POSIX 2017, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 8
    Source: POSIX 2024, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 9
    Source: POSIX, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 2
    Source: POSIX, sed EXIT STATUS, paragraph 3
    Source: POSIX 2024, XCU 1.4 EXIT STATUS, paragraph 4
    Source: POSIX, XCU 1.1.1.4, paragraph 15
    Source: POSIX, XCU 1.1.1.4, paragraph 20

    Scenario: its directory is missing
      Given the input "a"
      When sed runs the script "w missing/copy"
      Then sed fails with a diagnostic

    Scenario: it is a directory
      Given the directory sub
      And the input "a"
      When sed runs the script "w sub"
      Then sed fails with a diagnostic

    Scenario: it belongs to a w flag that never writes
      Given the input "a"
      When sed runs the script "s/x/y/w missing/copy"
      Then sed fails with a diagnostic

    Scenario: its device is full
      Given standard output cannot be written
      And the input "a"
      When sed -n runs the script "w /dev/full"
      Then sed fails with a diagnostic

  @clause:error.partial-write @required @posix-2024 @posix-2017:customary
  Rule: A write that fails after others have succeeded is an error
    Source: POSIX 2017, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 8
    Source: POSIX 2024, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 9
    Source: POSIX, sed EXIT STATUS, paragraph 3
    Source: POSIX, sed w, paragraph 1

    The write fails only while SIGXFSZ stays ignored, and 2017 lets a sed act as if it were not.

    Scenario: a w file reaches the limit on its size
      Given the limit on file size is 1024 bytes
      And the input "«4000*line«LF»»end"
      When sed -n runs the script "w copy"
      Then sed fails with a diagnostic
      And other files may appear
