Feature: Where --posix does too little or too much

  @clause:gnu.posix-mode.left-on @open @gnu
  Rule: --posix may leave some extensions on
    Source: GNU, 2.2 --posix, paragraph 1

    The manual says that --posix turns off every extension.

    Scenario Outline: <name>
      Given the input "aaa"
      When sed --posix runs the script "<script>"
      Then one outcome is "it works, as in GNU sed 4.10"
      And the output is "<result>"
      But another outcome is "refused, as the manual says"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | name                    | script   | result |
        | a number with g         | s/a/X/2g | aXX    |
        | a brace after a command | {s/a/X/} | Xaa    |

    Scenario: a character code
      Given the input "a"
      When sed --posix runs the script "s/a/\x41/"
      Then one outcome is "it works, as in GNU sed 4.10"
      And the output is "A"
      But another outcome is "literal, as the manual says"
      And the output is "x41"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the option -s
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
      When sed runs with --posix -s -n 1p one two
      Then one outcome is "it works, as in GNU sed 4.10"
      And the output is
        """
        a
        c
        """
      But another outcome is "refused, as the manual says"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a command in an earlier piece
      Given the input "a"
      When sed runs with -e z --posix
      Then one outcome is "it works, as in GNU sed 4.10"
      And the output is ""
      But another outcome is "refused, as the manual says"
      And sed fails with a diagnostic
      And the output is empty

  @clause:gnu.posix-mode.too-strict @open @gnu
  Rule: --posix may refuse what POSIX has
    Source: GNU, 2.2 --posix, paragraph 1

    GNU sed 4.10 departs from its manual here.

    Scenario: a range on l
      Given the input "a"
      When sed --posix -n runs the script "1,2l"
      Then one outcome is "accepted, as POSIX says"
      And the output is "a$"
      But another outcome is "refused, as in GNU sed 4.10"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the flag i
      Given the input "a"
      When sed --posix runs the script "s/A/X/i"
      Then one outcome is "accepted, as POSIX says"
      And the output is "X"
      But another outcome is "refused, as in GNU sed 4.10"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: text in the next piece
      Given the input "a"
      When sed runs with --posix -e 'a\' -e T
      Then one outcome is "accepted, as POSIX says"
      And the output is
        """
        a
        T
        """
      But another outcome is "refused, as in GNU sed 4.10"
      And sed fails with a diagnostic
      And the output is empty
