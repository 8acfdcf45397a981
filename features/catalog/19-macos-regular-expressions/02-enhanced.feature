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

    Scenario: in a script file
      Given the input "d1"
      And the file edit.sed "s/\d/X/"
      When sed runs with -H -f edit.sed
      Then the output is "dX"

  @clause:macos.enhanced.no-others @required @macos
  Rule: Under -H, an escape that the page does not list is still the plain character
    Source: macOS, re_format DESCRIPTION, paragraph 6
    Source: macOS, re_format ENHANCED FEATURES, paragraph 2

    A sed that hands the RE to a matcher like Perl's has more.

    Scenario: letters in a BRE
      Given the input "AzZGhvRKN"
      When sed -H runs the script "s/\A\z\Z\G\h\v\R\K\N/X/"
      Then the output is "X"

    Scenario: letters in an ERE
      Given the input "AzZGhvRKN"
      When sed -HE runs the script "s/\A\z\Z\G\h\v\R\K\N/X/"
      Then the output is "X"

    Scenario: the escaped operators of an ERE
      Given the input "aab a+?|b"
      When sed -HE runs the script "s/a\+\?\|b/X/"
      Then the output is "aab X"

  @clause:macos.enhanced.operators @required @macos
  Rule: In an enhanced BRE, \+, \? and \| are the operators of an ERE
    Source: macOS, re_format ENHANCED FEATURES, paragraph 2

    Scenario Outline: <what>
      Given the input "<input>"
      When sed -H runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | what        | input  | script        | result |
        | one or more | b baa+ | s/ba\+/X/     | b X+   |
        | none or one | b baa  | s/ba\?/X/g    | X Xa   |
        | on a group  | ababa  | s/\(ab\)\+/X/ | Xa     |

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

    Scenario: an enhanced BRE keeps its own
      Given the input "a1 abb"
      When sed -H runs the script "s/\(.\)\1/X/"
      Then the output is "a1 aX"

    Scenario: to a group in an earlier choice of a closed group
      Given the input "aa"
      When sed -HE runs the script "s/(?:(a)|b)\1/X/"
      Then the output is "X"

    Scenario: from inside a later choice
      Given the input "aa"
      When sed -HE runs the script "s/(a)(b|\1)/X/"
      Then the output is "X"

  @clause:macos.enhanced.not-in-lists @required @macos
  Rule: No enhanced feature works inside a bracket expression
    Source: macOS, re_format ENHANCED FEATURES, paragraph 3

    Scenario Outline: <what>
      Given the input "<input>"
      When sed -H runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | what               | input   | script       | result  |
        | a shortcut         | 1d\     | s/[\d]/X/g   | 1XX     |
        | a literal sequence | «TAB»t\ | s/[\t]/X/g   | «TAB»XX |
        | a code             | Ax4     | s/[\x41]/X/g | AXX     |

    Scenario: quoting
      Given the input "Qa"
      When sed -HE runs the script "s/[\Q]a/X/"
      Then the output is "X"

    Scenario: assertions
      Given the input "a <b«BS»"
      When sed -H runs the script "s/[\<\b]/X/g"
      Then the output is "a XX«BS»"

  @clause:macos.enhanced.word-edges @required @macos
  Rule: \< matches at the start of a word, and \> at its end
    Source: macOS, re_format Assertions, paragraph 2
    Source: macOS, re_format Assertions, paragraph 3

    Scenario Outline: <what>
      Given the input "<input>"
      When sed -H runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | what                 | input    | script            | result   |
        | the start            | ba _a <a | s/\<a/X/          | ba _a <X |
        | the end              | ab a1 a> | s/a\>/X/          | ab a1 X> |
        | neither is the other | a a      | s/\>a/X/;s/a\</X/ | a a      |

    Scenario: in an ERE
      Given the input "aab aa"
      When sed -HE runs the script "s/\<a+\>/X/"
      Then the output is "aab X"

  @clause:macos.enhanced.boundary @required @macos
  Rule: \b matches at either edge of a word, and \B elsewhere
    Source: macOS, re_format Assertions, paragraph 4
    Source: macOS, re_format Assertions, paragraph 5

    Scenario Outline: <what>
      Given the input "<input>"
      When sed -H runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | what                         | input | script     | result |
        | a start                      | ba a  | s/\ba/X/   | ba X   |
        | an end                       | ab a- | s/a\b/X/   | ab X-  |
        | the edges of the line        | a     | s/\ba\b/X/ | X      |
        | inside a word                | a ba  | s/\Ba/X/   | a bX   |
        | between two other characters | -a--b | s/-\B/X/   | -aX-b  |

    Scenario: in an ERE
      Given the input "baa aab"
      When sed -HE runs the script "s/\ba+\B/X/"
      Then the output is "baa Xb"

    Scenario: a digit or an underscore is part of the word
      Given the input "_a 1a -a"
      When sed -H runs the script "s/\ba/X/"
      Then the output is "_a 1a -X"

    Scenario: no edge of a word is its inside
      Given the input "-a-"
      When sed -H runs the script "s/\Ba/X/;s/a\B/X/"
      Then the output is "-a-"

  @clause:macos.enhanced.shortcuts @required @macos
  Rule: \d, \s and \w match a digit, white space and a word character, and their capitals the rest
    Source: macOS, re_format Shortcuts, paragraph 2
    Source: macOS, re_format Shortcuts, paragraph 3
    Source: macOS, re_format Shortcuts, paragraph 4
    Source: macOS, re_format Shortcuts, paragraph 5
    Source: macOS, re_format Shortcuts, paragraph 6
    Source: macOS, re_format Shortcuts, paragraph 7

    Scenario Outline: <what>
      Given the input "<input>"
      When sed -H runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | what              | input             | script       | result       |
        | a digit           | aZ09_- «TAB»      | s/\d/X/g     | aZXX_- «TAB» |
        | no digit          | aZ09_- «TAB»      | s/\D/X/g     | XX09XXXX     |
        | white space       | aZ09_- «TAB»      | s/\s/X/g     | aZ09_-XX     |
        | no white space    | aZ09_- «TAB»      | s/\S/X/g     | XXXXXX «TAB» |
        | a word character  | aZ09_- «TAB»      | s/\w/X/g     | XXXXX- «TAB» |
        | no word character | aZ09_- «TAB»      | s/\W/X/g     | aZ09_XXX     |
        | all white space   | «VT»«FF»«CR»«LF»a | N;s/\s/X/g   | XXXXa        |
        | under an interval | 1 234             | s/\d\{2\}/X/ | 1 X4         |

    Scenario: in an ERE
      Given the input "ab  1a--"
      When sed -HE runs the script "s/\w+\s+\d\D\S\W/X/"
      Then the output is "X"

    Scenario: a newline is no digit
      Given the input "a«LF»b"
      When sed -H runs the script "N;s/a\Db/X/"
      Then the output is "X"

    Scenario: a newline is no word character
      Given the input "a«LF»b"
      When sed -H runs the script "N;s/a\Wb/X/"
      Then the output is "X"
