Feature: A number with g, and more of the replacement
  Points that POSIX leaves open in s.

  @clause:gnu.nth-global.basic @required @gnu
  Rule: A number together with g replaces that match and all after it
    Source: GNU, 3.3 number, paragraph 2

    Scenario Outline: the flags <flags>
      Given the input "aaaa"
      When sed runs the script "s/a/X/<flags>"
      Then the output is "<result>"

      Examples:
        | flags | result |
        | 2g    | aXXX   |
        | g3    | aaXX   |
        | 1g    | XXXX   |
        | 4g    | aaaX   |
        | 5g    | aaaa   |

    Scenario: a number of two digits
      Given the input "«12*a»"
      When sed runs the script "s/a/X/11g"
      Then the output is "«10*a»XX"

    Scenario: matches are counted, not characters
      Given the input "aaaaaaa"
      When sed runs the script "s/aa/X/2g"
      Then the output is "aaXXa"

    Scenario: each line is counted afresh
      Given the input
        """
        aaa
        aaa
        """
      When sed runs the script "s/a/X/2g"
      Then the output is
        """
        aXX
        aXX
        """

    Scenario: empty matches count
      Given the input "abc"
      When sed runs the script "s/q*/-/3g"
      Then the output is "ab-c-"

    Scenario: too few matches are no substitution
      Given the input
        """
        a
        aa
        """
      When sed -n runs the script "s/a/X/2gp"
      Then the output is "aX"

    Scenario: with another flag between them
      Given the input "aaa"
      When sed -n runs the script "s/a/X/2pg"
      Then the output is "aXX"

    Scenario: each match has its own groups
      Given the input "abcdef"
      When sed runs the script "s/\(.\)\(.\)/\2\1/2g"
      Then the output is "abdcfe"

    Scenario: a replacement is not searched again
      Given the input "aaa"
      When sed runs the script "s/a/aa/2g"
      Then the output is "aaaaa"

    Scenario: an anchor matches only once
      Given the input "aaa"
      When sed runs the script "s/^a/X/2g"
      Then the output is "aaa"

    Scenario: too few matches do not set the flag of t
      Given the input "a"
      When sed runs the script
        """
        s/a/X/2g;t
        s/$/1/
        """
      Then the output is "a1"

    Scenario: characters of several bytes
      Given a UTF-8 locale
      And the input "éé€"
      When sed runs the script "s/./X/2g"
      Then the output is "éXX"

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

  @clause:gnu.core.backslash-delimiter @required @gnu
  Rule: A backslash may delimit an address, and the parts of s and y
    Source: GNU, 3.3, paragraph 5
    Source: GNU, 3.5 y, paragraph 3
    Source: GNU, 4.3 delimiter, paragraph 1

    POSIX rules it out. The manual allows every character.

    Scenario: of s
      Given the input "k/k"
      When sed runs the script "s\k\X\g"
      Then the output is "X/X"

    Scenario: of y
      Given the input "k/k"
      When sed runs the script "y\k\X\"
      Then the output is "X/X"

    Scenario: of an address
      Given the input "j«LF»k"
      When sed -n runs the script "\\k\p"
      Then the output is "k"

  @clause:gnu.core.repeated-flag-bound @required @gnu
  Rule: The flag i given twice counts once, or is refused as a second g is
    Source: GNU, 3.3 p, paragraph 2
    Source: GNU, 3.3 I, paragraph 1

    Scenario: it is not turned off again
      Given the input "A"
      When sed runs the script "s/a/X/ii"
      Then one outcome is "it counts once, as in GNU sed 4.10"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:gnu.departures.newline-delimiter @open @gnu
  Rule: Whether a newline may be a delimiter is open
    Source: GNU, 3.3, paragraph 5
    Source: GNU, 3.5 y, paragraph 3
    Source: GNU, 4.3 delimiter, paragraph 1

    Scenario: in a script of four lines
      Given the input "k"
      When sed runs the script "s«LF»k«LF»X«LF»g"
      Then one outcome is "it may, as the manual says"
      And the output is "X"
      But another outcome is "refused, as in GNU sed 4.10"
      And sed fails with a diagnostic
      And the output is empty

    Scenario Outline: of <what>
      Given the input "k"
      When sed runs the script "<script>"
      Then one outcome is "it may, as the manual says"
      And the output is "<result>"
      But another outcome is "refused, as in GNU sed 4.10"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | what       | script          | result |
        | y          | y«LF»k«LF»X«LF» | X      |
        | an address | \«LF»k«LF»=     | 1«LF»k |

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
