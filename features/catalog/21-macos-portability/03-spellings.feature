Feature: Rarer spellings of GNU's constructs on macOS
  The lint tells each of these from the usual spelling, since a sed may treat it otherwise.

  @clause:macos.gnu-scripts.codes @open @macos
  Rule: What the code of a special character means is recorded
    Source: macOS, re_format DESCRIPTION, paragraph 6
    Source: macOS, sed s, paragraph 2

    macOS knows only \x, and the character that it gives keeps its special meaning.

    Scenario: a period in hexadecimal
      Given the input "a."
      When sed runs the script "s/\x2e/X/"
      Then one outcome is "the operator"
      And the output is "X."
      But another outcome is "the plain character"
      And the output is "aX"
      But another outcome is "the letter and the digits"
      And the output is "a."
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an asterisk in hexadecimal
      Given the input "aa*"
      When sed runs the script "s/a\x2a/X/"
      Then one outcome is "the operator"
      And the output is "X*"
      But another outcome is "the plain character"
      And the output is "aX"
      But another outcome is "the letter and the digits"
      And the output is "aa*"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a circumflex in hexadecimal
      Given the input "a^"
      When sed runs the script "s/\x5e/X/"
      Then one outcome is "the operator"
      And the output is "Xa^"
      But another outcome is "the plain character"
      And the output is "aX"
      But another outcome is "the letter and the digits"
      And the output is "a^"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a backslash in hexadecimal
      Given the input "a.\b"
      When sed runs the script "s/\x5c./X/"
      Then one outcome is "the operator"
      And the output is "aX\b"
      But another outcome is "the plain character"
      And the output is "a.X"
      But another outcome is "the letter and the digits"
      And the output is "a.\b"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the delimiter in hexadecimal
      Given the input "a/"
      When sed runs the script "s/\x2f/X/"
      Then one outcome is "the plain character"
      And the output is "aX"
      But another outcome is "the letter and the digits"
      And the output is "a/"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: zero in hexadecimal
      Given the input "ab"
      When sed runs the script "s/a\x00/X/"
      Then one outcome is "a NUL, or the letter and the digits"
      And the output is "ab"
      But another outcome is "it ends the RE"
      And the output is "Xb"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a plus sign in hexadecimal in an ERE
      Given the input "aa+"
      When sed -E runs the script "s/a\x2b/X/"
      Then one outcome is "the operator"
      And the output is "X+"
      But another outcome is "the plain character"
      And the output is "aX"
      But another outcome is "the letter and the digits"
      And the output is "aa+"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a circumflex in hexadecimal in a list
      Given the input "a^x"
      When sed runs the script "s/[\x5eb]/X/"
      Then one outcome is "the operator"
      And the output is "X^x"
      But another outcome is "the plain character"
      And the output is "aXx"
      But another outcome is "the letter and the digits"
      And the output is "a^X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a period in octal
      Given the input "a."
      When sed runs the script "s/\o056/X/"
      Then one outcome is "the operator"
      And the output is "X."
      But another outcome is "the plain character"
      And the output is "aX"
      But another outcome is "the letter and the digits"
      And the output is "a."
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a dollar sign in decimal
      Given the input "$a"
      When sed runs the script "s/\d036/X/"
      Then one outcome is "the operator"
      And the output is "$aX"
      But another outcome is "the plain character"
      And the output is "Xa"
      But another outcome is "the letter and the digits"
      And the output is "$a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a backslash in hexadecimal in a replacement
      Given the input "a"
      When sed runs the script "s/a/\x5c/"
      Then one outcome is "the plain character"
      And the output is "\"
      But another outcome is "the letter and the digits"
      And the output is "x5c"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: the control code of a sign in a replacement
      Given the input "a"
      When sed runs the script "s/a/\c@/"
      Then one outcome is "a NUL"
      And the output is "«NUL»"
      But another outcome is "the letter and the sign"
      And the output is "c@"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.gnu-scripts.repeats @open @macos
  Rule: What a repetition with nothing plain to repeat does is recorded
    Source: macOS, re_format DESCRIPTION, paragraph 4
    Source: macOS, re_format DESCRIPTION, paragraph 18

    Scenario: an asterisk after an interval in a BRE
      Given the input "aaaaa"
      When sed runs the script "s/a\{2\}*/X/"
      Then one outcome is "it repeats the repetition"
      And the output is "Xa"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an asterisk after an interval in an ERE
      Given the input "aaaaa"
      When sed -E runs the script "s/a{2}*/X/"
      Then one outcome is "it repeats the repetition"
      And the output is "Xa"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an asterisk after a plus sign
      Given the input "aab"
      When sed -E runs the script "s/a+*/X/"
      Then one outcome is "it repeats the repetition"
      And the output is "Xb"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an asterisk after a question mark
      Given the input "aab"
      When sed -E runs the script "s/a?*/X/"
      Then one outcome is "it repeats the repetition"
      And the output is "Xb"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: an escaped question mark at the start
      Given the input "a?"
      When sed runs the script "s/\?/X/"
      Then one outcome is "the sign"
      And the output is "aX"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.gnu-scripts.addresses @open @macos
  Rule: What the edge cases of GNU's addresses select is recorded
    Source: macOS, sed Addresses, paragraph 7

    macOS has +N, and nothing with a tilde.

    Scenario: a count of zero after a number
      Given the input "a«LF»b"
      When sed runs the script "1,+0d"
      Then one outcome is "that line alone"
      And the output is "b"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a count of zero after a match
      Given the input "a«LF»b"
      When sed runs the script "/a/,+0d"
      Then one outcome is "that line alone"
      And the output is "b"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a count after the last line
      Given the input "a«LF»b"
      When sed runs the script "$,+1d"
      Then one outcome is "that line alone"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a multiple after a match
      Given the input "a«LF»b«LF»c"
      When sed runs the script "/a/,~2d"
      Then one outcome is "up to that multiple"
      And the output is "c"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a multiple of zero
      Given the input "a«LF»b"
      When sed runs the script "1,~0d"
      Then one outcome is "that line alone"
      And the output is "b"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a step of zero
      Given the input "a«LF»b"
      When sed runs the script "1~0d"
      Then one outcome is "that line alone"
      And the output is "b"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

  @clause:macos.gnu-scripts.ends @open @macos
  Rule: Where a command is taken to end is recorded
    Source: macOS, sed Functions, paragraph 2
    Source: macOS, sed Functions, paragraph 3
    Source: macOS, sed Functions, paragraph 6
    Source: macOS, sed #, paragraph 1

    Scenario: a comment straight after s
      Given the input "a"
      When sed runs the script "s/a/b/#c"
      Then one outcome is "a comment"
      And the output is "b"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a comment after y
      Given the input "a"
      When sed runs the script "y/a/b/ #c"
      Then one outcome is "a comment"
      And the output is "b"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a blank after y
      Given the input "a"
      When sed runs the script "y/a/b/ "
      Then one outcome is "ignored"
      And the output is "b"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a tab after a function
      Given the input "a"
      When sed runs the script "p«TAB»"
      Then one outcome is "ignored"
      And the output is "a«LF»a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a brace straight after b
      Given the input "a"
      When sed runs the script "{b}"
      Then one outcome is "it closes the block"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a brace straight after t
      Given the input "a"
      When sed runs the script "{t}"
      Then one outcome is "it closes the block"
      And the output is "a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: text straight after a
      Given the input "x"
      When sed runs the script "aT"
      Then one outcome is "the text"
      And the output is "x«LF»T"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: text straight after c
      Given the input "x"
      When sed runs the script "cT"
      Then one outcome is "the text"
      And the output is "T"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: text after a blank and a backslash
      Given the input "x"
      When sed runs the script "a \T"
      Then one outcome is "the text"
      And the output is "x«LF»T"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: text after a tab
      Given the input "x"
      When sed runs the script "a «TAB» T"
      Then one outcome is "the text"
      And the output is "x«LF»T"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario: a semicolon after a file name
      Given the input "a"
      When sed -n runs the script "w copy;q"
      Then one outcome is "it is part of the name"
      And the file copy;q holds "a"
      But another outcome is "it ends the name"
      And the file copy holds "a"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty
