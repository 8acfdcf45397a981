Feature: How far a conversion reaches
  A conversion ends where its replacement ends, and applies to every kind of character.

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

    Scenario: nor does a waiting \l
      Given the input "==Q="
      When sed runs the script "s/\(Q*\)=/Y\l\1/g"
      Then the output is "YYYq"

    Scenario: a waiting \u does not reach the text between matches
      Given the input "=a=b"
      When sed runs the script "s/\(q*\)=/\u\1/g"
      Then the output is "ab"

    Scenario: nor the next line
      Given the input "=«LF»="
      When sed runs the script "s/\(q*\)=/y\u\1/"
      Then the output is "y«LF»y"

    Scenario: a group at the start of the next match keeps its case
      Given the input "abcd"
      When sed runs the script "s/\(.\)\(.\)/\1\U\2/g"
      Then the output is "aBcD"

    Scenario: a capital and then small, for each match
      Given the input "aB CD ef"
      When sed runs the script "s/[^ ][^ ]*/\L\u&/g"
      Then the output is "Ab Cd Ef"

    Scenario: only the match that a number picks
      Given the input "abc"
      When sed runs the script "s/[a-z]/\U&/2"
      Then the output is "aBc"

  @clause:gnu.case.escapes @required @gnu
  Rule: A conversion acts on the character that an escape gives, and not on the escape
    Source: GNU, 3.3, paragraph 9
    Source: GNU, 5.8, paragraph 2

    Scenario: a tab and a newline stay what they are
      Given the input "a"
      When sed runs the script "s/a/\Ux\ty\nz/"
      Then the output is "X«TAB»Y«LF»Z"

    Scenario: a letter given by its code is converted
      Given the input "a"
      When sed runs the script "s/a/\U\x6b\E\l\x4b/"
      Then the output is "Kk"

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

    Scenario: a capital and then small
      Given a UTF-8 locale
      And the input "éÉЖ"
      When sed runs the script "s/.*/\L\u&/"
      Then the output is "Ééж"

    Scenario: a first character that is no letter
      Given a UTF-8 locale
      And the input "€a"
      When sed runs the script "s/.*/\u&/"
      Then the output is "€a"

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

  @clause:gnu.case.one-then-all-bound @required @gnu
  Rule: \L holds when it comes straight after \u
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

  @clause:gnu.case.nul @open @gnu
  Rule: Whether a conversion goes on after a NUL in a UTF-8 locale is open
    Source: GNU, 3.3, paragraph 9

    Scenario: to upper case
      Given a UTF-8 locale
      And the input "a«NUL»b"
      When sed runs the script "s/.*/\U&/"
      Then one outcome is "it does, as the manual says"
      And the output is "A«NUL»B"
      But another outcome is "it stops, as in GNU sed 4.10"
      And the output is "A«NUL»b"
