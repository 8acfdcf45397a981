Feature: Where the script comes from
  The script is the first operand, unless -e or -f is given. Then it is built from those options, and every operand is
  an input file.

  @clause:invocation.script-operand @required @posix-2017 @posix-2024
  Rule: Without -e or -f, the first operand is the script and the rest are files
    Source: POSIX, sed SYNOPSIS, paragraph 1
    Source: POSIX, sed DESCRIPTION, paragraph 1
    Source: POSIX, sed OPERANDS, paragraph 3
    Source: POSIX, XBD 12.1, paragraph 3
    Source: POSIX, XBD 12.1 item 8, paragraph 2
    Source: POSIX, XBD 12.2 Guideline 12, paragraph 1

    Scenario: the script alone
      Given the input "cat"
      When sed runs with s/c/b/
      Then the output is "bat"

    Scenario: the script and a file
      Given the file pets "cat"
      When sed runs with s/c/b/ pets
      Then the output is "bat"

    Scenario: a script that is also the name of a file
      Given the file p "d"
      And the input "cat"
      When sed runs with p
      Then the output is
        """
        cat
        cat
        """

    Scenario: an empty operand is an empty script
      Given the file p "cat"
      When sed runs with '' p
      Then the output is "cat"

  @clause:invocation.no-script @customary @posix-2017 @posix-2024
  Rule: A command line with no script is refused
    Source: POSIX, sed SYNOPSIS, paragraph 1
    Source: POSIX, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 2

    Every form of the synopsis has a script, but the text does not say what happens without one.

    Scenario: no arguments
      When sed runs with no arguments
      Then sed fails with a diagnostic

    Scenario: only an option
      Given the input "a"
      When sed runs with -n
      Then sed fails with a diagnostic

  @clause:option.expression @required @posix-2017 @posix-2024
  Rule: -e adds its argument to the script
    Source: POSIX, sed SYNOPSIS, paragraph 2
    Source: POSIX 2017, sed OPTIONS, paragraph 3
    Source: POSIX 2024, sed OPTIONS, paragraph 4
    Source: POSIX, XBD 12.1 item 1, paragraph 1
    Source: POSIX, XBD 12.2 Guideline 4, paragraph 1
    Source: POSIX, XBD 12.2 Guideline 6, paragraph 1

    Scenario: one expression
      Given the input "cat"
      When sed runs with -e s/c/b/
      Then the output is "bat"

    Scenario: the first operand is then a file
      Given the file d "cat"
      When sed runs with -e p d
      Then the output is
        """
        cat
        cat
        """

    Scenario: an empty expression still counts as the script
      Given the file d "cat"
      When sed runs with -e '' d
      Then the output is "cat"

    Scenario: an expression of several lines
      Given the input "cat"
      When sed runs with -e 's/c/b/«LF»s/t/d/'
      Then the output is "bad"

  @clause:option.script-file @required @posix-2017 @posix-2024
  Rule: -f adds the commands in a file to the script
    Source: POSIX, sed SYNOPSIS, paragraph 3
    Source: POSIX 2017, sed OPTIONS, paragraph 4
    Source: POSIX 2024, sed OPTIONS, paragraph 5
    Source: POSIX, sed INPUT FILES, paragraph 1

    Scenario: every line of the file is used
      Given the file edit.sed
        """
        s/c/b/
        s/t/d/
        """
      And the input "cat"
      When sed runs with -f edit.sed
      Then the output is "bad"

    Scenario: the first operand is then a file
      Given the file edit.sed "p"
      And the file d "cat"
      When sed runs with -f edit.sed d
      Then the output is
        """
        cat
        cat
        """

    Scenario: an empty file still counts as the script
      Given the empty file edit.sed
      And the file d "cat"
      When sed runs with -f edit.sed d
      Then the output is "cat"

    Scenario: a file of nothing but comments
      Given the file edit.sed
        """
        # one
        # two
        """
      And the input "cat"
      When sed runs with -f edit.sed
      Then the output is "cat"

    Scenario: text on the last line of the file gains no extra line
      Given the file edit.sed
        """
        a\
        added
        """
      And the input "cat"
      When sed runs with -f edit.sed
      Then the output is
        """
        cat
        added
        """

  @clause:option.script-file-last-newline @customary @posix-2017 @posix-2024
  Rule: The last script file need not end in a newline
    Source: POSIX 2017, sed OPTIONS, paragraph 6
    Source: POSIX 2024, sed OPTIONS, paragraph 7
    Source: POSIX, sed INPUT FILES, paragraph 1

    A script operand may lack its last newline. A script file that lacks it is not a text file.

    Scenario: the last command still runs
      Given the file edit.sed "s/c/b/«NO-EOL»"
      And the input "cat"
      When sed runs with -f edit.sed
      Then the output is "bat"

  @clause:option.script-file-dash @open @posix-2017 @posix-2024
  Rule: Whether -f - reads the script from standard input is open
    Source: POSIX 2017, sed OPTIONS, paragraph 4
    Source: POSIX 2024, sed OPTIONS, paragraph 5
    Source: POSIX, XBD 12.2 Guideline 13, paragraph 1

    Scenario: both a file of that name and standard input hold a script
      Given the file - "s/c/b/"
      And the file pets "cat"
      And the input "s/c/h/"
      When sed runs with -f - pets
      Then one outcome is "standard input"
      And the output is "hat"
      But another outcome is "the file"
      And the output is "bat"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:option.script-file-dash-bound @required @posix-2017 @posix-2024
  Rule: The script file - is standard input or the file of that name
    Source: POSIX 2017, sed OPTIONS, paragraph 4
    Source: POSIX 2024, sed OPTIONS, paragraph 5
    Source: POSIX, XBD 12.2 Guideline 13, paragraph 1

    The text allows several results here, and each of them passes. A sed that gives none of them fails.

    Scenario: both hold a script
      Given the file - "s/c/b/"
      And the file pets "cat"
      And the input "s/c/h/"
      When sed runs with -f - pets
      Then one outcome is "standard input"
      And the output is "hat"
      But another outcome is "the file"
      And the output is "bat"
