Feature: Back-references
  In a BRE, a backslash and a digit from 1 to 9 match again the text that the group of that number matched.

  @clause:back-reference.same-text @required @posix-2017 @posix-2024
  Rule: A back-reference matches the very text that its group matched
    Source: POSIX, XBD 9.3.6, paragraph 4
    Source: POSIX, XBD 9.3.2, paragraph 4
    Source: POSIX, XBD 9.5.1, paragraph 6

    Scenario: the same text, not the same pattern
      Given the input
        """
        abccd
        abab
        aA
        """
      When sed runs the script "s/\([a-z]\)\1/<&>/"
      Then the output is
        """
        ab<cc>d
        abab
        aA
        """

    Scenario: in an address
      Given the input
        """
        ab-ab
        ab-ac
        ab-ba
        ab-a
        ab-AB
        """
      When sed -n runs the script "/\(..\)-\1/p"
      Then the output is "ab-ab"

    Scenario: special characters in the text are not special
      Given the input
        """
        .*=ab
        .*=.*
        """
      When sed runs the script "s/\(..\)=\1/<&>/"
      Then the output is
        """
        .*=ab
        <.*=.*>
        """

    Scenario: the text may be empty
      Given the input
        """
        abc
        axbxc
        axbc
        """
      When sed runs the script "s/a\(x*\)b\1c/<&>/"
      Then the output is
        """
        <abc>
        <axbxc>
        axbc
        """

    Scenario: the group takes less so that the reference can match
      Given the input
        """
        -oooo-
        -ooo-
        """
      When sed runs the script "s/-\(o*\)\1-/[\1]/"
      Then the output is
        """
        [oo]
        -ooo-
        """

    Scenario: the search moves on when the reference fails
      Given the input "123=23;"
      When sed runs the script "s/\([0-9][0-9]*\)=\1;/<&>/"
      Then the output is "1<23=23;>"

    Scenario: the text may hold a newline
      Given the input
        """
        a
        b-a
        b
        """
      When sed runs the script
        """
        N
        N
        s/\(a.b\)-\1/X/
        """
      Then the output is "X"

    Scenario: multibyte characters
      Given a UTF-8 locale
      And the input "éè€€"
      When sed runs the script "s/\(.\)\1/<&>/"
      Then the output is "éè<€€>"

    Scenario: a long text is compared to its end
      Given the input
        """
        =«300*a»b-«300*a»b
        =«300*a»b-«300*a»c
        """
      When sed -n runs the script "/=\(a*b\)-\1/="
      Then the output is "1"

    Scenario: the line ends in the middle of the copy
      Given the input
        """
        abab
        aba
        ab
        """
      When sed -n runs the script "/\(ab\)\1/p"
      Then the output is "abab"

    Scenario: a line that is some text twice
      Given the input
        """
        abcabc
        ababa
        aaaaaa
        """
      When sed runs the script "s/^\(.*\)\1$/<\1>/"
      Then the output is
        """
        <abc>
        ababa
        <aaa>
        """

    Scenario: the longest group whose copy fits
      Given the input "aaaaaaa"
      When sed runs the script "s/\(aaa*\)\1/<\1>/"
      Then the output is "<aaa>a"

    Scenario: the copy is found after many that fail
      Given the input "«100*a»bc-aabaa"
      When sed runs the script "s/\(a*\)a*b\1$/<\1>/"
      Then the output is "«100*a»bc-<aa>"

    Scenario: a repeated group that can only be empty may follow it
      Given the input "bb"
      When sed runs the script "s/\(b\)\1\(\(a*\)*\)/<\2>/"
      Then the output is "<>"

  @clause:back-reference.numbering @required @posix-2017 @posix-2024
  Rule: Groups are numbered by their opening parentheses, and a reference has one digit
    Source: POSIX, XBD 9.3.6, paragraph 4
    Source: POSIX, XBD 9.5.1, paragraph 6
    Source: POSIX, XBD 9.5.1, paragraph 2

    Scenario: all nine
      Given the input
        """
        abcdefghiihgfedcba
        abcdefghiabcdefghi
        """
      When sed runs the script "s/\(a\)\(b\)\(c\)\(d\)\(e\)\(f\)\(g\)\(h\)\(i\)\9\8\7\6\5\4\3\2\1/X/"
      Then the output is
        """
        X
        abcdefghiabcdefghi
        """

    Scenario: an outer group comes before those inside it
      Given the input
        """
        abc-ab-b-c
        abc-b-ab-c
        """
      When sed runs the script "s/\(a\(b\)\)\(c\)-\1-\2-\3/X/"
      Then the output is
        """
        X
        abc-b-ab-c
        """

    Scenario: a second digit is an ordinary character
      Given the input "aa aa0"
      When sed runs the script "s/\(a\)\10/X/"
      Then the output is "aa X"

    Scenario: a second digit is ordinary even with ten groups
      Given the input
        """
        abcdefghija0
        abcdefghijj
        """
      When sed runs the script "s/\(a\)\(b\)\(c\)\(d\)\(e\)\(f\)\(g\)\(h\)\(i\)\(j\)\10/X/"
      Then the output is
        """
        X
        abcdefghijj
        """

    Scenario: a reference inside a later group
      Given the input
        """
        a-a-a
        a-a-b
        """
      When sed runs the script "s/\(.\)\(-\1\)\2/X/"
      Then the output is
        """
        X
        a-a-b
        """

  @clause:back-reference.missing-group @required @posix-2017 @posix-2024
  Rule: A back-reference with too few groups before it is invalid
    Source: POSIX, XBD 9.3.6, paragraph 4
    Source: POSIX 2017, XBD 9.1, paragraph 12
    Source: POSIX 2024, XBD 9.1, paragraph 14
    Source: POSIX 2017, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 8
    Source: POSIX 2024, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 9

    Scenario: no group at all
      Given the input "a1"
      When sed runs the script "s/a\1/X/"
      Then sed fails with a diagnostic

    Scenario: one group too few
      Given the input "ab"
      When sed runs the script "s/\(a\)\(b\)\3/X/"
      Then sed fails with a diagnostic

    Scenario: the group comes later
      Given the input "aa"
      When sed runs the script "s/\1\(a\)/X/"
      Then sed fails with a diagnostic

    Scenario: the group is in another RE
      Given the input "aa"
      When sed runs the script "/\(a\)/s/\1/X/"
      Then sed fails with a diagnostic

  @clause:back-reference.open-group @open @posix-2017 @posix-2024
  Rule: A back-reference inside its own group has no stated meaning
    Source: POSIX, XBD 9.3.6, paragraph 4

    Scenario: before the group closes
      Given the input "aa"
      When sed runs the script "s/\(a\1\)/X/"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "matches nothing"
      And the output is "aa"
      But another outcome is "matches the empty string"
      And the output is "Xa"
