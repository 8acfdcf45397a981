Feature: Back-references and repetition
  A repeated group may match many times or not at all. A reference to it means the last round, and fails if there was
  none.

  @clause:back-reference.unmatched-group @required @posix-2017 @posix-2024
  Rule: A back-reference to a group that took no part does not match
    Source: POSIX, XBD 9.3.6, paragraph 4

    Scenario: a group repeated zero times
      Given the input
        """
        k-z
        ko-oz
        """
      When sed runs the script "s/k\(o\)*-\1z/X/"
      Then the output is
        """
        k-z
        X
        """

    Scenario: nothing is remembered from the line before
      Given the input
        """
        ko-o
        k-o
        """
      When sed -n runs the script "/k\(o\)*-\1/p"
      Then the output is "ko-o"

    Scenario: nothing is remembered from an earlier match in the line
      Given the input "ko-o k-o"
      When sed runs the script "s/k\(o\)*-\1/X/g"
      Then the output is "X k-o"

    Scenario: nothing is remembered from a failed attempt
      Given the input "o+-oz"
      When sed runs the script "s/\(o\)*-\1z/X/"
      Then the output is "o+-oz"

  @clause:back-reference.nested-group @required @posix-2017 @posix-2024
  Rule: An inner group counts only if it matched within the last round of the group around it
    Source: POSIX, XBD 9.3.6, paragraph 4
    Source: POSIX, sed s, paragraph 2

    Seds built on the GNU C library's matcher keep the text of an earlier round.

    Scenario: the inner group matched in the last round
      Given the input "=xy-y="
      When sed runs the script "s/=\(x\(y\)*-\)*\2=/X/"
      Then the output is "X"

    Scenario: the inner group matched only in an earlier round
      Given the input "=xy-x-y="
      When sed runs the script "s/=\(x\(y\)*-\)*\2=/X/"
      Then the output is "=xy-x-y="

    Scenario: the outer group did not match
      Given the input "=="
      When sed runs the script "s/=\(x\(y*\)\)*\2=/X/"
      Then the output is "=="

    Scenario: in a replacement the inner group is then empty
      Given the input
        """
        xy-x-
        x-xy-
        """
      When sed runs the script "s/\(x\(y\)*-\)*/[\1][\2]/"
      Then the output is
        """
        [x-][]
        [xy-][y]
        """

  @clause:back-reference.last-round @required @posix-2017 @posix-2024
  Rule: A repeated group stands for the text of its last round
    Source: POSIX, XBD 9.3.6, paragraph 4
    Source: POSIX, sed s, paragraph 2

    Scenario: in the RE
      Given the input
        """
        -abc=c
        -abc=a
        -abc=b
        """
      When sed runs the script "s/-\([a-z]\)*=\1/X/"
      Then the output is
        """
        X
        -abc=a
        -abc=b
        """

    Scenario: in the replacement
      Given the input "a1b2c3"
      When sed runs the script "s/\([a-z][0-9]\)*/[\1]/"
      Then the output is "[c3]"

    Scenario: a round that was given back does not count
      Given the input
        """
        abc
        c
        """
      When sed runs the script "s/\([a-z]\)*c/[\1]/"
      Then the output is
        """
        [b]
        []
        """

    Scenario: under an interval
      Given the input "abc"
      When sed runs the script "s/\([a-z]\)\{2\}/[\1]/"
      Then the output is "[b]c"

    Scenario: a group with no round keeps nothing from an earlier match
      Given the input "ok k"
      When sed runs the script "s/\(o\)*k/[\1]/g"
      Then the output is "[o] []"

  @clause:back-reference.empty-round @open @posix-2017 @posix-2024
  Rule: Whether a group takes a last, empty round so that a reference can match is not settled
    Source: POSIX, XBD 9.3.6, paragraph 9
    Source: POSIX, XBD 9.3.6, paragraph 4

    POSIX allows an empty round when the repetition can match in no other way. It does not say whether the rest of
    the RE counts in that test.

    Scenario: only an empty group would let the line match
      Given the input "o-"
      When sed runs the script "s/^\(o*\)*-\1$/X/"
      Then one outcome is "an empty round is added"
      And the output is "X"
      But another outcome is "no match"
      And the output is "o-"

  @clause:back-reference.empty-round-bound @required @posix-2017 @posix-2024
  Rule: A RE that could match only with a last, empty round matches so, or not at all
    Source: POSIX, XBD 9.3.6, paragraph 9
    Source: POSIX, XBD 9.3.6, paragraph 4

    The text allows several results here, and each of them passes. A sed that gives none of them fails.

    Scenario: a reference to the repeated group
      Given the input "o-"
      When sed runs the script "s/^\(o*\)*-\1$/X/"
      Then one outcome is "an empty round is added"
      And the output is "X"
      But another outcome is "no match"
      And the output is "o-"

  @clause:back-reference.repeated @required @posix-2017 @posix-2024
  Rule: A back-reference can be repeated
    Source: POSIX, XBD 9.3.6, paragraph 5
    Source: POSIX, XBD 9.3.6, paragraph 6

    Scenario: by an asterisk
      Given the input
        """
        abababa
        abb
        """
      When sed runs the script "s/\(ab\)\1*/<&>/"
      Then the output is
        """
        <ababab>a
        <ab>b
        """

    Scenario: by an interval
      Given the input "aabbbbc"
      When sed runs the script "s/\([a-z]\)\1\{2\}/<&>/"
      Then the output is "aa<bbb>bc"

    Scenario: when its text is empty
      Given the input "abc"
      When sed runs the script "s/a\(x*\)b\1*c/<&>/"
      Then the output is "<abc>"

    Scenario: zero times when its group took no part
      Given the input "k-z"
      When sed runs the script "s/k\(o\)*-\1*z/X/"
      Then the output is "X"

    Scenario: inside a later group, when its text is empty
      Given the input "kz"
      When sed runs the script "s/\(o*\)k\(z\1*\)/[\2]/"
      Then the output is "[z]"

    Scenario: inside a repeated group, inside another
      Given the input "aab"
      When sed runs the script "s/\(\(a\)\(\2*\)*\)*/<\1>/"
      Then the output is "<aa>b"
