Feature: Where psed's functions differ from POSIX
  Most functions are as in POSIX, and share its clauses. These are the points at which the page says something else, or
  more.

  @clause:psed.cycle.last-newline-added @required @psed
  Rule: The cycle ends its output with a newline, even where the input line had none
    Source: psed, COMMANDS, paragraph 3

    Scenario: at the end of the input
      Given the input
        """
        one
        two«NO-EOL»
        """
      When sed runs the script "s/two/2/"
      Then the output is
        """
        one
        2
        """

    Scenario: at the end of an earlier file
      Given the file first.txt "one«NO-EOL»"
      And the file last.txt "two"
      When sed runs with s/two/2/ first.txt last.txt
      Then the output is
        """
        one
        2
        """

  @clause:psed.range.pattern-then-passed-number @open @psed
  Rule: A range from a pattern to a line number that is not ahead of it may be one line or run on
    Source: psed, Addresses, paragraph 8
    Source: psed, STANDARDS, paragraph 1

    The page makes such a range one line long only when both addresses are numbers, and does not try the second address
    on the line where a pattern opened the range. POSIX, which it claims to follow, always makes it one line.

    Scenario: the pattern matches on the numbered line
      Given the input
        """
        one
        two
        three
        four
        """
      When sed -n runs the script "/two/,2p"
      Then one outcome is "only that line is selected"
      And the output is "two"
      But another outcome is "the range never ends"
      And the output is
        """
        two
        three
        four
        """

    Scenario: the pattern matches after the numbered line
      Given the input
        """
        one
        two
        three
        four
        """
      When sed -n runs the script "/two/,1p"
      Then one outcome is "only that line is selected"
      And the output is "two"
      But another outcome is "the range never ends"
      And the output is
        """
        two
        three
        four
        """

  @clause:psed.delete-first.nothing-left @required @psed @qnx
  Rule: When D leaves the pattern space empty, the next cycle reads a line
    Source: psed, function D, paragraph 1
    Source: QNX, Scripts, paragraph 3
    Source: QNX, function D, paragraph 1

    POSIX asks instead whether there was a newline, and so would run the script again on the empty pattern space.

    Scenario: the newline was the last character
      Given the input
        """
        one

        three
        """
      When sed runs the script
        """
        /one/N
        /one/D
        s/^/>/
        """
      Then the output is ">three"

    Scenario: with no line left the run ends
      Given the input
        """
        one
        «EMPTY»
        """
      When sed runs the script
        """
        /one/N
        /one/D
        s/^/>/
        """
      Then the output is empty

    Scenario: with something left no line is read
      Given the input "a«LF»b«LF»c"
      When sed runs the script
        """
        /a/N
        /a/D
        """
      Then the output is "b«LF»c"

  @clause:psed.append-next.end-of-input @required @psed
  Rule: With no line left, N ends the run
    Source: psed, function N, paragraph 1

    The page does not say whether the pattern space is printed first. POSIX says not, and that clause is customary here.

    Scenario: the commands after it do not run
      Given the input
        """
        one
        two
        three
        """
      When sed -n runs the script
        """
        N
        p
        """
      Then the output is
        """
        one
        two
        """

  @clause:psed.list.named-escapes @required @psed
  Rule: l has a letter for BEL, tab, newline, form feed, carriage return and ESC
    Source: psed, function l, paragraph 1
    Source: psed, BUGS, paragraph 1

    Scenario: the four that POSIX has too
      Given the input "1«BEL»2«TAB»3«FF»4«CR»5"
      When sed -n runs the script "l"
      Then the unfolded output is "1\a2\t3\f4\r5$"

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
      Then the unfolded output is "one\ntwo$"

    Scenario: the escape character
      Given the input "1«ESC»2«ESC»"
      When sed -n runs the script "l"
      Then the unfolded output is "1\e2\e$"

  @clause:psed.list.octal @required @psed
  Rule: l shows every other unprintable character as three octal digits
    Source: psed, function l, paragraph 1
    Source: psed, BUGS, paragraph 1

    That takes in the backspace and the vertical tab, which POSIX shows as letters.

    Scenario: a vertical tab
      Given the input "a«VT»b"
      When sed -n runs the script "l"
      Then the unfolded output is "a\013b$"

    Scenario: a backspace
      Given the input "a«BS»b"
      When sed -n runs the script "l"
      Then the unfolded output is "a\010b$"

    Scenario: the other control characters
      Given the input "«x01-x06»«x0E-x1A»«x1C-x1F»«DEL»"
      When sed -n runs the script "l"
      Then the unfolded output is
        """
        \001\002\003\004\005\006\016\017\020\021\022\023\024\025\026\027\030\031\032\034\035\036\037\177$
        """

  @clause:psed.list.backslash @customary @psed
  Rule: l doubles a backslash
    Source: psed, function l, paragraph 1
    Source: psed, STANDARDS, paragraph 1

    The page's list of escapes leaves it out.

    Scenario: beside the escape that it could be taken for
      Given the input "\e«ESC»"
      When sed -n runs the script "l"
      Then the unfolded output is "\\e\e$"
