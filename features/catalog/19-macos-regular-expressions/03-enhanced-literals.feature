Feature: -H: literal sequences and quoting

  @clause:macos.enhanced.literals @required @macos
  Rule: \a, \e, \f, \n, \r and \t stand for control characters
    Source: macOS, re_format Literal Sequences, paragraph 2
    Source: macOS, re_format Literal Sequences, paragraph 3
    Source: macOS, re_format Literal Sequences, paragraph 4
    Source: macOS, re_format Literal Sequences, paragraph 5
    Source: macOS, re_format Literal Sequences, paragraph 6
    Source: macOS, re_format Literal Sequences, paragraph 7

    Scenario Outline: <what>
      Given the input "<input>"
      When sed -H runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | what              | input  | script  | result |
        | an alert          | a«BEL» | s/\a/X/ | aX     |
        | an escape         | e«ESC» | s/\e/X/ | eX     |
        | a form feed       | f«FF»  | s/\f/X/ | fX     |
        | a carriage return | r«CR»  | s/\r/X/ | rX     |
        | a tab             | t«TAB» | s/\t/X/ | tX     |

    Scenario: a newline
      Given the input "n«LF»b"
      When sed -H runs the script "N;s/\n/X/"
      Then the output is "nXb"

    Scenario: in an ERE
      Given the input "«BEL»«ESC»«ESC»«FF»"
      When sed -HE runs the script "s/\a\e+\f/X/"
      Then the output is "X"

  @clause:macos.enhanced.codes @required @macos
  Rule: \x takes up to two hexadecimal digits, or any number of them in braces
    Source: macOS, re_format Literal Sequences, paragraph 9
    Source: macOS, re_format Literal Sequences, paragraph 10

    Scenario Outline: <what>
      Given the input "<input>"
      When sed -H runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | what                               | input  | script        | result |
        | two digits                         | x41 A  | s/\x41/X/     | x41 X  |
        | digits of either case              | JK     | s/\x4a\x4B/X/ | X      |
        | a third digit is a character       | A4     | s/\x414/X/    | X      |
        | one digit                          | «TAB»z | s/\x9z/X/     | X      |
        | with no digit it is not the letter | axz    | s/a\xz/X/     | axz    |
        | all eight bits                     | i«xE9» | s/\xe9/X/     | iX     |
        | braces                             | A      | s/\x{41}/X/   | X      |
        | braces keep a digit out            | «TAB»a | s/\x{9}a/X/   | X      |
        | an operator in braces is plain     | a.     | s/\x{2e}/X/   | aX     |

    Scenario: leading zeros in braces
      Given the input "AA"
      When sed -HE runs the script "s/\x{00000041}+/X/"
      Then the output is "X"

  @clause:macos.enhanced.empty-code @customary @macos
  Rule: \x with no digit matches NUL
    Source: macOS, re_format Literal Sequences, paragraph 9

    The page gives it no value, and a line that holds NUL is not text.

    Scenario: between letters
      Given the input "axz a«NUL»z"
      When sed -H runs the script "s/a\xz/X/"
      Then the output is "axz X"

  @clause:macos.enhanced.wide-codes @required @macos
  Rule: A code is the value of a wide character, which may take several bytes
    Source: macOS, re_format Literal Sequences, paragraph 8
    Source: macOS, re_format Literal Sequences, paragraph 10

    Scenario: two bytes
      Given a UTF-8 locale
      And the input "eé"
      When sed -H runs the script "s/\x{e9}/X/"
      Then the output is "eX"

    Scenario: three bytes
      Given a UTF-8 locale
      And the input "é€"
      When sed -H runs the script "s/\x{20ac}/X/"
      Then the output is "éX"

    Scenario: four bytes
      Given a UTF-8 locale
      And the input "€𝄞"
      When sed -H runs the script "s/\x{1d11e}/X/"
      Then the output is "€X"

    Scenario Outline: <what>
      Given a UTF-8 locale
      And the input "<input>"
      When sed -H runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | what                               | input                 | script            | result |
        | the last code of Unicode           | a«xF4»«x8F»«xBF»«xBF» | s/\x{10ffff}/X/   | aX     |
        | a code of 32 bits is not cut short | a                     | s/\x{10000061}/X/ | a      |

    Scenario: a code above any byte in the POSIX locale
      Given the input "a"
      When sed -H runs the script "s/\x{161}/X/"
      Then the output is "a"

    Scenario: the last byte in the POSIX locale
      Given the input "a«xFF»"
      When sed -H runs the script "s/\x{ff}/X/"
      Then the output is "aX"

  @clause:macos.enhanced.quoting @required @macos
  Rule: Between \Q and \E every character is ordinary
    Source: macOS, re_format Inline Literal Mode, paragraph 1

    Scenario Outline: <what>
      Given the input "<input>"
      When sed -H runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | what                                     | input     | script           | result |
        | a period and an asterisk                 | abc a.*   | s/\Qa.*\E/X/     | abc X  |
        | anchors                                  | -^a$-     | s/\Q^a$\E/X/     | -X-    |
        | a list                                   | a [a]     | s/\Q[a]\E/X/     | a X    |
        | a shortcut                               | 1 \d      | s/\Q\d\E/X/      | 1 X    |
        | operators work again after it            | abbc .bbc | s/\Q.\Eb*./X/    | abbc X |
        | twice in one RE                          | aa* .a*   | s/\Q.\E.\Q*\E/X/ | aa* X  |
        | in a repeated group                      | a.a.ab    | s/\(\Qa.\E\)*/X/ | Xab    |
        | with no end it runs to the end of the RE | ab a.*c   | s/\Qa.*/X/       | ab Xc  |

    Scenario: the operators of an ERE
      Given the input "a (a|b)+"
      When sed -HE runs the script "s/\Q(a|b)+\E/X/"
      Then the output is "a X"

    Scenario: as the last choice
      Given the input "a"
      When sed -HE runs the script "s/b|\Qa\E/X/"
      Then the output is "X"

  @clause:macos.enhanced.edges @open @macos
  Rule: What the enhanced syntax does where its page is silent is open
    Source: macOS, re_format Inline Literal Mode, paragraph 1
    Source: macOS, re_format ENHANCED FEATURES, paragraph 2

    Scenario: an asterisk after the end of a quotation
      Given the input "abb ab*"
      When sed -H runs the script "s/\Qab\E*/X/"
      Then one outcome is "it is plain"
      And the output is "abb X"
      But another outcome is "it repeats the last character"
      And the output is "X ab*"
      But another outcome is "it repeats the quotation"
      And the output is "Xb ab*"

    Scenario: a circumflex after a choice in a BRE
      Given the input "a ^a"
      When sed -H runs the script "s/b\|^a/X/"
      Then one outcome is "an anchor"
      And the output is "X ^a"
      But another outcome is "a plain character"
      And the output is "a X"

    Scenario: a dollar sign before a choice in a BRE
      Given the input "a$ a"
      When sed -H runs the script "s/a$\|b/X/"
      Then one outcome is "an anchor"
      And the output is "a$ X"
      But another outcome is "a plain character"
      And the output is "X a"

    Scenario: options at the end of the RE
      Given the input "a"
      When sed -HE runs the script "s/a(?i)/X/"
      Then one outcome is "accepted"
      And the output is "X"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty
