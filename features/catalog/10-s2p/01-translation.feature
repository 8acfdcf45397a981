Feature: Translating a script with s2p
  Called by the name s2p, psed edits nothing. It prints a Perl program that edits as the script would.

  @clause:s2p.translate.prints-program @required @psed
  Rule: Under the name s2p, the output is a Perl program that carries out the script
    Source: psed, DESCRIPTION, paragraph 3
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1

    Scenario: the translator writes to standard output
      When s2p runs with -e s/one/two/
      Then the output is not empty

    Scenario: the program does the editing
      Given the input
        """
        one
        three
        """
      When s2p runs with -e s/one/two/
      And perl runs the program
      Then the output is
        """
        two
        three
        """

  @clause:s2p.translate.script-sources @required @psed
  Rule: s2p builds the script from -e and -f in the order given
    Source: psed, SYNOPSIS, paragraph 2
    Source: psed, DESCRIPTION, paragraph 2
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1

    Scenario: a file between two expressions
      Given the input "a"
      And the file middle.sed "s/b/c/"
      When s2p runs with -e s/a/b/ -f middle.sed -e s/c/d/
      And perl runs the program
      Then the output is "d"

  @clause:s2p.translate.operands-ignored @required @psed
  Rule: s2p ignores the arguments that follow its options
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1

    Scenario: a file is not built into the program
      Given the input "piped"
      And the file stored.txt "stored"
      When s2p runs with -e p stored.txt
      And perl runs the program
      Then the output is
        """
        piped
        piped
        """

    Scenario: a name that no file has is no error
      Given the input "piped"
      When s2p runs with -e p missing.txt
      And perl runs the program
      Then the output is
        """
        piped
        piped
        """

    Scenario: a command is not added to the script
      Given the input "piped"
      When s2p runs with -e p d
      And perl runs the program
      Then the output is
        """
        piped
        piped
        """

  @clause:s2p.translate.script-operand @open @psed
  Rule: With no -e or -f, s2p may or may not take its first operand as the script
    Source: psed, SYNOPSIS, paragraph 2
    Source: psed, DESCRIPTION, paragraph 2
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1

    The description allows a script as the first argument. The synopsis of s2p has none, and s2p ignores its operands.

    Scenario: a script and no option
      When s2p runs with p
      Then one outcome is "it is translated"
      And the output is not empty
      But another outcome is "there is no script"
      And sed fails with a diagnostic

  @clause:s2p.translate.script-not-run @customary @psed
  Rule: Translating does not touch the files that the script writes
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1

    Scenario: a w file is neither created nor emptied
      Given the file old.txt "old"
      When s2p runs with -e 'w old.txt' -e 'w new.txt'
      Then the file old.txt holds "old"
      And the file new.txt does not exist

  @clause:s2p.translate.bad-script @required @psed
  Rule: s2p refuses what psed refuses, with the same diagnostic
    Source: psed, DESCRIPTION, paragraph 4
    Source: psed, DIAGNOSTICS, paragraph 20
    Source: psed, DIAGNOSTICS, paragraph 27
    Source: psed, DIAGNOSTICS, paragraph 30

    Scenario: an unknown command
      When s2p runs with -e p -e k
      Then sed fails with a diagnostic
      And the diagnostic contains "unknown command 'k'"

    Scenario: an undefined label
      When s2p runs with -e 'b nowhere'
      Then sed fails with a diagnostic
      And the diagnostic contains "undefined label 'nowhere'"

    Scenario: no script
      When s2p runs with no arguments
      Then sed fails with a diagnostic
      And the diagnostic contains "no script command given"

  @clause:s2p.translate.no-program-on-error @customary @psed
  Rule: s2p prints no program for a script that it refuses
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1

    Scenario: a bad command after a good one
      When s2p runs with -e p -e k
      Then sed fails with a diagnostic
      And the diagnostic contains "unknown command"
      And the output is empty

    Scenario: a bad BRE in an address
      When s2p runs with -e '/a\1/p'
      Then sed fails with a diagnostic
      And the diagnostic contains "invalid backreference"
      And the output is empty

  @clause:s2p.fixed.quiet @required @psed
  Rule: -n at translation turns off the program's automatic printing
    Source: psed, SYNOPSIS, paragraph 2
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1

    Scenario: the option
      Given the input
        """
        one
        two
        """
      When s2p runs with -n -e 2p
      And perl runs the program
      Then the output is "two"

    Scenario: the comment that stands for it
      Given the input
        """
        one
        two
        """
      And the file quiet.sed
        """
        #n
        2p
        """
      When s2p runs with -f quiet.sed
      And perl runs the program
      Then the output is "two"

  @clause:s2p.fixed.delayed-open @required @psed
  Rule: -a at translation decides when the program opens its w files
    Source: psed, SYNOPSIS, paragraph 2
    Source: psed, OPTIONS, paragraph 1
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1

    Scenario: with it an unwritten file is left alone
      Given the input "one"
      And the file old.txt "old"
      When s2p runs with -a -e '2w old.txt' -e '1w new.txt'
      And perl runs the program
      Then the output is "one"
      And the file old.txt holds "old"
      And the file new.txt holds "one"

    Scenario: without it an unwritten file is created
      Given the input "one"
      When s2p runs with -e '2w new.txt'
      And perl runs the program
      Then the output is "one"
      And the file new.txt is empty

  @clause:s2p.fixed.extensions @required @psed
  Rule: PSEDEXTBRE counts at translation, not when the program runs
    Source: psed, Additional Atoms, paragraph 8
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1

    Scenario: set only for the translation
      Given the input "a w"
      And the variable PSEDEXTBRE is "w"
      When s2p runs with -e 's/\w/X/'
      And the variable PSEDEXTBRE is unset
      And perl runs the program
      Then the output is "X w"

  @clause:s2p.fixed.extensions-off @customary @psed
  Rule: An atom that was off at translation stays off
    Source: psed, Additional Atoms, paragraph 8
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1

    Scenario: PSEDEXTBRE is set only for the program
      Given the input "a w"
      When s2p runs with -e 's/\w/X/'
      And the variable PSEDEXTBRE is "w"
      And perl runs the program
      Then the output is "a X"
