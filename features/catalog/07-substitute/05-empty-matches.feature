Feature: Empty matches
  An expression that can match nothing matches between characters. After such a match the search moves on by one
  character.

  @clause:substitute.empty-matches @required @posix-2017 @posix-2024
  Rule: An empty match counts once at each place, the end of the pattern space included
    Source: POSIX, sed s, paragraph 7
    Source: POSIX, sed s, paragraph 8
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 5

    Scenario: round every character
      Given the input "abc"
      When sed runs the script "s/x*/-/g"
      Then the output is "-a-b-c-"

    Scenario: in an empty pattern space
      Given the input ""
      When sed runs the script "s/x*/-/g"
      Then the output is "-"

    Scenario: at the start alone
      Given the input "ab"
      When sed runs the script "s/^/-/g"
      Then the output is "-ab"

    Scenario: at the end alone
      Given the input "ab"
      When sed runs the script "s/$/-/g"
      Then the output is "ab-"

    Scenario: round an embedded newline
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        N
        s/x*/-/g
        """
      Then the output is
        """
        -a-
        -b-
        """

    Scenario Outline: number <number> of them
      Given the input "ab"
      When sed runs the script "s/x*/-/<number>"
      Then the output is "<result>"

      Examples:
        | number | result |
        | 2      | a-b    |
        | 3      | ab-    |
        | 4      | ab     |

    Scenario: never inside a multibyte character
      Given a UTF-8 locale
      And the input "é€"
      When sed runs the script "s/x*/-/g"
      Then the output is "-é-€-"

    Scenario: a number does not count places inside a character
      Given a UTF-8 locale
      And the input "éa"
      When sed runs the script "s/x*/-/2"
      Then the output is "é-a"

    Scenario: between the same bytes in the POSIX locale
      Given the input "é"
      When sed runs the script "s/x*/-/g"
      Then the output is "-«xC3»-«xA9»-"

    Scenario: an empty match counts towards a longer one
      Given the input "abbc"
      When sed runs the script "s/b*/-/2"
      Then the output is "a-c"

  @clause:substitute.empty-after-match @customary @posix-2017 @posix-2024
  Rule: An empty match straight after another match does not count
    Source: POSIX, sed s, paragraph 7
    Source: POSIX, sed s, paragraph 8

    The text does not say whether the two overlap.

    Scenario: in the middle of the line
      Given the input "xaay"
      When sed runs the script "s/a*/-/g"
      Then the output is "-x-y-"

    Scenario: at the end of the line
      Given the input "aa"
      When sed runs the script "s/a*/-/g"
      Then the output is "-"

    Scenario: for a numbered match
      Given the input "axy"
      When sed runs the script "s/a*/-/2"
      Then the output is "ax-y"

  @clause:substitute.empty-after-match-bound @required @posix-2017 @posix-2024
  Rule: An empty match straight after another is replaced or not, and every other match is
    Source: POSIX, sed s, paragraph 8

    The text allows several results here, and each of them passes. A sed that gives none of them fails.

    Scenario: in the middle of the line
      Given the input "xaay"
      When sed runs the script "s/a*/-/g"
      Then one outcome is "it is not"
      And the output is "-x-y-"
      But another outcome is "it is"
      And the output is "-x--y-"

    Scenario: at the end of the line
      Given the input "xaa"
      When sed runs the script "s/a*/-/g"
      Then one outcome is "it is not"
      And the output is "-x-"
      But another outcome is "it is"
      And the output is "-x--"
