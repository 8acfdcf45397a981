Feature: The period in a BRE
  Outside a bracket expression a period stands for one character, whichever it is.

  @clause:bre.period @required @posix-2017 @posix-2024
  Rule: A period matches any one character
    Source: POSIX, XBD 9.3.4, paragraph 1
    Source: POSIX 2017, XBD 9.3.1, paragraph 1
    Source: POSIX 2024, XBD 9.3.1, paragraph 4
    Source: POSIX, XBD 9.3.3, paragraph 2
    Source: POSIX 2017, XBD 9.1, paragraph 8
    Source: POSIX 2024, XBD 9.1, paragraph 10

    Scenario: exactly one
      Given the input
        """
        abc
        a.c
        a c
        ac
        abbc
        """
      When sed runs the script "s/a.c/X/"
      Then the output is
        """
        X
        X
        X
        ac
        abbc
        """

    Scenario: not the end of the line
      Given the input
        """
        a
        ba
        ab
        """
      When sed runs the script "s/a./X/"
      Then the output is
        """
        a
        ba
        X
        """

    Scenario: nothing on an empty line
      Given the input
        """
        a
        «EMPTY»
        «SP»
        """
      When sed -n runs the script "/./="
      Then the output is
        """
        1
        3
        """

    Scenario: every byte is a character in the POSIX locale
      Given the input "«x01-x09»«x0B-xFF»"
      When sed runs the script "s/./x/g"
      Then the output is "«254*x»"

    Scenario: a UTF-8 sequence is several characters in the POSIX locale
      Given the input "é€"
      When sed runs the script "s/./x/g"
      Then the output is "xxxxx"

    Scenario: a UTF-8 sequence is one character in a UTF-8 locale
      Given a UTF-8 locale
      And the input "aé€𝄞"
      When sed runs the script "s/./<&>/g"
      Then the output is "<a><é><€><𝄞>"

    Scenario: an address counts characters in a UTF-8 locale
      Given a UTF-8 locale
      And the input
        """
        aéb
        aé€b
        """
      When sed -n runs the script "/a..b/p"
      Then the output is "aé€b"

    Scenario: the line separators of Unicode are characters too
      Given a UTF-8 locale
      And the input "a«xC2»«x85»«xE2»«x80»«xA8»«xE2»«x80»«xA9»b"
      When sed runs the script "s/a...b/X/"
      Then the output is "X"
