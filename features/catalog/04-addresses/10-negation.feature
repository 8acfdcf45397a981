Feature: Negation
  An exclamation mark before the function applies it where the addresses do not select.

  @clause:negation.inverts @required @posix-2017 @posix-2024
  Rule: With ! the function applies to exactly the pattern spaces that the addresses do not select
    Source: POSIX, sed Editing Commands, paragraph 8

    Scenario Outline: <address>
      Given the input
        """
        a
        b
        c
        d
        """
      When sed -n runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | address                   | script    | result           |
        | a line number             | 2!p       | a«LF»c«LF»d      |
        | a context address         | /c/!p     | a«LF»b«LF»d      |
        | a range of numbers        | 2,3!p     | a«LF»d           |
        | a range of expressions    | /b/,/c/!p | a«LF»d           |
        | a range of one line       | 3,1!p     | a«LF»b«LF»d      |
        | a range that never opens  | /x/,/c/!p | a«LF»b«LF»c«LF»d |
        | a range that never closes | /b/,/x/!p | a                |

      Examples:
        | address                   | script    | result           |
        | the last line             | $!p       | a«LF»b«LF»c      |

    Scenario: with no address the function never applies
      Given the input
        """
        a
        b
        """
      When sed runs the script "!d"
      Then the output is
        """
        a
        b
        """

    Scenario: a range opens again as it would without it
      Given the input
        """
        start
        end
        x
        start
        end
        y
        """
      When sed -n runs the script "/start/,/end/!p"
      Then the output is
        """
        x
        y
        """

    Scenario: it does not reach the next command
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        1!p
        1=
        """
      Then the output is
        """
        1
        b
        """

    Scenario Outline: before the function <command>
      Given the file extra "text"
      And the input
        """
        a
        b
        """
      When sed runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | command       | script               | result           |
        | block         | 1!{«LF»p«LF»p«LF»}   | a«LF»b«LF»b«LF»b |
        | append        | 1!a\«LF»text         | a«LF»b«LF»text   |
        | branch        | 1!b«LF»d             | b                |
        | change        | 1!c\«LF»text         | a«LF»text        |
        | insert        | 1!i\«LF»text         | a«LF»text«LF»b   |
        | quit          | 2!q                  | a                |
        | read          | 1!r extra            | a«LF»b«LF»text   |
        | substitute    | 1!s/./X/             | a«LF»X           |
        | test          | s/^/+/«LF»/a/!t«LF»d | +b               |
        | transliterate | 1!y/ab/AB/           | a«LF»B           |
        | line number   | 1!=                  | a«LF»2«LF»b      |

      Examples:
        | command       | script               | result           |
        | append next   | $!N«LF»s/^/+/        | +a«LF»b          |

    Scenario: inside a negated block
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script
        """
        1!{
        2!p
        }
        """
      Then the output is "c"

  @clause:negation.blanks-before @required @posix-2017 @posix-2024
  Rule: Blanks may come before the !
    Source: POSIX, sed Editing Commands, paragraph 8

    Scenario Outline: after <address>
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script "<script>"
      Then the output is "a"

      Examples:
        | address           | script      |
        | a context address | /[bc]/ !p   |
        | a range           | 2,3«TAB» !p |

    Scenario: after a line number and after a dollar
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        1 !p
        $ !p
        """
      Then the output is
        """
        a
        b
        """

  @clause:negation.blanks-after @open @posix-2017 @posix-2024
  Rule: Blanks after the ! need not be accepted
    Source: POSIX, sed Editing Commands, paragraph 8

    Scenario: one space
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "1! p"
      Then one outcome is "ignored"
      And the output is "b"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:negation.repeated @open @posix-2017 @posix-2024
  Rule: More than one ! is open
    Source: POSIX, sed Editing Commands, paragraph 8

    Scenario: two of them
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "1!!p"
      Then one outcome is "the same as one"
      And the output is "b"
      But another outcome is "they cancel"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic
