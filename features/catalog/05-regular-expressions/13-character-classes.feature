Feature: The twelve character classes
  A name between [: and :] in a list stands for a class of characters. POSIX fixes each class in the POSIX locale.
  Each example turns the members into + in its first line, and all else into - in its second.

  @clause:class.upper @required @posix-2017 @posix-2024
  Rule: upper is the 26 capital letters
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 6
    Source: POSIX, XBD 7.3.1, paragraph 24

    Scenario: over every byte of a line
      Given the input
        """
        «x01-x09»«x0B-xFF»
        «x01-x09»«x0B-xFF»
        """
      When sed runs the script
        """
        1s/[[:upper:]]/+/g
        2s/[^[:upper:]]/-/g
        """
      Then the output is
        """
        «x01-x09»«x0B-x40»«26*+»«x5B-xFF»
        «63*-»ABCDEFGHIJKLMNOPQRSTUVWXYZ«165*-»
        """

  @clause:class.lower @required @posix-2017 @posix-2024
  Rule: lower is the 26 small letters
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 7
    Source: POSIX, XBD 7.3.1, paragraph 24

    Scenario: over every byte of a line
      Given the input
        """
        «x01-x09»«x0B-xFF»
        «x01-x09»«x0B-xFF»
        """
      When sed runs the script
        """
        1s/[[:lower:]]/+/g
        2s/[^[:lower:]]/-/g
        """
      Then the output is
        """
        «x01-x09»«x0B-x60»«26*+»«x7B-xFF»
        «95*-»abcdefghijklmnopqrstuvwxyz«133*-»
        """

  @clause:class.alpha @required @posix-2017 @posix-2024
  Rule: alpha is the capital and small letters
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 8
    Source: POSIX, XBD 7.3.1, paragraph 24

    Scenario: over every byte of a line
      Given the input
        """
        «x01-x09»«x0B-xFF»
        «x01-x09»«x0B-xFF»
        """
      When sed runs the script
        """
        1s/[[:alpha:]]/+/g
        2s/[^[:alpha:]]/-/g
        """
      Then the output is
        """
        «x01-x09»«x0B-x40»«26*+»«x5B-x60»«26*+»«x7B-xFF»
        «63*-»ABCDEFGHIJKLMNOPQRSTUVWXYZ«6*-»abcdefghijklmnopqrstuvwxyz«133*-»
        """

  @clause:class.digit @required @posix-2017 @posix-2024
  Rule: digit is the ten decimal digits
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 9
    Source: POSIX, XBD 7.3.1, paragraph 24

    Scenario: over every byte of a line
      Given the input
        """
        «x01-x09»«x0B-xFF»
        «x01-x09»«x0B-xFF»
        """
      When sed runs the script
        """
        1s/[[:digit:]]/+/g
        2s/[^[:digit:]]/-/g
        """
      Then the output is
        """
        «x01-x09»«x0B-x2F»«10*+»«x3A-xFF»
        «46*-»0123456789«198*-»
        """

  @clause:class.alnum @required @posix-2017 @posix-2024
  Rule: alnum is the letters and the digits
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 10
    Source: POSIX, XBD 7.3.1, paragraph 24

    Scenario: over every byte of a line
      Given the input
        """
        «x01-x09»«x0B-xFF»
        «x01-x09»«x0B-xFF»
        """
      When sed runs the script
        """
        1s/[[:alnum:]]/+/g
        2s/[^[:alnum:]]/-/g
        """
      Then the output is
        """
        «x01-x09»«x0B-x2F»«10*+»«x3A-x40»«26*+»«x5B-x60»«26*+»«x7B-xFF»
        «46*-»0123456789«7*-»ABCDEFGHIJKLMNOPQRSTUVWXYZ«6*-»abcdefghijklmnopqrstuvwxyz«133*-»
        """

  @clause:class.space @required @posix-2017 @posix-2024
  Rule: space is the space, tab, newline, vertical tab, form feed and carriage return
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 11
    Source: POSIX, XBD 7.3.1, paragraph 24

    Scenario: over every byte of a line
      Given the input
        """
        «x01-x09»«x0B-xFF»
        «x01-x09»«x0B-xFF»
        """
      When sed runs the script
        """
        1s/[[:space:]]/+/g
        2s/[^[:space:]]/-/g
        """
      Then the output is
        """
        «x01-x08»«4*+»«x0E-x1F»+«x21-xFF»
        «8*-»«TAB»«x0B-x0D»«18*-»«SP»«223*-»
        """

  @clause:class.cntrl @required @posix-2017 @posix-2024
  Rule: cntrl holds the ASCII control characters and no printable one
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 12
    Source: POSIX, XBD 7.3.1, paragraph 25

    Scenario: over every ASCII character of a line
      Given the input
        """
        «x01-x09»«x0B-x7F»
        «x01-x09»«x0B-x7F»
        """
      When sed runs the script
        """
        1s/[[:cntrl:]]/+/g
        2s/[^[:cntrl:]]/-/g
        """
      Then the output is
        """
        «30*+»«x20-x7E»+
        «x01-x09»«x0B-x1F»«95*-»«DEL»
        """

  @clause:class.punct @required @posix-2017 @posix-2024
  Rule: punct holds the visible ASCII characters that are neither letters nor digits
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 13
    Source: POSIX, XBD 7.3.1, paragraph 25

    Scenario: over every ASCII character of a line
      Given the input
        """
        «x01-x09»«x0B-x7F»
        «x01-x09»«x0B-x7F»
        """
      When sed runs the script
        """
        1s/[[:punct:]]/+/g
        2s/[^[:punct:]]/-/g
        """
      Then the output is
        """
        «x01-x09»«x0B-x20»«15*+»0123456789«7*+»ABCDEFGHIJKLMNOPQRSTUVWXYZ«6*+»abcdefghijklmnopqrstuvwxyz«4*+»«DEL»
        «31*-»«x21-x2F»«10*-»«x3A-x40»«26*-»«x5B-x60»«26*-»«x7B-x7E»-
        """

  @clause:class.graph @required @posix-2017 @posix-2024
  Rule: graph holds the letters, digits and punctuation, but not the space
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 25
    Source: POSIX, XBD 7.3.1, paragraph 23

    Scenario: over every ASCII character of a line
      Given the input
        """
        «x01-x09»«x0B-x7F»
        «x01-x09»«x0B-x7F»
        """
      When sed runs the script
        """
        1s/[[:graph:]]/+/g
        2s/[^[:graph:]]/-/g
        """
      Then the output is
        """
        «x01-x09»«x0B-x20»«94*+»«DEL»
        «31*-»«x21-x7E»-
        """

  @clause:class.print @required @posix-2017 @posix-2024
  Rule: print holds the letters, digits and punctuation, and the space
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 15
    Source: POSIX, XBD 7.3.1, paragraph 25
    Source: POSIX, XBD 7.3.1, paragraph 23

    Scenario: over every ASCII character of a line
      Given the input
        """
        «x01-x09»«x0B-x7F»
        «x01-x09»«x0B-x7F»
        """
      When sed runs the script
        """
        1s/[[:print:]]/+/g
        2s/[^[:print:]]/-/g
        """
      Then the output is
        """
        «x01-x09»«x0B-x1F»«95*+»«DEL»
        «30*-»«x20-x7E»-
        """

  @clause:class.xdigit @required @posix-2017 @posix-2024
  Rule: xdigit is the digits and the letters A to F in both cases
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 16
    Source: POSIX, XBD 7.3.1, paragraph 24

    Scenario: over every byte of a line
      Given the input
        """
        «x01-x09»«x0B-xFF»
        «x01-x09»«x0B-xFF»
        """
      When sed runs the script
        """
        1s/[[:xdigit:]]/+/g
        2s/[^[:xdigit:]]/-/g
        """
      Then the output is
        """
        «x01-x09»«x0B-x2F»«10*+»«x3A-x40»«6*+»«x47-x60»«6*+»«x67-xFF»
        «46*-»0123456789«7*-»ABCDEF«26*-»abcdef«153*-»
        """

  @clause:class.blank @required @posix-2017 @posix-2024
  Rule: blank is the space and the tab
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 17
    Source: POSIX, XBD 7.3.1, paragraph 24

    Scenario: over every byte of a line
      Given the input
        """
        «x01-x09»«x0B-xFF»
        «x01-x09»«x0B-xFF»
        """
      When sed runs the script
        """
        1s/[[:blank:]]/+/g
        2s/[^[:blank:]]/-/g
        """
      Then the output is
        """
        «x01-x08»+«x0B-x1F»+«x21-xFF»
        «8*-»«TAB»«21*-»«SP»«223*-»
        """
