Feature: -H: operators, assertions and shortcuts

  @clause:macos.enhanced.option @required @macos
  Rule: -H leaves the choice of BRE or ERE to -E, and governs the whole script
    Source: macOS, sed -H, paragraph 1
    Source: macOS, re_format ENHANCED FEATURES, paragraph 1

    Scenario: alone it keeps BREs
      Given the input "12 3+"
      When sed -H runs the script "s/\(\d\)+/X/"
      Then the output is "12 X"

    Scenario: with -E
      Given the input "12 3+"
      When sed -H -E runs the script "s/(\d)+/X/"
      Then the output is "X 3+"

    Scenario: after -E
      Given the input "12"
      When sed -EH runs the script "s/\d+/X/"
      Then the output is "X"

    Scenario: in an address
      Given the input "d«LF»1"
      When sed -H -n runs the script "/\d/p"
      Then the output is "1"

    Scenario: after the expression that it governs
      Given the input "d1"
      When sed runs with -e 's/\d/X/' -H
      Then the output is "dX"

  @clause:macos.enhanced.operators @required @macos
  Rule: In an enhanced BRE, \+, \? and \| are the operators of an ERE
    Source: macOS, re_format ENHANCED FEATURES, paragraph 2

    Scenario: one or more
      Given the input "b baa+"
      When sed -H runs the script "s/ba\+/X/"
      Then the output is "b X+"

    Scenario: none or one
      Given the input "b baa"
      When sed -H runs the script "s/ba\?/X/g"
      Then the output is "X Xa"

    Scenario: on a group
      Given the input "ababa"
      When sed -H runs the script "s/\(ab\)\+/X/"
      Then the output is "Xa"

    Scenario: a choice
      Given the input "ab cd ad"
      When sed -H runs the script "s/ab\|cd/X/g"
      Then the output is "X X ad"

    Scenario: a choice in a group
      Given the input "abd acd"
      When sed -H runs the script "s/a\(b\|c\)d/[\1]/g"
      Then the output is "[b] [c]"

    Scenario: the longest choice wins
      Given the input "ab"
      When sed -H runs the script "s/a\|ab/X/"
      Then the output is "X"

    Scenario: the bare signs stay ordinary
      Given the input "aab c a+b?|c"
      When sed -H runs the script "s/a+b?|c/X/"
      Then the output is "aab c X"

  @clause:macos.enhanced.back-reference @required @macos
  Rule: An enhanced ERE has back-references
    Source: macOS, re_format ENHANCED FEATURES, paragraph 2

    Scenario: a doubled letter
      Given the input "a1 abb"
      When sed -HE runs the script "s/(.)\1/X/"
      Then the output is "a1 aX"

    Scenario: two groups
      Given the input "acac bddb"
      When sed -HE runs the script "s/(a|b)(c|d)\2\1/X/"
      Then the output is "acac X"

  @clause:macos.enhanced.not-in-lists @required @macos
  Rule: No enhanced feature works inside a bracket expression
    Source: macOS, re_format ENHANCED FEATURES, paragraph 3

    Scenario: a shortcut
      Given the input "1d\"
      When sed -H runs the script "s/[\d]/X/g"
      Then the output is "1XX"

    Scenario: a literal sequence
      Given the input "«TAB»t\"
      When sed -H runs the script "s/[\t]/X/g"
      Then the output is "«TAB»XX"

    Scenario: a code
      Given the input "Ax4"
      When sed -H runs the script "s/[\x41]/X/g"
      Then the output is "AXX"

    Scenario: quoting
      Given the input "Qa"
      When sed -HE runs the script "s/[\Q]a/X/"
      Then the output is "X"

  @clause:macos.enhanced.word-edges @required @macos
  Rule: \< matches at the start of a word, and \> at its end
    Source: macOS, re_format Assertions, paragraph 2
    Source: macOS, re_format Assertions, paragraph 3

    Scenario: the start
      Given the input "ba _a <a"
      When sed -H runs the script "s/\<a/X/"
      Then the output is "ba _a <X"

    Scenario: the end
      Given the input "ab a1 a>"
      When sed -H runs the script "s/a\>/X/"
      Then the output is "ab a1 X>"

    Scenario: neither is the other
      Given the input "a a"
      When sed -H runs the script "s/\>a/X/;s/a\</X/"
      Then the output is "a a"

    Scenario: in an ERE
      Given the input "aab aa"
      When sed -HE runs the script "s/\<a+\>/X/"
      Then the output is "aab X"

  @clause:macos.enhanced.boundary @required @macos
  Rule: \b matches at either edge of a word, and \B elsewhere
    Source: macOS, re_format Assertions, paragraph 4
    Source: macOS, re_format Assertions, paragraph 5

    Scenario: a start
      Given the input "ba a"
      When sed -H runs the script "s/\ba/X/"
      Then the output is "ba X"

    Scenario: an end
      Given the input "ab a-"
      When sed -H runs the script "s/a\b/X/"
      Then the output is "ab X-"

    Scenario: the edges of the line
      Given the input "a"
      When sed -H runs the script "s/\ba\b/X/"
      Then the output is "X"

    Scenario: inside a word
      Given the input "a ba"
      When sed -H runs the script "s/\Ba/X/"
      Then the output is "a bX"

    Scenario: between two other characters
      Given the input "-a--b"
      When sed -H runs the script "s/-\B/X/"
      Then the output is "-aX-b"

    Scenario: in an ERE
      Given the input "baa aab"
      When sed -HE runs the script "s/\ba+\B/X/"
      Then the output is "baa Xb"

  @clause:macos.enhanced.shortcuts @required @macos
  Rule: \d, \s and \w match a digit, white space and a word character, and their capitals the rest
    Source: macOS, re_format Shortcuts, paragraph 2
    Source: macOS, re_format Shortcuts, paragraph 3
    Source: macOS, re_format Shortcuts, paragraph 4
    Source: macOS, re_format Shortcuts, paragraph 5
    Source: macOS, re_format Shortcuts, paragraph 6
    Source: macOS, re_format Shortcuts, paragraph 7

    Scenario: a digit
      Given the input "aZ09_- «TAB»"
      When sed -H runs the script "s/\d/X/g"
      Then the output is "aZXX_- «TAB»"

    Scenario: no digit
      Given the input "aZ09_- «TAB»"
      When sed -H runs the script "s/\D/X/g"
      Then the output is "XX09XXXX"

    Scenario: white space
      Given the input "aZ09_- «TAB»"
      When sed -H runs the script "s/\s/X/g"
      Then the output is "aZ09_-XX"

    Scenario: no white space
      Given the input "aZ09_- «TAB»"
      When sed -H runs the script "s/\S/X/g"
      Then the output is "XXXXXX «TAB»"

    Scenario: a word character
      Given the input "aZ09_- «TAB»"
      When sed -H runs the script "s/\w/X/g"
      Then the output is "XXXXX- «TAB»"

    Scenario: no word character
      Given the input "aZ09_- «TAB»"
      When sed -H runs the script "s/\W/X/g"
      Then the output is "aZ09_XXX"

    Scenario: all white space
      Given the input "«VT»«FF»«CR»«LF»a"
      When sed -H runs the script "N;s/\s/X/g"
      Then the output is "XXXXa"

    Scenario: under an interval
      Given the input "1 234"
      When sed -H runs the script "s/\d\{2\}/X/"
      Then the output is "1 X4"

    Scenario: in an ERE
      Given the input "ab  1a--"
      When sed -HE runs the script "s/\w+\s+\d\D\S\W/X/"
      Then the output is "X"
