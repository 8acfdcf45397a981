Feature: Exit status and usage errors
  The status is zero for success and anything above zero for an error, and every error has a diagnostic. Neither the
  wording nor the exact status is specified.

  @clause:status.success @required @posix-2017 @posix-2024
  Rule: A run with no error has status zero, whatever the script found
    Source: POSIX, sed EXIT STATUS, paragraph 2
    Source: POSIX 2024, XCU 1.4 EXIT STATUS, paragraph 4

    Scenario: nothing matches
      Given the input "a"
      When sed -n runs the script
        """
        /x/p
        s/y/z/
        """
      Then sed succeeds

    Scenario: there is no input
      When sed runs the script "p"
      Then sed succeeds

    Scenario Outline: <ending> ends the run
      Given the input "a"
      When sed -n runs the script "<function>"
      Then sed succeeds

      Examples:
        | ending      | function |
        | quit        | q        |
        | delete      | d        |

      Examples:
        | ending      | function |
        | next        | n        |
        | append next | N        |

  @clause:error.unknown-option @required @posix-2017 @posix-2024
  Rule: An option that sed does not know is an error
    Source: POSIX, XCU 1.4 OPTIONS, paragraph 3
    Source: POSIX, sed EXIT STATUS, paragraph 3
    Source: POSIX, XCU 1.4 EXIT STATUS, paragraph 1

    Any letter may be an extension, so these scenarios use a punctuation mark.

    Scenario: on its own
      Given the input "a"
      When sed runs with -% p
      Then sed fails with a diagnostic

    Scenario: in a group
      Given the input "a"
      When sed runs with -n% p
      Then sed fails with a diagnostic

    Scenario: after a complete script
      Given the input "a"
      When sed runs with -e p -%
      Then sed fails with a diagnostic

  @clause:error.missing-argument @required @posix-2017 @posix-2024
  Rule: -e or -f with no argument is an error
    Source: POSIX, XCU 1.4 OPTIONS, paragraph 3
    Source: POSIX, XBD 12.2 Guideline 7, paragraph 1

    Scenario Outline: <case>
      Given the input "a"
      When sed runs with <arguments>
      Then sed fails with a diagnostic

      Examples:
        | case                                  | arguments |
        | an expression                         | -e        |
        | a script file                         | -f        |
        | at the end of a group                 | -ne       |
        | an expression after a complete script | -e p -e   |
        | a script file after a complete script | -e p -f   |

  @clause:error.unreadable-script-file @required @posix-2017 @posix-2024
  Rule: A script file that cannot be read is an error
    Source: POSIX 2017, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 6
    Source: POSIX 2024, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 7
    Source: POSIX, sed CONSEQUENCES OF ERRORS, paragraph 1

    Scenario: the only one
      Given the input "a"
      When sed runs with -f missing
      Then sed fails with a diagnostic

    Scenario: among pieces that can be read
      Given the input "a"
      When sed runs with -e p -f missing -e p
      Then sed fails with a diagnostic

  @clause:error.diagnostics-on-stderr @required @posix-2017 @posix-2024
  Rule: Diagnostics go to standard error and never to standard output
    Source: POSIX, sed STDERR, paragraph 1
    Source: POSIX 2017, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 8
    Source: POSIX 2024, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 9
    Source: POSIX, XCU 1.4 STDOUT, paragraph 1

    Scenario: a missing input file
      When sed runs with p missing
      Then the output is empty
      And sed fails with a diagnostic

    Scenario: a missing script file
      When sed runs with -f missing
      Then the output is empty
      And sed fails with a diagnostic

    Scenario: a missing option-argument
      When sed runs with -e
      Then the output is empty
      And sed fails with a diagnostic

  @clause:error.silent-success @open @posix-2017 @posix-2024
  Rule: A successful run may be silent or may warn on standard error
    Source: POSIX, sed STDERR, paragraph 1

    Scenario: a plain edit
      Given the input "a"
      When sed runs the script "s/a/b/"
      Then the output is "b"
      And one outcome is "silent"
      And standard error is empty
      But another outcome is "warns"
      And standard error is not empty

    Scenario: a label that nothing uses
      Given the input "a"
      When sed runs the script ":unused"
      Then the output is "a"
      And one outcome is "silent"
      And standard error is empty
      But another outcome is "warns"
      And standard error is not empty
