Feature: The input of a translated program
  The program takes the place of psed and its script together, so all that is left for its arguments is to name the
  input.

  @clause:s2p.program.input-files @required @psed
  Rule: The program reads the files that its arguments name as one stream
    Source: psed, DESCRIPTION, paragraph 1
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1

    Scenario: lines are numbered across the files
      Given the input "unread"
      And the file first.txt
        """
        one
        two
        """
      And the file last.txt "three"
      When s2p runs with -e = -e '$s/^/last /'
      And perl runs the program with first.txt last.txt
      Then the output is
        """
        1
        one
        2
        two
        3
        last three
        """

    Scenario: the last line comes before an empty file
      Given the file first.txt
        """
        one
        two
        """
      And the empty file last.txt
      When s2p runs with -n -e '$p'
      And perl runs the program with first.txt last.txt
      Then the output is "two"

    Scenario: a missing file is an error
      When s2p runs with -e p
      And perl runs the program with missing.txt
      Then sed fails with a diagnostic

  @clause:s2p.program.standard-input @required @psed
  Rule: The program reads standard input for the argument -
    Source: psed, DESCRIPTION, paragraph 1
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1

    Scenario: after a file
      Given the input "piped"
      And the file first.txt "first"
      When s2p runs with -e =
      And perl runs the program with first.txt -
      Then the output is
        """
        1
        first
        2
        piped
        """

  @clause:s2p.program.arguments-are-files @required @psed
  Rule: The program has no options: every argument is an input file
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1

    Scenario: files named like options
      Given the file -n "one"
      And the file -a "two"
      When s2p runs with -e p
      And perl runs the program with -n -a
      Then the output is
        """
        one
        one
        two
        two
        """
