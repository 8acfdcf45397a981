Feature: Which matches are replaced
  A number picks one match and g picks them all. Matches are found from the left and never overlap.

  @clause:substitute.nth @required @posix-2017 @posix-2024
  Rule: A number as a flag replaces that match and no other
    Source: POSIX, sed s, paragraph 7

    Scenario Outline: number <number> of three
      Given the input "a.a.a"
      When sed runs the script "s/a/X/<number>"
      Then the output is "<result>"

      Examples:
        | number | result |
        | 1      | X.a.a  |
        | 2      | a.X.a  |
        | 3      | a.a.X  |
        | 4      | a.a.a  |

    Scenario: a number of two digits
      Given the input "«13*a»"
      When sed runs the script "s/a/X/12"
      Then the output is "«11*a»Xa"

    Scenario: the last character of the longest line
      Given the input "«2047*a»"
      When sed runs the script "s/a/X/2047"
      Then the output is "«2046*a»X"

    Scenario: the count starts again on each line
      Given the input
        """
        a
        aa
        aaa
        """
      When sed runs the script "s/a/X/2"
      Then the output is
        """
        a
        aX
        aXa
        """

    Scenario: the count runs through embedded newlines
      Given the input
        """
        a
        aa
        """
      When sed runs the script
        """
        N
        s/a/X/2
        """
      Then the output is
        """
        a
        Xa
        """

    Scenario: counted matches do not overlap
      Given the input "aaaaa"
      When sed runs the script "s/aa/X/2"
      Then the output is "aaXa"

    Scenario: each counted match is as long as it can be
      Given the input "aaa-aa-a"
      When sed runs the script "s/aa*/X/2"
      Then the output is "aaa-X-a"

    Scenario: the start of the line matches only once
      Given the input "aa"
      When sed runs the script "s/^a/X/2"
      Then the output is "aa"

    Scenario: it counts the characters of a UTF-8 locale
      Given a UTF-8 locale
      And the input "é€a"
      When sed runs the script "s/./X/2"
      Then the output is "éXa"

    Scenario: it counts bytes in the POSIX locale
      Given the input "éa"
      When sed runs the script "s/./X/3"
      Then the output is "éX"

  @clause:substitute.nth-of-any-regex @required @posix-2017 @posix-2024
  Rule: A number counts the matches of any RE, and nothing is replaced if there are too few
    Source: POSIX, sed s, paragraph 7
    Source: POSIX, XBD 9.3.8, paragraph 1

    A number or g makes s search again from the middle of the pattern space, where anchors, empty matches and groups are
    easily got wrong.

    Scenario Outline: <case>
      Given the input "<input>"
      When sed runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | case                                      | script           | input   | result   |
        | the end has no second match               | s/$/X/2          | ab      | ab       |
        | the end has no third match                | s/$/X/3          | ab      | ab       |
        | the end has a first match                 | s/$/X/1          | ab      | abX      |
        | the start has no second match             | s/^/X/2          | ab      | ab       |
        | the start has a first match               | s/^/X/1          | ab      | Xab      |
        | an empty line has no second match         | s/^$/X/2         | «EMPTY» | «EMPTY»  |
        | an empty line has one empty match         | s/x*/X/2         | «EMPTY» | «EMPTY»  |
        | the last character has no second match    | s/a$/X/2         | aa      | aa       |
        | a leading run has no second match         | s/^a*/X/2        | aaba    | aaba     |
        | an empty trailing run has no second match | s/x*$/X/2        | ab      | ab       |
        | a multiple of the number is not replaced  | s/a/X/2          | aaaaaa  | aXaaaa   |
        | a back-reference                          | s/\(.\)\1/[\1]/2 | aaabbcc | aaa[b]cc |
        | a group that only the first match used    | s/\(a\)*b/[\1]/2 | ab b    | ab []    |
        | an interval                               | s/a\{2\}/X/2     | aaa-aa  | aaa-X    |
        | an empty replacement                      | s/a//2           | a-a-a   | a--a     |
        | a copy of the match                       | s/[ab]/&&/2      | aba     | abba     |
        | a newline in the replacement              | s/-/\«LF»/2      | a-b-c   | a-b«LF»c |
        | the empty RE                              | /a/s//X/2        | aaa     | aXa      |
        | a leading star                            | s/*/X/2          | ***     | *X*      |

    Scenario: an embedded newline
      Given the input "a«LF»b«LF»c"
      When sed runs the script
        """
        N
        N
        s/\n/+/2
        """
      Then the output is "a«LF»b+c"

    Scenario: no second start or end at an embedded newline
      Given the input "a«LF»b"
      When sed runs the script
        """
        N
        s/^/X/2
        s/$/X/2
        """
      Then the output is "a«LF»b"

    Scenario: a missing match neither prints, writes nor counts for t
      Given the input "ab"
      When sed runs with -n -e 's/$/X/2pw copy' -e 't«LF»='
      Then the output is "1"
      And the file copy is empty

    @only:posix-2024
    Scenario: in an ERE, a choice with the start
      Given the input "aab"
      When sed -E runs the script "s/^a|b/X/2"
      Then the output is "aaX"

    @only:posix-2024
    Scenario: in an ERE, a choice with the end
      Given the input "ab"
      When sed -E runs the script "s/a|$/X/2"
      Then the output is "abX"

    @only:posix-2024
    Scenario: in an ERE, a choice of both anchors
      Given the input "ab"
      When sed -E runs the script "s/^|$/X/2"
      Then the output is "abX"

  @clause:substitute.leading-zero @open @posix-2017 @posix-2024
  Rule: Whether the number may start with a zero is open
    Source: POSIX, sed s, paragraph 7

    The page does not say how the number is written. Apple's sed and Plan 9's refuse a leading zero.

    Scenario: before one digit
      Given the input "aaa"
      When sed runs the script "s/a/X/02"
      Then one outcome is "accepted"
      And the output is "aXa"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:substitute.global @required @posix-2017 @posix-2024
  Rule: The g flag replaces every match that does not overlap an earlier one
    Source: POSIX, sed s, paragraph 8

    Scenario: apart and side by side
      Given the input "a-aa-ba"
      When sed runs the script "s/a/X/g"
      Then the output is "X-XX-bX"

    Scenario: overlapping matches
      Given the input "ababababa"
      When sed runs the script "s/aba/X/g"
      Then the output is "XbXba"

    Scenario: the replacement is not searched
      Given the input "aba"
      When sed runs the script "s/a/aa/g"
      Then the output is "aabaa"

    Scenario: a match that a removal creates is not replaced
      Given the input "aabb"
      When sed runs the script "s/ab//g"
      Then the output is "ab"

    Scenario: the start of the line matches only once
      Given the input "aaa"
      When sed runs the script "s/^a//g"
      Then the output is "aa"

    Scenario: the end of the line matches only once
      Given the input "aaa"
      When sed runs the script "s/a$//g"
      Then the output is "aa"

    Scenario: through embedded newlines
      Given the input
        """
        a
        a
        """
      When sed runs the script
        """
        N
        s/a/X/g
        """
      Then the output is
        """
        X
        X
        """

    Scenario: two thousand matches
      Given the input "«2000*a»"
      When sed runs the script "s/a/b/g"
      Then the output is "«2000*b»"

    Scenario: it does not carry over to the next s
      Given the input "aabb"
      When sed runs the script
        """
        s/a/X/g
        s/b/Y/
        """
      Then the output is "XXYb"

    Scenario: each match is as long as it can be
      Given the input "aaa-a-aa"
      When sed runs the script "s/aa*/X/g"
      Then the output is "X-X-X"

  @clause:substitute.global-of-any-regex @required @posix-2017 @posix-2024
  Rule: g replaces the matches of any RE, each found in the original text
    Source: POSIX, sed s, paragraph 8
    Source: POSIX, XBD 9.3.8, paragraph 1

    Scenario Outline: <case>
      Given the input "<input>"
      When sed runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | case                        | script          | input   | result   |
        | an empty line               | s/^$/X/g        | «EMPTY» | X        |
        | a leading run               | s/^a*/X/g       | aaba    | Xba      |
        | an empty leading run        | s/^a*/X/g       | ba      | Xba      |
        | an empty trailing run       | s/a*$/X/g       | ab      | abX      |
        | a leading group             | s/^\(.\)/\1\1/g | ab      | aab      |
        | a line of one character     | s/^.$/X/g       | a«LF»ab | X«LF»ab  |
        | a back-reference            | s/\(.\)\1/\1/g  | aaaabb  | aab      |
        | an empty match and its copy | s/x*/[&]/g      | ab      | []a[]b[] |
        | an empty group              | s/\(x*\)/[\1]/g | ab      | []a[]b[] |
        | every character removed     | s/.//g          | abc     | «EMPTY»  |
        | the empty RE                | /a/s//X/g       | aba     | XbX      |

    Scenario: the start after a newline that was put in
      Given the input "aa"
      When sed runs the script
        """
        s/^a/\
        /g
        """
      Then the output is "«LF»a"

    Scenario: newlines for newlines
      Given the input "a«LF»b"
      When sed runs the script
        """
        N
        s/\n/\
        \
        /g
        """
      Then the output is "a«LF»«LF»b"

    Scenario: an empty match prints, writes and counts for t
      Given the input "a"
      When sed runs with -n -e 's/$//gpw copy' -e 't«LF»='
      Then the output is "a"
      And the file copy holds "a"

    Scenario: a space that is emptied is printed and written
      Given the input "a"
      When sed -n runs the script "/a/s///gpw copy"
      Then the output is ""
      And the file copy holds ""

    @only:posix-2024
    Scenario: in an ERE, a choice of both anchors
      Given the input "ab"
      When sed -E runs the script "s/^|$/X/g"
      Then the output is "XabX"

    @only:posix-2024
    Scenario: with the i flag and an anchor
      Given the input "AaA"
      When sed runs the script "s/^a/X/gi"
      Then the output is "XaA"

    @only:posix-2024
    Scenario: with the i flag and a group
      Given the input "ABaB"
      When sed runs the script "s/\(a\)b/\1/gi"
      Then the output is "Aa"

  @clause:substitute.number-and-global @open @posix-2017 @posix-2024
  Rule: A number together with g is unspecified
    Source: POSIX, sed s, paragraph 8

    Scenario: the second of three
      Given the input "aaa"
      When sed runs the script "s/a/X/2g"
      Then one outcome is "from that match on"
      And the output is "aXX"
      But another outcome is "g wins"
      And the output is "XXX"
      But another outcome is "the number wins"
      And the output is "aXa"
      But another outcome is "refused"
      And sed fails with a diagnostic
