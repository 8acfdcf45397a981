Feature: Where Apple's sed departs from its texts in addresses and commands
  The pages or POSIX ask for one thing and Apple's sed does another, so neither is judged.

  @clause:macos.departures.relative-restart @open @macos
  Rule: Whether addr,+N can open again on the line after its end is open
    Source: macOS, sed Addresses, paragraph 7

    Scenario: a match straight after the range
      Given the input "a1«LF»b«LF»a2«LF»c"
      When sed -n runs the script "/a/,+1p"
      Then one outcome is "it can, as the page says"
      And the output is "a1«LF»b«LF»a2«LF»c"
      But another outcome is "that line is passed over, as on macOS"
      And the output is "a1«LF»b"

  @clause:macos.departures.relative-change @open @macos
  Rule: Whether c writes its text at the end of addr,+N is open
    Source: macOS, sed Addresses, paragraph 7
    Source: macOS, sed c, paragraph 1

    Scenario: two lines
      Given the input "a«LF»b«LF»c"
      When sed runs the script
        """
        1,+1c\
        T
        """
      Then one outcome is "it does, as the page says"
      And the output is "T«LF»c"
      But another outcome is "the text is lost, as on macOS"
      And the output is "c"

  @clause:macos.departures.empty-restart @open @macos
  Rule: Whether the next cycle reads a line when D has left nothing is open
    Source: macOS, sed DESCRIPTION, paragraph 6
    Source: macOS, sed D, paragraph 1

    The page has a cycle go without reading only if D left something. POSIX asks only that there was a newline.

    Scenario: a newline at the very end
      Given the input "a«LF»«LF»c"
      When sed runs the script "1{«LF»N;D«LF»}«LF»s/^/>/"
      Then one outcome is "it does, as the page says"
      And the output is ">c"
      But another outcome is "it starts on the empty pattern space, as on macOS"
      And the output is ">«LF»>c"

  @clause:macos.departures.empty-restart-bound @required @macos
  Rule: When D has left nothing, the next cycle starts in one of those ways
    Source: macOS, sed DESCRIPTION, paragraph 6
    Source: macOS, sed D, paragraph 1

    Scenario: the lines that follow are kept
      Given the input "a«LF»«LF»c«LF»d"
      When sed runs the script "1{«LF»N;D«LF»}«LF»s/^/>/"
      Then one outcome is "by reading"
      And the output is ">c«LF»>d"
      But another outcome is "on the empty pattern space"
      And the output is ">«LF»>c«LF»>d"

  @clause:macos.departures.no-file-name @open @macos
  Rule: Whether r and w may go without a file name is open
    Source: macOS, sed Functions, paragraph 3

    Scenario: r
      Given the input "a"
      When sed runs the script "r"
      Then one outcome is "they may, as the page says"
      And the output is "a"
      But another outcome is "refused, as on macOS"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: w
      Given the input "a"
      When sed runs the script "w"
      Then one outcome is "they may, as the page says"
      And the output is "a"
      But another outcome is "refused, as on macOS"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.departures.list-backslash @open @macos
  Rule: Whether l doubles a backslash is open
    Source: macOS, sed l, paragraph 2

    Scenario: between letters
      Given the input "a\b"
      When sed -n runs the script "l"
      Then one outcome is "it does, as the page says"
      And the output is "a\\b$"
      But another outcome is "it does not, as on macOS"
      And the output is "a\b$"

  @clause:macos.departures.list-backspace @open @macos
  Rule: How l shows a backspace is open
    Source: macOS, sed l, paragraph 2
    Source: macOS, sed l, paragraph 3
    Source: POSIX 2024, sed l, paragraph 1

    The page's table leaves it out, so that it falls under the rule for other characters that do not print.

    Scenario: between letters
      Given the input "x«BS»y"
      When sed -n runs the script "l"
      Then one outcome is "in octal, as the page says"
      And the output is "x\010y$"
      But another outcome is "as \b, as in POSIX and on macOS"
      And the output is "x\by$"

  @clause:macos.departures.list-bound @required @macos
  Rule: l shows a backslash and a backspace in one of those ways
    Source: macOS, sed l, paragraph 2
    Source: macOS, sed l, paragraph 3

    Scenario: a backslash
      Given the input "a\b"
      When sed -n runs the script "l"
      Then one outcome is "doubled"
      And the unfolded output is "a\\b$"
      But another outcome is "as it is"
      And the unfolded output is "a\b$"

    Scenario: a backspace
      Given the input "x«BS»y"
      When sed -n runs the script "l"
      Then one outcome is "in octal"
      And the unfolded output is "x\010y$"
      But another outcome is "as a letter"
      And the unfolded output is "x\by$"

  @clause:macos.departures.columns-in-place @open @macos
  Rule: Whether COLUMNS counts where l writes to an edited file is open
    Source: macOS, sed ENVIRONMENT, paragraph 1
    Source: macOS, sed l, paragraph 3

    Scenario: a narrow width
      Given the file one "abcdef"
      And the variable COLUMNS is "5"
      When sed runs with -n -i '' l one
      Then one outcome is "it does, as the page says"
      And the file one holds "abcd\«LF»ef$"
      But another outcome is "it does not, as on macOS"
      And the file one holds "abcdef$"

  @clause:macos.departures.transliterate-escape @open @macos
  Rule: What a backslash before a letter or a sign means in y is open
    Source: macOS, sed y, paragraph 1

    Scenario: the letter t
      Given the input "t«TAB»"
      When sed runs the script "y/\t/X/"
      Then one outcome is "the letter, as the page says"
      And the output is "X«TAB»"
      But another outcome is "a tab, as on macOS"
      And the output is "tX"

    Scenario: a hyphen
      Given the input "a-"
      When sed runs the script "y/\-/X/"
      Then one outcome is "the hyphen, as the page says"
      And the output is "aX"
      But another outcome is "refused, as on macOS"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.departures.letter-delimiter @open @macos
  Rule: Whether an escaped delimiter is plain, when it also spells an escape, is open
    Source: macOS, sed s, paragraph 1
    Source: macOS, sed y, paragraph 1

    Scenario: n in a replacement
      Given the input "a"
      When sed runs the script "snanx\nyn"
      Then one outcome is "it is, as the page says"
      And the output is "xny"
      But another outcome is "a newline, as on macOS"
      And the output is "x«LF»y"

    Scenario: x in a replacement
      Given the input "a"
      When sed runs the script "sxax[\x41]x"
      Then one outcome is "it is, as the page says"
      And the output is "[x41]"
      But another outcome is "a code, as on macOS"
      And the output is "[A]"

    Scenario: a digit in a replacement
      Given the input "a"
      When sed runs the script "s1\(a\)1[\1]1"
      Then one outcome is "it is, as the page says"
      And the output is "[1]"
      But another outcome is "a group, as on macOS"
      And the output is "[a]"

    Scenario: n in y
      Given the input "n«LF»b"
      When sed runs the script
        """
        N
        yn\nn+n
        """
      Then one outcome is "a newline, as the page and POSIX say"
      And the output is "n+b"
      But another outcome is "the letter, as on macOS"
      And the output is "+«LF»b"

  @clause:macos.departures.multibyte-delimiter @open @macos
  Rule: Whether a character of several bytes can be a delimiter is open
    Source: macOS, sed Regular Expressions, paragraph 2
    Source: macOS, sed BUGS, paragraph 1

    The page owns to this for s and y, but not for an address.

    Scenario: of an address
      Given a UTF-8 locale
      And the input "a"
      When sed -n runs the script "\§a§p"
      Then one outcome is "it can, as the page says"
      And the output is "a"
      But another outcome is "refused, as on macOS"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: of s
      Given a UTF-8 locale
      And the input "a"
      When sed runs the script "s§a§X§"
      Then one outcome is "it can, as POSIX says"
      And the output is "X"
      But another outcome is "refused, as on macOS"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: of y
      Given a UTF-8 locale
      And the input "a"
      When sed runs the script "y§a§X§"
      Then one outcome is "it can, as POSIX says"
      And the output is "X"
      But another outcome is "refused, as on macOS"
      And sed fails with a diagnostic
      And the output is empty
