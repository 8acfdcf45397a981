Feature: GNU's escapes in an ERE on macOS
  One construct a scenario, so that the results of any sed say what it does with that construct. The open points of
  POSIX, which this profile inherits, have the others.

  @clause:macos.gnu-scripts.ere-words @open @macos
  Rule: What the escapes for words and spaces match in an ERE is open
    Source: macOS, re_format DESCRIPTION, paragraph 6

    Without -H, macOS matches the letter or the sign, and says nothing.

    Scenario: white space
      Given the input "a s"
      When sed -E runs the script "s/\s/X/"
      Then one outcome is "white space"
      And the output is "aXs"
      But another outcome is "the letter"
      And the output is "a X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: no white space
      Given the input " aS"
      When sed -E runs the script "s/\S/X/"
      Then one outcome is "any other character"
      And the output is " XS"
      But another outcome is "the letter"
      And the output is " aX"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a word character
      Given the input "-aw"
      When sed -E runs the script "s/\w/X/"
      Then one outcome is "a word character"
      And the output is "-Xw"
      But another outcome is "the letter"
      And the output is "-aX"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: no word character
      Given the input "a-W"
      When sed -E runs the script "s/\W/X/"
      Then one outcome is "any other character"
      And the output is "aXW"
      But another outcome is "the letter"
      And the output is "a-X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a boundary
      Given the input "bo o"
      When sed -E runs the script "s/\bo/X/"
      Then one outcome is "a boundary"
      And the output is "bo X"
      But another outcome is "the letter"
      And the output is "X o"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: no boundary
      Given the input "o Bo"
      When sed -E runs the script "s/\Bo/X/"
      Then one outcome is "no boundary"
      And the output is "o BX"
      But another outcome is "the letter"
      And the output is "o X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the start of a word
      Given the input "no o <o"
      When sed -E runs the script "s/\<o/X/"
      Then one outcome is "the start of a word"
      And the output is "no X <o"
      But another outcome is "the sign"
      And the output is "no o X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the end of a word
      Given the input "on o o>"
      When sed -E runs the script "s/o\>/X/"
      Then one outcome is "the end of a word"
      And the output is "on X o>"
      But another outcome is "the sign"
      And the output is "on o X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the start of the pattern space
      Given the input "o `o"
      When sed -E runs the script "s/\`o/X/"
      Then one outcome is "an anchor"
      And the output is "X `o"
      But another outcome is "the sign"
      And the output is "o X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the end of the pattern space
      Given the input "o' o"
      When sed -E runs the script "s/o\'/X/"
      Then one outcome is "an anchor"
      And the output is "o' X"
      But another outcome is "the sign"
      And the output is "X o"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the Mac's start of a word
      Given the input "no o"
      When sed -E runs the script "s/[[:<:]]o/X/"
      Then one outcome is "the start of a word"
      And the output is "no X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the Mac's end of a word
      Given the input "on o"
      When sed -E runs the script "s/o[[:>:]]/X/"
      Then one outcome is "the end of a word"
      And the output is "on X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.gnu-scripts.ere-characters @open @macos
  Rule: Which escapes for characters an ERE has is open
    Source: macOS, re_format DESCRIPTION, paragraph 6

    macOS has \n, \t, \r and \x.

    Scenario: a tab
      Given the input "t «TAB»."
      When sed -E runs the script "s/\t/X/"
      Then one outcome is "that character"
      And the output is "t X."
      But another outcome is "the letter"
      And the output is "X «TAB»."
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a carriage return
      Given the input "r «CR»."
      When sed -E runs the script "s/\r/X/"
      Then one outcome is "that character"
      And the output is "r X."
      But another outcome is "the letter"
      And the output is "X «CR»."
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an alert
      Given the input "a «BEL»."
      When sed -E runs the script "s/\a/X/"
      Then one outcome is "that character"
      And the output is "a X."
      But another outcome is "the letter"
      And the output is "X «BEL»."
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a form feed
      Given the input "f «FF»."
      When sed -E runs the script "s/\f/X/"
      Then one outcome is "that character"
      And the output is "f X."
      But another outcome is "the letter"
      And the output is "X «FF»."
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a vertical tab
      Given the input "v «VT»."
      When sed -E runs the script "s/\v/X/"
      Then one outcome is "that character"
      And the output is "v X."
      But another outcome is "the letter"
      And the output is "X «VT»."
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a hexadecimal code
      Given the input "x5a Z."
      When sed -E runs the script "s/\x5a/X/"
      Then one outcome is "that character"
      And the output is "x5a X."
      But another outcome is "the letter"
      And the output is "X Z."
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a decimal code
      Given the input "d090 Z."
      When sed -E runs the script "s/\d090/X/"
      Then one outcome is "that character"
      And the output is "d090 X."
      But another outcome is "the letter"
      And the output is "X Z."
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an octal code
      Given the input "o132 Z."
      When sed -E runs the script "s/\o132/X/"
      Then one outcome is "that character"
      And the output is "o132 X."
      But another outcome is "the letter"
      And the output is "X Z."
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a control code
      Given the input "cI «TAB»."
      When sed -E runs the script "s/\cI/X/"
      Then one outcome is "that character"
      And the output is "cI X."
      But another outcome is "the letter"
      And the output is "X «TAB»."
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.gnu-scripts.ere-signs @open @macos
  Rule: What a backslash before a sign that needs none does in an ERE is open
    Source: macOS, re_format DESCRIPTION, paragraph 6

    macOS drops the backslash.

    Scenario: a double quote
      Given the input "a"b"
      When sed -E runs the script "s/a\"b/X/"
      Then one outcome is "the sign"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a colon
      Given the input "a:b"
      When sed -E runs the script "s/a\:b/X/"
      Then one outcome is "the sign"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an equals sign
      Given the input "a=b"
      When sed -E runs the script "s/a\=b/X/"
      Then one outcome is "the sign"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a comma
      Given the input "a,b"
      When sed -E runs the script "s/a\,b/X/"
      Then one outcome is "the sign"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a number sign
      Given the input "a#b"
      When sed -E runs the script "s/a\#b/X/"
      Then one outcome is "the sign"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an ampersand
      Given the input "a&b"
      When sed -E runs the script "s/a\&b/X/"
      Then one outcome is "the sign"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an at sign
      Given the input "a@b"
      When sed -E runs the script "s/a\@b/X/"
      Then one outcome is "the sign"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an exclamation mark
      Given the input "a!b"
      When sed -E runs the script "s/a\!b/X/"
      Then one outcome is "the sign"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a percent sign
      Given the input "a%b"
      When sed -E runs the script "s/a\%b/X/"
      Then one outcome is "the sign"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a semicolon
      Given the input "a;b"
      When sed -E runs the script "s/a\;b/X/"
      Then one outcome is "the sign"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an underscore
      Given the input "a_b"
      When sed -E runs the script "s/a\_b/X/"
      Then one outcome is "the sign"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a tilde
      Given the input "a~b"
      When sed -E runs the script "s/a\~b/X/"
      Then one outcome is "the sign"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a hyphen
      Given the input "a-b"
      When sed -E runs the script "s/a\-b/X/"
      Then one outcome is "the sign"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a space
      Given the input "a b"
      When sed -E runs the script "s/a\ b/X/"
      Then one outcome is "the sign"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a right bracket
      Given the input "a]b"
      When sed -E runs the script "s/a\]b/X/"
      Then one outcome is "the sign"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a slash that is not the delimiter
      Given the input "a/b"
      When sed -E runs the script "s,a\/b,X,"
      Then one outcome is "the sign"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty
