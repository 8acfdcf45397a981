Feature: POSIXLY_CORRECT
  The variable turns off only those extensions that contradict POSIX.

  @clause:gnu.posix-mode.variable @required @gnu
  Rule: With POSIXLY_CORRECT set, sed follows POSIX where GNU contradicts it
    Source: GNU, 2.2 --posix, paragraph 1
    Source: GNU, 5.5, paragraph 13
    Source: GNU, 5.8 footnotes, paragraph 1
    Source: GNU, 10 N, paragraph 4

    Scenario: N on the last line prints nothing
      Given the variable POSIXLY_CORRECT is "1"
      And the input
        """
        a
        b
        c
        """
      When sed runs the script "N"
      Then the output is
        """
        a
        b
        """

    Scenario: any value will do
      Given the input
        """
        a
        b
        c
        """
      And the variable POSIXLY_CORRECT is "0"
      When sed runs the script "N"
      Then the output is
        """
        a
        b
        """

    Scenario: a backslash and a t in a list are two members
      Given the variable POSIXLY_CORRECT is "1"
      And the input "\t«TAB»."
      When sed runs the script "s/[\t]/X/g"
      Then the output is "XX«TAB»."

    Scenario: so are the characters of a code
      Given the variable POSIXLY_CORRECT is "1"
      And the input "Ax41"
      When sed runs the script "s/[\x41]/-/g"
      Then the output is "A---"

    Scenario: a word after the script is a file
      Given the variable POSIXLY_CORRECT is "1"
      And the file -n "a"
      When sed runs with p -n
      Then the output is
        """
        a
        a
        """

    Scenario: a right parenthesis that closes no group is a character
      Given the variable POSIXLY_CORRECT is "1"
      And the input "a)"
      When sed -E runs the script "s/a)/X/"
      Then the output is "X"

    Scenario: a backslash and an n in a list are two members
      Given the variable POSIXLY_CORRECT is "1"
      And the input "\n«LF»b"
      When sed runs the script "N;s/[\n]/X/g"
      Then the output is "XX«LF»b"

    Scenario: n on the last line still prints
      Given the variable POSIXLY_CORRECT is "1"
      And the input "a"
      When sed runs the script "n"
      Then the output is "a"

    Scenario: an option before the script is still one
      Given the variable POSIXLY_CORRECT is "1"
      And the input "a"
      When sed -n runs the script "p"
      Then the output is "a"

  @clause:gnu.posix-mode.variable-keeps-extensions @required @gnu
  Rule: With POSIXLY_CORRECT set, the other extensions stay
    Source: GNU, 2.2 --posix, paragraph 1
    Source: GNU, 5.8 footnotes, paragraph 1

    Scenario Outline: <name>
      Given the variable POSIXLY_CORRECT is "1"
      And the input "aa«TAB»b"
      When sed runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | name                     | script    | result   |
        | a command                | z;s/^$/X/ | X        |
        | an address               | 1~2s/a/X/ | Xa«TAB»b |
        | an operator              | s/a\+/X/  | X«TAB»b  |
        | an escape outside a list | s/\t/X/   | aaXb     |
        | case conversion          | s/b/\U&/  | aa«TAB»B |
        | text on one line         | c T       | T        |

    Scenario: a status for q, a range from line 0 and the flag I
      Given the variable POSIXLY_CORRECT is "1"
      And the input "a«LF»a"
      When sed runs the script "0,/A/Is/^/-/;2q7"
      Then the output is "-a«LF»a"
      And the exit status is 7

    Scenario: word characters and alternation
      Given the variable POSIXLY_CORRECT is "1"
      And the input "a-w+"
      When sed runs the script "s/\w\|-/X/g"
      Then the output is "XXX+"

    Scenario: codes and escapes in a replacement
      Given the variable POSIXLY_CORRECT is "1"
      And the input "a"
      When sed runs the script "s/\x61/\t\x42/"
      Then the output is "«TAB»B"

    Scenario: the flag M and a number with g
      Given the variable POSIXLY_CORRECT is "1"
      And the input "a«LF»b«LF»c"
      When sed runs the script "N;N;s/^/-/M2g"
      Then the output is "a«LF»-b«LF»-c"

    Scenario: long options
      Given the variable POSIXLY_CORRECT is "1"
      And the input "aa"
      When sed --quiet --regexp-extended runs the script "s/a+/X/p"
      Then the output is "X"

  @clause:gnu.posix-mode.empty-variable @open @gnu
  Rule: Whether an empty POSIXLY_CORRECT counts is open
    Source: GNU, 2.2 --posix, paragraph 1
    Source: GNU, 10 N, paragraph 4

    Scenario: N on the last line
      Given the input "a"
      And the variable POSIXLY_CORRECT is ""
      When sed runs the script "N"
      Then one outcome is "it does not, as the manual says"
      And the output is "a"
      But another outcome is "it does, as in GNU sed 4.10"
      And the output is empty

  @clause:gnu.posix-mode.ere-list @open @gnu
  Rule: Whether POSIXLY_CORRECT turns off escapes in a list of an ERE is open
    Source: GNU, 5.5, paragraph 13
    Source: GNU, 5.8 footnotes, paragraph 1

    One place in the manual confines that to BREs, and the other does not.

    Scenario: a backslash and a t
      Given the variable POSIXLY_CORRECT is "1"
      And the input "t«TAB»."
      When sed -E runs the script "s/[\t]/X/g"
      Then one outcome is "a tab"
      And the output is "tX."
      But another outcome is "two members, as in GNU sed 4.10"
      And the output is "X«TAB»."

  @clause:gnu.posix-mode.bare-class @open @gnu
  Rule: Whether POSIXLY_CORRECT lets a class name stand outside a list is open
    Source: GNU, 2.2 --posix, paragraph 1
    Source: GNU, 5.5, paragraph 6

    The manual has it refused, with no exception, and that does not contradict POSIX.1-2024.

    Scenario: in s
      Given the variable POSIXLY_CORRECT is "1"
      And the input "1g"
      When sed runs the script "s/[:digit:]/X/"
      Then one outcome is "it is a list, as in GNU sed 4.10"
      And the output is "1X"
      But another outcome is "refused, as the manual says"
      And sed fails with a diagnostic
      And the output is empty
