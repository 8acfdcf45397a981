Feature: Alternation in an ERE
  A vertical line offers a choice, which length settles and not the order of writing.

  @clause:ere.alternation @required @posix-2024
  Rule: Two EREs with a vertical line between them match what either matches
    Source: POSIX 2024, XBD 9.4.7, paragraph 1
    Source: POSIX 2024, XBD 9.4.3, paragraph 7

    Scenario: three choices
      Given the input
        """
        cat
        a dog
        eels
        cow|
        """
      When sed -E runs the script "s/cat|dog|eel/X/"
      Then the output is
        """
        X
        a X
        Xs
        cow|
        """

    Scenario: inside a group
      Given the input
        """
        abe
        acde
        ae
        ab
        cde
        """
      When sed -E runs the script "s/a(b|cd)e/<&>/"
      Then the output is
        """
        <abe>
        <acde>
        ae
        ab
        cde
        """

    Scenario: a repeated choice is made afresh each round
      Given the input "-abbac"
      When sed -E runs the script "s/-(a|b)+/<&>/"
      Then the output is "<-abba>c"

    Scenario: a group in the choice not taken is empty
      Given the input "ab"
      When sed -E runs the script "s/(a)|(b)/[\1,\2]/g"
      Then the output is "[a,][,b]"

    Scenario: a longer choice is given up when the rest fails
      Given the input "abc"
      When sed -E runs the script "s/(ab|a)bc/[\1]/"
      Then the output is "[a]"

    Scenario: choices within choices
      Given the input
        """
        ad
        bd
        cd
        e
        d
        """
      When sed -E -n runs the script "/^((a|b|c)d|e)$/p"
      Then the output is
        """
        ad
        bd
        cd
        e
        """

  @clause:ere.longest @required @posix-2024
  Rule: The choice that starts earliest wins, and then the one that makes the match longest
    Source: POSIX 2024, XBD 9.1, paragraph 7
    Source: POSIX 2024, XBD 9.4.7, paragraph 1

    Scenario: the longer choice wins in either order
      Given the input
        """
        inside
        insane
        ink
        """
      When sed -E runs the script "s/in|inside|ins/<&>/"
      Then the output is
        """
        <inside>
        <ins>ane
        <in>k
        """

    Scenario: an earlier start beats both order and length
      Given the input "knight"
      When sed -E runs the script "s/night|kn/<&>/"
      Then the output is "<kn>ight"

    Scenario: a shorter choice wins when it makes the whole longer
      Given the input
        """
        foots
        foot
        """
      When sed -E runs the script "s/(fo|f)(ot|oots)?/<&>/"
      Then the output is
        """
        <foots>
        <foot>
        """

    Scenario: an optional item is left out when that makes the whole longer
      Given the input "mno"
      When sed -E runs the script "s/m?(mno)?/<&>/"
      Then the output is "<mno>"

  @clause:ere.subpattern-longest @required @posix-2024
  Rule: Each group of an ERE takes the longest text it can, from the left
    Source: POSIX 2024, XBD 9.1, paragraph 8
    Source: POSIX 2024, XBD 9.4.7, paragraph 1
    Source: POSIX 2024, XBD 9.3.6, paragraph 4
    Source: POSIX 2024, sed s, paragraph 2
    Source: POSIX 2024, XBD 9.4.6, paragraph 3

    XBD 9.1 has each subpattern, from left to right, match the longest string that it can. By XBD 9.4.6 a repeated group
    matches what consecutive occurrences of it would, so each round is such a subpattern. In a replacement a digit
    stands for what the back-reference would match. Only XBD 9.3.6 defines that: the last round, and for an inner group
    only what lies within the last round of the outer one.

    Scenario: the longer choice goes to the first group
      Given the input "pqr"
      When sed -E runs the script "s/(p|pq)(qr|r)/[\1][\2]/"
      Then the output is "[pq][r]"

    Scenario: the first group comes before a longer second one
      Given the input "pqrst"
      When sed -E runs the script "s/(p|pq)(qrs|r)(.*)/[\1][\2][\3]/"
      Then the output is "[pq][r][st]"

    Scenario: each round takes the longest choice
      Given the input "pqr"
      When sed -E runs the script "s/(p|pq|qr|r)+/[\1]/"
      Then the output is "[r]"

    Scenario: an inner group does not outlive its round
      Given the input
        """
        pq
        qp
        """
      When sed -E runs the script "s/((p)|q)+/[\1][\2]/"
      Then the output is
        """
        [q][]
        [p][p]
        """

    Scenario: a long run that three groups could share in many ways
      Given the input "«40*a»ccde"
      When sed -E runs the script "s/^(a+|b)(a+|b)(a+|b)(c)+(d|x)?(d*)e$/\1,\2,\3,\4,\5,\6/"
      Then the output is "«38*a»,a,a,c,d,"

    Scenario: a group takes part when its anchored choice is as long as a later one
      Given the input "k"
      When sed -E runs the script "s/(k)$|k/[\1]/"
      Then the output is "[k]"

  @clause:ere.precedence @required @posix-2024
  Rule: Repetition binds tighter than sequence, and alternation loosest of all
    Source: POSIX 2024, XBD 9.4.8, paragraph 1
    Source: POSIX 2024, XBD 9.4.8, paragraph 2

    Scenario: a choice takes whole sequences
      Given the input
        """
        abd
        acd
        """
      When sed -E runs the script "s/ab|cd/<&>/"
      Then the output is
        """
        <ab>d
        a<cd>
        """

    Scenario: a repetition takes only the last item
      Given the input
        """
        abbab
        ccc
        """
      When sed -E runs the script "s/ab+|c{2}/<&>/"
      Then the output is
        """
        <abb>ab
        <cc>c
        """

    Scenario: an anchor belongs to its own choice
      Given the input
        """
        aabb
        ba
        """
      When sed -E runs the script "s/^a|b$/X/g"
      Then the output is
        """
        XabX
        ba
        """

  @clause:ere.empty-alternative @open @posix-2024
  Rule: A choice with nothing in it is undefined
    Source: POSIX 2024, XBD 9.4.3, paragraph 7
    Source: POSIX 2024, XBD 9.5.3, paragraph 8

    A sed may refuse this form or give it a meaning of its own.

    Scenario: last in a group
      Given the input "ac"
      When sed -E runs the script "s/a(b|)c/X/"
      Then one outcome is "matches the empty string"
      And the output is "X"
      But another outcome is "matches nothing"
      And the output is "ac"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: first in the ERE
      Given the input "ba"
      When sed -E runs the script "s/|a/X/"
      Then one outcome is "matches the empty string"
      And the output is "Xba"
      But another outcome is "left out"
      And the output is "bX"
      But another outcome is "refused"
      And sed fails with a diagnostic
