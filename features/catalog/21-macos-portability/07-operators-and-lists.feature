Feature: GNU's operators, and escapes in a list, on macOS
  One construct a scenario, so that the results of any sed say what it does with that construct. The open points of
  POSIX, which this profile inherits, have the others.

  @clause:macos.gnu-scripts.operators @open @macos
  Rule: What GNU's operators match is open
    Source: macOS, re_format DESCRIPTION, paragraph 18
    Source: macOS, re_format DESCRIPTION, paragraph 6

    Without -H, macOS matches the sign or the digit, and says nothing.

    Scenario: one or more
      Given the input "aab a+"
      When sed runs the script "s/a\+/X/"
      Then one outcome is "an operator"
      And the output is "Xb a+"
      But another outcome is "the sign"
      And the output is "aab X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: none or one
      Given the input "a ab?"
      When sed runs the script "s/ab\?/X/"
      Then one outcome is "an operator"
      And the output is "X ab?"
      But another outcome is "the sign"
      And the output is "a X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a choice in a group
      Given the input "b a|b"
      When sed runs the script "s/\(a\|b\)/X/"
      Then one outcome is "an operator"
      And the output is "X a|b"
      But another outcome is "the sign"
      And the output is "b X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a back-reference in an ERE
      Given the input "aa a1"
      When sed -E runs the script "s/(a)\1/X/"
      Then one outcome is "a back-reference"
      And the output is "X a1"
      But another outcome is "the digit"
      And the output is "aa X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an empty choice
      Given the input "ac"
      When sed -E runs the script "s/a(|b)c/X/"
      Then one outcome is "it matches the null string"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a question mark after an asterisk
      Given the input "<a><b>"
      When sed -E runs the script "s/<.*?>/X/"
      Then one outcome is "the repetition stays greedy"
      And the output is "X"
      But another outcome is "the repetition is minimal"
      And the output is "X<b>"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an anchor at the start of a group
      Given the input "a^a"
      When sed runs the script "s/\(^a\)/X/"
      Then one outcome is "an anchor"
      And the output is "X^a"
      But another outcome is "the sign"
      And the output is "aX"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an anchor at the end of a group
      Given the input "a$a"
      When sed runs the script "s/\(a$\)/X/"
      Then one outcome is "an anchor"
      And the output is "a$X"
      But another outcome is "the sign"
      And the output is "Xa"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an empty group
      Given the input "ab"
      When sed runs the script "s/a\(\)b/X/"
      Then one outcome is "it matches the null string"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a left brace that starts no interval
      Given the input "{a}"
      When sed -E runs the script "s/{a}/X/"
      Then one outcome is "the sign"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a non-matching list that ignores case
      Given the input "aAb"
      When sed runs the script "s/[^a]/X/gI"
      Then one outcome is "it matches neither case"
      And the output is "aAX"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.gnu-scripts.lists @open @macos
  Rule: Whether a bracket expression has escapes is open
    Source: macOS, re_format DESCRIPTION, paragraph 8

    On macOS a backslash in a list is a member like any other, as POSIX requires.

    Scenario: a space and a tab
      Given the input "«TAB»tab"
      When sed runs the script "s/^[ \t]*//"
      Then one outcome is "a tab"
      And the output is "tab"
      But another outcome is "a backslash and the letter"
      And the output is "«TAB»tab"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a tab, where a word starts with t
      Given the input " tab"
      When sed runs the script "s/^[ \t]*//"
      Then one outcome is "a tab"
      And the output is "tab"
      But another outcome is "a backslash and the letter"
      And the output is "ab"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a newline
      Given the input "n«LF»b"
      When sed runs the script "N;s/[\n]/X/g"
      Then one outcome is "a newline"
      And the output is "nXb"
      But another outcome is "a backslash and the letter"
      And the output is "X«LF»b"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a newline in a non-matching list
      Given the input "an«LF»b"
      When sed runs the script "N;s/[^\n]*/X/"
      Then one outcome is "a newline"
      And the output is "X«LF»b"
      But another outcome is "a backslash and the letter"
      And the output is "Xn«LF»b"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a carriage return
      Given the input "r«CR»."
      When sed runs the script "s/[\r]/X/g"
      Then one outcome is "that character"
      And the output is "rX."
      But another outcome is "a backslash and the letter"
      And the output is "X«CR»."
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an alert
      Given the input "a«BEL»."
      When sed runs the script "s/[\a]/X/g"
      Then one outcome is "that character"
      And the output is "aX."
      But another outcome is "a backslash and the letter"
      And the output is "X«BEL»."
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a form feed
      Given the input "f«FF»."
      When sed runs the script "s/[\f]/X/g"
      Then one outcome is "that character"
      And the output is "fX."
      But another outcome is "a backslash and the letter"
      And the output is "X«FF»."
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a vertical tab
      Given the input "v«VT»."
      When sed runs the script "s/[\v]/X/g"
      Then one outcome is "that character"
      And the output is "vX."
      But another outcome is "a backslash and the letter"
      And the output is "X«VT»."
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a hexadecimal code
      Given the input "xZ."
      When sed runs the script "s/[\x5a]/X/g"
      Then one outcome is "that character"
      And the output is "xX."
      But another outcome is "a backslash and the letter"
      And the output is "XZ."
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a decimal code
      Given the input "dZ."
      When sed runs the script "s/[\d090]/X/g"
      Then one outcome is "that character"
      And the output is "dX."
      But another outcome is "a backslash and the letter"
      And the output is "XZ."
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an octal code
      Given the input "oZ."
      When sed runs the script "s/[\o132]/X/g"
      Then one outcome is "that character"
      And the output is "oX."
      But another outcome is "a backslash and the letter"
      And the output is "XZ."
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a control code
      Given the input "c«TAB»."
      When sed runs the script "s/[\cI]/X/g"
      Then one outcome is "that character"
      And the output is "cX."
      But another outcome is "a backslash and the letter"
      And the output is "X«TAB»."
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a shortcut for white space
      Given the input "s ."
      When sed runs the script "s/[\s]/X/g"
      Then one outcome is "white space"
      And the output is "sX."
      But another outcome is "a backslash and the letter"
      And the output is "X ."
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a shortcut for a word character
      Given the input "wa"
      When sed runs the script "s/[\w]/X/g"
      Then one outcome is "a word character"
      And the output is "XX"
      But another outcome is "a backslash and the letter"
      And the output is "Xa"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the delimiter
      Given the input "a/b"
      When sed runs the script "s/[/]/X/"
      Then one outcome is "a member"
      And the output is "aXb"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an escaped delimiter
      Given the input "\/"
      When sed runs the script "s/[\/]/X/g"
      Then one outcome is "both are members"
      And the output is "XX"
      But another outcome is "only the delimiter is"
      And the output is "\X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty
