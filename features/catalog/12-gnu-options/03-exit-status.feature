Feature: GNU's exit statuses
  POSIX asks only for zero or not zero. GNU tells three kinds of failure apart.

  @clause:gnu.status.basic @required @gnu
  Rule: An invalid command, invalid syntax or an invalid RE gives status 1
    Source: GNU, 2.3, paragraph 1
    Source: GNU, 2.3, paragraph 3

    Scenario Outline: <fault>
      Given the input "a"
      When sed runs the script "<script>"
      Then the output is empty
      And the exit status is 1
      And standard error is not empty

      Examples:
        | fault                          | script   |
        | an unknown command             | k        |
        | an s that is not closed        | s/a/b    |
        | an unknown flag of s           | s/a/b/k  |
        | an address that is not closed  | /a       |
        | an address with no command     | 1        |
        | a range with no second address | 1,p      |
        | a block that is not closed     | {d       |
        | a brace that closes nothing    | h;}      |
        | text after a command           | pp       |
        | y with strings of two lengths  | y/ab/c/  |
        | a group that is not closed     | s/\(a/b/ |
        | a reference to no group        | /\1/p    |

    Scenario: a fault in a script file
      Given the input "a"
      And the file my.sed "k"
      When sed runs with -f my.sed
      Then the output is empty
      And the exit status is 1
      And standard error is not empty

    Scenario: an invalid ERE
      Given the input "a"
      When sed -E runs the script "s/(a/b/"
      Then the output is empty
      And the exit status is 1
      And standard error is not empty

    Scenario: a fault in a later piece
      Given the input "a"
      When sed runs with -e h -e k
      Then the output is empty
      And the exit status is 1
      And standard error is not empty

    Scenario: it outweighs a missing file
      When sed runs with k missing
      Then the output is empty
      And the exit status is 1
      And standard error is not empty

  @clause:gnu.status.extensions @required @gnu
  Rule: A fault in the use of an extension gives status 1 too
    Source: GNU, 2.3, paragraph 3

    Scenario: line 0 where it means nothing
      Given the input "a"
      When sed runs the script "0p"
      Then the output is empty
      And the exit status is 1
      And standard error is not empty

    Scenario: a range on Q
      Given the input "a"
      When sed runs the script "1,2Q"
      Then the output is empty
      And the exit status is 1
      And standard error is not empty

    Scenario: a flag on the empty RE
      Given the input "a"
      When sed runs the script "/a/s//X/I"
      Then the output is empty
      And the exit status is 1
      And standard error is not empty

  @clause:gnu.status.usage @customary @gnu
  Rule: A command line that makes no sense gives status 1
    Source: GNU, 2.3, paragraph 3

    Scenario: an unknown option
      Given the input "a"
      When sed runs with -% p
      Then the output is empty
      And the exit status is 1
      And standard error is not empty

    Scenario: no script
      Given the input "a"
      When sed runs with -n
      Then the output is empty
      And the exit status is 1
      And standard error is not empty

    Scenario: an option with no argument
      Given the input "a"
      When sed runs with -e
      Then the output is empty
      And the exit status is 1
      And standard error is not empty

    Scenario: an unknown long option
      Given the input "a"
      When sed runs with --nonesuch p
      Then the output is empty
      And the exit status is 1
      And standard error is not empty

  @clause:gnu.status.script-faults @open @gnu
  Rule: Two faults of a script may give status 4 in place of 1
    Source: GNU, 2.3, paragraph 3

    The manual gives status 1 to invalid syntax and invalid REs. GNU sed 4.10 gives 4 to these two.

    Scenario: a branch to no label
      Given the input "a"
      When sed runs the script "b nowhere"
      Then one outcome is "status 1, as the manual says"
      And the output is empty
      And the exit status is 1
      But another outcome is "status 4, as in GNU sed 4.10"
      And the output is empty
      And the exit status is 4

    Scenario: a class outside a list
      Given the input "a"
      When sed runs the script "/[:alpha:]/p"
      Then one outcome is "status 1, as the manual says"
      And the output is empty
      And the exit status is 1
      But another outcome is "status 4, as in GNU sed 4.10"
      And the output is empty
      And the exit status is 4

  @clause:gnu.status.script-faults-bound @required @gnu
  Rule: Where these two scripts are refused, they give status 1 or 4
    Source: GNU, 2.3, paragraph 3

    Scenario: a branch to no label
      Given the input "a"
      When sed runs the script "b nowhere"
      Then one outcome is "status 1, as the manual says"
      And the output is empty
      And the exit status is 1
      But another outcome is "status 4, as in GNU sed 4.10"
      And the output is empty
      And the exit status is 4
      But another outcome is "it ends the script, since the manual does not call it a fault"
      And the output is "a"

    Scenario: a class outside a list
      Given the input "a"
      When sed runs the script "/[:alpha:]/p"
      Then one outcome is "status 1, as the manual says"
      And the output is empty
      And the exit status is 1
      But another outcome is "status 4, as in GNU sed 4.10"
      And the output is empty
      And the exit status is 4
