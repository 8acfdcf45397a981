Feature: Combining flags
  Flags follow the last delimiter in any order, except that w comes last.

  @clause:substitute.flag-order @required @posix-2017 @posix-2024
  Rule: Flags combine in any order, with w last
    Source: POSIX, sed s, paragraph 6
    Source: POSIX 2017, sed s, paragraph 10
    Source: POSIX 2024, sed s, paragraph 11

    Scenario Outline: the flags <flags>
      Given the input "aaa"
      When sed -n runs the script "s/a/X/<flags>"
      Then the output is "<result>"

      Examples:
        | flags | result |
        | gp    | XXX    |
        | pg    | XXX    |
        | 2p    | aXa    |
        | p2    | aXa    |

    Scenario Outline: the flags <flags> and a file
      Given the input "aaa"
      When sed -n runs the script "s/a/X/<flags> copy"
      Then the output is "<result>"
      And the file copy holds "<result>"

      Examples:
        | flags | result |
        | pw    | Xaa    |
        | gpw   | XXX    |
        | pgw   | XXX    |
        | p3w   | aaX    |

  @clause:substitute.repeated-flag @open @posix-2017 @posix-2024
  Rule: The text does not say what a flag given twice does
    Source: POSIX, sed s, paragraph 6

    Scenario: p twice
      Given the input "a"
      When sed -n runs the script "s/a/X/pp"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "the same as once"
      And the output is "X"
      But another outcome is "prints twice"
      And the output is
        """
        X
        X
        """

    Scenario: g twice
      Given the input "aa"
      When sed runs the script "s/a/X/gg"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "the same as once"
      And the output is "XX"

    Scenario: two numbers
      Given the input "aaa"
      When sed -n runs the script "s/a/X/2p3"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "the last wins"
      And the output is "aaX"
      But another outcome is "the first wins"
      And the output is "aXa"

  @clause:substitute.flag-after-write @open @posix-2017 @posix-2024
  Rule: A flag after w is undefined
    Source: POSIX 2017, sed s, paragraph 10
    Source: POSIX 2024, sed s, paragraph 11

    Scenario: p between w and the name
      Given the input "a"
      When sed -n runs the script "s/a/X/wp copy"
      Then one outcome is "it is part of the name"
      And the output is empty
      And the file 'p copy' holds "X"
      But another outcome is "it is a flag"
      And the output is "X"
      And the file copy holds "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And other files may appear

  @clause:substitute.command-after-write @open @posix-2017 @posix-2024
  Rule: A semicolon and a command after the w flag are undefined
    Source: POSIX, sed Editing Commands, paragraph 7

    Scenario: a print after the name
      Given the input "a"
      When sed -n runs the script "s/a/X/w copy;p"
      Then one outcome is "part of the name"
      And the output is empty
      And the file copy;p holds "X"
      But another outcome is "another command"
      And the output is "X"
      And the file copy holds "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And other files may appear

  @clause:substitute.flag-extensions @open @posix-2017 @posix-2024
  Rule: A sed may accept other flags, and other ways of writing them
    Source: POSIX, sed s, paragraph 6

    Scenario: a capital I
      Given the input "A"
      When sed runs the script "s/a/X/I"
      Then one outcome is "ignores case"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: a capital M
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        N
        s/^b/X/M
        """
      Then one outcome is "anchors match at embedded newlines"
      And the output is
        """
        a
        X
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: a blank among the flags
      Given the input "aa"
      When sed -n runs the script "s/a/X/g p"
      Then one outcome is "ignored"
      And the output is "XX"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: the number zero
      Given the input "aa"
      When sed runs the script "s/a/X/0"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "no match is replaced"
      And the output is "aa"
      But another outcome is "the first match is replaced"
      And the output is "Xa"
      But another outcome is "every match is replaced"
      And the output is "XX"

    Scenario: a small m
      Given the input "a«LF»b"
      When sed runs the script
        """
        $!N
        s/^b/X/m
        """
      Then one outcome is "anchors match at each line"
      And the output is "a«LF»X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a capital M, after an N that spares the last line
      Given the input "a«LF»b"
      When sed runs the script "$!N;s/^b/X/M"
      Then one outcome is "anchors match at each line"
      And the output is "a«LF»X"
      But another outcome is "refused"
      And sed fails with a diagnostic
