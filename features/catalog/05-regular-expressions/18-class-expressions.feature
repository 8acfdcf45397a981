Feature: Classes in lists and in other locales
  A class is one member of a list among others. What it holds beyond ASCII is for the locale to say.

  @clause:class.expression @required @posix-2017 @posix-2024
  Rule: A class adds its characters to the list that holds it
    Source: POSIX, XBD 9.3.5, paragraph 11
    Source: POSIX 2024, XBD 9.3.5, paragraph 10
    Source: POSIX 2017, XBD 9.3.5, paragraph 12
    Source: POSIX 2017, XBD 9.3.5, paragraph 14
    Source: POSIX 2024, XBD 9.3.5, paragraph 13
    Source: POSIX, XBD 9.3.5, paragraph 4

    Scenario: two classes and a character
      Given the input "5_Qq:[]d"
      When sed runs the script "s/[[:digit:]_[:upper:]]/X/g"
      Then the output is "XXXq:[]d"

    Scenario: a class before a final hyphen
      Given the input "5-a]"
      When sed runs the script "s/[[:digit:]-]/X/g"
      Then the output is "XXa]"

    Scenario: a class after a leading right bracket
      Given the input "5]a["
      When sed runs the script "s/[][:digit:]]/X/g"
      Then the output is "XXa["

    Scenario: repeated, in an address
      Given the input
        """
        az
        a12z
        a1bz
        a1]]z
        """
      When sed -n runs the script "/a[[:digit:]]*z/p"
      Then the output is
        """
        az
        a12z
        """

    Scenario: a left bracket as the member after it
      Given the input "1[]a"
      When sed runs the script "s/[[:digit:][]/X/g"
      Then the output is "XX]a"

  @clause:class.no-high-bytes @required @posix-2017 @posix-2024
  Rule: In the POSIX locale no byte above 127 is a letter, a digit or white space
    Source: POSIX, XBD 7.3.1, paragraph 24
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14

    Scenario: none is in the eight classes
      Given the input "«x80-xFF»"
      When sed runs the script "s/[[:upper:][:lower:][:alpha:][:digit:][:alnum:][:xdigit:][:space:][:blank:]]/+/g"
      Then the output is "«x80-xFF»"

    Scenario: each is outside them
      Given the input "«x80-xFF»"
      When sed runs the script "s/[^[:upper:][:lower:][:alpha:][:digit:][:alnum:][:xdigit:][:space:][:blank:]]/-/g"
      Then the output is "«128*-»"

  @clause:class.high-bytes @open @posix-2017 @posix-2024
  Rule: In the POSIX locale a byte above 127 may be a control or a punctuation character
    Source: POSIX, XBD 7.3.1, paragraph 24

    Scenario: one such byte
      Given the input "«xA1»"
      When sed runs the script
        """
        s/[[:cntrl:]]/cntrl/
        s/[[:punct:]]/punct/
        """
      Then one outcome is "in neither class"
      And the output is "«xA1»"
      But another outcome is "a control character"
      And the output is "cntrl"
      But another outcome is "punctuation"
      And the output is "punct"
      But another outcome is "replaced as invalid UTF-8"
      And the output is "«xEF»«xBF»«xBD»"

    Scenario: whether l agrees with the print class
      Given the input "a«xE9»b"
      When sed -n runs the script
        """
        l
        s/a[[:print:]]b/printable/p
        """
      Then one outcome is "not printable, and shown in octal"
      And the unfolded output is "a\351b$"
      But another outcome is "printable, and shown as it is"
      And the unfolded output is "a«xE9»b$«LF»printable"
      But another outcome is "printable, yet shown in octal"
      And the unfolded output is "a\351b$«LF»printable"
      But another outcome is "not printable, yet shown as it is, against the rule for l"
      And the unfolded output is "a«xE9»b$"

  @clause:class.high-bytes-bound @required @posix-2017 @posix-2024
  Rule: In the POSIX locale a byte above 127 is a control character, punctuation or neither, and l follows its class
    Source: POSIX, XBD 7.3.1, paragraph 24
    Source: POSIX, XBD 7.3.1, paragraph 12
    Source: POSIX, sed l, paragraph 1

    l may show any such byte in octal, but may show it as it is only if it is printable.

    Scenario: its classes
      Given the input "«xA1»"
      When sed -n runs the script
        """
        s/[[:cntrl:]]/&c/
        s/[[:punct:]]/&p/
        p
        """
      Then one outcome is "neither"
      And the output is "«xA1»"
      But another outcome is "a control character"
      And the output is "«xA1»c"
      But another outcome is "punctuation"
      And the output is "«xA1»p"

    Scenario: how l shows it
      Given the input "«xA1»"
      When sed -n runs the script
        """
        l
        s/[[:print:]]/printable/p
        """
      Then one outcome is "not printable"
      And the unfolded output is "\241$"
      But another outcome is "printable"
      And the unfolded output is "«xA1»$«LF»printable"
      But another outcome is "printable, yet in octal"
      And the unfolded output is "\241$«LF»printable"

  @clause:class.locale @required @posix-2017 @posix-2024
  Rule: Every locale has the twelve classes, and its letters, digits and blanks include those of ASCII
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 4
    Source: POSIX, XBD 7.3.1, paragraph 22
    Source: POSIX, XBD 7.3.1, paragraph 9
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 5
    Source: POSIX, XBD 7.3.1, paragraph 11
    Source: POSIX, XBD 7.3.1, paragraph 16
    Source: POSIX, XBD 7.3.1, paragraph 17
    Source: POSIX, XBD 7.3.1, paragraph 23

    Scenario: the portable members in a UTF-8 locale
      Given a UTF-8 locale
      And the input
        """
        Qqq77f«TAB» qq
        Qqqq7f«TAB» qq
        """
      When sed runs the script
        """
        s/[[:upper:]][[:lower:]][[:alpha:]][[:digit:]][[:alnum:]][[:xdigit:]][[:blank:]][[:space:]][[:graph:]][[:print:]]/X/
        """
      Then the output is
        """
        X
        Qqqq7f«TAB» qq
        """

    Scenario: a letter is neither punctuation nor a control character
      Given a UTF-8 locale
      And the input "aZ5"
      When sed runs the script "s/[[:punct:][:cntrl:]]/X/g"
      Then the output is "aZ5"

    Scenario: only the ten ASCII digits are digits
      Given a UTF-8 locale
      And the input "5٥５²"
      When sed runs the script "s/[[:digit:]]/X/g"
      Then the output is "X٥５²"

    Scenario: a negated class takes a whole character
      Given a UTF-8 locale
      And the input "é5€"
      When sed runs the script "s/[^[:digit:]]/X/g"
      Then the output is "X5X"

    @only:posix-2024
    Scenario: no other letter is a hexadecimal digit
      Given a UTF-8 locale
      And the input "fFgéЕ"
      When sed runs the script "s/[[:xdigit:]]/X/g"
      Then the output is "XXgéЕ"

    @only:posix-2024
    Scenario: vertical white space is not blank
      Given a UTF-8 locale
      And the input "«SP»«TAB»«VT»«FF»«CR»"
      When sed runs the script "s/[[:blank:]]/X/g"
      Then the output is "XX«VT»«FF»«CR»"

    Scenario: the portable white space is in the space class
      Given a UTF-8 locale
      And the input "«SP»«TAB»«VT»«FF»«CR»"
      When sed runs the script "s/[[:space:]]/X/g"
      Then the output is "XXXXX"

    Scenario: the space is printable but not visible
      Given a UTF-8 locale
      And the input "a b"
      When sed runs the script
        """
        s/a[[:graph:][:punct:][:cntrl:]]b/wrong/
        s/a[[:print:]]b/X/
        """
      Then the output is "X"

  @clause:class.non-ascii-letters @required @posix-2017 @posix-2024
  Rule: In a UTF-8 locale the letters of other alphabets are in the classes of letters
    Source: POSIX 2017, XBD 9.3.5, paragraph 12
    Source: POSIX 2024, XBD 9.3.5, paragraph 11
    Source: POSIX, XBD 7.3.1, paragraph 1
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 5
    Source: POSIX, XBD 7.3.1, paragraph 10
    Source: POSIX, XBD 7.3.1, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 15
    Source: POSIX, XBD 7.3.1, paragraph 22

    A sed must follow the locale that it is given. We take every UTF-8 locale to class and pair Latin, Greek and
    Cyrillic letters with a one-to-one case pair as Unicode does, and not to count its control characters as printable.

    Scenario: alpha
      Given a UTF-8 locale
      And the input "éЖ-5"
      When sed runs the script "s/[[:alpha:]]/X/g"
      Then the output is "XX-5"

    Scenario: upper and lower
      Given a UTF-8 locale
      And the input "Éé éÉ Жж"
      When sed runs the script "s/[[:upper:]][[:lower:]]/X/g"
      Then the output is "X éÉ X"

    Scenario: the classes that hold every letter, and those that hold none
      Given a UTF-8 locale
      And the input "éЖé"
      When sed runs the script
        """
        s/[[:punct:][:cntrl:][:space:]]/-/g
        s/[[:alnum:]][[:graph:]][[:print:]]/X/
        """
      Then the output is "X"

  @clause:class.non-ascii-signs @customary @posix-2017 @posix-2024
  Rule: In a UTF-8 locale a currency sign is not a letter
    Source: POSIX, XBD 7.3.1, paragraph 1
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 5

    POSIX leaves this to the locale. The usual ones agree.

    Scenario: the euro sign
      Given a UTF-8 locale
      And the input "a€"
      When sed runs the script "s/[[:alpha:]]/X/g"
      Then the output is "X€"

  @clause:class.unknown @open @posix-2017 @posix-2024
  Rule: A class name that the locale does not have is undefined
    Source: POSIX, XBD 9.3.5, paragraph 4
    Source: POSIX 2017, XBD 9.3.5, paragraph 16
    Source: POSIX 2024, XBD 9.3.5, paragraph 15

    Scenario: a made-up name
      Given the input "a"
      When sed runs the script "s/[[:nosuch:]]/X/"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "matches nothing"
      And the output is "a"

    Scenario: the word boundary of BSD
      Given the input "no o"
      When sed runs the script "s/[[:<:]]o/X/"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "the start of a word"
      And the output is "no X"
      But another outcome is "matches nothing"
      And the output is "no o"

    Scenario: the end of a word in BSD
      Given the input "on o"
      When sed runs the script "s/o[[:>:]]/X/"
      Then one outcome is "the end of a word"
      And the output is "on X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty
