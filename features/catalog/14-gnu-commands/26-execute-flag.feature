Feature: The flag e, and e under options
  s can run what it has made. These scenarios run only echo and printf, with fixed words.

  @clause:gnu.execute.flag @required @gnu
  Rule: The flag e runs the pattern space if a replacement was made
    Source: GNU, 3.3 p, paragraph 2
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

    Scenario: it is a substitution for t
      Given the input "echo hi"
      When sed runs the script
        """
        s/hi/ho/e
        t
        s/^/-/
        """
      Then the output is "ho"

    Scenario: a substitution by another s does not count
      Given the input "echo hi"
      When sed runs the script
        """
        s/hi/ho/
        s/q/X/e
        """
      Then the output is "echo ho"

    Scenario: with a number
      Given the input "echo hi hi"
      When sed runs the script "s/hi/ho/e2"
      Then the output is "hi ho"

    Scenario: output with no newline loses nothing
      Given the input "printf hi"
      When sed runs the script "s/hi/ho/e"
      Then the output is "ho"

    Scenario: nothing is printed under -n
      Given the input "echo hi"
      When sed -n runs the script "s/hi/ho/e"
      Then the output is empty

    Scenario: given twice, it does not run the command's output
      Given the input "echo echo hi"
      When sed runs the script "s/hi/ho/ee"
      Then one outcome is "it counts once, as in GNU sed 4.10"
      And the output is "echo ho"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:gnu.execute.then-write @customary @gnu
  Rule: With the flags e and w, the file gets the output of the command
    Source: GNU, 3.8.1 s, paragraph 1

    The manual orders only e and p.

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

    Scenario: in place of the line
      Given the file memo "echo hi"
      When sed runs with -i s/hi/ho/e memo
      Then the output is empty
      And the file memo holds "ho"

  @clause:gnu.execute.missing-newline @required @gnu
  Rule: The output of a command supplies a missing newline
    Source: GNU, 3.7 e, paragraph 2
    Source: GNU, 6.1 footnotes, paragraph 1

    Scenario: after p
      Given the input "a«NO-EOL»"
      When sed -n runs the script "p;e echo hi"
      Then the output is "a«LF»hi"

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

  @clause:gnu.execute.null-data-bound @required @gnu
  Rule: With -z, e runs the pattern space and a NUL ends the result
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
