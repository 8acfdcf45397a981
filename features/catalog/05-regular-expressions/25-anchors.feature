Feature: Anchors in a BRE
  A circumflex first in a BRE ties the match to the start of the pattern space, and a dollar sign last ties it to the
  end. Neither matches a character.

  @clause:anchor.start @required @posix-2017 @posix-2024
  Rule: A leading circumflex matches only at the start of the pattern space
    Source: POSIX, XBD 9.3.8, paragraph 1
    Source: POSIX, XBD 9.3.8, paragraph 2
    Source: POSIX 2024, XBD 9.3.8, paragraph 5
    Source: POSIX 2017, XBD 9.3.3, paragraph 7
    Source: POSIX 2024, XBD 9.3.3, paragraph 8
    Source: POSIX, XBD 9.5.1, paragraph 9

    Scenario: before text
      Given the input
        """
        one on
        son
        «SP»on
        ^on
        """
      When sed runs the script "s/^on/<&>/"
      Then the output is
        """
        <on>e on
        son
        «SP»on
        ^on
        """

    Scenario: alone
      Given the input
        """
        ab
        «EMPTY»
        """
      When sed runs the script "s/^/X/"
      Then the output is
        """
        Xab
        X
        """

    Scenario: in an address
      Given the input
        """
        ab
        ba
        """
      When sed -n runs the script "/^b/p"
      Then the output is "ba"

    Scenario: before a group
      Given the input
        """
        ababc
        xabc
        """
      When sed runs the script "s/^\(ab\)*c/<&>/"
      Then the output is
        """
        <ababc>
        xabc
        """

    Scenario: the start is that of the pattern space as it is now
      Given the input "abb"
      When sed runs the script
        """
        s/a//
        s/^b/X/
        """
      Then the output is "Xb"

  @clause:anchor.end @required @posix-2017 @posix-2024
  Rule: A trailing dollar sign matches only at the end of the pattern space
    Source: POSIX, XBD 9.3.8, paragraph 1
    Source: POSIX 2017, XBD 9.3.8, paragraph 3
    Source: POSIX 2024, XBD 9.3.8, paragraph 6
    Source: POSIX 2024, XBD 9.3.8, paragraph 9
    Source: POSIX 2017, XBD 9.3.3, paragraph 8
    Source: POSIX 2024, XBD 9.3.3, paragraph 9
    Source: POSIX, XBD 9.5.1, paragraph 12

    Scenario: after text
      Given the input
        """
        on son
        one
        on«SP»
        on$
        """
      When sed runs the script "s/on$/<&>/"
      Then the output is
        """
        on s<on>
        one
        on«SP»
        on$
        """

    Scenario: alone
      Given the input
        """
        ab
        «EMPTY»
        """
      When sed runs the script "s/$/X/"
      Then the output is
        """
        abX
        X
        """

    Scenario: in an address
      Given the input
        """
        ab
        ba
        """
      When sed -n runs the script "/b$/p"
      Then the output is "ab"

    Scenario: after a repeated group
      Given the input
        """
        abxabab
        abx
        """
      When sed runs the script "s/\(ab\)*$/<&>/"
      Then the output is
        """
        abx<abab>
        abx<>
        """

    Scenario: after an escaped backslash
      Given the input
        """
        a\b\
        a\$
        """
      When sed runs the script "s/\\$/X/"
      Then the output is
        """
        a\bX
        a\$
        """

    Scenario: a carriage return is not the end
      Given the input "a«CR»"
      When sed runs the script "s/a$/X/"
      Then the output is "a«CR»"

  @clause:anchor.both @required @posix-2017 @posix-2024
  Rule: With both anchors the RE must match the whole pattern space
    Source: POSIX 2017, XBD 9.3.8, paragraph 4
    Source: POSIX 2024, XBD 9.3.8, paragraph 10

    Scenario: text between them
      Given the input
        """
        a
        abb
        abba
        cab
        """
      When sed -n runs the script "/^ab*$/p"
      Then the output is
        """
        a
        abb
        """

    Scenario: nothing between them
      Given the input
        """
        a
        «EMPTY»
        «SP»
        ^$
        """
      When sed -n runs the script "/^$/="
      Then the output is "2"
