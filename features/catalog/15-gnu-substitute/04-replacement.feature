Feature: The replacement
  Escapes and references that POSIX leaves open in a replacement.

  @clause:gnu.replacement.basic @required @gnu
  Rule: A backslash and an n in a replacement put in a newline
    Source: GNU, 5.8 \n, paragraph 1
    Source: GNU, 6.3, paragraph 17

    Scenario: a real one, which P finds
      Given the input "a-b"
      When sed -n runs the script "s/-/\n/;P"
      Then the output is "a"

    Scenario: for each match
      Given the input "a-b-c"
      When sed runs the script "s/-/\n/g"
      Then the output is
        """
        a
        b
        c
        """

    Scenario: not after an escaped backslash
      Given the input "a-b"
      When sed runs the script "s/-/\\n/"
      Then the output is "a\nb"

    Scenario: beside groups, first and last
      Given the input "ab"
      When sed runs the script "s/\(a\)\(b\)/\n\1\n\2\n/"
      Then the output is "«LF»a«LF»b«LF»"

  @clause:gnu.replacement.null-data @required @gnu
  Rule: With -z, it is still a newline
    Source: GNU, 2.2 -z, paragraph 1
    Source: GNU, 5.8 \n, paragraph 1

    Scenario: and no NUL
      Given the input "a-b«NUL»«NO-EOL»"
      When sed -z runs the script "s/-/\n/"
      Then the output is "a«LF»b«NUL»«NO-EOL»"

  @clause:gnu.replacement.ampersand-delimiter @required @gnu
  Rule: With an ampersand as the delimiter, an escaped one is literal
    Source: GNU, 3.3, paragraph 5
    Source: GNU, 3.3, paragraph 16

    Scenario: in the replacement
      Given the input "a"
      When sed runs the script "s&a&[\&]&"
      Then the output is "[&]"

  @clause:gnu.replacement.zero @customary @gnu
  Rule: A backslash and a zero stand for the whole match
    Source: GNU, 3.3, paragraph 4

    Scenario: beside a group
      Given the input "abc"
      When sed runs the script "s/a\(b\)/[\0\1]/"
      Then the output is "[abb]c"

    Scenario: for each match
      Given the input "a-b"
      When sed runs the script "s/[ab]/\0\0/g"
      Then the output is "aa-bb"

  @clause:gnu.replacement.other-escape @customary @gnu
  Rule: A backslash before a character with no meaning is dropped
    Source: GNU, 3.3, paragraph 16

    Scenario: a letter and two signs
      Given the input "a"
      When sed runs the script "s/a/\q\.\-/"
      Then the output is "q.-"

    Scenario: b is no backspace, and the sets of an RE are letters
      Given the input "a"
      When sed runs the script "s/a/\b\w\s/"
      Then the output is "bws"

  @clause:gnu.replacement.refused @customary @gnu
  Rule: An s that cannot mean anything is refused, and g or p given twice is refused or counts once
    Source: GNU, 3.3, paragraph 4
    Source: GNU, 3.3, paragraph 17
    Source: GNU, 3.3 p, paragraph 2

    The manual lets a flag act only once however often it is given. GNU sed 4.10 refuses a second g or p.

    Scenario Outline: <fault>
      Given the input "a"
      When sed runs the script "<script>"
      Then sed fails with a diagnostic
      And the output is empty

      Examples:
        | fault                     | script      |
        | a group that is not there | s/\(a\)/\2/ |
        | the number zero           | s/a/X/0     |

    Scenario: g twice
      Given the input "a"
      When sed runs the script "s/a/X/gg"
      Then one outcome is "refused, as in GNU sed 4.10"
      And sed fails with a diagnostic
      And the output is empty
      But another outcome is "it counts once, as the manual says"
      And the output is "X"

    Scenario: p twice
      Given the input "a"
      When sed runs the script "s/a/X/pp"
      Then one outcome is "refused, as in GNU sed 4.10"
      And sed fails with a diagnostic
      And the output is empty
      But another outcome is "it counts once, as the manual says"
      And the output is "X«LF»X"

    Scenario: a group that the RE behind an empty one lacks
      Given the input "a"
      When sed runs the script "/\(a\)/s//\2/"
      Then sed fails with a diagnostic
      And the output is empty

  @clause:gnu.departures.replacement-across-pieces @open @gnu
  Rule: Whether a replacement can go on in the next -e piece is open
    Source: GNU, 3.1, paragraph 1
    Source: POSIX 2024, sed OPTIONS, paragraph 7

    POSIX or the manual asks for one thing and GNU sed 4.10 does another, so neither is judged.

    Scenario: after a backslash
      Given the input "a-b"
      When sed runs with -e 's/-/\' -e /
      Then one outcome is "it can, as POSIX says"
      And the output is
        """
        a
        b
        """
      But another outcome is "refused, as in GNU sed 4.10"
      And sed fails with a diagnostic
      And the output is empty
