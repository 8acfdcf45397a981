Feature: How a match is shared among the parts of an RE
  Once the whole match is fixed, each part takes the longest text that it can, from the left. The examples show the
  text of each group between square brackets.

  @clause:match.subpattern-longest @required @posix-2017 @posix-2024
  Rule: Within the longest match, each part of the RE takes the longest text it can, from the left
    Source: POSIX 2017, XBD 9.1, paragraph 6
    Source: POSIX 2024, XBD 9.1, paragraph 8

    Scenario: the first of two groups takes all that both could
      Given the input "ooo"
      When sed runs the script "s/\(o*\)\(o*\)/[\1][\2]/"
      Then the output is "[ooo][]"

    Scenario: a group gives up only what the rest needs
      Given the input
        """
        a-b-c-d-e
        --
        """
      When sed runs the script "s/\(.*\)-\(.*\)-\(.*\)/[\1][\2][\3]/"
      Then the output is
        """
        [a-b-c][d][e]
        [][][]
        """

    Scenario: a part outside any group has its turn too
      Given the input "oook"
      When sed runs the script "s/o*\(o*k\)/[\1]/"
      Then the output is "[k]"

    Scenario: a group is longest as a whole, though a star inside it must take less
      Given the input
        """
        mmn
        mmnn
        """
      When sed runs the script "s/\(m*\(mn\)*\)\(n*\)/[\1][\3]/"
      Then the output is
        """
        [mmn][]
        [mmn][n]
        """

    Scenario: the second group is longest before the third has a say
      Given the input "kmnz"
      When sed runs the script "s/\(k*\)\(m\{0,1\}\(mn\)\{0,1\}\)\(.*\)/[\1][\2][\4]/"
      Then the output is "[k][mn][z]"

    Scenario: the length of the whole comes before the length of a group
      Given the input "mmnn"
      When sed runs the script "s/\(m*\)\(mnn\)*/[\1][\2]/"
      Then the output is "[m][mnn]"

  @clause:match.repetition-longest @required @posix-2017 @posix-2024
  Rule: Each round of a repeated group takes the longest text it can, from the left
    Source: POSIX 2017, XBD 9.1, paragraph 6
    Source: POSIX 2024, XBD 9.1, paragraph 8
    Source: POSIX, XBD 9.3.6, paragraph 4

    A repetition matches what that many copies of the group in a row would match, and the rule for parts holds for
    each copy. The group then stands for its last round.

    Scenario: the last round gets what is left
      Given the input
        """
        oooo
        ooooo
        oooooo
        """
      When sed runs the script "s/\(o\{1,3\}\)*/[\1]/"
      Then the output is
        """
        [o]
        [oo]
        [ooo]
        """

    Scenario: an early round takes less when a later one needs it
      Given the input
        """
        oooo
        ooooooo
        """
      When sed runs the script "s/\(o\{2,3\}\)*/[\1]/"
      Then the output is
        """
        [oo]
        [oo]
        """

  @clause:match.null-over-none @required @posix-2017 @posix-2024
  Rule: A group that can match the empty string does so rather than not match at all
    Source: POSIX 2017, XBD 9.1, paragraph 6
    Source: POSIX 2024, XBD 9.1, paragraph 8
    Source: POSIX, XBD 9.3.6, paragraph 9

    A back-reference tells the two apart: it matches after the first, and fails after the second.

    Scenario: a starred group that can only be empty still counts as matched
      Given the input "k-z"
      When sed runs the script "s/k\(o*\)*-\1z/<&>/"
      Then the output is "<k-z>"
