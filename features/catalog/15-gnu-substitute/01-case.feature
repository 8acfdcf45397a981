Feature: Case conversion in a replacement
  \U, \L and \E switch a conversion on and off. \u and \l convert one character.

  @clause:gnu.case.basic @required @gnu
  Rule: \U and \L turn the rest of the replacement to upper or lower case
    Source: GNU, 3.3, paragraph 6
    Source: GNU, 3.3, paragraph 7
    Source: GNU, 3.3, paragraph 9

    Scenario Outline: <name>
      Given the input "one aB1c Two"
      When sed runs the script "s/<re>/<replacement>/"
      Then the output is "one <result> Two"

      Examples:
        | name                     | re           | replacement | result |
        | the match to upper case  | aB1c         | \U&         | AB1C   |
        | the match to lower case  | aB1c         | \L&         | ab1c   |
        | plain text to upper case | aB1c         | x\Uy-z      | xY-Z   |
        | plain text to lower case | aB1c         | X\LY-Z      | Xy-z   |
        | across groups and text   | \(a\)B1\(c\) | \U\1x\2y    | AXCY   |
        | lower case across them   | \(aB\)\(1c\) | \L\2X\1Y    | 1cxaby |
        | across an empty group    | \(q*\)aB1c   | \U\1x       | X      |

    Scenario: across a newline
      Given the input "a"
      When sed runs the script
        """
        s/a/\Ux\
        y/
        """
      Then the output is
        """
        X
        Y
        """

    Scenario: an escaped backslash starts no conversion
      Given the input "a"
      When sed runs the script "s/a/\\Ux/"
      Then the output is "\Ux"

    Scenario: in an ERE too
      Given the input "aab"
      When sed -E runs the script "s/(a+)/\U\1/"
      Then the output is "AAb"

    Scenario: every letter of ASCII, and nothing else, goes up
      Given the input "«x20-x7E»"
      When sed runs the script "s/.*/\U&/"
      Then the output is "«x20-x60»«x41-x5A»«x7B-x7E»"

    Scenario: every letter of ASCII, and nothing else, goes down
      Given the input "«x20-x7E»"
      When sed runs the script "s/.*/\L&/"
      Then the output is "«x20-x40»«x61-x7A»«x5B-x7E»"

    Scenario: across an escaped ampersand, backslash and delimiter
      Given the input "a"
      When sed runs the script "s/a/\Ux\&y\\z\/w/"
      Then the output is "X&Y\Z/W"

    Scenario: across a newline in the match
      Given the input "a«LF»b"
      When sed runs the script "N;s/.*/\U&/"
      Then the output is "A«LF»B"

    Scenario: across a group that took no part
      Given the input "a"
      When sed runs the script "s/\(q\)*a/\Ux\1y/"
      Then the output is "XY"

  @clause:gnu.case.end @required @gnu
  Rule: \E ends a conversion, and \U or \L takes over from the other
    Source: GNU, 3.3, paragraph 7
    Source: GNU, 3.3, paragraph 9
    Source: GNU, 3.3, paragraph 11

    Scenario Outline: <name>
      Given the input "aB"
      When sed runs the script "s/\(aB\)/<replacement>/"
      Then the output is "<result>"

      Examples:
        | name                    | replacement  | result |
        | upper case ends         | \U\1\E\1xY   | ABaBxY |
        | lower case ends         | \L\1\E\1xY   | abaBxY |
        | lower after upper       | \U\1\L\1     | ABab   |
        | upper after lower       | \L\1\U\1     | abAB   |
        | conversions do not nest | \U\1\L\1\E\1 | ABabaB |
        | there is nothing to end | x\EY&        | xYaB   |

    Scenario: it can start again
      Given the input "a"
      When sed runs the script "s/a/\Ux\Ey\Uz\Ew/"
      Then the output is "XyZw"

    Scenario: one end is enough for two starts
      Given the input "a"
      When sed runs the script "s/a/\Ux\Uy\Ez/"
      Then the output is "XYz"

  @clause:gnu.case.one-character @required @gnu
  Rule: \u and \l convert the next character alone
    Source: GNU, 3.3, paragraph 8
    Source: GNU, 3.3, paragraph 10

    Scenario Outline: <name>
      Given the input "ab CD"
      When sed runs the script "s/\(ab\) \(CD\)/<replacement>/"
      Then the output is "<result>"

      Examples:
        | name                          | replacement | result |
        | the first of the match        | \u&         | Ab CD  |
        | the first of a group, up      | \u\1\1      | Abab   |
        | the first of a group, down    | \l\2\2      | cDCD   |
        | plain text, up                | x\uyz       | xYz    |
        | plain text, down              | X\lYZ       | XyZ    |
        | the rest keeps its case       | \u\2        | CD     |
        | a character that is no letter | \u-\1       | -ab    |
        | twice                         | \u\1\l\2    | AbcD   |

    Scenario: not a character after the match
      Given the input "ab"
      When sed runs the script "s/a/x\u/"
      Then the output is "xb"

    Scenario: a group of one character uses it up
      Given the input "ab"
      When sed runs the script "s/\(a\)\(b\)/\u\1\2/"
      Then the output is "Ab"

    Scenario: so does a first character that is no letter
      Given the input "1a"
      When sed runs the script "s/.*/\u&/"
      Then the output is "1a"

    Scenario: so does one that needs no change
      Given the input "aB"
      When sed runs the script "s/.*/\l&Z/"
      Then the output is "aBZ"

    Scenario: so does an escaped ampersand
      Given the input "a"
      When sed runs the script "s/a/\u\&x/"
      Then the output is "&x"

  @clause:gnu.case.combined @required @gnu
  Rule: \u and \l outweigh \L and \U for one character, and the conversion then goes on
    Source: GNU, 3.3, paragraph 7
    Source: GNU, 3.3, paragraph 8
    Source: GNU, 3.3, paragraph 9
    Source: GNU, 3.3, paragraph 10

    Scenario Outline: <name>
      Given the input "aB Cd"
      When sed runs the script "s/\(aB\) \(Cd\)/<replacement>/"
      Then the output is "<result>"

      Examples:
        | name                     | replacement | result |
        | a capital and then small | \L\u&       | Ab cd  |
        | small and then capitals  | \U\l\2\1    | cDAB   |
        | in the middle            | \L\2\u\1\2  | cdAbcd |

    Scenario: upper case goes on after a small letter in plain text
      Given the input "a"
      When sed runs the script "s/a/\Ux\lyz&/"
      Then the output is "XyZA"

    Scenario: one capital after the end of lower case
      Given the input "aB"
      When sed runs the script "s/.*/\L&\E\u&/"
      Then the output is "abAB"

    Scenario: the conversion can be ended after it
      Given the input "aB"
      When sed runs the script "s/.*/\L\u&\E&/"
      Then the output is "AbaB"

  @clause:gnu.case.empty-group @required @gnu
  Rule: After an empty group, \u and \l apply to what follows, unless \E comes first
    Source: GNU, 3.3, paragraph 14
    Source: GNU, 3.3, paragraph 15

    Scenario Outline: <name>
      Given the input "ab"
      When sed runs the script "s/\(q*\)\(ab\)/<replacement>/"
      Then the output is "<result>"

      Examples:
        | name             | replacement | result |
        | plain text, up   | \u\1yz      | Yz     |
        | plain text, down | \l\1YZ      | yZ     |
        | another group    | \u\1\2      | Ab     |
        | ended            | \u\1\Eyz    | yz     |

    Scenario: a group that took no part
      Given the input "a"
      When sed runs the script "s/\(q\)*a/\u\1y/"
      Then the output is "Y"

    Scenario: a group that is not empty uses it up
      Given the input "=q="
      When sed runs the script "s/\(q*\)=/\u\1y/g"
      Then the output is "YQy"

    Scenario: an empty match
      Given the input "a"
      When sed runs the script "s/^/\u&yz/"
      Then the output is "Yza"

    Scenario: under another conversion
      Given the input "a"
      When sed runs the script "s/\(q*\)a/\L\u\1YZ/"
      Then the output is "Yz"

    Scenario: ended, after \l
      Given the input "a"
      When sed runs the script "s/\(q*\)a/\l\1\EYZ/"
      Then the output is "YZ"
