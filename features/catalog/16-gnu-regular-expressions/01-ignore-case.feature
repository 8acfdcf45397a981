Feature: The flag I
  GNU spells POSIX's flag i of s as a capital too, and allows the capital after an address.

  @clause:gnu.ignore-case.basic @required @gnu
  Rule: I after an address makes its RE match in either case
    Source: GNU, 4.3 I, paragraph 1
    Source: GNU, 4.3 I, paragraph 4

    Scenario: small letters in the RE
      Given the input
        """
        AB
        aB
        ac
        """
      When sed -n runs the script "/ab/Ip"
      Then the output is
        """
        AB
        aB
        """

    Scenario: capitals in the RE
      Given the input "ab"
      When sed -n runs the script "/AB/Ip"
      Then the output is "ab"

    Scenario: with another delimiter
      Given the input "A"
      When sed -n runs the script "\,a,Ip"
      Then the output is "A"

    Scenario: a list
      Given the input
        """
        B
        D
        """
      When sed -n runs the script "/^[a-c]$/Ip"
      Then the output is "B"

    Scenario: in an ERE
      Given the input "B"
      When sed -n -E runs the script "/a|b/Ip"
      Then the output is "B"

    Scenario: negated
      Given the input
        """
        A
        B
        """
      When sed -n runs the script "/a/I!p"
      Then the output is "B"

    Scenario: in a UTF-8 locale
      Given a UTF-8 locale
      And the input "É"
      When sed -n runs the script "/é/Ip"
      Then the output is "É"

    Scenario: a back-reference
      Given the input "aA«LF»ab"
      When sed -n runs the script "/\(a\)\1/Ip"
      Then the output is "aA"

    Scenario: signs have no other case
      Given the input "{«LF»`«LF»@"
      When sed -n runs the script "/[[@]/Ip"
      Then the output is "@"

    Scenario: a class of one case
      Given the input "A«LF»1"
      When sed -n runs the script "/^[[:lower:]]$/Ip"
      Then the output is "A"

  @clause:gnu.ignore-case.scope @required @gnu
  Rule: I holds for its own RE alone
    Source: GNU, 4.3 I, paragraph 1

    Scenario: the start of a range
      Given the input
        """
        A
        B
        b
        c
        """
      When sed -n runs the script "/a/I,/b/p"
      Then the output is
        """
        A
        B
        b
        """

    Scenario: the end of a range
      Given the input
        """
        A
        a
        B
        c
        """
      When sed -n runs the script "/a/,/b/Ip"
      Then the output is
        """
        a
        B
        """

    Scenario: not for the command
      Given the input "Aa"
      When sed runs the script "/a/Is/a/X/"
      Then the output is "AX"

    Scenario: not for the same RE elsewhere
      Given the input "A"
      When sed -n runs the script "/a/I=;/a/p"
      Then the output is "1"

    Scenario: not for the same RE in an earlier command
      Given the input "A"
      When sed -n runs the script "/a/p;/a/I="
      Then the output is "1"

    Scenario: not for the start, when the end has it
      Given the input "A«LF»B"
      When sed -n runs the script "/a/,/b/Ip"
      Then the output is empty

  @clause:gnu.ignore-case.zero-range @required @gnu
  Rule: I may follow the RE of a range from line 0
    Source: GNU, 4.3 I, paragraph 1
    Source: GNU, 4.4 0, paragraph 1

    Scenario: the first line closes it
      Given the input
        """
        A
        a
        """
      When sed runs the script "0,/a/Id"
      Then the output is "a"

  @clause:gnu.ignore-case.relative @required @gnu
  Rule: I may follow the RE before a count
    Source: GNU, 4.3 I, paragraph 1
    Source: GNU, 4.4 +, paragraph 2

    Scenario: a capital opens the range
      Given the input "A«LF»b«LF»c"
      When sed runs the script "/a/I,+1d"
      Then the output is "c"

  @clause:gnu.ignore-case.substitute @required @gnu
  Rule: I is a flag of s, as i is
    Source: GNU, 3.3 I, paragraph 1

    Scenario: the text keeps its case
      Given the input "cABd"
      When sed runs the script "s/ab/x&Y/I"
      Then the output is "cxABYd"

    Scenario: with g
      Given the input "aA"
      When sed runs the script "s/a/X/Ig"
      Then the output is "XX"

    Scenario: after a number
      Given the input "Aaa"
      When sed runs the script "s/a/X/2I"
      Then the output is "AXa"

    Scenario: a back-reference
      Given the input "aA"
      When sed runs the script "s/\(a\)\1/X/I"
      Then the output is "X"

    Scenario: before the flags p and w
      Given the input "A"
      When sed -n runs the script "s/a/X/Ipw out"
      Then the output is "X"
      And the file out holds "X"

    Scenario: in an ERE, where groups keep their case
      Given the input "aAb"
      When sed -E runs the script "s/(a+)(B)/\2\1/I"
      Then the output is "baA"

    Scenario: in a UTF-8 locale
      Given a UTF-8 locale
      And the input "éÉ"
      When sed runs the script "s/É/X/gI"
      Then the output is "XX"

  @clause:gnu.ignore-case.escapes @required @gnu
  Rule: I changes what a letter matches, and not what an escape means
    Source: GNU, 3.3 I, paragraph 1
    Source: GNU, 5.6, paragraph 1
    Source: GNU, 5.8.1, paragraph 1

    Scenario: capital escapes keep their sense
      Given the input "a-bc"
      When sed runs the script "s/\W\S\B/X/I"
      Then the output is "aXc"

    Scenario: small ones keep theirs
      Given the input "-A «TAB»b"
      When sed runs the script "s/\b\w\s\t/X/I"
      Then the output is "-Xb"

    Scenario: a letter that a code gives matches in either case
      Given the input "kKmM"
      When sed runs the script "s/\x4b/-/gI;s/\d109/+/gI"
      Then the output is "--++"

  @clause:gnu.ignore-case.non-matching-list @customary @gnu
  Rule: With I, a non-matching list matches its letters in neither case
    Source: GNU, 3.3 I, paragraph 1
    Source: GNU, 4.3 I, paragraph 1
    Source: GNU, 5.5, paragraph 1

    Scenario: in s
      Given the input "aAb"
      When sed runs the script "s/[^a]/X/gI"
      Then the output is "aAX"

    Scenario: in an address
      Given the input "a«LF»b"
      When sed -n runs the script "/[^A]/Ip"
      Then the output is "b"

  @clause:gnu.departures.range-across-cases @open @gnu
  Rule: Whether a range from a capital to a small letter is valid under the flag i is open
    Source: GNU, 3.3 I, paragraph 1
    Source: GNU, 5.5, paragraph 3

    POSIX or the manual asks for one thing and GNU sed 4.10 does another, so neither is judged.

    Scenario: from Y to b
      Given the input "_"
      When sed runs the script "s/[Y-b]/X/i"
      Then one outcome is "valid, as POSIX says"
      And the output is "X"
      But another outcome is "refused, as in GNU sed 4.10"
      And sed fails with a diagnostic
      And the output is empty

  @clause:gnu.ignore-case.empty-regex @required @gnu
  Rule: The empty RE brings the flag of the RE that it repeats, and may not have its own
    Source: GNU, 4.3 slash, paragraph 3

    Scenario: the flag of an address
      Given the input "A"
      When sed runs the script "/a/Is//X/"
      Then the output is "X"

    Scenario: the flag of s
      Given the input "AA"
      When sed runs the script "s/a/X/I;s//Y/"
      Then the output is "XY"

    Scenario: on an empty address
      Given the input "a"
      When sed runs the script "/a/h;//Ip"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: on an empty RE of s
      Given the input "a"
      When sed runs the script "/a/s//X/I"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: in an address
      Given the input "A"
      When sed -n runs the script "/a/I{//p;}"
      Then the output is "A"

    Scenario: the flag goes when another RE is used
      Given the input "aAb"
      When sed runs the script "s/b/B/I;/a/s//X/g"
      Then the output is "XAB"

    Scenario: the small letter on an empty RE of s
      Given the input "a"
      When sed runs the script "/a/s//X/i"
      Then sed fails with a diagnostic
      And the output is empty
