Feature: A translation keeps sed's meaning
  Perl has its own ideas of truth, of matching and of control flow. The program follows the script's wherever the two
  part.

  @clause:s2p.behaviour.false-lines @required @psed
  Rule: Lines that Perl counts as false are lines like any other
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1
    Source: psed, COMMANDS, paragraph 3

    Scenario: a zero and an empty line and a last zero with no newline
      Given the input
        """
        0

        0«NO-EOL»
        """
      When s2p runs with -e 's/^/>/'
      And perl runs the program
      Then the output is
        """
        >0
        >
        >0
        """

    Scenario: a zero that is left after D
      Given the input
        """
        one
        0
        """
      When s2p runs with -e /one/N -e /one/D
      And perl runs the program
      Then the output is "0"

  @clause:s2p.behaviour.embedded-newline @required @psed
  Rule: An embedded newline is an ordinary character to the program's BREs
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1
    Source: psed, Atoms, paragraph 1

    Scenario: a period matches it
      Given the input
        """
        one
        two
        """
      When s2p runs with -e N -e s/e.t/X/
      And perl runs the program
      Then the output is "onXwo"

    Scenario: a dollar sign does not match before a final one
      Given the input
        """
        one
        «EMPTY»
        """
      When s2p runs with -e N -e 's/$/X/'
      And perl runs the program
      Then the output is
        """
        one
        X
        """

  @clause:s2p.behaviour.longest-match @customary @psed
  Rule: The program takes the longest match, not the first that works
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1
    Source: psed, STANDARDS, paragraph 1

    Scenario: a star gives up a character for a longer whole
      Given the input "aabab"
      When s2p runs with -e 's/a*\(ab\)*/X/'
      And perl runs the program
      Then the output is "X"

    Scenario: an empty match straight after a match is not replaced
      Given the input "abc"
      When s2p runs with -e 's/b*/X/g'
      And perl runs the program
      Then the output is "XaXcX"

  @clause:s2p.behaviour.branches @required @psed
  Rule: The program branches wherever the script does
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1
    Source: psed, function b, paragraph 1
    Source: psed, function t, paragraph 1

    Scenario: into a block that is not selected
      Given the input "one"
      And the file edit.sed
        """
        b inside
        /two/{
        s/^/wrong /
        :inside
        s/$/ inside/
        }
        """
      When s2p runs with -f edit.sed
      And perl runs the program
      Then the output is "one inside"

    Scenario: backwards while a substitution is made
      Given the input "1234567"
      And the file edit.sed
        """
        :again
        s/^\([0-9]\{1,\}\)\([0-9]\{3\}\)/\1,\2/
        t again
        """
      When s2p runs with -f edit.sed
      And perl runs the program
      Then the output is "1,234,567"

  @clause:s2p.behaviour.state @required @psed
  Rule: The program keeps the hold space, open ranges and the last RE from cycle to cycle
    Source: psed, SED SCRIPT TRANSLATION, paragraph 1
    Source: psed, COMMANDS, paragraph 3

    Scenario: the lines of a range in reverse
      Given the input
        """
        one
        two
        three
        four
        five
        """
      And the file edit.sed
        """
        /two/,/four/{
        /two/!G
        h
        }
        $g
        $p
        """
      When s2p runs with -n -f edit.sed
      And perl runs the program
      Then the output is
        """
        four
        three
        two
        """

    Scenario: an empty RE in a later cycle
      Given the input
        """
        a
        ba
        """
      When s2p runs with -e 1s/a/1/ -e 2s//2/
      And perl runs the program
      Then the output is
        """
        1
        b2
        """
