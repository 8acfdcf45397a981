Feature: Bracket expressions
  A bracket expression matches one character from a list, or with a leading circumflex one that is not in the list.

  @clause:bracket.matching-list @required @posix-2017 @posix-2024
  Rule: A list matches any one of its characters
    Source: POSIX, XBD 9.3.5, paragraph 1
    Source: POSIX, XBD 9.3.5, paragraph 3
    Source: POSIX, XBD 9.3.5, paragraph 5
    Source: POSIX 2017, XBD 9.3.1, paragraph 1
    Source: POSIX 2024, XBD 9.3.1, paragraph 5
    Source: POSIX, XBD 9.5.2, paragraph 2

    Scenario: each member and nothing else
      Given the input "abcdefg BDF [,]"
      When sed runs the script "s/[bdf]/X/g"
      Then the output is "aXcXeXg BDF [,]"

    Scenario: exactly one character
      Given the input
        """
        axb
        ayb
        ab
        axyb
        """
      When sed runs the script "s/a[xy]b/X/"
      Then the output is
        """
        X
        X
        ab
        axyb
        """

    Scenario: a member may be listed twice
      Given the input "abc"
      When sed runs the script "s/[aba]/X/g"
      Then the output is "XXc"

    Scenario: bytes above 127
      Given the input "«x80»«x81»«xE9»i«xFF»«DEL»"
      When sed runs the script "s/[«x80»«xE9»«xFF»]/X/g"
      Then the output is "X«x81»XiX«DEL»"

    Scenario: a leading exclamation mark does not negate
      Given the input "a!b"
      When sed runs the script "s/[!a]/X/g"
      Then the output is "XXb"

    Scenario: doubled signs are members and not set operators
      Given the input "a&b|c~d"
      When sed runs the script "s/[a&&b||c~~]/X/g"
      Then the output is "XXXXXXd"

    Scenario: blanks and what would end a command
      Given the input "a b«TAB»;}#c"
      When sed runs the script "s/[ «TAB»;}#]/X/g"
      Then the output is "aXbXXXXc"

  @clause:bracket.only-itself @required @posix-2024 @posix-2017:open
  Rule: A character in a list does not match others that collate equally with it
    Source: POSIX, XBD 9.3.5, paragraph 5

    The 2017 edition allows such matches. In the POSIX locale no two characters collate equally.

    @only:posix-2024
    Scenario: accents and case keep letters apart
      Given a UTF-8 locale
      And the input "e é E ñ n Ñ"
      When sed runs the script "s/[eñ]/X/g"
      Then the output is "X é E X n Ñ"

    @only:posix-2017
    Scenario: under the earlier edition
      Given a UTF-8 locale
      And the input "e é E"
      When sed runs the script "s/[e]/X/g"
      Then one outcome is "only itself"
      And the output is "X é E"
      But another outcome is "accented forms too"
      And the output is "X X E"
      But another outcome is "accented forms and capitals too"
      And the output is "X X X"

  @clause:bracket.non-matching-list @required @posix-2017 @posix-2024
  Rule: A list that starts with a circumflex matches any one character that the list does not
    Source: POSIX 2017, XBD 9.3.5, paragraph 8
    Source: POSIX 2024, XBD 9.3.5, paragraph 7
    Source: POSIX 2017, XBD 9.3.3, paragraph 7
    Source: POSIX 2024, XBD 9.3.3, paragraph 8
    Source: POSIX, XBD 9.5.1, paragraph 8

    Scenario: all but the members
      Given the input "abcdB^"
      When sed runs the script "s/[^bd]/X/g"
      Then the output is "XbXdXX"

    Scenario: a character must be there
      Given the input
        """
        a
        ab
        ac
        """
      When sed runs the script "s/a[^b]/X/"
      Then the output is
        """
        a
        ab
        X
        """

    Scenario: every other byte
      Given the input "«x01-x09»«x0B-xFF»"
      When sed runs the script "s/[^a]/x/g"
      Then the output is "«95*x»a«158*x»"

    Scenario: the circumflex covers ranges and classes too
      Given the input "abcd19yz"
      When sed runs the script "s/[^a-c[:digit:]z]/X/g"
      Then the output is "abcX19Xz"

  @clause:bracket.right-bracket @required @posix-2017 @posix-2024
  Rule: A right bracket is a member when it comes first, and otherwise ends the list
    Source: POSIX, XBD 9.3.5, paragraph 3
    Source: POSIX, XBD 9.5.1, paragraph 8

    Scenario: first
      Given the input "a]b["
      When sed runs the script "s/[]a]/X/g"
      Then the output is "XXb["

    Scenario: first after the circumflex
      Given the input "a]b^"
      When sed runs the script "s/[^]a]/X/g"
      Then the output is "a]XX"

    Scenario: alone in an address
      Given the input
        """
        a
        a]
        """
      When sed -n runs the script "/[]]/p"
      Then the output is "a]"

    Scenario: later it ends the list
      Given the input "a c ] ac]"
      When sed runs the script "s/[ab]c]/X/g"
      Then the output is "a c ] X"
