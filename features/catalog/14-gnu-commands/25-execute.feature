Feature: e runs a command
  The command goes to a shell. These scenarios run only echo and printf, with fixed words.

  @clause:gnu.execute.basic @required @gnu
  Rule: e with a command writes the output of that command at once
    Source: GNU, 3.2 e, paragraph 2
    Source: GNU, 3.7 e, paragraph 2
    Source: GNU, 3.7 e, paragraph 4

    Scenario: before the line, which is unchanged
      Given the input
        """
        a
        b
        """
      When sed runs the script "2e echo hi"
      Then the output is
        """
        a
        hi
        b
        """

    Scenario: in order with other output
      Given the input "a"
      When sed runs the script
        """
        p
        e echo hi
        =
        """
      Then the output is
        """
        a
        hi
        1
        a
        """

    Scenario: ahead of queued text, and under -n
      Given the input "a"
      When sed -n runs the script
        """
        a\
        T
        e echo hi
        """
      Then the output is
        """
        hi
        T
        """

    Scenario: anew for each line of a range
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script "1,2e echo hi"
      Then the output is
        """
        hi
        hi
        """

    Scenario: no newline is added
      Given the input "a"
      When sed runs the script "e printf hi"
      Then the output is "hia"

    Scenario: every line of the output is kept
      Given the input "a"
      When sed runs the script "e echo hi; echo"
      Then the output is
        """
        hi
        «EMPTY»
        a
        """

    Scenario: with no blank before the command
      Given the input "a"
      When sed runs the script "eecho hi"
      Then the output is "hi«LF»a"

    Scenario: it is no substitution for t
      Given the input "a"
      When sed runs the script
        """
        e echo hi
        t
        s/a/X/
        """
      Then the output is "hi«LF»X"

  @clause:gnu.execute.command-text @required @gnu
  Rule: The command is the rest of the line, and a backslash continues it
    Source: GNU, 3.1, paragraph 8
    Source: GNU, 3.7 e, paragraph 2
    Source: GNU, 3.8.1 e, paragraph 1

    Scenario: a semicolon belongs to the shell
      Given the input "a"
      When sed -n runs the script "e echo hi; echo ho"
      Then the output is
        """
        hi
        ho
        """

    Scenario: so do quotes and a number sign
      Given the input "a"
      When sed -n runs the script "e echo 'hi  ho' a#b"
      Then the output is "hi  ho a#b"

    Scenario: a second line
      Given the input "a"
      When sed -n runs the script
        """
        e echo hi;\
        echo ho
        """
      Then the output is
        """
        hi
        ho
        """

    Scenario: commands go on after a newline
      Given the input "a"
      When sed runs the script
        """
        e echo hi
        s/a/X/
        """
      Then the output is
        """
        hi
        X
        """

    Scenario: and in the next piece
      Given the input "a"
      When sed runs with -e 'e echo hi' -e s/a/X/
      Then the output is "hi«LF»X"

    Scenario: a closing brace belongs to the shell
      Given the input "a"
      When sed -n runs the script "1{e echo hi}«LF»}"
      Then the output is "hi}"

  @clause:gnu.execute.pattern-space @required @gnu
  Rule: e alone runs the pattern space and puts the output, less a last newline, in its place
    Source: GNU, 3.2 e, paragraph 1
    Source: GNU, 3.7 e, paragraph 1

    Scenario: the result can be edited
      Given the input "echo hi"
      When sed runs the script
        """
        e
        s/.*/[&]/
        """
      Then the output is "[hi]"

    Scenario: nothing is printed under -n
      Given the input "echo hi"
      When sed -n runs the script "e"
      Then the output is empty

    Scenario: only one newline goes
      Given the input "echo hi; echo"
      When sed runs the script
        """
        e
        s/.*/[&]/
        """
      Then the output is
        """
        [hi
        ]
        """

    Scenario: output with no newline loses nothing
      Given the input "printf hi"
      When sed runs the script "e"
      Then the output is "hi"

    Scenario: no output leaves it empty
      Given the input "printf ''"
      When sed runs the script "e"
      Then the output is ""

    Scenario: all its lines are run
      Given the input
        """
        echo hi
        echo ho
        """
      When sed runs the script "N;e"
      Then the output is
        """
        hi
        ho
        """

    Scenario: only on the lines of its address, and the hold space stays
      Given the input "echo hi«LF»echo ho"
      When sed runs the script
        """
        h
        2e
        G
        """
      Then the output is "echo hi«LF»echo hi«LF»ho«LF»echo ho"

    Scenario: blanks in the output are kept
      Given the input "echo ' hi '"
      When sed runs the script
        """
        e
        s/.*/[&]/
        """
      Then the output is "[ hi ]"

    Scenario: more output than a pipe holds
      Given the input "printf '%070000d' 0"
      When sed runs the script "e"
      Then the output is "«70000*0»"

  @clause:gnu.execute.blank @customary @gnu
  Rule: e with only blanks after it runs the pattern space
    Source: GNU, 3.7 e, paragraph 1

    Scenario: a blank after it is no command
      Given the input "echo hi"
      When sed runs the script "e«SP»"
      Then the output is "hi"

  @clause:gnu.execute.backslash @open @gnu
  Rule: Whether a backslash in the command reaches the shell is open
    Source: GNU, 3.8.1 e, paragraph 1

    Scenario: before a letter
      Given the input "a"
      When sed -n runs the script "e printf '%s' 'x\qy'"
      Then one outcome is "it does, as the manual says"
      And the output is "x\qy«NO-EOL»"
      But another outcome is "it is taken out, as in GNU sed 4.10"
      And the output is "xqy«NO-EOL»"

  @clause:gnu.execute.failure @customary @gnu
  Rule: A command that fails does not fail sed
    Source: GNU, 3.7 e, paragraph 2
    Source: GNU, 2.3, paragraph 1

    Scenario: printf is given no number
      Given the input "a"
      When sed runs the script
        """
        e printf '%.0s%d' a b
        s/a/X/
        """
      Then the output is "0X"
