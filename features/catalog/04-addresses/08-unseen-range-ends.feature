Feature: Ranges that miss an end
  An address is tried only when the script reaches its command. So other commands can hide the first or last line of a
  range from it.

  @clause:range.opens-only-when-reached @required @posix-2017 @posix-2024
  Rule: An expression opens a range only if it matches when its command is reached
    Source: POSIX, sed Addresses, paragraph 4
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 3

    An address is tried on the pattern space when the script reaches its command. A line that was deleted or replaced
    before then is never tried.

    Scenario Outline: the match is hidden by <way>
      Given the input "a«LF»b«LF»c"
      When sed -n runs the script
        """
        <script>
        /a/,/c/p
        """
      Then the output is empty

      Examples:
        | way                         | script      |
        | delete                      | /a/d        |
        | delete first line           | /a/D        |
        | a restart by D              | 1N«LF»/a/D  |
        | a branch                    | /a/b        |
        | a test                      | s/a/a/«LF»t |
        | next                        | /a/n        |
        | substitute                  | s/a/x/      |
        | transliterate               | y/a/x/      |
        | moving it to the hold space | h«LF»s/a/x/ |

    Scenario: the match is hidden by change
      Given the input "a«LF»b«LF»c"
      When sed -n runs the script
        """
        /a/c\
        text
        /a/,/c/p
        """
      Then the output is "text"

    Scenario Outline: <case>
      Given the input "a«LF»b«LF»c«LF»d"
      When sed -n runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | case                                             | script                           | result      |
        | its block is skipped                             | 1!{«LF»/a/,/c/p«LF»}«LF»$p       | d           |
        | its block has a range that opens later           | /b/,/d/{«LF»/a/,/c/p«LF»}«LF»$p  | d           |
        | a branch jumps over it                           | 1b on«LF»/a/,/c/p«LF»:on«LF»$p   | d           |
        | a later command makes the match                  | /x/,/c/p«LF»s/a/x/«LF»$p         | d           |
        | a later n reads the match                        | /b/,/c/p«LF»1n«LF»$p             | d           |
        | a later N appends the match                      | /b/,/c/p«LF»1N«LF»$p             | d           |
        | its own n reads the next match                   | /[ac]/,/b/{«LF»p«LF»/b/n«LF»}    | a«LF»b      |
        | the match is only in added text                  | 1i\«LF»x«LF»1a\«LF»x«LF»/x/,/c/p | x«LF»x      |
        | a look for the last line passes over the match   | $d«LF»/d/,/x/p«LF»3p             | c           |
        | the range ends at a number                       | 1d«LF»/a/,3p«LF»$p               | d           |
        | the range ends at the last line                  | 1d«LF»/a/,$p«LF»2p               | b           |
        | the range is negated                             | 1d«LF»/a/,/c/!p                  | b«LF»c«LF»d |
        | the range is that of a block                     | 1d«LF»/a/,/c/{«LF»p«LF»}«LF»$p   | d           |
        | the range is that of c                           | 1d«LF»/a/,/c/c\«LF»text«LF»p     | b«LF»c«LF»d |
        | another range with the same addresses deletes it | /a/,/b/d«LF»/a/,/d/p«LF»$p       | d           |
        | a later match opens it                           | 1d«LF»/[ac]/,/d/p                | c«LF»d      |

    Scenario: a second match is hidden after the range has closed
      Given the input "a«LF»b«LF»a«LF»c«LF»b"
      When sed -n runs the script
        """
        3d
        /a/,/b/p
        """
      Then the output is "a«LF»b"

    Scenario: the match is hidden by append next
      Given the input "a«LF»b«LF»c«LF»d"
      When sed -n runs the script
        """
        1N
        /^a$/,/c/p
        $p
        """
      Then the output is "d"

    Scenario: the match is in a file that r copies
      Given the file extra "x"
      And the input "a«LF»b«LF»c"
      When sed -n runs the script
        """
        1r extra
        /x/,/c/p
        """
      Then the output is "x"

    Scenario: the match is hidden by a get
      Given the input "a«LF»b«LF»c«LF»d"
      When sed -n runs the script
        """
        1h
        2g
        /b/,/d/p
        $p
        """
      Then the output is "d"

  @clause:range.missed-lines @customary @posix-2017 @posix-2024
  Rule: A range that misses its closing match stays open, and one that misses all of its lines selects nothing
    Source: POSIX, sed Addresses, paragraph 4

    The text leaves these in doubt: see range.unseen-boundary. BusyBox selects the first line after the two numbers.

    Scenario: the closing match is read by n inside the range
      Given the input "a«LF»b«LF»c«LF»d"
      When sed -n runs the script
        """
        /a/,/b/{
        p
        1n
        }
        """
      Then the output is "a«LF»c«LF»d"

    Scenario: the closing match is skipped by a branch
      Given the input "a«LF»b«LF»c«LF»d"
      When sed -n runs the script
        """
        /b/b
        /a/,/b/p
        """
      Then the output is "a«LF»c«LF»d"

    Scenario: every line between two numbers is deleted
      Given the input "a«LF»b«LF»c«LF»d«LF»e"
      When sed -n runs the script
        """
        2,3d
        2,3p
        """
      Then the output is empty

    Scenario: every line between two numbers skips the block
      Given the input "a«LF»b«LF»c«LF»d«LF»e"
      When sed -n runs the script
        """
        /d/{
        1,2p
        }
        """
      Then the output is empty

    Scenario: the one line of a range is deleted
      Given the input "a«LF»b«LF»c«LF»d"
      When sed -n runs the script
        """
        2d
        2,1p
        2,2p
        """
      Then the output is empty

    Scenario: every line between two numbers is read by N
      Given the input "a«LF»b«LF»c«LF»d«LF»e"
      When sed -n runs the script
        """
        1{
        N
        N
        N
        }
        2,3p
        """
      Then the output is empty

  @clause:range.unseen-boundary @open @posix-2017 @posix-2024
  Rule: A range whose first or last line never reaches its command is open
    Source: POSIX, sed Addresses, paragraph 4

    Scenario: the starting number is deleted first
      Given the input
        """
        a
        b
        c
        d
        """
      When sed -n runs the script
        """
        2d
        2,3p
        """
      Then one outcome is "the range opens late"
      And the output is "c"
      But another outcome is "the range never opens"
      And the output is empty

    Scenario: the closing number is deleted first
      Given the input
        """
        a
        b
        c
        d
        e
        """
      When sed -n runs the script
        """
        3d
        2,3p
        """
      Then one outcome is "the range closes unseen"
      And the output is "b"
      But another outcome is "the next line closes it"
      And the output is
        """
        b
        d
        """
      But another outcome is "the range never closes"
      And the output is
        """
        b
        d
        e
        """

    Scenario: the closing number is read by N inside the range
      Given the input
        """
        a
        b
        c
        d
        """
      When sed -n runs the script
        """
        1,2{
        p
        N
        }
        """
      Then one outcome is "the range closes unseen"
      And the output is "a"
      But another outcome is "the next line closes it, or it stays open"
      And the output is
        """
        a
        c
        """

    Scenario: the closing match is deleted first
      Given the input
        """
        a
        b
        c
        d
        """
      When sed -n runs the script
        """
        3d
        /b/,/c/p
        """
      Then one outcome is "the range stays open"
      And the output is
        """
        b
        d
        """
      But another outcome is "the range closes unseen"
      And the output is "b"

  @clause:range.unseen-boundary-bound @required @posix-2017 @posix-2024
  Rule: A range that misses one of its ends still selects one run of lines, none before its start
    Source: POSIX, sed Addresses, paragraph 4

    The text allows several results here, and each of them passes. A sed that gives none of them fails.

    Scenario: the starting number is deleted first
      Given the input "a«LF»b«LF»c«LF»d«LF»e"
      When sed -n runs the script
        """
        2d
        2,4p
        """
      Then one outcome is "it opens late"
      And the output is "c«LF»d"
      But another outcome is "it never opens"
      And the output is empty

    Scenario: the closing number is deleted first
      Given the input "a«LF»b«LF»c«LF»d«LF»e"
      When sed -n runs the script
        """
        3d
        2,3p
        """
      Then one outcome is "it closes unseen"
      And the output is "b"
      But another outcome is "the next line closes it"
      And the output is "b«LF»d"
      But another outcome is "it never closes"
      And the output is "b«LF»d«LF»e"

    Scenario: the closing match is deleted first
      Given the input "a«LF»b«LF»c«LF»d«LF»e"
      When sed -n runs the script
        """
        3d
        /b/,/c/p
        """
      Then one outcome is "it stays open"
      And the output is "b«LF»d«LF»e"
      But another outcome is "it closes unseen"
      And the output is "b"
