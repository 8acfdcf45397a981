Feature: How a psed command is laid out
  The page wants one command a line, and is freer than POSIX with blanks and labels. Where the QNX page says the same,
  the clause serves both.

  @clause:psed.syntax.blanks-round-addresses @required @psed
  Rule: Blanks may stand before and after each address, so on both sides of the comma
    Source: psed, COMMANDS, paragraph 1

    Scenario: before the comma
      Given the input
        """
        one
        two
        three
        four
        """
      When sed -n runs the script "2 ,3p"
      Then the output is
        """
        two
        three
        """

    Scenario: after the comma
      Given the input
        """
        one
        two
        three
        four
        """
      When sed -n runs the script "2, 3p"
      Then the output is
        """
        two
        three
        """

    Scenario: spaces and tabs round two patterns
      Given the input
        """
        one
        two
        three
        four
        """
      When sed -n runs the script "«SP»«TAB»/two/ «TAB»,«TAB» /three/«TAB» p"
      Then the output is
        """
        two
        three
        """

  @clause:psed.syntax.no-blank-before-file @required @psed @qnx
  Rule: A file name may follow r or w with no blank between
    Source: psed, COMMANDS, paragraph 1
    Source: QNX, Editing commands, paragraph 2

    POSIX allows this only as an extension.

    Scenario: after r
      Given the input "one"
      And the file extra.txt "extra"
      When sed runs the script "rextra.txt"
      Then the output is
        """
        one
        extra
        """

    Scenario: after w
      Given the input "one"
      When sed runs the script "wkept.txt"
      Then the output is "one"
      And the file kept.txt holds "one"

  @clause:psed.syntax.blanks-before-text @required @psed
  Rule: Blanks may stand between a, c or i and the backslash that opens the text
    Source: psed, COMMANDS, paragraph 1

    Scenario: after each of the three
      Given the input
        """
        one
        two
        """
      When sed runs the script
        """
        1i \
        before
        1a«TAB»\
        after
        2c  \
        changed
        """
      Then the output is
        """
        before
        one
        after
        changed
        """

  @clause:psed.syntax.blank-after-substitute @open @psed
  Rule: A blank straight after s or y is either skipped or the delimiter
    Source: psed, COMMANDS, paragraph 1
    Source: psed, function s, paragraph 1
    Source: psed, function y, paragraph 1

    The page allows blanks before any argument, and also any delimiter but a backslash or a newline.

    Scenario: after s
      Given the input "one"
      When sed runs the script "s /one/two/"
      Then one outcome is "the blank is skipped"
      And the output is "two"
      But another outcome is "the blank is the delimiter"
      And sed fails with a diagnostic

    Scenario: after y
      Given the input "one"
      When sed runs the script "y /o/O/"
      Then one outcome is "the blank is skipped"
      And the output is "One"
      But another outcome is "the blank is the delimiter"
      And sed fails with a diagnostic

  @clause:psed.syntax.semicolon @open @psed @qnx
  Rule: A semicolon may or may not separate commands
    Source: psed, COMMANDS, paragraph 2
    Source: psed, OPTIONS, paragraph 2
    Source: QNX, Scripts, paragraph 1

    Both pages put each command on a line of its own, and neither mentions the semicolon.

    Scenario: two commands on one line
      Given the input "one"
      When sed runs the script "s/one/two/;p"
      Then one outcome is "it separates them"
      And the output is
        """
        two
        two
        """
      But another outcome is "the script is refused"
      And sed fails with a diagnostic

    Scenario: a closing brace after a semicolon
      Given the input "one"
      When sed runs the script "{p;}"
      Then one outcome is "it closes the block"
      And the output is
        """
        one
        one
        """
      But another outcome is "the script is refused"
      And sed fails with a diagnostic

  @clause:psed.label.optional-blanks @required @psed
  Rule: Blanks before a label are optional, and are no part of it
    Source: psed, COMMANDS, paragraph 1
    Source: psed, function :, paragraph 1

    Scenario: none after b
      Given the input "one"
      When sed runs the script
        """
        bend
        s/one/skipped/
        :end
        p
        """
      Then the output is
        """
        one
        one
        """

    Scenario: none after t
      Given the input "one"
      When sed runs the script
        """
        s/one/two/
        tend
        s/two/skipped/
        :end
        p
        """
      Then the output is
        """
        two
        two
        """

    Scenario: some after the colon
      Given the input "one"
      When sed runs the script
        """
        b end
        s/one/skipped/
        : «TAB»end
        p
        """
      Then the output is
        """
        one
        one
        """

  @clause:psed.label.trailing-spaces @required @psed
  Rule: Spaces at the end of a label are dropped
    Source: psed, BUGS, paragraph 2

    Scenario: after the label of a colon
      Given the input "one"
      When sed runs the script
        """
        b end
        s/one/skipped/
        :end«SP»«SP»
        p
        """
      Then the output is
        """
        one
        one
        """

    Scenario: after the label of b
      Given the input "one"
      When sed runs the script
        """
        b end«SP»«SP»
        s/one/skipped/
        :end
        p
        """
      Then the output is
        """
        one
        one
        """

    Scenario: after the label of t
      Given the input "one"
      When sed runs the script
        """
        s/one/two/
        t end«SP»«SP»
        s/two/skipped/
        :end
        p
        """
      Then the output is
        """
        two
        two
        """

  @clause:psed.label.missing @required @psed
  Rule: A colon with no label is allowed and does nothing
    Source: psed, function :, paragraph 1
    Source: psed, function b, paragraph 1

    Scenario: the script runs on past it
      Given the input "one"
      When sed runs the script
        """
        :
        p
        """
      Then the output is
        """
        one
        one
        """

    Scenario: b with no label still goes to the end
      Given the input "one"
      When sed runs the script
        """
        b
        :
        p
        """
      Then the output is "one"
