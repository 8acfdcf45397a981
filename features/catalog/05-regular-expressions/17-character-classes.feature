Feature: The twelve character classes
  A name between [: and :] in a list stands for a class of characters. POSIX fixes each class in the POSIX locale. One
  example turns the members into +, and the next turns all else into -.

  @clause:class.upper @required @posix-2017 @posix-2024
  Rule: upper is the 26 capital letters
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 6
    Source: POSIX, XBD 7.3.1, paragraph 24

    @id:its-members-out-of-every-byte-of-a-line
    Scenario: its members, out of ASCII
      Given the input "«x01-x09»«x0B-x7F»"
      When sed runs the script "s/[[:upper:]]/+/g"
      Then the output is "«x01-x09»«x0B-x40»«26*+»«x5B-x7F»"

    @id:all-else-out-of-every-byte-of-a-line
    Scenario: all else, out of ASCII
      Given the input "«x01-x09»«x0B-x7F»"
      When sed runs the script "s/[^[:upper:]]/-/g"
      Then the output is "«63*-»ABCDEFGHIJKLMNOPQRSTUVWXYZ«37*-»"

  @clause:class.lower @required @posix-2017 @posix-2024
  Rule: lower is the 26 small letters
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 7
    Source: POSIX, XBD 7.3.1, paragraph 24

    @id:its-members-out-of-every-byte-of-a-line
    Scenario: its members, out of ASCII
      Given the input "«x01-x09»«x0B-x7F»"
      When sed runs the script "s/[[:lower:]]/+/g"
      Then the output is "«x01-x09»«x0B-x60»«26*+»«x7B-x7F»"

    @id:all-else-out-of-every-byte-of-a-line
    Scenario: all else, out of ASCII
      Given the input "«x01-x09»«x0B-x7F»"
      When sed runs the script "s/[^[:lower:]]/-/g"
      Then the output is "«95*-»abcdefghijklmnopqrstuvwxyz«5*-»"

  @clause:class.alpha @required @posix-2017 @posix-2024
  Rule: alpha is the capital and small letters
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 8
    Source: POSIX, XBD 7.3.1, paragraph 24

    @id:its-members-out-of-every-byte-of-a-line
    Scenario: its members, out of ASCII
      Given the input "«x01-x09»«x0B-x7F»"
      When sed runs the script "s/[[:alpha:]]/+/g"
      Then the output is "«x01-x09»«x0B-x40»«26*+»«x5B-x60»«26*+»«x7B-x7F»"

    @id:all-else-out-of-every-byte-of-a-line
    Scenario: all else, out of ASCII
      Given the input "«x01-x09»«x0B-x7F»"
      When sed runs the script "s/[^[:alpha:]]/-/g"
      Then the output is "«63*-»ABCDEFGHIJKLMNOPQRSTUVWXYZ«6*-»abcdefghijklmnopqrstuvwxyz«5*-»"

  @clause:class.digit @required @posix-2017 @posix-2024
  Rule: digit is the ten decimal digits
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 9
    Source: POSIX, XBD 7.3.1, paragraph 24

    @id:its-members-out-of-every-byte-of-a-line
    Scenario: its members, out of ASCII
      Given the input "«x01-x09»«x0B-x7F»"
      When sed runs the script "s/[[:digit:]]/+/g"
      Then the output is "«x01-x09»«x0B-x2F»«10*+»«x3A-x7F»"

    @id:all-else-out-of-every-byte-of-a-line
    Scenario: all else, out of ASCII
      Given the input "«x01-x09»«x0B-x7F»"
      When sed runs the script "s/[^[:digit:]]/-/g"
      Then the output is "«46*-»0123456789«70*-»"

  @clause:class.alnum @required @posix-2017 @posix-2024
  Rule: alnum is the letters and the digits
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 10
    Source: POSIX, XBD 7.3.1, paragraph 24

    @id:its-members-out-of-every-byte-of-a-line
    Scenario: its members, out of ASCII
      Given the input "«x01-x09»«x0B-x7F»"
      When sed runs the script "s/[[:alnum:]]/+/g"
      Then the output is "«x01-x09»«x0B-x2F»«10*+»«x3A-x40»«26*+»«x5B-x60»«26*+»«x7B-x7F»"

    @id:all-else-out-of-every-byte-of-a-line
    Scenario: all else, out of ASCII
      Given the input "«x01-x09»«x0B-x7F»"
      When sed runs the script "s/[^[:alnum:]]/-/g"
      Then the output is "«46*-»0123456789«7*-»ABCDEFGHIJKLMNOPQRSTUVWXYZ«6*-»abcdefghijklmnopqrstuvwxyz«5*-»"

  @clause:class.space @required @posix-2017 @posix-2024
  Rule: space is the space, tab, newline, vertical tab, form feed and carriage return
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 11
    Source: POSIX, XBD 7.3.1, paragraph 24

    @id:its-members-out-of-every-byte-of-a-line
    Scenario: its members, out of ASCII
      Given the input "«x01-x09»«x0B-x7F»"
      When sed runs the script "s/[[:space:]]/+/g"
      Then the output is "«x01-x08»«4*+»«x0E-x1F»+«x21-x7F»"

    @id:all-else-out-of-every-byte-of-a-line
    Scenario: all else, out of ASCII
      Given the input "«x01-x09»«x0B-x7F»"
      When sed runs the script "s/[^[:space:]]/-/g"
      Then the output is "«8*-»«TAB»«x0B-x0D»«18*-»«SP»«95*-»"

  @clause:class.cntrl @required @posix-2017 @posix-2024
  Rule: cntrl holds the ASCII control characters and no printable one
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 12
    Source: POSIX, XBD 7.3.1, paragraph 25

    Scenario: its members, out of ASCII
      Given the input "«x01-x09»«x0B-x7F»"
      When sed runs the script "s/[[:cntrl:]]/+/g"
      Then the output is "«30*+»«x20-x7E»+"

    Scenario: all else, out of ASCII
      Given the input "«x01-x09»«x0B-x7F»"
      When sed runs the script "s/[^[:cntrl:]]/-/g"
      Then the output is "«x01-x09»«x0B-x1F»«95*-»«DEL»"

  @clause:class.punct @required @posix-2017 @posix-2024
  Rule: punct holds the visible ASCII characters that are neither letters nor digits
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 13
    Source: POSIX, XBD 7.3.1, paragraph 25

    Scenario: its members, out of ASCII
      Given the input "«x01-x09»«x0B-x7F»"
      When sed runs the script "s/[[:punct:]]/+/g"
      Then the output is
        """
        «x01-x09»«x0B-x20»«15*+»0123456789«7*+»ABCDEFGHIJKLMNOPQRSTUVWXYZ«6*+»abcdefghijklmnopqrstuvwxyz«4*+»«DEL»
        """

    Scenario: all else, out of ASCII
      Given the input "«x01-x09»«x0B-x7F»"
      When sed runs the script "s/[^[:punct:]]/-/g"
      Then the output is "«31*-»«x21-x2F»«10*-»«x3A-x40»«26*-»«x5B-x60»«26*-»«x7B-x7E»-"

  @clause:class.graph @required @posix-2017 @posix-2024
  Rule: graph holds the letters, digits and punctuation, but not the space
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 25
    Source: POSIX, XBD 7.3.1, paragraph 23

    Scenario: its members, out of ASCII
      Given the input "«x01-x09»«x0B-x7F»"
      When sed runs the script "s/[[:graph:]]/+/g"
      Then the output is "«x01-x09»«x0B-x20»«94*+»«DEL»"

    Scenario: all else, out of ASCII
      Given the input "«x01-x09»«x0B-x7F»"
      When sed runs the script "s/[^[:graph:]]/-/g"
      Then the output is "«31*-»«x21-x7E»-"

  @clause:class.print @required @posix-2017 @posix-2024
  Rule: print holds the letters, digits and punctuation, and the space
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 15
    Source: POSIX, XBD 7.3.1, paragraph 25
    Source: POSIX, XBD 7.3.1, paragraph 23

    Scenario: its members, out of ASCII
      Given the input "«x01-x09»«x0B-x7F»"
      When sed runs the script "s/[[:print:]]/+/g"
      Then the output is "«x01-x09»«x0B-x1F»«95*+»«DEL»"

    Scenario: all else, out of ASCII
      Given the input "«x01-x09»«x0B-x7F»"
      When sed runs the script "s/[^[:print:]]/-/g"
      Then the output is "«30*-»«x20-x7E»-"

  @clause:class.xdigit @required @posix-2017 @posix-2024
  Rule: xdigit is the digits and the letters A to F in both cases
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 16
    Source: POSIX, XBD 7.3.1, paragraph 24

    @id:its-members-out-of-every-byte-of-a-line
    Scenario: its members, out of ASCII
      Given the input "«x01-x09»«x0B-x7F»"
      When sed runs the script "s/[[:xdigit:]]/+/g"
      Then the output is "«x01-x09»«x0B-x2F»«10*+»«x3A-x40»«6*+»«x47-x60»«6*+»«x67-x7F»"

    @id:all-else-out-of-every-byte-of-a-line
    Scenario: all else, out of ASCII
      Given the input "«x01-x09»«x0B-x7F»"
      When sed runs the script "s/[^[:xdigit:]]/-/g"
      Then the output is "«46*-»0123456789«7*-»ABCDEF«26*-»abcdef«25*-»"

  @clause:class.blank @required @posix-2017 @posix-2024
  Rule: blank is the space and the tab
    Source: POSIX 2017, XBD 9.3.5, paragraph 15
    Source: POSIX 2024, XBD 9.3.5, paragraph 14
    Source: POSIX, XBD 7.3.1, paragraph 17
    Source: POSIX, XBD 7.3.1, paragraph 24

    @id:its-members-out-of-every-byte-of-a-line
    Scenario: its members, out of ASCII
      Given the input "«x01-x09»«x0B-x7F»"
      When sed runs the script "s/[[:blank:]]/+/g"
      Then the output is "«x01-x08»+«x0B-x1F»+«x21-x7F»"

    @id:all-else-out-of-every-byte-of-a-line
    Scenario: all else, out of ASCII
      Given the input "«x01-x09»«x0B-x7F»"
      When sed runs the script "s/[^[:blank:]]/-/g"
      Then the output is "«8*-»«TAB»«21*-»«SP»«95*-»"
