Feature: Minimal repetition in an ERE
  The 2024 edition adds the operators *?, +?, ?? and {m,n}?, which prefer the shortest text to the longest.

  @clause:ere.minimal @required @posix-2024
  Rule: A question mark after a repetition makes it match as little as it can
    Source: POSIX 2024, XBD 9.4.6, paragraph 8
    Source: POSIX 2024, XBD 9.1, paragraph 8

    XBD 9.4.6 changes the repetition to the leftmost shortest match, the null match included. Its example ends the whole
    match at the first place that it can, so this comes before the rule of XBD 9.1 for the whole. Few seds have this
    yet. Most read the question mark as a second repetition.

    Scenario: after an asterisk
      Given the input
        """
        a-b-c-d
        a--b-
        """
      When sed -E runs the script "s/-.*?-/<&>/"
      Then the output is
        """
        a<-b->c-d
        a<-->b-
        """

    Scenario: an asterisk with nothing after it matches no text
      Given the input "kooo"
      When sed -E runs the script "s/ko*?/<&>/"
      Then the output is "<k>ooo"

    Scenario: after a plus sign
      Given the input
        """
        kooo
        k
        """
      When sed -E runs the script "s/ko+?/<&>/"
      Then the output is
        """
        <ko>oo
        k
        """

    Scenario: after a question mark
      Given the input "ko"
      When sed -E runs the script "s/ko??/<&>/"
      Then the output is "<k>o"

    Scenario: after an interval
      Given the input
        """
        koooo
        ko
        """
      When sed -E runs the script "s/ko{2,4}?/<&>/"
      Then the output is
        """
        <koo>oo
        ko
        """

    Scenario: after an interval with no upper bound
      Given the input "koooo"
      When sed -E runs the script "s/ko{2,}?/<&>/"
      Then the output is "<koo>oo"

    Scenario: after an exact count it changes nothing
      Given the input
        """
        kooo
        k
        """
      When sed -E runs the script "s/ko{2}?/<&>/"
      Then the output is
        """
        <koo>o
        k
        """

    Scenario: after a group
      Given the input "ababab"
      When sed -E runs the script "s/(ab)+?/<&>/"
      Then the output is "<ab>abab"

    Scenario: it takes what the rest needs, from the leftmost start
      Given the input "-oook"
      When sed -E runs the script "s/o+?k/<&>/"
      Then the output is "-<oook>"

    Scenario: each match of a global substitution is the shortest
      Given the input "<a> and <bc>"
      When sed -E runs the script "s/<.+?>/X/g"
      Then the output is "X and X"

    Scenario: after a question mark it takes one if it must, and no more
      Given the input
        """
        kz
        koz
        kooz
        """
      When sed -E runs the script "s/ko??z/X/"
      Then the output is
        """
        X
        X
        kooz
        """

    Scenario: after an interval it grows to the greatest count, and no further
      Given the input
        """
        kz
        koooz
        kooooz
        """
      When sed -E runs the script "s/ko{1,3}?z/X/"
      Then the output is
        """
        kz
        X
        kooooz
        """

    Scenario: it grows to reach an anchor
      Given the input "a-b-c"
      When sed -E runs the script "s/-.*?$/<&>/"
      Then the output is "a<-b-c>"

    Scenario: it grows past a place where the rest fails
      Given the input "a-b-c-d-c"
      When sed -E runs the script "s/a.*?-c/<&>/"
      Then the output is "<a-b-c>-d-c"

    Scenario: groups after a long run of near misses
      Given the input "«200*a»-ab-aab-"
      When sed -E runs the script "s/(a+?)(b)/<\2\1>/g"
      Then the output is "«200*a»-<ba>-<baa>-"

  @clause:ere.minimal-mixed @required @posix-2024
  Rule: Only the repetition that carries the question mark is minimal
    Source: POSIX 2024, XBD 9.4.6, paragraph 8
    Source: POSIX 2024, XBD 9.1, paragraph 8

    XBD 9.4.6 changes the matching of that repetition only, and XBD 9.1 shows an ordinary one after it taking the rest.

    Scenario: an ordinary repetition after it takes the rest
      Given the input "oooo"
      When sed -E runs the script "s/(o+?)(o*)/[\1][\2]/"
      Then the output is "[o][ooo]"

    Scenario: an ordinary repetition before it is still longest
      Given the input "oookk"
      When sed -E runs the script "s/(o+)(k+?)/[\1][\2]/"
      Then the output is "[ooo][k]k"

    Scenario: a minimal field and an ordinary one
      Given the input "a,b,c,d"
      When sed -E runs the script "s/^(.*?),(.*),/[\1][\2]/"
      Then the output is "[a][b,c]d"
