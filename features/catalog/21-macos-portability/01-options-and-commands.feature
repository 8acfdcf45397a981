Feature: GNU's options and commands on macOS
  One construct a scenario, so that the results of any sed say what it does with that construct. These are the ones
  that POSIX does not leave open. The inherited open clauses have the others.

  @clause:macos.gnu-scripts.options @open @macos
  Rule: Where an option may stand, and what it then governs, is recorded
    Source: macOS, sed SYNOPSIS, paragraph 2
    Source: POSIX 2024, sed OPTIONS, paragraph 1

    macOS takes no option after an operand, as POSIX requires.

    Scenario: -E
      Given the input "aa+"
      When sed runs with -E 's/a+/X/'
      Then one outcome is "extended regular expressions"
      And the output is "X+"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: -E after the expression
      Given the input "aa+"
      When sed runs with -e 's/a+/X/' -E
      Then one outcome is "it governs the expression"
      And the output is "X+"
      But another outcome is "it does not"
      And the output is "aX"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an option after the script
      Given the input "a"
      When sed runs with p -n
      Then one outcome is "an option"
      And the output is "a"
      But another outcome is "a missing file"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an option after a file
      Given the file one "a"
      When sed runs with p one -n
      Then one outcome is "an option"
      And the output is "a"
      But another outcome is "a missing file"
      And sed fails with a diagnostic
      And the output is "a«LF»a"

  @clause:macos.gnu-scripts.braces @open @macos
  Rule: What a semicolon next to a closing brace does is recorded
    Source: macOS, sed Functions, paragraph 6

    The page has only a newline before the brace, but macOS takes a semicolon too.

    Scenario: after a semicolon
      Given the input "a"
      When sed runs the script "{p;}"
      Then one outcome is "accepted"
      And the output is "a«LF»a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a semicolon after it
      Given the input "a"
      When sed runs the script "{p;};p"
      Then one outcome is "accepted"
      And the output is "a«LF»a«LF»a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.gnu-scripts.text @open @macos
  Rule: What becomes of blanks, escapes and pieces in the text of a is recorded
    Source: macOS, sed Functions, paragraph 2
    Source: macOS, sed a, paragraph 1
    Source: macOS, sed i, paragraph 1
    Source: macOS, sed c, paragraph 1

    macOS knows no escape in text, and wants the text in the same piece as its command.

    Scenario: the text in the next piece
      Given the input "x"
      When sed runs with -e 'a\' -e kept
      Then one outcome is "the text is appended"
      And the output is "x«LF»kept"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: leading blanks
      Given the input "x"
      When sed runs the script
        """
        a\
          text
        """
      Then one outcome is "they are kept"
      And the output is "x«LF»  text"
      But another outcome is "they are dropped"
      And the output is "x«LF»text"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the escape for a newline
      Given the input "x"
      When sed runs the script
        """
        a\
        one\ntwo
        """
      Then one outcome is "a newline"
      And the output is "x«LF»one«LF»two"
      But another outcome is "the letter"
      And the output is "x«LF»onentwo"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the escape for a tab
      Given the input "x"
      When sed runs the script
        """
        a\
        one\ttwo
        """
      Then one outcome is "a tab"
      And the output is "x«LF»one«TAB»two"
      But another outcome is "the letter"
      And the output is "x«LF»onettwo"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: no text, to end the last line
      Given the input "x«NO-EOL»"
      When sed runs the script "$a\"
      Then one outcome is "the missing newline is added"
      And the output is "x"
      But another outcome is "nothing is added"
      And the output is "x«NO-EOL»"
      But another outcome is "an empty line is added"
      And the output is "x«LF»"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.gnu-scripts.commands @open @macos
  Rule: What the common commands do at the edges is recorded
    Source: macOS, sed N, paragraph 1
    Source: macOS, sed c, paragraph 1
    Source: macOS, sed l, paragraph 2
    Source: macOS, sed DESCRIPTION, paragraph 6

    On macOS N drops the last line, as POSIX requires.

    Scenario: N on the last line
      Given the input "a"
      When sed runs the script "N"
      Then one outcome is "the line is printed"
      And the output is "a"
      But another outcome is "the line is lost"
      And the output is empty
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: c on a range that never closes
      Given the input "a«LF»b«LF»c"
      When sed runs the script
        """
        /b/,/x/c\
        T
        """
      Then one outcome is "no text is written"
      And the output is "a"
      But another outcome is "the text is written at the end"
      And the output is "a«LF»T"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: l on a backslash
      Given the input "a\b"
      When sed -n runs the script "l"
      Then one outcome is "doubled"
      And the output is "a\\b$"
      But another outcome is "as it is"
      And the output is "a\b$"
      But another outcome is "nothing is written"
      And the output is empty
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a last line with no newline, printed twice
      Given the input "a«NO-EOL»"
      When sed runs the script "p"
      Then one outcome is "only the last copy lacks it"
      And the output is "a«LF»a«NO-EOL»"
      But another outcome is "the copies run together"
      And the output is "aa«NO-EOL»"
      But another outcome is "each copy gets one"
      And the output is "a«LF»a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: text after a last line with no newline
      Given the input "a«NO-EOL»"
      When sed runs the script
        """
        a\
        T
        """
      Then one outcome is "the text has a line of its own"
      And the output is "a«LF»T"
      But another outcome is "the text joins the line"
      And the output is "aT"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.gnu-scripts.execute @open @macos
  Rule: Whether e runs a command is open
    Source: macOS, sed Functions, paragraph 1
    Source: macOS, sed s, paragraph 4

    Scenario: the command
      Given the input "a"
      When sed runs the script "e echo hello"
      Then one outcome is "it does"
      And the output is "hello«LF»a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the flag of s
      Given the input "a"
      When sed runs the script "s/a/echo hello/e"
      Then one outcome is "it does"
      And the output is "hello"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty
