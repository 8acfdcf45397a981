Feature: Matching without regard to case
  The 2024 edition gives the s command an i flag. Text that the RE matches without the flag then also matches with any
  of its letters in the other case.

  @clause:ignore-case.letters @required @posix-2024 @posix-2017:open
  Rule: With the i flag a letter matches in either case
    Source: POSIX 2017, sed s, paragraph 6
    Source: POSIX 2024, sed s, paragraph 9
    Source: POSIX, XBD 9.2, paragraph 5
    Source: POSIX 2024, XBD 4.1, paragraph 1
    Source: POSIX 2024, XBD 7.3.1, paragraph 20
    Source: POSIX 2024, XBD 7.3.1, paragraph 21

    Under the 2017 edition the flag is an extension.

    @only:posix-2024
    Scenario: in the text and in the RE
      Given the input
        """
        sed
        SED
        SeD
        sad
        """
      When sed runs the script "s/sEd/X/i"
      Then the output is
        """
        X
        X
        X
        sad
        """

    @only:posix-2024
    Scenario: all 26 letters
      Given the input "ABCDEFGHIJKLMNOPQRSTUVWXYZ-abcdefghijklmnopqrstuvwxyz"
      When sed runs the script "s/abcdefghijklmnopqrstuvwxyz-ABCDEFGHIJKLMNOPQRSTUVWXYZ/X/i"
      Then the output is "X"

    @only:posix-2024
    Scenario: the text and the replacement keep their case
      Given the input "ABCd"
      When sed runs the script "s/\(b\)c/[&\1Zz]/i"
      Then the output is "A[BCBZz]d"

    @only:posix-2024
    Scenario: the leftmost longest match may mix cases
      Given the input "tOoO oo"
      When sed runs the script "s/oo*/<&>/i"
      Then the output is "t<OoO> oo"

    @only:posix-2024
    Scenario: every match under g
      Given the input "aAbA"
      When sed runs the script "s/a/X/gi"
      Then the output is "XXbX"

    @only:posix-2024
    Scenario: a count includes both cases
      Given the input "-A-a-a"
      When sed runs the script "s/a/X/2i"
      Then the output is "-A-X-a"

    @only:posix-2024
    Scenario: before other flags
      Given the input
        """
        aAb
        b
        """
      When sed -n runs the script "s/a/X/igp"
      Then the output is "XXb"

    @only:posix-2024
    Scenario: between p and w
      Given the input "A"
      When sed -n runs the script "s/a/X/piw copy"
      Then the output is "X"
      And the file copy holds "X"

    @only:posix-2024
    Scenario: in an ERE
      Given the input "-AbCaB-"
      When sed -E runs the script "s/(ab|c)+/X/i"
      Then the output is "-X-"

    @only:posix-2024
    Scenario: other characters have no second case
      Given the input
        """
        @[1_
        `[1_
        @{1_
        @[«x11»_
        @[1«DEL»
        """
      When sed runs the script "s/@\[1_/X/i"
      Then the output is
        """
        X
        `[1_
        @{1_
        @[«x11»_
        @[1«DEL»
        """

    @only:posix-2017
    Scenario: under the earlier edition
      Given the input "A"
      When sed runs the script "s/a/X/i"
      Then one outcome is "ignores case"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:ignore-case.bracket @required @posix-2024
  Rule: With the i flag a list matches the other case of its members
    Source: POSIX 2024, XBD 4.1, paragraph 1
    Source: POSIX 2024, sed s, paragraph 9

    Scenario: single members
      Given the input "aAbBcC"
      When sed runs the script "s/[aB]/X/gi"
      Then the output is "XXXXcC"

    Scenario: ranges
      Given the input "ABCDwxyz"
      When sed runs the script "s/[b-cX-Y]/./gi"
      Then the output is "A..Dw..z"

    Scenario: the class upper
      Given the input "aZ5"
      When sed runs the script "s/[[:upper:]]/X/gi"
      Then the output is "XX5"

    Scenario: the class lower
      Given the input "aZ5"
      When sed runs the script "s/[[:lower:]]/X/gi"
      Then the output is "XX5"

    Scenario: a range that runs from capitals to small letters
      Given the input "xyZ_Abc"
      When sed runs the script "s/[Y-b]/./gi"
      Then the output is "x.....c"

    Scenario: a collating symbol and an equivalence class
      Given the input "ABC"
      When sed runs the script "s/[[.a.][=b=]]/X/gi"
      Then the output is "XXC"

  @clause:ignore-case.non-matching-list @open @posix-2024
  Rule: Whether a non-matching list matches its own letters under the i flag is not settled
    Source: POSIX 2024, XBD 4.1, paragraph 1
    Source: POSIX 2024, XBD 9.3.5, paragraph 7

    By the rule for case, a list that excludes a matches A and so also a. By the rule for lists, it is the inverse of
    a list that matches both. Seds follow the second.

    Scenario: a letter in both cases
      Given the input "aAb"
      When sed runs the script "s/[^a]/X/gi"
      Then one outcome is "matches neither case"
      And the output is "aAX"
      But another outcome is "matches both cases"
      And the output is "XXX"
      But another outcome is "matches the other case"
      And the output is "aXX"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:ignore-case.non-matching-list-bound @required @posix-2024
  Rule: Under the i flag a non-matching list still matches every letter that it does not name
    Source: POSIX 2024, XBD 4.1, paragraph 1
    Source: POSIX 2024, XBD 9.3.5, paragraph 7

    The text allows several results here, and each of them passes. A sed that gives none of them fails.

    Scenario: a letter in both cases, and another
      Given the input "aAb"
      When sed runs the script "s/[^a]/X/gi"
      Then one outcome is "it matches neither case"
      And the output is "aAX"
      But another outcome is "it matches both cases"
      And the output is "XXX"
      But another outcome is "it matches the other case"
      And the output is "aXX"

  @clause:ignore-case.back-reference @required @posix-2024
  Rule: With the i flag a back-reference matches its text in either case
    Source: POSIX 2024, XBD 4.1, paragraph 1
    Source: POSIX 2024, XBD 9.3.6, paragraph 4

    Scenario: the copy differs in case
      Given the input
        """
        ab-AB
        Ab-aB
        ab-ac
        """
      When sed runs the script "s/\(ab\)-\1/X/i"
      Then the output is
        """
        X
        X
        ab-ac
        """

  @clause:ignore-case.scope @required @posix-2024
  Rule: The i flag affects only the RE of its own command
    Source: POSIX 2024, sed s, paragraph 9

    Scenario: not a later command with the same RE
      Given the input "AAa"
      When sed runs the script
        """
        s/a/X/i
        s/a/Y/
        """
      Then the output is "XAY"

    Scenario: not an earlier command with the same RE
      Given the input "AAa"
      When sed runs the script
        """
        s/a/Y/
        s/a/X/i
        """
      Then the output is "XAY"

    Scenario: not the address of the command
      Given the input
        """
        aB
        AB
        """
      When sed runs the script "/a/s/b/X/i"
      Then the output is
        """
        aX
        AB
        """

  @clause:ignore-case.locale @required @posix-2024
  Rule: The locale says which characters are two cases of one letter
    Source: POSIX 2024, XBD 4.1, paragraph 1
    Source: POSIX 2024, XBD 7.3.1, paragraph 20
    Source: POSIX 2024, XBD 7.3.1, paragraph 21
    Source: POSIX 2024, sed ENVIRONMENT VARIABLES, paragraph 5

    Scenario: in the POSIX locale no byte above 127 has a case
      Given the input "«xE9»«xC9»"
      When sed runs the script "s/«xE9»/X/gi"
      Then the output is "X«xC9»"

    Scenario: nor does a UTF-8 sequence in the POSIX locale
      Given the input "éÉ"
      When sed runs the script "s/é/X/gi"
      Then the output is "XÉ"

    Scenario: multibyte text around a match is kept whole
      Given a UTF-8 locale
      And the input "€A¢ ¢a€"
      When sed runs the script "s/a./<&>/gi"
      Then the output is "€<A¢> ¢<a€>"

  @clause:ignore-case.non-ascii-letters @required @posix-2024
  Rule: In a UTF-8 locale the i flag pairs the cases of other alphabets
    Source: POSIX 2024, XBD 4.1, paragraph 1
    Source: POSIX 2024, XBD 7.3.1, paragraph 20
    Source: POSIX 2024, XBD 7.3.1, paragraph 21

    A sed must follow the locale that it is given. The one thing that we take every UTF-8 locale to define is that
    Latin, Greek and Cyrillic letters with a one-to-one case pair are classed and paired as in Unicode.

    Scenario: an accented and a Cyrillic letter
      Given a UTF-8 locale
      And the input
        """
        Éж
        eж
        """
      When sed runs the script "s/éЖ/X/i"
      Then the output is
        """
        X
        eж
        """

  @clause:ignore-case.empty-regex @open @posix-2024
  Rule: POSIX does not say how the i flag and the empty RE combine
    Source: POSIX 2024, sed s, paragraph 9
    Source: POSIX 2024, sed Regular Expressions, paragraph 4

    Scenario: the flag on the empty RE
      Given the input "Aa"
      When sed runs the script "/a/s//X/i"
      Then one outcome is "ignores case"
      And the output is "Xa"
      But another outcome is "the flag has no effect"
      And the output is "AX"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: the empty RE after a command with the flag
      Given the input "AAa"
      When sed runs the script
        """
        s/a/X/i
        s//Y/
        """
      Then one outcome is "the flag is inherited"
      And the output is "XYa"
      But another outcome is "the flag is not inherited"
      And the output is "XAY"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:ignore-case.empty-regex-bound @required @posix-2024
  Rule: After a command with the i flag, the empty RE is that RE with the flag or without it
    Source: POSIX 2024, sed s, paragraph 9
    Source: POSIX 2024, sed Regular Expressions, paragraph 4

    The text allows several results here, and each of them passes. A sed that gives none of them fails.

    Scenario: in the next command
      Given the input "AAa"
      When sed runs the script
        """
        s/a/X/i
        s//Y/
        """
      Then one outcome is "with the flag"
      And the output is "XYa"
      But another outcome is "without it"
      And the output is "XAY"
