Feature: Choosing the locale
  The locale decides whether the two bytes of é are one character or two, which shows which variable sed obeyed.
  Most mixes of codesets among the categories are open, so the required scenarios mostly move them together.

  @clause:locale.all @required @posix-2017 @posix-2024
  Rule: A non-empty LC_ALL overrides every other locale variable
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 3
    Source: POSIX, XBD 8.2 LC_ALL, paragraph 1
    Source: POSIX, XBD 8.2, paragraph 5

    Scenario: UTF-8 over the POSIX locale
      Given a UTF-8 locale
      And the variable LC_CTYPE is "C"
      And the variable LANG is "C"
      And the input "é"
      When sed runs the script "s/./x/g"
      Then the output is "x"

    Scenario: the POSIX locale over UTF-8
      Given the variable LC_ALL is "C"
      And the variable LC_CTYPE names a UTF-8 locale
      And the variable LANG names a UTF-8 locale
      And the input "é"
      When sed runs the script "s/./x/g"
      Then the output is "xx"

    Scenario: an empty value overrides nothing
      Given the variable LC_ALL is ""
      And the variable LANG names a UTF-8 locale
      And the input "é"
      When sed runs the script "s/./x/g"
      Then the output is "x"

  @clause:locale.category @required @posix-2017 @posix-2024
  Rule: Without LC_ALL, the variable of a category overrides LANG
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 5
    Source: POSIX, XBD 8.2, paragraph 3
    Source: POSIX, XBD 8.2, paragraph 6

    Scenario: UTF-8 over the POSIX locale
      Given the variable LC_ALL is unset
      And the variable LANG is "C"
      And the variable LC_CTYPE names a UTF-8 locale
      And the variable LC_COLLATE names a UTF-8 locale
      And the variable LC_MESSAGES names a UTF-8 locale
      And the variable LC_MONETARY names a UTF-8 locale
      And the variable LC_NUMERIC names a UTF-8 locale
      And the variable LC_TIME names a UTF-8 locale
      And the input "é"
      When sed runs the script "s/./x/g"
      Then the output is "x"

    Scenario: the POSIX locale over UTF-8
      Given the variable LC_ALL is unset
      And the variable LANG names a UTF-8 locale
      And the variable LC_CTYPE is "C"
      And the variable LC_COLLATE is "C"
      And the variable LC_MESSAGES is "C"
      And the variable LC_MONETARY is "C"
      And the variable LC_NUMERIC is "C"
      And the variable LC_TIME is "C"
      And the input "é"
      When sed runs the script "s/./x/g"
      Then the output is "xx"

    @only:posix-2024
    Scenario: the other categories stay in the POSIX locale
      Given the variable LC_ALL is unset
      And the variable LANG is "C"
      And the variable LC_CTYPE names a UTF-8 locale
      And the variable LC_COLLATE names a UTF-8 locale
      And the input "é"
      When sed runs the script "s/./x/g"
      Then the output is "x"

    @only:posix-2024
    Scenario: the language of messages does not choose the characters
      Given the variable LC_ALL is unset
      And the variable LANG names a UTF-8 locale
      And the variable LC_MESSAGES is "C"
      And the input "é"
      When sed runs the script "s/./x/g"
      Then the output is "x"

  @clause:locale.lang @required @posix-2017 @posix-2024
  Rule: LANG supplies each category whose own variable is unset or empty
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 2
    Source: POSIX, XBD 8.2 LANG, paragraph 1
    Source: POSIX, XBD 8.2, paragraph 7

    Scenario: it names a UTF-8 locale
      Given the variable LC_ALL is unset
      And the variable LANG names a UTF-8 locale
      And the input "é"
      When sed runs the script "s/./x/g"
      Then the output is "x"

    Scenario: it names the POSIX locale
      Given the variable LC_ALL is unset
      And the variable LANG is "C"
      And the input "é"
      When sed runs the script "s/./x/g"
      Then the output is "xx"

    Scenario: LC_CTYPE is empty
      Given the variable LC_ALL is unset
      And the variable LC_CTYPE is ""
      And the variable LANG names a UTF-8 locale
      And the input "é"
      When sed runs the script "s/./x/g"
      Then the output is "x"

  @clause:locale.posix @required @posix-2017 @posix-2024
  Rule: C and POSIX both name the POSIX locale, where each byte is a character
    Source: POSIX, XBD 8.2, paragraph 9

    XBD 6.2 gives the POSIX locale 256 characters of one byte each.

    Scenario Outline: the name <name>
      Given the variable LC_ALL is "<name>"
      And the variable LANG names a UTF-8 locale
      And the input "€"
      When sed runs the script "s/./x/g"
      Then the output is "xxx"

      Examples:
        | name  |
        | C     |
        | POSIX |

  @clause:locale.default @open @posix-2017 @posix-2024
  Rule: With no locale variable set, the implementation chooses the locale
    Source: POSIX, XBD 8.2, paragraph 8

    Scenario: nothing is set
      Given the variable LC_ALL is unset
      And the input "é"
      When sed runs the script "s/./x/g"
      Then one outcome is "a byte is a character"
      And the output is "xx"
      But another outcome is "UTF-8"
      And the output is "x"

  @clause:locale.mixed-codesets @open @posix-2017 @posix-2024
  Rule: Categories with different codesets give unspecified results
    Source: POSIX, XBD 8.2, paragraph 3

    2024 (XBD 7.1) leaves a mix open only if a category's data has a character that LC_CTYPE lacks or encodes
    otherwise. The POSIX locale's messages have none, but its collation covers the bytes above 127.

    Scenario: only LC_CTYPE names a UTF-8 locale
      Given the variable LC_ALL is unset
      And the variable LANG is "C"
      And the variable LC_CTYPE names a UTF-8 locale
      And the input "é"
      When sed runs the script "s/./x/g"
      Then one outcome is "UTF-8"
      And the output is "x"
      But another outcome is "a byte is a character"
      And the output is "xx"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:locale.unknown @open @posix-2017 @posix-2024
  Rule: Which other names are locales is up to the implementation, as is the effect of an unknown one
    Source: POSIX, XBD 8.2, paragraph 11
    Source: POSIX, XBD 8.2, paragraph 12
    Source: POSIX, XBD 8.2, paragraph 15
    Source: POSIX, XBD 8.2, paragraph 16
    Source: POSIX, XBD 8.2, paragraph 18

    Scenario: a made-up language with a real codeset
      Given the variable LC_ALL is "zz_ZZ.UTF-8"
      And the input "é"
      When sed runs the script "s/./x/g"
      Then one outcome is "the POSIX locale"
      And the output is "xx"
      But another outcome is "UTF-8"
      And the output is "x"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:locale.pathname @required @posix-2017 @posix-2024
  Rule: A value that starts with a slash names a compiled locale file
    Source: POSIX, XBD 8.2, paragraph 10

    The GNU C library looks such a name up below each entry of LOCPATH, which therefore holds the root directory.

    Scenario: in LC_ALL
      Given the suite's own locale
      And the variable LC_ALL is the pathname of the suite's own locale
      And the input "§1"
      When sed runs the script "s/[[:alpha:]]/X/g"
      Then the output is "X1"

    Scenario: in LANG
      Given the suite's own locale
      And the variable LC_ALL is unset
      And the variable LANG is the pathname of the suite's own locale
      And the input "§1"
      When sed runs the script "s/[[:alpha:]]/X/g"
      Then the output is "X1"
