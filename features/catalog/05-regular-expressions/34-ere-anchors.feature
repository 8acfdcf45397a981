Feature: Anchors in an ERE
  Outside a bracket expression, the circumflex and the dollar sign of an ERE are anchors wherever they stand.

  @clause:ere.anchor-start @required @posix-2024
  Rule: A circumflex is an anchor to the start anywhere in an ERE
    Source: POSIX 2024, XBD 9.4.9, paragraph 1
    Source: POSIX 2024, XBD 9.4.9, paragraph 2
    Source: POSIX 2024, XBD 9.4.3, paragraph 8

    Scenario: first, under g
      Given the input
        """
        aaa
        ba
        """
      When sed -E runs the script "s/^a/X/g"
      Then the output is
        """
        Xaa
        ba
        """

    Scenario: in a group
      Given the input
        """
        a,aa
        ba
        """
      When sed -E runs the script "s/(^|,)a/X/g"
      Then the output is
        """
        XXa
        ba
        """

    Scenario: in the middle it is valid and cannot match
      Given the input "x^y xy"
      When sed -E runs the script "s/x^y/X/"
      Then the output is "x^y xy"

    Scenario: after something that matched no text
      Given the input
        """
        y
        xy
        """
      When sed -E runs the script "s/x*^y/X/"
      Then the output is
        """
        X
        xy
        """

    Scenario: not after a newline
      Given the input
        """
        a
        b
        """
      When sed -E runs the script
        """
        N
        s/(^b)/X/
        """
      Then the output is
        """
        a
        b
        """

    Scenario: in a repeated group it holds for one round only
      Given the input "aaa"
      When sed -E runs the script "s/(^a)+/X/"
      Then the output is "Xaa"

    Scenario: it holds at a first try that fails, and not at a later one
      Given the input "ab+k-k"
      When sed -E runs the script "s/(^|-).?k/_/"
      Then the output is "ab+k_"

  @clause:ere.anchor-end @required @posix-2024
  Rule: A dollar sign is an anchor to the end anywhere in an ERE
    Source: POSIX 2024, XBD 9.4.9, paragraph 1
    Source: POSIX 2024, XBD 9.4.9, paragraph 3
    Source: POSIX 2024, XBD 9.4.3, paragraph 9

    Scenario: last
      Given the input
        """
        aaa
        ab
        """
      When sed -E runs the script "s/a$/X/"
      Then the output is
        """
        aaX
        ab
        """

    Scenario: in a group
      Given the input "a,aba"
      When sed -E runs the script "s/a($|,)/X/g"
      Then the output is "XabX"

    Scenario: in the middle it is valid and cannot match
      Given the input "x$y xy"
      When sed -E runs the script "s/x$y/X/"
      Then the output is "x$y xy"

    Scenario: before something that matches no text
      Given the input
        """
        x
        xy
        """
      When sed -E runs the script "s/x$y*/X/"
      Then the output is
        """
        X
        xy
        """

    Scenario: not before a newline
      Given the input
        """
        a
        b
        """
      When sed -E runs the script
        """
        N
        s/(a$)/X/
        """
      Then the output is
        """
        a
        b
        """

    Scenario: before a circumflex it matches an empty line
      Given the input
        """
        a
        «EMPTY»
        $^
        """
      When sed -E -n runs the script "/$^/="
      Then the output is "2"

    Scenario: one alternative among many short matches
      Given the input "«200*a»-a-c-c"
      When sed -E runs the script "s/a|a*b|c$/X/g"
      Then the output is "«200*X»-X-c-X"

    Scenario: it fails at one start of the RE and holds at a later one
      Given the input "ok+k"
      When sed -E runs the script "s/.(k$)x*/_/"
      Then the output is "ok_"

    Scenario: it fails as one choice at first, and holds later
      Given the input "ok+k"
      When sed -E runs the script "s/.k($|-)/_/"
      Then the output is "ok_"
