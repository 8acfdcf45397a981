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

  @clause:locale.collation @required @posix-2017 @posix-2024
  Rule: LC_COLLATE governs ranges, equivalence classes and collating elements
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 4
    Source: POSIX, XBD 8.2 LC_COLLATE, paragraph 1
    Untestable: It needs a locale with known collation rules, and the standard defines none but the POSIX locale.

  @clause:locale.messages @open @posix-2017 @posix-2024
  Rule: LC_MESSAGES and NLSPATH should choose the language of diagnostics
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 6
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 7
    Source: POSIX, XBD 8.2 LC_MESSAGES, paragraph 1
    Source: POSIX, XBD 8.2 NLSPATH, paragraph 1
    Source: POSIX, XCU 1.4 STDERR, paragraph 3
    Untestable: The wording of diagnostics is unspecified, and no translation has to exist.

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
