Feature: The limits of a script
  A script is text, of any length. The standard leaves room for other spellings and for further functions.

  @clause:script.text-file @required @posix-2017 @posix-2024
  Rule: A script is text, though its last newline may be left out
    Source: POSIX, sed OPERANDS, paragraph 3
    Source: POSIX, XBD 3 Text File, paragraph 1

    Scenario: the operand ends in a newline
      Given the input "a"
      When sed runs with 'p«LF»'
      Then the output is
        """
        a
        a
        """

    Scenario: the last line of text is complete without one
      Given the input
        """
        a
        b
        """
      When sed runs with 'a\«LF»text'
      Then the output is
        """
        a
        text
        b
        text
        """

    Scenario: a last newline after text adds no line
      Given the input "a"
      When sed runs with 'a\«LF»text«LF»'
      Then the output is
        """
        a
        text
        """

    Scenario: a line of 2048 bytes in a script file
      Given the file edit.sed "s/a/«2042*b»/"
      And the input "a"
      When sed runs with -f edit.sed
      Then the output is "«2042*b»"

  @clause:script.any-size @customary @posix-2017 @posix-2024
  Rule: There is no small limit on commands, nesting or queued text
    Source: POSIX, XCU 1.4 INPUT FILES, paragraph 5
    Source: POSIX, XCU 1.4 CONSEQUENCES OF ERRORS, paragraph 2

    The standard names no minimum for these. It advises against arbitrary limits, but allows one that is documented.

    Scenario: three hundred commands
      Given the file edit.sed "«299*s/$/x/«LF»»s/$/y/"
      And the input "a"
      When sed runs with -f edit.sed
      Then the output is "a«299*x»y"

    Scenario: blocks twelve deep
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "«12*2{«LF»»p«12*«LF»}»"
      Then the output is "b"

    Scenario: thirty queued texts
      Given the input "«30*x»"
      When sed -n runs the script
        """
        :top
        a\
        text
        s/x//
        /x/b top
        """
      Then the output is "«29*text«LF»»text"

  @clause:script.not-text @open @posix-2017 @posix-2024
  Rule: A script that is not text is undefined
    Source: POSIX, sed OPERANDS, paragraph 3
    Source: POSIX, XCU 1.4 INPUT FILES, paragraph 6

    Scenario: a line of five thousand bytes
      Given the file edit.sed "«4999*«SP»»p"
      And the input "a"
      When sed runs with -f edit.sed
      Then one outcome is "accepted"
      And the output is
        """
        a
        a
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: a NUL in a replacement
      Given the file edit.sed "s/a/x«NUL»y/"
      And the input "a"
      When sed runs with -f edit.sed
      Then one outcome is "an ordinary byte"
      And the output is "x«NUL»y"
      But another outcome is "it ends the replacement"
      And the output is "x"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: an invalid character in a replacement
      Given a UTF-8 locale
      And the input "a"
      When sed runs the script "s/a/«xFF»/"
      Then one outcome is "passed through"
      And the output is "«xFF»"
      But another outcome is "replaced by U+FFFD"
      And the output is "«xEF»«xBF»«xBD»"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:script.trailing-blanks @open @posix-2017 @posix-2024
  Rule: Blanks after a command need not be accepted
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 2
    Source: POSIX, sed braces, paragraph 2

    The text allows blanks before a command. It forbids them after one in a block, and elsewhere does not mention
    them.

    Scenario: at the end of a line
      Given the input "a"
      When sed runs the script "p«SP»"
      Then one outcome is "ignored"
      And the output is
        """
        a
        a
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: before a semicolon
      Given the input "a"
      When sed runs the script "p ;p"
      Then one outcome is "ignored"
      And the output is
        """
        a
        a
        a
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: inside a block
      Given the input "a"
      When sed runs the script
        """
        {
        s/a/b/«SP»
        }
        """
      Then one outcome is "ignored"
      And the output is "b"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:script.comment-after-command @open @posix-2017 @posix-2024
  Rule: A comment straight after a command need not be accepted
    Source: POSIX, sed Editing Commands, paragraph 7
    Source: POSIX, sed comment, paragraph 1

    A comment is itself a command, so a newline or a semicolon has to come first.

    Scenario: after a blank
      Given the input "a"
      When sed runs the script "p # twice"
      Then one outcome is "a comment"
      And the output is
        """
        a
        a
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: with no blank
      Given the input "a"
      When sed runs the script "p# twice"
      Then one outcome is "a comment"
      And the output is
        """
        a
        a
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:script.extension-commands @open @posix-2017 @posix-2024
  Rule: A sed may have further functions and arguments
    Source: POSIX, sed EXTENDED DESCRIPTION, paragraph 1

    Scenario Outline: <extension>
      Given the input
        """
        a
        b
        """
      When sed runs the script "<script>"
      Then one outcome is "as in GNU sed"
      And the output is "<result>"
      But another outcome is "refused"
      And sed fails with a diagnostic

      Examples:
        | extension                            | script                | result       |
        | Q quits without printing             | 2Q                    | a            |
        | T branches when nothing was replaced | s/a/A/«LF»T«LF»s/$/!/ | A!«LF»b      |
        | z empties the pattern space          | 1z                    | «LF»b        |
        | F prints the name of the input       | 1F                    | -«LF»a«LF»b  |
        | q takes an exit status               | q0                    | a            |
        | l takes a width                      | 1l 40                 | a$«LF»a«LF»b |

    Scenario: R reads one line of a file
      Given the file extra
        """
        x
        y
        """
      And the input "a"
      When sed runs the script "R extra"
      Then one outcome is "as in GNU sed"
      And the output is
        """
        a
        x
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: W writes the first line
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        N
        W copy
        """
      Then one outcome is "as in GNU sed"
      And the file copy holds "a"
      But another outcome is "refused"
      And sed fails with a diagnostic
