Feature: --help, --version and --debug
  What these options print is not compared, only that they print and what else they do.

  @clause:gnu.help.basic @required @gnu
  Rule: --help prints a message and exits with success
    Source: GNU, 2.2 --help, paragraph 1

    Scenario: alone
      When sed runs with --help
      Then the output is not empty

    Scenario: no script is run
      Given the file one
        """
        a
        b
        """
      When sed runs with --help 'w out' one
      Then the output is not empty
      And the file out does not exist

  @clause:gnu.help.version @required @gnu
  Rule: --version prints a message and exits with success
    Source: GNU, 2.2 --version, paragraph 1

    Scenario: alone
      When sed runs with --version
      Then the output is not empty

    Scenario: no script is run
      Given the file one
        """
        a
        b
        """
      When sed runs with --version 'w out' one
      Then the output is not empty
      And the file out does not exist

  @clause:gnu.debug.basic @required @gnu
  Rule: --debug prints the script and an account of the run, and edits as usual
    Source: GNU, 2.2 --debug, paragraph 1

    The manual does not name the stream that takes the account.

    Scenario: the edited line is still printed
      Given the input "abc"
      When sed --debug runs the script "s/b/&&/"
      Then the output contains "abbc"

    Scenario: the edits are the same
      Given the input
        """
        a
        b
        """
      When sed --debug runs the script
        """
        s/a/X/
        w out
        """
      Then the file out holds
        """
        X
        b
        """

    Scenario: a script that prints nothing is still described
      Given the input "a"
      When sed --debug -n runs the script "h"
      Then one outcome is "on standard output"
      And the output is not empty
      But another outcome is "on standard error"
      And standard error is not empty

    Scenario: the script is printed though there is no input
      When sed --debug runs the script "h"
      Then one outcome is "on standard output"
      And the output is not empty
      But another outcome is "on standard error"
      And standard error is not empty

  @clause:gnu.debug.account @customary @gnu
  Rule: The account of the run shows the pattern space
    Source: GNU, 2.2 --debug, paragraph 1

    Only an example says what the account holds.

    Scenario: of a line that is never printed
      Given the input "zebra"
      When sed --debug -n runs the script "h"
      Then one outcome is "on standard output"
      And the output contains "zebra"
      But another outcome is "on standard error"
      And the diagnostic contains "zebra"

  @clause:gnu.debug.in-place @customary @gnu
  Rule: With -i, the account of --debug stays out of the file
    Source: GNU, 2.2 --debug, paragraph 1
    Source: GNU, 2.2 -i, paragraph 1

    Scenario: one file
      Given the file one "a«LF»b"
      When sed runs with --debug -i s/a/X/ one
      Then the file one holds "X«LF»b"
