Feature: The -n and -E options
  -n turns off the automatic print. -E, new in 2024, selects extended regular expressions.

  @clause:option.quiet @required @posix-2017 @posix-2024
  Rule: -n turns off the automatic print and nothing else
    Source: POSIX 2017, sed OPTIONS, paragraph 5
    Source: POSIX 2024, sed OPTIONS, paragraph 6
    Source: POSIX, sed STDOUT, paragraph 1

    Scenario: nothing is printed unasked
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "s/a/A/"
      Then the output is empty

    Scenario Outline: <command> still writes
      Given the file extra "text"
      And the input "a"
      When sed -n runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | command          | script     | result |
        | print            | p          | a      |
        | print first line | P          | a      |
        | line number      | =          | 1      |
        | append           | a\«LF»text | text   |
        | insert           | i\«LF»text | text   |
        | change           | c\«LF»text | text   |
        | read             | r extra    | text   |
        | the print flag   | s/a/A/p    | A      |

    Scenario: it holds for every file
      Given the file one "a"
      And the file two
        """
        b
        c
        """
      When sed runs with -n 3p one two
      Then the output is "c"

  @clause:option.extended @required @posix-2024 @posix-2017:open
  Rule: -E is an option like any other
    Source: POSIX 2024, sed OPTIONS, paragraph 3
    Source: POSIX 2017, XCU 1.4 OPTIONS, paragraph 2

    The 2017 edition does not have it, so there it is an extension.

    @only:posix-2024
    Scenario Outline: <placement>
      Given the file edit.sed "s/a+/X/p"
      And the input "aa+"
      When sed runs with <arguments>
      Then the output is "X+"

      Examples:
        | placement                             | arguments         |
        | before -n                             | -E -n s/a+/X/p    |
        | after -n                              | -n -E s/a+/X/p    |
        | first in a group                      | -En s/a+/X/p      |
        | last in a group                       | -nE s/a+/X/p      |
        | grouped with -e                       | -nEe s/a+/X/p     |
        | after the expression that it governs  | -n -e s/a+/X/p -E |
        | after the script file that it governs | -n -f edit.sed -E |

    @only:posix-2017
    Scenario: as an extension
      Given the input "aa+"
      When sed runs with -E s/a+/X/
      Then one outcome is "extended regular expressions"
      And the output is "X+"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:option.repeated-flag @open @posix-2017 @posix-2024
  Rule: Giving -n twice is undefined
    Source: POSIX, XBD 12.1 item 3, paragraph 1

    Scenario: two of them
      Given the input "a"
      When sed runs with -n -n p
      Then one outcome is "the same as one"
      And the output is "a"
      But another outcome is "they cancel"
      And the output is
        """
        a
        a
        """
      But another outcome is "refused"
      And sed fails with a diagnostic
