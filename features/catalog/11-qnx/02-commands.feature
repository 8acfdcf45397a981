Feature: Where QNX sed's commands differ from POSIX
  Most commands are as in POSIX, and share its clauses. These are the points at which the page says something else, or
  less.

  @clause:qnx.text.blanks-stripped @required @qnx
  Rule: Blanks at the start of a line of text are dropped
    Source: QNX, Editing commands, paragraph 1

    POSIX keeps them.

    Scenario: for a
      Given the input "one"
      When sed runs the script
        """
        a\
        «SP» «TAB»after it
        """
      Then the output is
        """
        one
        after it
        """

    Scenario: for i
      Given the input "one"
      When sed runs the script
        """
        i\
        «TAB»before it
        """
      Then the output is
        """
        before it
        one
        """

    Scenario: for c
      Given the input "one"
      When sed -n runs the script
        """
        c\
        «SP» instead
        """
      Then the output is "instead"

    Scenario: on a later line of the text
      Given the input "one"
      When sed runs the script
        """
        a\
        first\
        «SP» second
        """
      Then the output is
        """
        one
        first
        second
        """

  @clause:qnx.text.blanks-protected @required @qnx
  Rule: A backslash keeps the blanks that follow it at the start of a line of text
    Source: QNX, Editing commands, paragraph 1

    Scenario: on the first line
      Given the input "one"
      When sed runs the script
        """
        a\
        \  indented
        """
      Then the output is
        """
        one
        «SP» indented
        """

    Scenario: after blanks that are dropped
      Given the input "one"
      When sed runs the script
        """
        i\
        first\
        «SP» \«TAB»second
        """
      Then the output is
        """
        first
        «TAB»second
        one
        """

  @clause:qnx.negate.blank-after @required @qnx
  Rule: A blank may stand between ! and the function
    Source: QNX, function !, paragraph 1
    Source: QNX, Editing commands, paragraph 4

    Scenario: before a command
      Given the input
        """
        one
        two
        """
      When sed -n runs the script "1! p"
      Then the output is "two"

    Scenario: before a block
      Given the input
        """
        one
        two
        """
      When sed -n runs the script
        """
        1! {
        p
        }
        """
      Then the output is "two"

  @clause:qnx.hold.append @required @qnx
  Rule: G and H add one space to the end of the other
    Source: QNX, function G, paragraph 1
    Source: QNX, function H, paragraph 1

    The page does not mention the newline that POSIX puts between the two. That is customary here.

    Scenario: the hold space to the pattern space
      Given the input "one"
      When sed runs the script
        """
        h
        s/one/two/
        G
        """
      Then one outcome is "with a newline"
      And the output is
        """
        two
        one
        """
      But another outcome is "without one"
      And the output is "twoone"

    Scenario: the pattern space to the hold space
      Given the input "one"
      When sed runs the script
        """
        h
        s/one/two/
        H
        g
        """
      Then one outcome is "with a newline"
      And the output is
        """
        one
        two
        """
      But another outcome is "without one"
      And the output is "onetwo"

  @clause:qnx.list.named-escapes @required @qnx
  Rule: l has an escape for the backslash and a letter for seven control characters
    Source: QNX, function l, paragraph 1
    Source: QNX, function l, paragraph 2

    The page does not mention the $ that POSIX puts at the end. That is customary here.

    Scenario: those that a line can hold
      Given the input "«BEL»\«BS»«CR»«FF»«TAB»«VT»"
      When sed -n runs the script "l"
      Then one outcome is "with an end mark"
      And the unfolded output is "\a\\\b\r\f\t\v$"
      But another outcome is "without one"
      And the unfolded output is "\a\\\b\r\f\t\v"

    Scenario: an embedded newline
      Given the input
        """
        one
        two
        """
      When sed -n runs the script
        """
        N
        l
        """
      Then one outcome is "with an end mark"
      And the unfolded output is "one\ntwo$"
      But another outcome is "without one"
      And the unfolded output is "one\ntwo"

  @clause:qnx.list.hexadecimal @required @qnx
  Rule: l shows every other unprintable character as a backslash and two hexadecimal digits
    Source: QNX, function l, paragraph 1

    POSIX has three octal digits. The page does not give the case of the digits a to f.

    Scenario: values with no letter among their digits
      Given the input "x«x01»«x10»«x19»y"
      When sed -n runs the script "l"
      Then one outcome is "with an end mark"
      And the unfolded output is "x\01\10\19y$"
      But another outcome is "without one"
      And the unfolded output is "x\01\10\19y"

    Scenario: values with a letter
      Given the input "x«ESC»«DEL»y"
      When sed -n runs the script "l"
      Then one outcome is "in lower case"
      And the output contains "x\1b\7fy"
      But another outcome is "in upper case"
      And the output contains "x\1B\7Fy"

    Scenario: bytes above 127
      Given the input "x«x80»«x99»y"
      When sed -n runs the script "l"
      Then one outcome is "with an end mark"
      And the unfolded output is "x\80\99y$"
      But another outcome is "without one"
      And the unfolded output is "x\80\99y"

  @clause:qnx.substitute.global-wins @required @qnx
  Rule: With both g and a number, s replaces every match
    Source: QNX, function s, paragraph 3

    Scenario: the number first
      Given the input "aaaa"
      When sed runs the script "s/a/X/3g"
      Then the output is "XXXX"

    Scenario: the number last
      Given the input "aaaa"
      When sed runs the script "s/a/X/g3"
      Then the output is "XXXX"

  @clause:qnx.substitute.number-range @required @qnx
  Rule: The number flag of s goes up to 512
    Source: QNX, function s, paragraph 2

    Scenario: the highest number
      Given the input "«513*a»"
      When sed runs the script "s/a/X/512"
      Then the output is "«511*a»Xa"

  @clause:qnx.file-name.missing @open @qnx
  Rule: The page calls the file of r and w optional, and does not say what they do without one
    Source: QNX, Editing commands, paragraph 2

    Scenario: r alone
      Given the input "one"
      When sed runs the script "r"
      Then one outcome is "nothing is read"
      And the output is "one"
      But another outcome is "the script is refused"
      And sed fails with a diagnostic
