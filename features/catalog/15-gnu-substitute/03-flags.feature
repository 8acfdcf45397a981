Feature: Combining the flags of s
  A number with g, and a flag that is given twice.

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
