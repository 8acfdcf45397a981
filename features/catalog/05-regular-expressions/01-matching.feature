Feature: Which text an RE matches
  An RE can often match a line in several ways. POSIX picks one: the earliest start, then the greatest length, then
  the longest text for each part of the RE from the left. Most examples show the match by putting it between < and >.

  @clause:match.leftmost @required @posix-2017 @posix-2024
  Rule: The match that starts earliest wins, however short it is
    Source: POSIX, XBD 9.1, paragraph 5
    Source: POSIX 2024, XBD 9.1, paragraph 7
    Source: POSIX 2024, XBD 9.1, paragraph 4
    Source: POSIX 2017, XBD 9.1, paragraph 3

    Scenario: a short early match beats a long late one
      Given the input
        """
        to soooon
        oh, look
        nil
        """
      When sed runs the script "s/oo*/<&>/"
      Then the output is
        """
        t<o> soooon
        <o>h, look
        nil
        """

    Scenario: the search resumes one character after a false start
      Given the input
        """
        aaab
        aaaab aab
        abaab
        aa
        """
      When sed runs the script "s/aab/<&>/"
      Then the output is
        """
        a<aab>
        aa<aab> aab
        ab<aab>
        aa
        """

    Scenario: a match that starts earlier wins though another ends sooner
      Given the input
        """
        xyzy
        xyz
        """
      When sed runs the script "s/\(xyz\)*y/<&>/"
      Then the output is
        """
        <xyzy>
        x<y>z
        """

    Scenario: the match comes after a long run of near misses
      Given the input
        """
        «200*a»-ab-ac
        «200*a»-
        """
      When sed runs the script "s/a*[bc]/X/"
      Then the output is
        """
        «200*a»-X-ac
        «200*a»-
        """

  @clause:match.empty @required @posix-2017 @posix-2024
  Rule: A match may hold no characters
    Source: POSIX 2017, XBD 9.1, paragraph 3
    Source: POSIX, XBD 9.1, paragraph 5
    Source: POSIX 2024, XBD 9.1, paragraph 7

    Scenario: an empty match at the start beats a longer one further on
      Given the input
        """
        moon
        oops
        «EMPTY»
        """
      When sed runs the script "s/o*/<&>/"
      Then the output is
        """
        <>moon
        <oo>ps
        <>
        """

    Scenario: an empty match selects a line
      Given the input
        """
        one
        «EMPTY»
        two
        """
      When sed -n runs the script "/z*/p"
      Then the output is
        """
        one
        «EMPTY»
        two
        """

    Scenario: a group that matches nothing at the start of the line
      Given the input "abc"
      When sed runs the script "s/\(x*\)/<\1>/"
      Then the output is "<>abc"

  @clause:match.longest @required @posix-2017 @posix-2024
  Rule: Of the matches that start at one place, the longest wins
    Source: POSIX 2017, XBD 9.1, paragraph 5
    Source: POSIX 2024, XBD 9.1, paragraph 7

    A matcher that lets each repetition take all it can and keeps the first success, as Perl's does, breaks this
    clause.

    Scenario: a repetition runs to the last place that works
      Given the input
        """
        a-b-c-d
        a-b
        """
      When sed runs the script "s/-.*-/<&>/"
      Then the output is
        """
        a<-b-c->d
        a-b
        """

    Scenario: a star takes less so that the whole is longer
      Given the input
        """
        mmn
        mnmn.
        mm.
        """
      When sed runs the script "s/m*\(mn\)*/<&>/"
      Then the output is
        """
        <mmn>
        <mnmn>.
        <mm>.
        """

    Scenario: an interval takes less so that the whole is longer
      Given the input
        """
        ppqr
        ppq
        """
      When sed runs the script "s/p\{1,2\}\(pqr\)\{0,1\}/<&>/"
      Then the output is
        """
        <ppqr>
        <pp>q
        """

    Scenario: a group takes less so that a back-reference makes the whole longer
      Given the input
        """
        oo-o
        ooo-o-o.
        """
      When sed runs the script "s/\(o*\)o*\(-\1\)*/<&>/"
      Then the output is
        """
        <oo-o>
        <ooo-o-o>.
        """

    Scenario: each match of a global substitution is the longest
      Given the input "kmmn kmn km"
      When sed runs the script "s/km*\(mn\)*/<&>/g"
      Then the output is "<kmmn> <kmn> <km>"

    Scenario: many short matches that each begin like a long one
      Given the input "«200*a»-aab-a-"
      When sed runs the script "s/a\(a*b\)\{0,1\}/X/g"
      Then the output is "«200*X»-X-X-"
