Feature: The flag e, and e under options
  s can run what it has made. These scenarios run only echo and printf, with fixed words.

  @clause:gnu.execute.flag @required @gnu
  Rule: The flag e runs the pattern space if a replacement was made
    Source: GNU, 3.3 e, paragraph 1
    Source: GNU, 3.8.1 s, paragraph 1

    Scenario: the whole of it, not just the replacement
      Given the input "echo hi there"
      When sed runs the script "s/hi/ho/e"
      Then the output is "ho there"

    Scenario: not otherwise
      Given the input "echo hi"
      When sed runs the script "s/q/ho/e"
      Then the output is "echo hi"

    Scenario: the last newline goes, and the others stay
      Given the input "echo hi; echo"
      When sed runs the script
        """
        s/hi/ho/e
        s/.*/[&]/
        """
      Then the output is
        """
        [ho
        ]
        """

    Scenario: once, after all replacements of g
      Given the input "echo hi hi"
      When sed runs the script "s/hi/ho/ge"
      Then the output is "ho ho"

    Scenario: the flag w writes the result
      Given the input "echo hi"
      When sed -n runs the script "s/hi/ho/ew out"
      Then the output is empty
      And the file out holds "ho"

  @clause:gnu.execute.print-order @required @gnu
  Rule: A flag p before e prints the command, and one after it prints the result
    Source: GNU, 3.3 p, paragraph 2

    Scenario: after
      Given the input "echo hi"
      When sed -n runs the script "s/hi/ho/ep"
      Then the output is "ho"

    Scenario: before
      Given the input "echo hi"
      When sed runs the script "s/hi/ho/pe"
      Then the output is
        """
        echo ho
        ho
        """

  @clause:gnu.execute.in-place @required @gnu
  Rule: With -i, the output of the command goes into the file
    Source: GNU, 2.2 -i, paragraph 1
    Source: GNU, 3.7 e, paragraph 2

    Scenario: before the first line
      Given the file one
        """
        a
        b
        """
      When sed runs with -i '1e echo hi' one
      Then the output is empty
      And the file one holds
        """
        hi
        a
        b
        """

  @clause:gnu.execute.print-twice @open @gnu
  Rule: Whether p may stand on both sides of e is open
    Source: GNU, 3.3 p, paragraph 2

    Scenario: before and after
      Given the input "echo hi"
      When sed -n runs the script "s/hi/ho/pep"
      Then one outcome is "it prints twice, as the manual says"
      And the output is
        """
        echo ho
        ho
        """
      But another outcome is "refused, as in GNU sed 4.10"
      And sed fails with a diagnostic
      And the output is empty

  @clause:gnu.execute.null-data @open @gnu
  Rule: Whether e drops a last newline under -z is open
    Source: GNU, 2.2 -z, paragraph 1
    Source: GNU, 3.7 e, paragraph 1

    Scenario: e alone
      Given the input "echo hi«NUL»«NO-EOL»"
      When sed -z runs the script "e"
      Then one outcome is "it does, as the manual says"
      And the output is "hi«NUL»«NO-EOL»"
      But another outcome is "it is kept, as in GNU sed 4.10"
      And the output is "hi«LF»«NUL»«NO-EOL»"

  @clause:gnu.execute.flag-then-command @open @gnu
  Rule: Whether a semicolon ends s after the flag e is open
    Source: GNU, 3.8.1 s, paragraph 1

    The manual asks for a newline there.

    Scenario: another s follows
      Given the input "echo hi"
      When sed runs the script "s/hi/ho/e;s/^/-/"
      Then one outcome is "it does, as in GNU sed 4.10"
      And the output is "-ho"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty
