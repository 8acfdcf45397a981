Feature: Functions that POSIX does not have
  A sed may have further functions and arguments. The report shows which of the common ones it has.

  @clause:script.extension-commands @open @posix-2017 @posix-2024
  Rule: A sed may have further functions and arguments
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 1

    Scenario Outline: <extension>
      Given the input
        """
        a
        b
        """
      When sed runs the script "<script>"
      Then one outcome is "as in GNU sed"
      And the output is "<result>"
      But another outcome is "refused"
      And sed fails with a diagnostic

      Examples:
        | extension                            | script                | result       |
        | Q quits without printing             | 2Q                    | a            |
        | T branches when nothing was replaced | s/a/A/«LF»T«LF»s/$/!/ | A!«LF»b      |
        | z empties the pattern space          | 1z                    | «LF»b        |
        | F prints the name of the input       | 1F                    | -«LF»a«LF»b  |
        | q takes an exit status               | q0                    | a            |
        | l takes a width                      | 1l 40                 | a$«LF»a«LF»b |

    Scenario: R reads one line of a file
      Given the file extra
        """
        x
        y
        """
      And the input "a"
      When sed runs the script "R extra"
      Then one outcome is "as in GNU sed"
      And the output is
        """
        a
        x
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: W writes the first line
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        N
        W copy
        """
      Then one outcome is "as in GNU sed"
      And the file copy holds "a"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: v asks for the extensions
      Given the input "a"
      When sed runs the script "v"
      Then one outcome is "accepted"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: q with a status other than 0
      Given the input "a"
      When sed runs the script "q5"
      Then one outcome is "sed exits with it"
      And the output is "a"
      And the exit status is 5
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty
