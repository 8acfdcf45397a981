Feature: Anchors among newlines, repeated searches and groups
  The pattern space has one start and one end, however many lines it holds and however often it is searched.

  @clause:anchor.embedded-newline @required @posix-2017 @posix-2024
  Rule: Anchors take no notice of a newline inside the pattern space
    Source: POSIX 2017, XBD 9.3.8, paragraph 2
    Source: POSIX 2024, XBD 9.3.8, paragraph 5
    Source: POSIX 2017, XBD 9.3.8, paragraph 3
    Source: POSIX 2024, XBD 9.3.8, paragraph 9
    Source: POSIX, XBD 9.2, paragraph 3

    Scenario: no start after it
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        N
        s/^/X/g
        """
      Then the output is
        """
        Xa
        b
        """

    Scenario: no end before it
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        N
        s/$/X/
        """
      Then the output is
        """
        a
        bX
        """

    Scenario: no end before a newline that is the last character
      Given the input
        """
        a
        «EMPTY»
        """
      When sed runs the script
        """
        N
        s/a$/X/
        """
      Then the output is
        """
        a
        «EMPTY»
        """

    Scenario: the end comes after a newline that is the last character
      Given the input
        """
        a
        «EMPTY»
        """
      When sed runs the script
        """
        N
        s/$/X/
        """
      Then the output is
        """
        a
        X
        """

    Scenario: an address sees no line inside the pattern space
      Given the input
        """
        a
        «EMPTY»
        b
        """
      When sed -n runs the script
        """
        N
        N
        /^$/p
        /^b/p
        /a$/p
        """
      Then the output is empty

  @clause:anchor.repeated-search @required @posix-2017 @posix-2024
  Rule: A later search by the same s command does not move the anchors
    Source: POSIX 2017, XBD 9.3.8, paragraph 2
    Source: POSIX 2024, XBD 9.3.8, paragraph 5
    Source: POSIX 2017, XBD 9.3.8, paragraph 3
    Source: POSIX 2024, XBD 9.3.8, paragraph 9
    Source: POSIX, sed s, paragraph 7
    Source: POSIX, sed s, paragraph 8

    Scenario: the start under g
      Given the input "aaa"
      When sed runs the script "s/^a/X/g"
      Then the output is "Xaa"

    Scenario: the start under g when the match is deleted
      Given the input "aaab"
      When sed runs the script "s/^a//g"
      Then the output is "aab"

    Scenario: the start has no second occurrence
      Given the input "aaa"
      When sed runs the script "s/^a/X/2"
      Then the output is "aaa"

    Scenario: the end under g
      Given the input "aaa"
      When sed runs the script "s/a$/X/g"
      Then the output is "aaX"

    Scenario: the end alone matches once
      Given the input "ab"
      When sed runs the script "s/$/X/g"
      Then the output is "abX"

  @clause:anchor.in-group @open @posix-2017 @posix-2024
  Rule: At the edge of a group, a circumflex or dollar sign may be an anchor or a character
    Source: POSIX, XBD 9.3.8, paragraph 2
    Source: POSIX, XBD 9.3.8, paragraph 3
    Source: POSIX 2024, XBD 9.3.8, paragraph 6
    Source: POSIX 2024, XBD 9.3.8, paragraph 7
    Source: POSIX, XBD 9.3.6, paragraph 3
    Source: POSIX, XBD 9.5.2, paragraph 3

    Scenario: a circumflex first in a group
      Given the input "a^a"
      When sed runs the script "s/\(^a\)/X/"
      Then one outcome is "an anchor"
      And the output is "X^a"
      But another outcome is "a character"
      And the output is "aX"
      But another outcome is "matches nothing"
      And the output is "a^a"

    Scenario: a dollar sign last in a group
      Given the input "a$a"
      When sed runs the script "s/\(a$\)/X/"
      Then one outcome is "an anchor"
      And the output is "a$X"
      But another outcome is "a character"
      And the output is "Xa"
      But another outcome is "matches nothing"
      And the output is "a$a"

  @clause:anchor.in-group-bound @required @posix-2017 @posix-2024
  Rule: At the edge of a group, a circumflex or dollar sign is an anchor or a character, and nothing else
    Source: POSIX, XBD 9.3.8, paragraph 2
    Source: POSIX 2017, XBD 9.3.8, paragraph 3
    Source: POSIX 2024, XBD 9.3.8, paragraph 6

    The text allows several results here, and each of them passes. A sed that gives none of them fails.

    Scenario: a circumflex
      Given the input "a^a"
      When sed runs the script "s/\(^a\)/X/g"
      Then one outcome is "an anchor"
      And the output is "X^a"
      But another outcome is "a character"
      And the output is "aX"

    Scenario: a dollar sign
      Given the input "a$a"
      When sed runs the script "s/\(a$\)/X/g"
      Then one outcome is "an anchor"
      And the output is "a$X"
      But another outcome is "a character"
      And the output is "Xa"
