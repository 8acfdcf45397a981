Feature: What groups match
  GNU sed 4.10 departs from POSIX here, mostly through the matcher of the GNU C library.

  @clause:gnu.departures.group-lengths @open @gnu
  Rule: How the longest match is shared out among groups is open
    Source: GNU, 5.3, paragraph 2
    Source: POSIX 2024, XBD 9.1, paragraph 8

    POSIX or the manual asks for one thing and GNU sed 4.10 does another, so neither is judged.

    Scenario: a choice in the first group
      Given the input "pqr"
      When sed -E runs the script "s/(p|pq)(qr|r)/[\1]/"
      Then one outcome is "the first is longest, as POSIX says"
      And the output is "[pq]"
      But another outcome is "the first choice wins, as in GNU sed 4.10"
      And the output is "[p]"

    Scenario: a repetition in the first group
      Given the input "mmn"
      When sed runs the script "s/\(m*\(mn\)*\)n*/[\1]/"
      Then one outcome is "the group is longest, as POSIX says"
      And the output is "[mmn]"
      But another outcome is "the repetition is, as in GNU sed 4.10"
      And the output is "[mm]"

  @clause:gnu.departures.inner-group @open @gnu
  Rule: Whether an inner group outlasts the round in which it matched is open
    Source: GNU, 5.7, paragraph 8
    Source: POSIX 2024, XBD 9.3.6, paragraph 4

    POSIX or the manual asks for one thing and GNU sed 4.10 does another, so neither is judged.

    Scenario: in a replacement
      Given the input "xyx"
      When sed runs the script "s/\(x\(y\)*\)*/[\2]/"
      Then one outcome is "it does not, as POSIX says"
      And the output is "[]"
      But another outcome is "it does, as in GNU sed 4.10"
      And the output is "[y]"

  @clause:gnu.departures.empty-rounds @open @gnu
  Rule: What groups hold when something that can be empty is repeated is open
    Source: GNU, 5.3 group, paragraph 2
    Source: POSIX 2024, XBD 9.3.6, paragraph 9

    With a back-reference in such a repetition GNU sed can lose the line or crash, which no scenario here provokes.

    Scenario: a group under an interval
      Given the input "ook"
      When sed runs the script "s/\(o*\)\{1,3\}k/[\1]/"
      Then one outcome is "its text, as POSIX says"
      And the output is "[oo]"
      But another outcome is "nothing, as in GNU sed 4.10"
      And the output is "[]"

  @clause:gnu.departures.reference-after-interval @open @gnu
  Rule: Whether a back-reference finds a group under an interval is open
    Source: GNU, 5.3 \digit, paragraph 1

    POSIX or the manual asks for one thing and GNU sed 4.10 does another, so neither is judged.

    Scenario: the group takes one round of two
      Given the input "bab"
      When sed runs the script "s/\(.\)\{0,2\}a\1/X/"
      Then one outcome is "it does, as the manual says"
      And the output is "X"
      But another outcome is "it does not, as in GNU sed 4.10"
      And the output is "bab"

  @clause:gnu.departures.repeated-anchor @open @gnu
  Rule: Whether a repeated group that starts with an anchor matches is open
    Source: GNU, 5.3 ^, paragraph 3
    Source: POSIX 2024, XBD 9.4.9, paragraph 2

    POSIX or the manual asks for one thing and GNU sed 4.10 does another, so neither is judged.

    Scenario: under a plus sign
      Given the input "aaa"
      When sed -E runs the script "s/(^a)+/X/"
      Then one outcome is "once, as POSIX says"
      And the output is "Xaa"
      But another outcome is "not at all, as in GNU sed 4.10"
      And the output is "aaa"
