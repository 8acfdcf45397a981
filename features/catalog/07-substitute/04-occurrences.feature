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
