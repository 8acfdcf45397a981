Feature: GNU's escapes in a replacement and in y on macOS
  One construct a scenario, so that the results of any sed say what it does with that construct. The open points of
  POSIX, which this profile inherits, have the others.

  @clause:macos.gnu-scripts.case @open @macos
  Rule: Whether a replacement can change case is open
    Source: macOS, sed s, paragraph 2

    macOS writes the letter, and says nothing.

    Scenario: all to capitals
      Given the input "ab"
      When sed runs the script "s/.*/\U&/"
      Then one outcome is "converted"
      And the output is "AB"
      But another outcome is "the letter"
      And the output is "Uab"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: all to small letters
      Given the input "AB"
      When sed runs the script "s/.*/\L&/"
      Then one outcome is "converted"
      And the output is "ab"
      But another outcome is "the letter"
      And the output is "LAB"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: one to a capital
      Given the input "ab"
      When sed runs the script "s/.*/\u&/"
      Then one outcome is "converted"
      And the output is "Ab"
      But another outcome is "the letter"
      And the output is "uab"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: one to a small letter
      Given the input "AB"
      When sed runs the script "s/.*/\l&/"
      Then one outcome is "converted"
      And the output is "aB"
      But another outcome is "the letter"
      And the output is "lAB"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the end of a conversion
      Given the input "a"
      When sed runs the script "s/a/&\Eb/"
      Then one outcome is "nothing is written for it"
      And the output is "ab"
      But another outcome is "the letter"
      And the output is "aEb"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.gnu-scripts.replacement @open @macos
  Rule: Which escapes a replacement has is open
    Source: macOS, sed s, paragraph 2

    macOS has \n, \t, \r and \x.

    Scenario: a newline
      Given the input "-"
      When sed runs the script "s/-/[\n]/"
      Then one outcome is "that character"
      And the output is "[«LF»]"
      But another outcome is "the letter"
      And the output is "[n]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a tab
      Given the input "-"
      When sed runs the script "s/-/[\t]/"
      Then one outcome is "that character"
      And the output is "[«TAB»]"
      But another outcome is "the letter"
      And the output is "[t]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a carriage return
      Given the input "-"
      When sed runs the script "s/-/[\r]/"
      Then one outcome is "that character"
      And the output is "[«CR»]"
      But another outcome is "the letter"
      And the output is "[r]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an alert
      Given the input "-"
      When sed runs the script "s/-/[\a]/"
      Then one outcome is "that character"
      And the output is "[«BEL»]"
      But another outcome is "the letter"
      And the output is "[a]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a form feed
      Given the input "-"
      When sed runs the script "s/-/[\f]/"
      Then one outcome is "that character"
      And the output is "[«FF»]"
      But another outcome is "the letter"
      And the output is "[f]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a vertical tab
      Given the input "-"
      When sed runs the script "s/-/[\v]/"
      Then one outcome is "that character"
      And the output is "[«VT»]"
      But another outcome is "the letter"
      And the output is "[v]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a hexadecimal code
      Given the input "-"
      When sed runs the script "s/-/[\x5a]/"
      Then one outcome is "that character"
      And the output is "[Z]"
      But another outcome is "the letter"
      And the output is "[x5a]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a decimal code
      Given the input "-"
      When sed runs the script "s/-/[\d090]/"
      Then one outcome is "that character"
      And the output is "[Z]"
      But another outcome is "the letter"
      And the output is "[d090]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an octal code
      Given the input "-"
      When sed runs the script "s/-/[\o132]/"
      Then one outcome is "that character"
      And the output is "[Z]"
      But another outcome is "the letter"
      And the output is "[o132]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a control code
      Given the input "-"
      When sed runs the script "s/-/[\cI]/"
      Then one outcome is "that character"
      And the output is "[«TAB»]"
      But another outcome is "the letter"
      And the output is "[cI]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the code of an ampersand
      Given the input "a"
      When sed runs the script "s/a/[\x26]/"
      Then one outcome is "an ampersand"
      And the output is "[&]"
      But another outcome is "the match"
      And the output is "[a]"
      But another outcome is "the letter"
      And the output is "[x26]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a double quote
      Given the input "-"
      When sed runs the script "s/-/[\"]/"
      Then one outcome is "the sign"
      And the output is "["]"
      But another outcome is "the backslash stays"
      And the output is "[\"]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a colon
      Given the input "-"
      When sed runs the script "s/-/[\:]/"
      Then one outcome is "the sign"
      And the output is "[:]"
      But another outcome is "the backslash stays"
      And the output is "[\:]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a period
      Given the input "-"
      When sed runs the script "s/-/[\.]/"
      Then one outcome is "the sign"
      And the output is "[.]"
      But another outcome is "the backslash stays"
      And the output is "[\.]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a dollar sign
      Given the input "-"
      When sed runs the script "s/-/[\$]/"
      Then one outcome is "the sign"
      And the output is "[$]"
      But another outcome is "the backslash stays"
      And the output is "[\$]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.gnu-scripts.transliterate @open @macos
  Rule: Which escapes y has is open
    Source: macOS, sed y, paragraph 1

    macOS has \n, \t, \r and \x.

    Scenario: a tab
      Given the input "[-]"
      When sed runs the script "y/-/\t/"
      Then one outcome is "that character"
      And the output is "[«TAB»]"
      But another outcome is "the letter"
      And the output is "[t]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a carriage return
      Given the input "[-]"
      When sed runs the script "y/-/\r/"
      Then one outcome is "that character"
      And the output is "[«CR»]"
      But another outcome is "the letter"
      And the output is "[r]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an alert
      Given the input "[-]"
      When sed runs the script "y/-/\a/"
      Then one outcome is "that character"
      And the output is "[«BEL»]"
      But another outcome is "the letter"
      And the output is "[a]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a form feed
      Given the input "[-]"
      When sed runs the script "y/-/\f/"
      Then one outcome is "that character"
      And the output is "[«FF»]"
      But another outcome is "the letter"
      And the output is "[f]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a vertical tab
      Given the input "[-]"
      When sed runs the script "y/-/\v/"
      Then one outcome is "that character"
      And the output is "[«VT»]"
      But another outcome is "the letter"
      And the output is "[v]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a hexadecimal code
      Given the input "[-]"
      When sed runs the script "y/-/\x5a/"
      Then one outcome is "that character"
      And the output is "[Z]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a decimal code
      Given the input "[-]"
      When sed runs the script "y/-/\d090/"
      Then one outcome is "that character"
      And the output is "[Z]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an octal code
      Given the input "[-]"
      When sed runs the script "y/-/\o132/"
      Then one outcome is "that character"
      And the output is "[Z]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a control code
      Given the input "[-]"
      When sed runs the script "y/-/\cI/"
      Then one outcome is "that character"
      And the output is "[«TAB»]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty
