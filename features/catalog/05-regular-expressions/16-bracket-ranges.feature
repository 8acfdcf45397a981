Feature: Ranges in a bracket expression
  Two members with a hyphen between them stand for all that lies between. POSIX fixes the meaning only in the POSIX
  locale, whose order is that of ASCII.

  @clause:bracket.range @required @posix-2017 @posix-2024
  Rule: In the POSIX locale a range matches its two ends and every character between them
    Source: POSIX 2017, XBD 9.3.5, paragraph 17
    Source: POSIX 2024, XBD 9.3.5, paragraph 16
    Source: POSIX 2017, XBD 9.3.5, paragraph 19
    Source: POSIX 2024, XBD 9.3.5, paragraph 18
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 4

    The bytes above 127 follow ASCII in the order of their values (XBD 7.3.2).

    Scenario: both ends count and nothing outside them
      Given the input "bcdefg-CDEF"
      When sed runs the script "s/[c-f]/X/g"
      Then the output is "bXXXXg-CDEF"

    Scenario: several ranges beside single members
      Given the input "01234_wxyzJKL"
      When sed runs the script "s/[1-3_x-zK]/X/g"
      Then the output is "0XXX4XwXXXJXL"

    Scenario: a range of one character
      Given the input "jkl-"
      When sed runs the script "s/[k-k]/X/g"
      Then the output is "jXl-"

    Scenario: the order is that of ASCII, across letters and punctuation
      Given the input "XYZ[\]^_`abcyB"
      When sed runs the script "s/[Y-b]/./g"
      Then the output is "X..........cyB"

    Scenario: negated
      Given the input "bcdfg-D"
      When sed runs the script "s/[^c-f]/X/g"
      Then the output is "XcdfXXX"

    Scenario: a range runs on past byte 127
      Given the input "}~«DEL»«x80»«x81»«x82»"
      When sed runs the script "s/[~-«x81»]/X/g"
      Then the output is "}XXXX«x82»"

    Scenario: ranges may overlap and come in any order
      Given the input "abcdefgh"
      When sed runs the script "s/[e-gb-fc-d]/X/g"
      Then the output is "aXXXXXXh"

    Scenario: a leading right bracket may start one
      Given the input "\]^_`-"
      When sed runs the script "s/[]-_]/X/g"
      Then the output is "\XXX`-"

    Scenario: a backslash may end one
      Given the input "YZ[\]-"
      When sed runs the script "s/[Z-\]/X/g"
      Then the output is "YXXX]-"

  @clause:bracket.hyphen @required @posix-2017 @posix-2024
  Rule: A hyphen is a member when it is first, last or the end of a range
    Source: POSIX, XBD 9.3.5, paragraph 21
    Source: POSIX 2024, XBD 9.3.5, paragraph 20
    Source: POSIX 2017, XBD 9.3.5, paragraph 22
    Source: POSIX, XBD 9.5.1, paragraph 8

    Scenario: first
      Given the input "-kmzA"
      When sed runs the script "s/[-kz]/X/g"
      Then the output is "XXmXA"

    Scenario: last
      Given the input "-kmz]"
      When sed runs the script "s/[kz-]/X/g"
      Then the output is "XXmX]"

    Scenario: first after the circumflex
      Given the input "-k_a"
      When sed runs the script "s/[^-k]/X/g"
      Then the output is "-kXX"

    Scenario: last after a range
      Given the input "b-d"
      When sed runs the script "s/[a-c-]/X/g"
      Then the output is "XXd"

    Scenario: the end of a range
      Given the input "*+,-."
      When sed runs the script "s/[+--]/X/g"
      Then the output is "*XXX."

    Scenario: first and the start of a range
      Given the input ",-.012"
      When sed runs the script "s/[--1]/X/g"
      Then the output is ",XXXX2"

    Scenario: last, with a right bracket first
      Given the input "]k-^a"
      When sed runs the script "s/[]k-]/X/g"
      Then the output is "XXX^a"

    Scenario: last in a non-matching list
      Given the input "-k]a"
      When sed runs the script "s/[^k-]/X/g"
      Then the output is "-kXX"

  @clause:bracket.range-collating-symbol @required @posix-2017 @posix-2024
  Rule: A collating symbol may be either end of a range
    Source: POSIX 2017, XBD 9.3.5, paragraph 19
    Source: POSIX 2024, XBD 9.3.5, paragraph 18
    Source: POSIX 2017, XBD 9.3.5, paragraph 21
    Source: POSIX 2024, XBD 9.3.5, paragraph 20

    Scenario: both ends
      Given the input "bcdef-."
      When sed runs the script "s/[[.c.]-[.e.]]/X/g"
      Then the output is "bXXXf-."

    Scenario: a hyphen as the start, later in the list
      Given the input ",-.012k"
      When sed runs the script "s/[k[.-.]-1]/X/g"
      Then the output is ",XXXX2X"

  @clause:bracket.range-locale @open @posix-2017 @posix-2024
  Rule: Outside the POSIX locale a range is unspecified
    Source: POSIX 2017, XBD 9.3.5, paragraph 17
    Source: POSIX 2024, XBD 9.3.5, paragraph 16
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 4

    Scenario: small letters
      Given a UTF-8 locale
      And the input "b B á"
      When sed runs the script "s/[a-c]/X/g"
      Then one outcome is "by character code"
      And the output is "X B á"
      But another outcome is "by collation, without capitals"
      And the output is "X B X"
      But another outcome is "by collation"
      And the output is "X X X"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: multibyte ends
      Given a UTF-8 locale
      And the input "é z"
      When sed runs the script "s/[à-ü]/X/g"
      Then one outcome is "matches the letter between"
      And the output is "X z"
      But another outcome is "matches nothing"
      And the output is "é z"
      But another outcome is "a range of bytes"
      And the output is "XX z"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: capitals
      Given a UTF-8 locale
      And the input "b B Á"
      When sed runs the script "s/[A-Z]/X/g"
      Then one outcome is "by character code"
      And the output is "b X Á"
      But another outcome is "by collation, without small letters"
      And the output is "b X X"
      But another outcome is "by collation"
      And the output is "X X X"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:bracket.range-reversed @open @posix-2017 @posix-2024
  Rule: A range whose end comes before its start matches nothing or is invalid
    Source: POSIX 2017, XBD 9.3.5, paragraph 19
    Source: POSIX 2024, XBD 9.3.5, paragraph 18

    Scenario: from f to c
      Given the input "cdf-"
      When sed runs the script "s/[f-c]/X/g"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "matches nothing"
      And the output is "cdf-"
      But another outcome is "matches its start"
      And the output is "cdX-"
      But another outcome is "matches its two ends"
      And the output is "XdX-"

  @clause:bracket.range-reversed-bound @required @posix-2017 @posix-2024
  Rule: A range whose end comes before its start adds no member, or makes the RE invalid
    Source: POSIX 2017, XBD 9.3.5, paragraph 19
    Source: POSIX 2024, XBD 9.3.5, paragraph 18
    Source: POSIX 2017, XBD 9.3.5, paragraph 21
    Source: POSIX 2024, XBD 9.3.5, paragraph 20

    The text allows several results here, and each of them passes. A sed that gives none of them fails.

    Scenario: alone
      Given the input "cdf-"
      When sed runs the script "s/[f-c]/X/g"
      Then one outcome is "it is empty"
      And the output is "cdf-"
      But another outcome is "it is invalid"
      And sed fails with a diagnostic

  @clause:bracket.range-chained @open @posix-2017 @posix-2024
  Rule: A range that starts at the end of another is undefined
    Source: POSIX 2017, XBD 9.3.5, paragraph 20
    Source: POSIX 2024, XBD 9.3.5, paragraph 19

    Scenario: three letters and two hyphens
      Given the input "bdf-"
      When sed runs the script "s/[a-c-f]/X/g"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "two ranges"
      And the output is "XXX-"
      But another outcome is "a range, a hyphen and a letter"
      And the output is "XdXX"

  @clause:bracket.range-class-endpoint @open @posix-2017 @posix-2024
  Rule: A class as an end of a range is unspecified
    Source: POSIX 2017, XBD 9.3.5, paragraph 19
    Source: POSIX 2024, XBD 9.3.5, paragraph 18

    Scenario: an equivalence class
      Given the input "abc-"
      When sed runs the script "s/[[=a=]-c]/X/g"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "a range"
      And the output is "XXX-"
      But another outcome is "three members"
      And the output is "XbXX"
      But another outcome is "matches nothing"
      And the output is "abc-"

    Scenario: a character class
      Given the input "5Az-"
      When sed runs the script "s/[[:digit:]-z]/X/g"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "three members"
      And the output is "XAXX"
      But another outcome is "matches nothing"
      And the output is "5Az-"
      But another outcome is "a range"
      And the output is "XXX-"
