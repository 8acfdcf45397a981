Feature: c on a range
  With two addresses, c replaces the whole range by one copy of its text.

  @clause:change.range @required @posix-2017 @posix-2024
  Rule: On a range, c deletes every line and writes its text once, at the end
    Source: POSIX, sed c, paragraph 1
    Source: POSIX, sed Addresses, paragraph 4

    The 2017 edition lets the cycle carry on in mid-range. So these scenarios either use -n and put c last, or go on to
    delete an empty pattern space, which gives the same output both ways.

    Scenario Outline: on the closing line of <kind>
      Given the input
        """
        a
        b
        c
        d
        """
      When sed -n runs the script
        """
        =
        <range>c\
        text
        """
      Then the output is "<result>"

      Examples:
        | kind                               | range   | result                   |
        | a range of numbers                 | 1,3     | 1«LF»2«LF»3«LF»text«LF»4 |
        | a range of expressions             | /b/,/c/ | 1«LF»2«LF»3«LF»text«LF»4 |
        | a range that ends before it starts | 3,1     | 1«LF»2«LF»3«LF»text«LF»4 |
        | a range that ends where it starts  | 2,2     | 1«LF»2«LF»text«LF»3«LF»4 |

      Examples:
        | kind                               | range   | result                   |
        | a match after the closing number   | /c/,2   | 1«LF»2«LF»3«LF»text«LF»4 |

      Examples:
        | kind                               | range   | result                   |
        | a range to the last line           | 2,$     | 1«LF»2«LF»3«LF»4«LF»text |

    Scenario: once for each range
      Given the input
        """
        start
        end
        start
        x
        end
        """
      When sed -n runs the script
        """
        /start/,/end/c\
        text
        """
      Then the output is
        """
        text
        text
        """

    Scenario: once for a range across files
      Given the file one "a"
      And the file two "b"
      When sed runs with -n '1,$c\«LF»text' one two
      Then the output is "text"

    Scenario: the lines before the closing one are deleted too
      Given the input
        """
        a
        b
        c
        d
        e
        """
      When sed runs the script
        """
        2,4c\
        text
        /^$/d
        """
      Then the output is
        """
        a
        text
        e
        """

    Scenario: lines between two ranges are kept
      Given the input
        """
        start
        x
        end
        y
        start
        end
        z
        """
      When sed runs the script
        """
        /start/,/end/c\
        text
        /^$/d
        """
      Then the output is
        """
        text
        y
        text
        z
        """

    Scenario: later commands do not see the deleted lines
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script
        """
        1,2c\
        text
        /^$/d
        p
        """
      Then the output is
        """
        text
        c
        """

  @clause:change.range-of-the-last-line @customary @posix-2017 @posix-2024
  Rule: c writes its text for a range from the last line, by number, to the last line
    Source: POSIX, sed c, paragraph 1
    Source: POSIX, sed Addresses, paragraph 4

    The text tries the second address on the next pattern space, and there is none. But a script that replaces all from
    line 2 on expects its text, however short the input.

    Scenario: two lines
      Given the input "a«LF»b"
      When sed runs the script
        """
        2,$c\
        text
        """
      Then the output is "a«LF»text"

    Scenario: one line
      Given the input "a"
      When sed runs the script
        """
        1,$c\
        text
        """
      Then the output is "text"

  @clause:change.mid-range @required @posix-2024 @posix-2017:customary
  Rule: c starts the next cycle on every line of its range
    Source: POSIX, sed c, paragraph 1

    The 2017 edition says so only of the line that gets the text.

    Scenario: nothing is printed for the earlier lines
      Given the input
        """
        a
        b
        c
        d
        e
        """
      When sed runs the script
        """
        2,4c\
        text
        """
      Then the output is
        """
        a
        text
        e
        """

    Scenario: the rest of the script is skipped
      Given the input
        """
        a
        b
        c
        d
        """
      When sed -n runs the script
        """
        1,3c\
        text
        =
        """
      Then the output is
        """
        text
        4
        """

  @clause:change.unclosed-range @open @posix-2017 @posix-2024
  Rule: Whether c writes its text when the input ends inside its range is open
    Source: POSIX, sed c, paragraph 1

    Scenario: the closing match never comes
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        /b/,/x/c\
        text
        """
      Then one outcome is "no text"
      And the output is "a"
      But another outcome is "text at the end of the input"
      And the output is
        """
        a
        text
        """

    Scenario: a range to the last line opens on the last line
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        /b/,$c\
        text
        """
      Then one outcome is "no text"
      And the output is "a"
      But another outcome is "text at the end of the input"
      And the output is
        """
        a
        text
        """

  @clause:change.unclosed-range-bound @required @posix-2017 @posix-2024
  Rule: When the input ends inside its range, c has deleted every line, and writes its text once or not at all
    Source: POSIX, sed c, paragraph 1
    Source: POSIX, sed Addresses, paragraph 4

    The text allows several results here, and each of them passes. A sed that gives none of them fails.

    Scenario: the closing match never comes
      Given the input "a«LF»b«LF»c«LF»d"
      When sed runs the script
        """
        /b/,/x/c\
        text
        /^$/d
        """
      Then one outcome is "no text"
      And the output is "a"
      But another outcome is "text at the end"
      And the output is "a«LF»text"

  @clause:change.negated-range @open @posix-2017 @posix-2024
  Rule: Where c writes its text outside a negated range is open
    Source: POSIX, sed c, paragraph 1
    Source: POSIX, sed Editing Commands, paragraph 8

    Scenario: two lines on either side
      Given the input
        """
        a
        b
        c
        d
        e
        f
        """
      When sed runs the script
        """
        3,4!c\
        text
        """
      Then one outcome is "for every line"
      And the output is
        """
        text
        text
        c
        d
        text
        text
        """
      But another outcome is "never"
      And the output is
        """
        c
        d
        """
      But another outcome is "only on the last line"
      And the output is
        """
        c
        d
        text
        """
      But another outcome is "only after the range"
      And the output is
        """
        c
        d
        text
        text
        """

  @clause:change.negated-range-bound @required @posix-2017 @posix-2024
  Rule: Under a negated range, c deletes the lines outside it and keeps those inside
    Source: POSIX, sed c, paragraph 1
    Source: POSIX, sed Editing Commands, paragraph 8

    The text allows several results here, and each of them passes. A sed that gives none of them fails.

    Scenario: one line before the range
      Given the input "a«LF»b«LF»c"
      When sed runs the script
        """
        2,3!c\
        text
        /^$/d
        """
      Then one outcome is "with text"
      And the output is "text«LF»b«LF»c"
      But another outcome is "with none"
      And the output is "b«LF»c"
