Feature: psed's diagnostics for options, addresses and commands
  Each entry of DIAGNOSTICS is a clause: the status is not zero, and the entry's words are on standard error, with the
  offending text in place of %s. Any kind of quote mark will do, and so will any text around the words.

  @clause:psed.diagnostic.no-script @required @psed
  Rule: A command line with no script is refused
    Source: psed, DIAGNOSTICS, paragraph 20

    Scenario: no arguments
      When sed runs with no arguments
      Then sed fails with a diagnostic
      And the diagnostic contains "no script command given"

    Scenario: only an option
      When sed runs with -n
      Then sed fails with a diagnostic
      And the diagnostic contains "no script command given"

  @clause:psed.diagnostic.illegal-option @required @psed
  Rule: An unknown option is refused by name
    Source: psed, DIAGNOSTICS, paragraph 9

    The page does not say whether the name includes the hyphen.

    Scenario: a punctuation mark
      When sed runs with -% p
      Then sed fails with a diagnostic
      And one outcome is "without the hyphen"
      And the diagnostic contains "illegal option '%'"
      But another outcome is "with the hyphen"
      And the diagnostic contains "illegal option '-%'"

    Scenario: an option of later editions of POSIX
      When sed runs with -E p
      Then sed fails with a diagnostic
      And one outcome is "without the hyphen"
      And the diagnostic contains "illegal option 'E'"
      But another outcome is "with the hyphen"
      And the diagnostic contains "illegal option '-E'"

  @clause:psed.diagnostic.missing-script-argument @required @psed
  Rule: -e with nothing after it is refused
    Source: psed, DIAGNOSTICS, paragraph 22

    Scenario: as the last argument
      When sed runs with -n -e
      Then sed fails with a diagnostic
      And the diagnostic contains "option -e requires an argument"

  @clause:psed.diagnostic.missing-file-argument @required @psed
  Rule: -f with nothing after it is refused
    Source: psed, DIAGNOSTICS, paragraph 23

    Scenario: as the last argument
      When sed runs with -n -f
      Then sed fails with a diagnostic
      And the diagnostic contains "option -f requires an argument"

  @clause:psed.diagnostic.excess-addresses @required @psed
  Rule: A command with more addresses than its function takes is refused
    Source: psed, DIAGNOSTICS, paragraph 7
    Source: psed, Functions, paragraph 1

    Scenario: two on a
      When sed runs the script
        """
        1,2a\
        text
        """
      Then sed fails with a diagnostic
      And the diagnostic contains "excess address(es)"

    Scenario: two on i
      When sed runs the script
        """
        1,2i\
        text
        """
      Then sed fails with a diagnostic
      And the diagnostic contains "excess address(es)"

    Scenario: two on q
      When sed runs the script "1,2q"
      Then sed fails with a diagnostic
      And the diagnostic contains "excess address(es)"

    Scenario: two on r
      When sed runs the script "1,2r extra.txt"
      Then sed fails with a diagnostic
      And the diagnostic contains "excess address(es)"

    Scenario: two on the equals sign
      When sed runs the script "1,2="
      Then sed fails with a diagnostic
      And the diagnostic contains "excess address(es)"

    Scenario: one on a label
      When sed runs the script "1:here"
      Then sed fails with a diagnostic
      And the diagnostic contains "excess address(es)"

    Scenario: one on a closing brace
      When sed runs the script
        """
        {
        p
        1}
        """
      Then sed fails with a diagnostic
      And the diagnostic contains "excess address(es)"

    Scenario: one on a comment
      When sed runs the script "1# note"
      Then sed fails with a diagnostic
      And the diagnostic contains "excess address(es)"

  @clause:psed.diagnostic.address-after-comma @required @psed
  Rule: A comma with no address after it is refused
    Source: psed, DIAGNOSTICS, paragraph 11

    Scenario: a function follows the comma
      When sed runs the script "1,p"
      Then sed fails with a diagnostic
      And the diagnostic contains "invalid address after ','"

  @clause:psed.diagnostic.malformed-first-address @required @psed
  Rule: A first address whose pattern is never closed is refused
    Source: psed, DIAGNOSTICS, paragraph 14

    Scenario: opened by a slash
      When sed runs the script "/a"
      Then sed fails with a diagnostic
      And the diagnostic contains "malformed regex, 1st address"

    Scenario: opened by a chosen delimiter
      When sed runs the script "\%a"
      Then sed fails with a diagnostic
      And the diagnostic contains "malformed regex, 1st address"

  @clause:psed.diagnostic.malformed-second-address @required @psed
  Rule: A second address whose pattern is never closed is refused
    Source: psed, DIAGNOSTICS, paragraph 15

    Scenario: after a number
      When sed runs the script "1,/a"
      Then sed fails with a diagnostic
      And the diagnostic contains "malformed regex, 2nd address"

    Scenario: after a pattern
      When sed runs the script "/a/,/b"
      Then sed fails with a diagnostic
      And the diagnostic contains "malformed regex, 2nd address"

  @clause:psed.diagnostic.unknown-command @required @psed
  Rule: A character that is no function is refused by name
    Source: psed, DIAGNOSTICS, paragraph 30

    Scenario: alone
      When sed runs the script "k"
      Then sed fails with a diagnostic
      And the diagnostic contains "unknown command 'k'"

    Scenario: after an address and before any editing
      Given the input "one"
      When sed runs the script
        """
        p
        2Z
        """
      Then sed fails with a diagnostic
      And the diagnostic contains "unknown command 'Z'"
      And the output is empty

  @clause:psed.diagnostic.extra-characters @required @psed
  Rule: Text after a complete command is refused and quoted
    Source: psed, DIAGNOSTICS, paragraph 8

    Scenario: after a function with no argument
      When sed runs the script "pk"
      Then sed fails with a diagnostic
      And the diagnostic contains "extra characters after command (k)"

    Scenario: after a blank
      When sed runs the script "p x"
      Then sed fails with a diagnostic
      And one outcome is "the text alone is quoted"
      And the diagnostic contains "extra characters after command (x)"
      But another outcome is "the blank is quoted too"
      And the diagnostic contains "extra characters after command ( x)"

    Scenario: after the strings of y
      When sed runs the script "y/a/b/junk"
      Then sed fails with a diagnostic
      And the diagnostic contains "extra characters after command (junk)"

    Scenario: in a middle line of the script
      When sed runs the script
        """
        h
        g
        pk
        x
        """
      Then sed fails with a diagnostic
      And the diagnostic contains "extra characters after command (k)"

  @clause:psed.diagnostic.unfinished-text @required @psed
  Rule: A script that ends where a line of text is due is refused
    Source: psed, DIAGNOSTICS, paragraph 29

    Scenario: straight after a
      When sed runs the script "a\"
      Then sed fails with a diagnostic
      And the diagnostic contains "unexpected end of script"

    Scenario: straight after c
      When sed runs the script "c\"
      Then sed fails with a diagnostic
      And the diagnostic contains "unexpected end of script"

    Scenario: straight after i
      When sed runs the script "i\"
      Then sed fails with a diagnostic
      And the diagnostic contains "unexpected end of script"

    Scenario: after a line of text that promises another
      When sed runs the script
        """
        a\
        text\
        """
      Then sed fails with a diagnostic
      And the diagnostic contains "unexpected end of script"

  @clause:psed.diagnostic.duplicate-label @required @psed
  Rule: A label that is defined twice is refused by name
    Source: psed, DIAGNOSTICS, paragraph 6

    The page does not say how the place of the first is written.

    Scenario: the same label on two lines
      When sed runs the script
        """
        :twice
        p
        :twice
        """
      Then sed fails with a diagnostic
      And the diagnostic contains "duplicate label twice (first defined at«SP»"

  @clause:psed.diagnostic.undefined-label @required @psed
  Rule: A branch to a label that is not defined is refused by name
    Source: psed, DIAGNOSTICS, paragraph 27

    Scenario: from b
      Given the input "one"
      When sed runs the script "b nowhere"
      Then sed fails with a diagnostic
      And the diagnostic contains "undefined label 'nowhere'"

    Scenario: from a t that would not branch
      Given the input "one"
      When sed runs the script
        """
        :here
        t there
        """
      Then sed fails with a diagnostic
      And the diagnostic contains "undefined label 'there'"

  @clause:psed.diagnostic.unclosed-block @required @psed
  Rule: A block that is never closed is refused
    Source: psed, DIAGNOSTICS, paragraph 25

    Scenario: a single block
      When sed runs the script
        """
        1{
        p
        """
      Then sed fails with a diagnostic
      And the diagnostic contains "start of unterminated '{'"

    Scenario: the outer of two
      When sed runs the script
        """
        1{
        2{
        p
        }
        """
      Then sed fails with a diagnostic
      And the diagnostic contains "start of unterminated '{'"

  @clause:psed.diagnostic.unopened-block @required @psed
  Rule: A closing brace with no block to close is refused
    Source: psed, DIAGNOSTICS, paragraph 28

    Scenario: with no block at all
      When sed runs the script
        """
        p
        }
        """
      Then sed fails with a diagnostic
      And the diagnostic contains "unexpected '}'"

    Scenario: one too many
      When sed runs the script
        """
        1{
        p
        }
        }
        """
      Then sed fails with a diagnostic
      And the diagnostic contains "unexpected '}'"
