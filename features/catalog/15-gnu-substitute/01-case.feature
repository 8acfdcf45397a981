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

  @clause:gnu.case.scope @required @gnu
  Rule: A conversion ends with its replacement
    Source: GNU, 3.3, paragraph 12
    Source: GNU, 3.3, paragraph 13

    Scenario: upper case does not reach the next match
      Given the input "abcd"
      When sed runs the script "s/[ac]/x\U&/g"
      Then the output is "xAbxCd"

    Scenario: nor does lower case
      Given the input "ABCD"
      When sed runs the script "s/[AC]/X\L&/g"
      Then the output is "XaBXcD"

    Scenario: nor does a waiting \u
      Given the input "==q="
      When sed runs the script "s/\(q*\)=/y\u\1/g"
      Then the output is "yyyQ"

    Scenario: each match is converted anew
      Given the input "ab cd"
      When sed runs the script "s/[a-z][a-z]*/\u&/g"
      Then the output is "Ab Cd"

    Scenario: it does not reach the next line
      Given the input
        """
        a
        b
        """
      When sed runs the script "s/./x\U&/"
      Then the output is
        """
        xA
        xB
        """

    Scenario: nor the next command
      Given the input "ab"
      When sed runs the script "s/a/\U&/;s/b/x/"
      Then the output is "Ax"

  @clause:gnu.case.multibyte @required @gnu
  Rule: In a UTF-8 locale, letters of several bytes are converted
    Source: GNU, 5.9.2, paragraph 1

    Scenario Outline: <name>
      Given a UTF-8 locale
      And the input "<line>"
      When sed runs the script "s/.*/<replacement>/"
      Then the output is "<result>"

      Examples:
        | name               | replacement | line | result |
        | to upper case      | \U&         | éaω€ | ÉAΩ€   |
        | to lower case      | \L&         | ÉAЖ  | éaж    |
        | one character up   | \u&         | éé   | Éé     |
        | one character down | \l&         | ÉÉ   | éÉ     |
        | plain text         | \Ué         | a    | É      |

  @clause:gnu.case.one-then-all @open @gnu
  Rule: Whether \u holds when \L comes straight after it is open
    Source: GNU, 3.3, paragraph 7
    Source: GNU, 3.3, paragraph 10

    Scenario: before the match
      Given the input "aB"
      When sed runs the script "s/.*/\u\L&/"
      Then one outcome is "it holds, as the manual says"
      And the output is "Ab"
      But another outcome is "it is lost, as in GNU sed 4.10"
      And the output is "ab"

  @clause:gnu.case.two-empty-groups @open @gnu
  Rule: Whether \u outlasts two empty groups is open
    Source: GNU, 3.3, paragraph 14

    Scenario: plain text follows
      Given the input "a"
      When sed runs the script "s/\(q*\)a/\u\1\1y/"
      Then one outcome is "it does, as the manual says"
      And the output is "Y"
      But another outcome is "it is lost, as in GNU sed 4.10"
      And the output is "y"

  @clause:gnu.case.high-bytes @open @gnu
  Rule: What a conversion does to a byte above 127 in the POSIX locale is open
    Source: GNU, 3.3, paragraph 9
    Source: GNU, 5.9, paragraph 3

    Scenario: to upper case
      Given the input "a«xE9»"
      When sed runs the script "s/.*/\U&/"
      Then one outcome is "it is kept"
      And the output is "A«xE9»"
      But another outcome is "it becomes 255, as in GNU sed 4.10"
      And the output is "A«xFF»"
