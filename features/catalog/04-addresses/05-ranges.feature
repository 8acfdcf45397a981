Feature: Ranges
  Two addresses select from a pattern space that matches the first through the next one that matches the second.

  @clause:range.inclusive @required @posix-2017 @posix-2024
  Rule: A range takes in both of its ends and everything between
    Source: POSIX, sed Addresses, paragraph 4

    Scenario Outline: from <start> to <end>
      Given the input
        """
        a
        b
        c
        d
        e
        """
      When sed -n runs the script "<range>p"
      Then the output is "<result>"

      Examples:
        | start          | end           | range   | result      |
        | a number       | a number      | 2,4     | b«LF»c«LF»d |
        | a number       | a match       | 2,/d/   | b«LF»c«LF»d |
        | a match        | a number      | /b/,4   | b«LF»c«LF»d |
        | a match        | a match       | /b/,/d/ | b«LF»c«LF»d |
        | the first line | the second    | 1,2     | a«LF»b      |

      Examples:
        | start          | end           | range   | result      |
        | a number       | the last line | 3,$     | c«LF»d«LF»e |
        | a match        | the last line | /c/,$   | c«LF»d«LF»e |
        | the last line  | itself        | $,$     | e           |

    Scenario: it ends at the first match of the second address
      Given the input
        """
        start
        end
        x
        end
        """
      When sed -n runs the script
        """
        /start/,/end/{
        =
        }
        """
      Then the output is
        """
        1
        2
        """

    Scenario: a match of the second address before the start means nothing
      Given the input
        """
        end
        x
        start
        y
        end
        z
        """
      When sed -n runs the script
        """
        /start/,/end/{
        =
        }
        """
      Then the output is
        """
        3
        4
        5
        """

    Scenario: a second start inside it does not nest
      Given the input
        """
        start
        start
        end
        x
        end
        """
      When sed -n runs the script
        """
        /start/,/end/{
        =
        }
        """
      Then the output is
        """
        1
        2
        3
        """

    Scenario: nothing is selected if the first address never matches
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        /x/,2d
        5,/a/d
        """
      Then the output is
        """
        a
        b
        """

    Scenario: its addresses see earlier edits
      Given the input
        """
        a
        b
        c
        d
        """
      When sed -n runs the script
        """
        y/bc/BC/
        /B/,/C/p
        """
      Then the output is
        """
        B
        C
        """

  @clause:range.end-from-next @required @posix-2017 @posix-2024
  Rule: The second address is first tried on the pattern space after the one that opened the range
    Source: POSIX, sed Addresses, paragraph 4

    Scenario: one line matches both expressions
      Given the input
        """
        x
        start end
        y
        end
        z
        """
      When sed -n runs the script
        """
        /start/,/end/{
        =
        }
        """
      Then the output is
        """
        2
        3
        4
        """

    Scenario: both ends are the same expression
      Given the input
        """
        a
        mark
        b
        mark
        c
        """
      When sed -n runs the script
        """
        /mark/,/mark/{
        =
        }
        """
      Then the output is
        """
        2
        3
        4
        """

    Scenario: the line with the starting number matches the end
      Given the input
        """
        end
        a
        end
        b
        """
      When sed -n runs the script
        """
        1,/end/{
        =
        }
        """
      Then the output is
        """
        1
        2
        3
        """

  @clause:range.end-not-after-start @required @posix-2017 @posix-2024
  Rule: A second address that is a number no greater than the opening line leaves a range of one line
    Source: POSIX, sed Addresses, paragraph 4

    Scenario Outline: <case>
      Given the input
        """
        a
        b
        c
        d
        e
        """
      When sed -n runs the script "<range>p"
      Then the output is "c"

      Examples:
        | case                      | range |
        | a smaller number          | 3,1   |
        | the number just before    | 3,2   |
        | the same number           | 3,3   |

      Examples:
        | case                      | range |
        | a match after the number  | /c/,2 |
        | a match on that very line | /c/,3 |

    Scenario: on the last line
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script "$,1p"
      Then the output is "c"

    Scenario: each later match is a range of one line
      Given the input
        """
        x
        a
        b
        x
        c
        x
        x
        d
        """
      When sed -n runs the script
        """
        /x/,2{
        =
        }
        """
      Then the output is
        """
        1
        2
        4
        6
        7
        """
