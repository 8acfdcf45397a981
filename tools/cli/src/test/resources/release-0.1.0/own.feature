Feature: A user's own file, with every tag and every step that the release had

  Scenario: untagged
    Given the input "a"
    When sed runs the script "p"
    Then the output is "a«LF»a"

  @clause:own.one-edition @required @posix-2017 @mine
  Rule: A profile's tag means that profile alone
    Source: POSIX 2017, sed w, paragraph 1

    Scenario: files
      Given the file in.txt
        """
        one
        """
      And the empty file empty.txt
      And the directory sub
      When sed runs with -n 'w out.txt' in.txt empty.txt
      Then the output is empty
      And the file out.txt holds "one"
      And the file empty.txt is empty
      And the file other.txt does not exist
      And standard error is empty

  @clause:own.levels @required @posix-2024 @posix-2017:open @psed:customary @qnx
  Rule: A level for each profile

    @only:posix-2024 @only:psed @id:kept-id
    Scenario: a reworded title
      Given the seekable input
        """
        a
        b
        c
        """
      And a line of the input has been read
      When sed -n runs the script "p;q"
      Then the output contains "b"
      And the output is not empty
      And the unread input is "c"

    @except:qnx
    Scenario Outline: <count> letters
      Given a UTF-8 locale
      And the variable LANG names a UTF-8 locale
      And the variable COLUMNS is "80"
      And the variable LC_CTYPE is unset
      And the input "«<count>*a»"
      When sed -n runs the script
        """
        l
        """
      Then the unfolded output is "«<count>*a»$"
      And the output is folded
      And other files may appear

      Examples:
        | count |
        | 300   |
        | 400   |

    Scenario: a refusal
      When sed runs with no arguments
      Then sed fails with a diagnostic
      And standard error is not empty

  @clause:own.custom @customary
  Rule: In every profile

    Scenario: a full device
      Given the input "a"
      And standard output cannot be written
      When sed runs the script "p"
      Then sed may succeed or fail
      And the diagnostic contains "write"

  @clause:own.open @open @posix-2017 @posix-2024
  Rule: Several outcomes

    Scenario: the last newline
      Given the input "a«NO-EOL»"
      When sed runs the script ""
      Then one outcome is "stays missing"
      And the output is "a«NO-EOL»"
      But another outcome is "is added"
      And the output is "a"

  @clause:own.translation @required @psed
  Rule: The translator

    Scenario: with a file
      Given the file in.txt "a"
      When s2p runs with s/a/b/
      And perl runs the program with in.txt
      Then the output is "b"

    Scenario: with standard input
      When s2p runs with p
      And perl runs the program
      Then sed succeeds

    Scenario: with nothing
      When s2p runs with no arguments
      Then sed fails with a diagnostic

  @clause:own.untestable
  Rule: Nothing shows it
    Untestable: no step can.
