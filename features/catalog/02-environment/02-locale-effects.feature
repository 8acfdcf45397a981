Feature: What the environment changes
  The locale defines characters, collation and the language of messages. Nothing else in the environment alters what
  sed does.

  @clause:locale.characters @required @posix-2017 @posix-2024
  Rule: LC_CTYPE decides how bytes form characters, in the script and in the input
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 5
    Source: POSIX, XBD 8.2 LC_CTYPE, paragraph 1

    Scenario: characters of two, three and four bytes in the input
      Given a UTF-8 locale
      And the input "é€𝄞"
      When sed runs the script "s/./[&]/g"
      Then the output is "[é][€][𝄞]"

    Scenario: the same bytes in the POSIX locale
      Given the input "é€𝄞"
      When sed runs the script "s/./x/g"
      Then the output is "xxxxxxxxx"

    Scenario: a character in the script operand
      Given a UTF-8 locale
      And the input "aééb"
      When sed runs the script "s/aé*/x/"
      Then the output is "xb"

    Scenario: the same operand in the POSIX locale
      Given the input "aééb"
      When sed runs the script "s/aé*/x/"
      Then the output is "xéb"

    Scenario: a character in a script file, and one in an input file
      Given a UTF-8 locale
      And the file edit.sed "s/aé*./x/"
      And the file one "aéé€b"
      When sed runs with -f edit.sed one
      Then the output is "xb"

    Scenario: multibyte characters stay whole throughout a long stream
      Given a UTF-8 locale
      And the input "«20000*€€«LF»»€€"
      When sed -n runs the script
        """
        /^..$/!p
        $=
        """
      Then the output is "20001"

  @clause:locale.classes @required @posix-2017 @posix-2024
  Rule: LC_CTYPE decides which characters the twelve classes hold
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 5
    Source: POSIX, XBD 8.2 LC_CTYPE, paragraph 1

    The suite's own locale counts the section sign as a letter, and gives ñ no class.

    Scenario: a letter that Unicode takes for punctuation
      Given the suite's own locale
      And the input "§à1"
      When sed runs the script "s/[[:alpha:]]/X/g;s/[[:punct:]]/P/g"
      Then the output is "XX1"

    Scenario: a letter of Unicode that is none here
      Given the suite's own locale
      And the input "ñàÀ"
      When sed runs the script "s/[[:lower:]]/X/g"
      Then the output is "ñXÀ"

  @clause:locale.collation @required @posix-2017 @posix-2024
  Rule: LC_COLLATE governs ranges, equivalence classes and collating elements
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 4
    Source: POSIX, XBD 8.2 LC_COLLATE, paragraph 1

    In the suite's own locale, sedspec.UTF-8, v and w are equivalent and ch is a collating element. Its twin,
    sedspec.UTF-8@plain, has the same characters and neither of those.

    Scenario: it brings equivalence classes
      Given the suite's own locale
      And the variable LC_ALL is unset
      And the variable LANG is "sedspec.UTF-8@plain"
      And the variable LC_COLLATE is "sedspec.UTF-8"
      And the input "vw"
      When sed runs the script "s/[[=v=]]/X/g"
      Then the output is "XX"

    Scenario: it takes them away, whatever LC_CTYPE is
      Given the suite's own locale
      And the variable LC_ALL is unset
      And the variable LANG is "sedspec.UTF-8"
      And the variable LC_CTYPE is "sedspec.UTF-8"
      And the variable LC_COLLATE is "sedspec.UTF-8@plain"
      And the input "vw"
      When sed runs the script "s/[[=v=]]/X/g"
      Then the output is "Xw"

    Scenario: it brings collating elements
      Given the suite's own locale
      And the variable LC_ALL is unset
      And the variable LANG is "sedspec.UTF-8@plain"
      And the variable LC_COLLATE is "sedspec.UTF-8"
      And the input "cx"
      When sed runs the script "s/[[.ch.]x]/X/g"
      Then the output is "cX"

    Scenario: it takes them away
      Given the suite's own locale
      And the variable LC_ALL is unset
      And the variable LANG is "sedspec.UTF-8"
      And the variable LC_COLLATE is "sedspec.UTF-8@plain"
      And the input "cx"
      When sed runs the script "s/[[.ch.]x]/X/g"
      Then sed fails with a diagnostic

    Scenario: LANG stands in for it
      Given the suite's own locale
      And the variable LC_ALL is unset
      And the variable LANG is "sedspec.UTF-8"
      And the input "vw"
      When sed runs the script "s/[[=v=]]/X/g"
      Then the output is "XX"

    Scenario: LC_ALL overrides it
      Given the suite's own locale
      And the variable LC_COLLATE is "sedspec.UTF-8@plain"
      And the input "vw"
      When sed runs the script "s/[[=v=]]/X/g"
      Then the output is "XX"

  @clause:locale.range-order @open @posix-2017 @posix-2024
  Rule: Whether a range follows the locale's order is unspecified
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 4
    Source: POSIX 2017, XBD 9.3.5, paragraph 17
    Source: POSIX 2024, XBD 9.3.5, paragraph 16

    The suite's own locale puts z between a and b.

    Scenario: a letter that the locale puts inside the range
      Given the suite's own locale
      And the input "azb"
      When sed runs the script "s/[a-b]/X/g"
      Then one outcome is "by the order of the locale"
      And the output is "XXX"
      But another outcome is "by character code"
      And the output is "XzX"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: ends that are in order only in the locale
      Given the suite's own locale
      And the input "azbd"
      When sed runs the script "s/[z-b]/X/g"
      Then one outcome is "by the order of the locale"
      And the output is "aXXd"
      But another outcome is "it matches nothing"
      And the output is "azbd"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:class.locale-defined @required @posix-2017 @posix-2024
  Rule: A class that the locale defines can be named like the twelve
    Source: POSIX 2017, XBD 9.3.5, paragraph 14
    Source: POSIX 2024, XBD 9.3.5, paragraph 13
    Source: POSIX 2017, XBD 9.3.5, paragraph 16
    Source: POSIX 2024, XBD 9.3.5, paragraph 15
    Source: POSIX, XBD 7.3.1, paragraph 18
    Source: POSIX, XBD 7.3.1, paragraph 19

    The suite's own locale has the class vowel.

    Scenario: its members
      Given the suite's own locale
      And the input "abeà§y"
      When sed runs the script "s/[[:vowel:]]/X/g"
      Then the output is "XbXX§y"

    Scenario: in a non-matching list, beside one of the twelve
      Given the suite's own locale
      And the input "ab1é"
      When sed runs the script "s/[^[:vowel:][:digit:]]/X/g"
      Then the output is "aX1é"

  @clause:locale.messages @open @posix-2017 @posix-2024
  Rule: LC_MESSAGES and NLSPATH should choose the language of diagnostics
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 6
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 7
    Source: POSIX, XBD 8.2 LC_MESSAGES, paragraph 1
    Source: POSIX, XBD 8.2 NLSPATH, paragraph 1
    Source: POSIX, XCU 1.4 STDERR, paragraph 3

    No translation has to exist, and the numbers in a catalog are each program's own, so no step can supply one. What
    shows is how a sed does without. XBD 8.2 leaves the result undefined once NLSPATH is set.

    Scenario: NLSPATH leads to a file that is no catalog
      Given the variable NLSPATH is "./%N.cat:./%N"
      And the file sed.cat "not a catalog"
      When sed runs with p missing
      Then one outcome is "a diagnostic all the same"
      And sed fails with a diagnostic
      But another outcome is "no diagnostic"
      And sed may succeed or fail
      And standard error is empty

    Scenario: a language into which nothing is translated
      Given the suite's own locale
      And the variable LC_ALL is unset
      And the variable LANG is "sedspec.UTF-8@plain"
      And the variable LC_MESSAGES is "sedspec.UTF-8"
      When sed runs with p missing
      Then one outcome is "a diagnostic all the same"
      And sed fails with a diagnostic
      But another outcome is "no diagnostic"
      And sed may succeed or fail
      And standard error is empty

  @clause:environment.other-variables @required @posix-2017 @posix-2024
  Rule: The other standard variables change neither how input is read nor what is written
    Source: POSIX, XCU 1.4 ENVIRONMENT VARIABLES, paragraph 2
    Source: POSIX, XCU 1.4 STDIN, paragraph 3
    Source: POSIX, XCU 1.4 STDOUT, paragraph 4

    Scenario: a tiny terminal
      Given the variable COLUMNS is "2"
      And the variable LINES is "1"
      And the variable TERM is "dumb"
      And the input
        """
        abc def
        ghi
        """
      When sed runs the script "="
      Then the output is
        """
        1
        abc def
        2
        ghi
        """

    Scenario: the script is not expanded
      Given the variable LOGNAME is "guest"
      And the input "a"
      When sed runs the script "s/a/$LOGNAME/"
      Then the output is "$LOGNAME"

  @clause:environment.eight-bit @required @posix-2017 @posix-2024
  Rule: A variable may hold bytes with the top bit set
    Source: POSIX, XCU 1.4 ENVIRONMENT VARIABLES, paragraph 4

    Scenario: such a value does not disturb the run
      Given the variable LOGNAME is "«x80»«xE9»«xFF»"
      And the input "a"
      When sed runs the script "p"
      Then the output is
        """
        a
        a
        """

  @clause:environment.temporary-files @required @posix-2017 @posix-2024
  Rule: sed leaves no file behind but those that the script names
    Source: POSIX, XCU 1.4 OUTPUT FILES, paragraph 1
    Source: POSIX, XCU 1.4 OUTPUT FILES, paragraph 2
    Source: POSIX, XCU 1.4 OUTPUT FILES, paragraph 5

    Scenario: after success
      Given the variable TMPDIR is "."
      And the input "a"
      When sed runs the script "w copy"
      Then the output is "a"
      And the file copy holds "a"

    Scenario: after an error
      Given the variable TMPDIR is "."
      When sed runs with p missing
      Then sed fails with a diagnostic
