Feature: Addresses by content
  A regular expression between slashes selects by what the pattern space holds when the command is reached.

  @clause:address.context @required @posix-2017 @posix-2024
  Rule: A context address selects every pattern space in which its expression matches
    Source: POSIX, sed Addresses, paragraph 1
    Source: POSIX, sed Addresses, paragraph 3

    Scenario: anywhere in the line, on any number of lines
      Given the input
        """
        ax
        b
        xc
        dxe
        X
        """
      When sed -n runs the script "/x/p"
      Then the output is
        """
        ax
        xc
        dxe
        """

    Scenario: several matches select the line once
      Given the input "xx"
      When sed -n runs the script "/x/p"
      Then the output is "xx"

    Scenario: it sees earlier edits
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        y/ab/ba/
        /b/=
        """
      Then the output is "1"

    Scenario: it sees what g brought in
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        1h
        g
        /a/=
        """
      Then the output is
        """
        1
        2
        """

    Scenario: it sees past an embedded newline
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        N
        /b/p
        """
      Then the output is
        """
        a
        b
        """

    Scenario: a match of no characters selects
      Given the input
        """
        a
        «EMPTY»
        """
      When sed -n runs the script "/x*/="
      Then the output is
        """
        1
        2
        """

    Scenario: a comma, a brace or an exclamation mark in it is part of the expression
      Given the input
        """
        a,{!}b
        a
        """
      When sed -n runs the script "/a,{!}b/="
      Then the output is "1"

  @clause:address.extensions @open @posix-2017 @posix-2024
  Rule: A sed may have further forms of address
    Source: POSIX, sed Addresses, paragraph 1

    Scenario Outline: <form>
      Given the input
        """
        a
        b
        c
        d
        e
        """
      When sed -n runs the script "<script>"
      Then one outcome is "as in GNU sed"
      And the output is "<result>"
      But another outcome is "refused"
      And sed fails with a diagnostic

      Examples:
        | form                     | script | result      |
        | every second line        | 1~2p   | a«LF»c«LF»e |
        | a count of further lines | 2,+1p  | b«LF»c      |
        | up to a multiple         | 3,~4p  | c«LF»d      |
        | a flag that ignores case | /B/Ip  | b           |

    Scenario: a step from 0
      Given the input "a«LF»b«LF»c«LF»d«LF»e"
      When sed -n runs the script "0~2p"
      Then one outcome is "every second line"
      And the output is "b«LF»d"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a count after a match
      Given the input "a«LF»b«LF»c«LF»d«LF»e"
      When sed -n runs the script "/b/,+1p"
      Then one outcome is "that many more"
      And the output is "b«LF»c"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the flag M
      Given the input "a«LF»b"
      When sed -n runs the script
        """
        $!N
        /^b/Mp
        """
      Then one outcome is "anchors match at each line"
      And the output is "a«LF»b"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:address.omitted @open @posix-2017 @posix-2024
  Rule: A comma with an address missing is undefined
    Source: POSIX, sed Addresses, paragraph 4

    Scenario: no second address
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script "2,p"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "the first address alone"
      And the output is "b"
      But another outcome is "to the last line"
      And the output is
        """
        b
        c
        """

    Scenario: no first address
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script ",2p"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "from the first line"
      And the output is
        """
        a
        b
        """
      But another outcome is "the second address alone"
      And the output is "b"
      But another outcome is "every line"
      And the output is
        """
        a
        b
        c
        """
      But another outcome is "no line"
      And the output is empty

  @clause:address.comma-blanks @open @posix-2017 @posix-2024
  Rule: Blanks round the comma need not be accepted
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 1
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 2

    Scenario Outline: blanks <side> it
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script "<script>"
      Then one outcome is "ignored"
      And the output is
        """
        b
        c
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

      Examples:
        | side   | script |
        | before | 2 ,3p  |
        | after  | 2, 3p  |
