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

  @clause:qnx.comment.script-file @required @qnx
  Rule: A line of a script file that starts with # is ignored
    Source: QNX, function #, paragraph 1

    The page speaks of no other comment. The rest of what POSIX allows is customary here.

    Scenario: first and later lines
      Given the input "one"
      And the file edit.sed
        """
        #d
        p
        #n
        #d
        """
      When sed runs with -f edit.sed
      Then the output is
        """
        one
        one
        """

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

  @clause:qnx.regex.basic @required @qnx
  Rule: REs are BREs, with their groups, repetitions and back-references
    Source: QNX, Regular expressions, paragraph 1

    The finer clauses on these are customary here, since they show a match through & or \1 in a replacement, which the
    page does not describe.

    Scenario: a starred character and a starred group
      Given the input "ac abbc abcbc"
      When sed runs the script
        """
        s/ab*c/X/
        s/a\(bc\)*$/Y/
        """
      Then the output is "X abbc Y"

    Scenario: the intervals
      Given the input "a aaa bbbb cccc"
      When sed runs the script
        """
        s/a\{2\}/X/
        s/b\{2,\}/Y/
        s/c\{2,3\}/Z/
        """
      Then the output is "a Xa Y Zc"

    Scenario: a back-reference
      Given the input "abba"
      When sed runs the script "s/\([ab]\)\1/X/"
      Then the output is "aXa"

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
