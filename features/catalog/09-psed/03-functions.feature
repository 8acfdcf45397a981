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

  @clause:psed.range.pattern-then-same-line @open @psed
  Rule: A range from a pattern to the number of the line that matched may end there or run on
    Source: psed, Addresses, paragraph 8
    Source: psed, STANDARDS, paragraph 1

    The page does not try the second address on the line where a pattern opened the range. POSIX, which it claims to
    follow, ends the range on that line.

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
      But another outcome is "the range ends on the next line"
      And the output is
        """
        two
        three
        """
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

  @clause:psed.delete-first.queued-text @open @psed @qnx
  Rule: Queued text may or may not be written when D restarts the script
    Source: psed, function a, paragraph 1
    Source: psed, function r, paragraph 1
    Source: psed, function D, paragraph 1
    Source: QNX, function r, paragraph 1
    Source: QNX, function D, paragraph 1

    The pages tie the text to the next read or the next cycle. A restart reads nothing, and POSIX counts it as a cycle.

    Scenario: text queued just before the restart
      Given the input
        """
        one
        two
        """
      And the file extra.txt "extra"
      When sed runs the script
        """
        /one/{
        N
        r extra.txt
        D
        }
        """
      Then one outcome is "it is written at the restart"
      And the output is
        """
        extra
        two
        """
      But another outcome is "it waits for the next read"
      And the output is
        """
        two
        extra
        """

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

  @clause:psed.substitute.single-digit @required @psed
  Rule: The number flag of s is one digit, from 1 to 9
    Source: psed, function s, paragraph 6
    Source: psed, DIAGNOSTICS, paragraph 5

    Scenario: nine is the highest
      Given the input "aaaaaaaaaaa"
      When sed runs the script "s/a/X/9"
      Then the output is "aaaaaaaaXaa"

    Scenario: zero is refused
      When sed runs the script "s/a/X/0"
      Then sed fails with a diagnostic

    Scenario: ten is refused
      When sed runs the script "s/a/X/10"
      Then sed fails with a diagnostic

  @clause:psed.transliterate.escaped-character @required @psed
  Rule: In the strings of y, a backslash before any character but n stands for that character
    Source: psed, function y, paragraph 1

    POSIX defines only a backslash before n, a backslash or the delimiter.

    Scenario: in the first string
      Given the input "t«TAB»q\"
      When sed runs the script "y/\t\q/12/"
      Then the output is "1«TAB»2\"

    Scenario: in the second string
      Given the input "123"
      When sed runs the script "y/123/\t\q\./"
      Then the output is "tq."

  @clause:psed.transliterate.repeated-character @required @psed
  Rule: A character may appear twice in the first string of y if its translation is the same
    Source: psed, function y, paragraph 1
    Source: psed, DIAGNOSTICS, paragraph 1

    Scenario: twice with one translation
      Given the input "abc"
      When sed runs the script "y/aba/xyx/"
      Then the output is "xyc"

  @clause:psed.empty-regex.last-matched @required @psed
  Rule: An empty RE stands for the last RE that matched
    Source: psed, BUGS, paragraph 3

    In POSIX it stands for the last one tried, whether or not it matched.

    Scenario: an address that failed is passed over
      Given the input "ab"
      When sed runs the script
        """
        /a/p
        /z/d
        s//X/
        """
      Then the output is
        """
        ab
        Xb
        """

    Scenario: a substitution that failed is passed over
      Given the input "aab"
      When sed runs the script
        """
        s/a/1/
        s/z/2/
        s//3/
        """
      Then the output is "13b"

    Scenario: the choice is made anew on each line
      Given the input
        """
        ab
        ac
        """
      When sed runs the script
        """
        /a/=
        /b/=
        s//X/
        """
      Then the output is
        """
        1
        1
        aX
        2
        Xc
        """

    Scenario: the match may date from an earlier line
      Given the input
        """
        a
        za
        """
      When sed runs the script
        """
        1s/a/1/
        2s/y/2/
        2s//3/
        """
      Then the output is
        """
        1
        z3
        """
