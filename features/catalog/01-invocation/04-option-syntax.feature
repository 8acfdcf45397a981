Feature: Option syntax
  sed follows the general rules for the arguments of a standard utility.

  @clause:option.grouping @required @posix-2017 @posix-2024
  Rule: Options may share one hyphen, and the last of them may take an argument
    Source: POSIX, sed OPTIONS, paragraph 1
    Source: POSIX, XBD 12.2 Guideline 5, paragraph 1
    Source: POSIX, XBD 12.2 Guideline 14, paragraph 1
    Source: POSIX, XBD 12.2, paragraph 4
    Source: POSIX, XCU 1.4 OPTIONS, paragraph 1

    Scenario: -n with -e
      Given the input
        """
        a
        b
        """
      When sed runs with -ne 2p
      Then the output is "b"

    Scenario: -n with -f
      Given the file edit.sed "2p"
      And the input
        """
        a
        b
        """
      When sed runs with -nf edit.sed
      Then the output is "b"

  @clause:option.attached-argument @required @posix-2017 @posix-2024
  Rule: An option-argument may be attached to its option
    Source: POSIX, XBD 12.1 item 2, paragraph 2

    Scenario: an expression
      Given the input "cat"
      When sed runs with -es/c/b/
      Then the output is "bat"

    Scenario: a script file
      Given the file edit.sed "s/c/b/"
      And the input "cat"
      When sed runs with -fedit.sed
      Then the output is "bat"

    Scenario: at the end of a group
      Given the input
        """
        a
        b
        """
      When sed runs with -ne2p
      Then the output is "b"

    Scenario: a letter after -e is script and not an option
      Given the input
        """
        a
        b
        """
      When sed runs with -en
      Then the output is
        """
        a
        b
        """

    Scenario: an equals sign after -e is script
      Given the input "a"
      When sed runs with -e=
      Then the output is
        """
        1
        a
        """

  @clause:option.argument-verbatim @required @posix-2017 @posix-2024
  Rule: The argument after -e or -f belongs to it, whatever it looks like
    Source: POSIX, XBD 12.1 item 2, paragraph 1
    Source: POSIX, XBD 12.2 Guideline 7, paragraph 1
    Source: POSIX, XBD 12.2 Guideline 10, paragraph 1

    Scenario: a script file named like an option
      Given the file -n "p"
      And the input "a"
      When sed runs with -f -n
      Then the output is
        """
        a
        a
        """

    Scenario: a script file named like the end of the options
      Given the file -- "p"
      And the input "a"
      When sed runs with -f -- -n
      Then the output is "a"

  @clause:option.any-order @required @posix-2017 @posix-2024
  Rule: -n may come anywhere among the options
    Source: POSIX, XBD 12.1 item 3, paragraph 1
    Source: POSIX, XBD 12.2 Guideline 11, paragraph 1

    Scenario: after -e
      Given the input
        """
        a
        b
        """
      When sed runs with -e 2p -n
      Then the output is "b"

    Scenario: after -f
      Given the file edit.sed "2p"
      And the input
        """
        a
        b
        """
      When sed runs with -f edit.sed -n
      Then the output is "b"

    Scenario: between two expressions
      Given the input
        """
        a
        b
        c
        """
      When sed runs with -e 1p -n -e 3p
      Then the output is
        """
        a
        c
        """

  @clause:option.end-marker @required @posix-2017 @posix-2024
  Rule: The first -- ends the options
    Source: POSIX, XBD 12.2 Guideline 10, paragraph 1

    Scenario: before the script operand
      Given the input
        """
        a
        b
        """
      When sed runs with -n -- 2p
      Then the output is "b"

    Scenario: before a file named like an option
      Given the file -n "a"
      When sed runs with -e p -- -n
      Then the output is
        """
        a
        a
        """

    Scenario: with no operand after it
      Given the input "a"
      When sed runs with -e p --
      Then the output is
        """
        a
        a
        """

    Scenario: a second one is a file
      Given the file -- "a"
      When sed runs with -e p -- --
      Then the output is
        """
        a
        a
        """

  @clause:option.after-operand @required @posix-2017 @posix-2024
  Rule: After the first operand, nothing is an option
    Source: POSIX, XBD 12.1 item 1, paragraph 1
    Source: POSIX, XBD 12.2 Guideline 9, paragraph 1

    The rationale for Guideline 9 confirms that this binds the utility. GNU sed looks for options everywhere unless
    POSIXLY_CORRECT is set.

    Scenario: after the script operand
      Given the file -n "a"
      When sed runs with p -n
      Then the output is
        """
        a
        a
        """

    Scenario: after a file operand
      Given the file one "a"
      And the file -n "b"
      When sed runs with -e p one -n
      Then the output is
        """
        a
        a
        b
        b
        """
