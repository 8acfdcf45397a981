Feature: Where GNU sed departs from POSIX in REs
  Most of these come from the matcher of the GNU C library.

  @clause:gnu.departures.minimal-repetition @open @gnu
  Rule: Whether a question mark after a repetition makes it minimal is open
    Source: GNU, 5.4, paragraph 1
    Source: POSIX 2024, XBD 9.4.6, paragraph 8

    Scenario: after a plus sign
      Given the input "aaa"
      When sed -E runs the script "s/a+?/X/"
      Then one outcome is "minimal, as POSIX says"
      And the output is "Xaa"
      But another outcome is "optional, as in GNU sed 4.10"
      And the output is "X"

  @clause:gnu.departures.lone-parenthesis @open @gnu
  Rule: Whether a right parenthesis that closes no group is an error in an ERE is open
    Source: GNU, 5.4, paragraph 1
    Source: POSIX 2024, XBD 9.4.3, paragraph 3

    Scenario: after a letter
      Given the input "a)"
      When sed -E runs the script "s/a)/X/"
      Then one outcome is "a character, as POSIX says"
      And the output is "X"
      But another outcome is "refused, as in GNU sed 4.10"
      And sed fails with a diagnostic
      And the output is empty

  @clause:gnu.departures.group-lengths @open @gnu
  Rule: How the longest match is shared out among groups is open
    Source: GNU, 5.3, paragraph 2
    Source: POSIX 2024, XBD 9.1, paragraph 8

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

    Scenario: under a plus sign
      Given the input "aaa"
      When sed -E runs the script "s/(^a)+/X/"
      Then one outcome is "once, as POSIX says"
      And the output is "Xaa"
      But another outcome is "not at all, as in GNU sed 4.10"
      And the output is "aaa"

  @clause:gnu.departures.dollar-before-sign @open @gnu
  Rule: Whether a dollar sign before a plain parenthesis or vertical line is ordinary in a BRE is open
    Source: GNU, 5.3 $, paragraph 1

    Scenario: before each of them
      Given the input "(^a$|^b$)"
      When sed runs the script "s/(^a$|^b$)/X/"
      Then one outcome is "ordinary, as the manual says"
      And the output is "X"
      But another outcome is "no match, as in GNU sed 4.10"
      And the output is "(^a$|^b$)"

  @clause:gnu.departures.code-without-digits @open @gnu
  Rule: Whether the backslash of \d with no digit after it is a member of a list is open
    Source: GNU, 5.5, paragraph 13

    Scenario: alone in its list
      Given the input "1\d"
      When sed runs the script "s/[\d]/X/g"
      Then one outcome is "it is, as the manual says"
      And the output is "1XX"
      But another outcome is "it is dropped, as in GNU sed 4.10"
      And the output is "1\X"

  @clause:gnu.departures.collating-period @open @gnu
  Rule: Whether a period can be a collating symbol is open
    Source: GNU, 5.5, paragraph 14
    Source: GNU, 5.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 8

    Scenario: alone in its list
      Given the input "a.b"
      When sed runs the script "s/[[...]]/X/"
      Then one outcome is "it can, as POSIX says"
      And the output is "aXb"
      But another outcome is "refused, as in GNU sed 4.10"
      And sed fails with a diagnostic
      And the output is empty

  @clause:gnu.departures.range-across-cases @open @gnu
  Rule: Whether a range from a capital to a small letter is valid under the flag i is open
    Source: GNU, 3.3 I, paragraph 1
    Source: GNU, 5.5, paragraph 3

    Scenario: from Y to b
      Given the input "_"
      When sed runs the script "s/[Y-b]/X/i"
      Then one outcome is "valid, as POSIX says"
      And the output is "X"
      But another outcome is "refused, as in GNU sed 4.10"
      And sed fails with a diagnostic
      And the output is empty

  @clause:gnu.departures.empty-match-in-character @open @gnu
  Rule: Whether an empty match can fall inside a character of several bytes is open
    Source: GNU, 5.9, paragraph 1
    Source: POSIX 2024, XBD 9.1, paragraph 5

    Scenario: under g
      Given a UTF-8 locale
      And the input "é"
      When sed runs the script "s/q*/-/g"
      Then one outcome is "never, as POSIX says"
      And the output is "-é-"
      But another outcome is "between its bytes, as in GNU sed 4.10"
      And the output is "-«xC3»-«xA9»-"

  @clause:gnu.departures.collation @open @gnu
  Rule: Whether lists follow the collation of the locale is open
    Source: GNU, 5.5, paragraph 13
    Source: GNU, 5.9.3, paragraph 3
    Source: GNU, 5.9 footnotes, paragraph 1
    Source: POSIX 2024, XBD 9.3.5, paragraph 8
    Source: POSIX 2024, XBD 9.3.5, paragraph 9

    GNU sed follows it when it is built on the matcher of the GNU C library, and not with the one that it brings.

    Scenario: an equivalence class
      Given the input "vw"
      And the suite's own locale
      When sed runs the script "s/[[=v=]]/X/g"
      Then one outcome is "they do, as POSIX says"
      And the output is "XX"
      But another outcome is "they do not, as in GNU sed 4.10 with its own matcher"
      And the output is "Xw"

    Scenario: a collating symbol of two letters
      Given the input "ch"
      And the suite's own locale
      When sed runs the script "s/[[.ch.]]/X/"
      Then one outcome is "they do, as POSIX says"
      And the output is "X"
      But another outcome is "refused, as in GNU sed 4.10 with its own matcher"
      And sed fails with a diagnostic
      And the output is empty

  @clause:gnu.departures.locale-class @open @gnu
  Rule: Whether a class that the locale defines can be named is open
    Source: GNU, 5.5, paragraph 18
    Source: POSIX 2024, XBD 9.3.5, paragraph 15

    Scenario: the vowels
      Given the input "ab"
      And the suite's own locale
      When sed runs the script "s/[[:vowel:]]/X/g"
      Then one outcome is "it can, as POSIX says"
      And the output is "Xb"
      But another outcome is "refused, as in GNU sed 4.10"
      And sed fails with a diagnostic
      And the output is empty
