Feature: -H: literal sequences and quoting

  @clause:macos.enhanced.literals @required @macos
  Rule: \a, \e, \f, \n, \r and \t stand for control characters
    Source: macOS, re_format Literal Sequences, paragraph 2
    Source: macOS, re_format Literal Sequences, paragraph 3
    Source: macOS, re_format Literal Sequences, paragraph 4
    Source: macOS, re_format Literal Sequences, paragraph 5
    Source: macOS, re_format Literal Sequences, paragraph 6
    Source: macOS, re_format Literal Sequences, paragraph 7

    Scenario: an alert
      Given the input "a«BEL»"
      When sed -H runs the script "s/\a/X/"
      Then the output is "aX"

    Scenario: an escape
      Given the input "e«ESC»"
      When sed -H runs the script "s/\e/X/"
      Then the output is "eX"

    Scenario: a form feed
      Given the input "f«FF»"
      When sed -H runs the script "s/\f/X/"
      Then the output is "fX"

    Scenario: a carriage return
      Given the input "r«CR»"
      When sed -H runs the script "s/\r/X/"
      Then the output is "rX"

    Scenario: a tab
      Given the input "t«TAB»"
      When sed -H runs the script "s/\t/X/"
      Then the output is "tX"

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

    Scenario: two digits
      Given the input "x41 A"
      When sed -H runs the script "s/\x41/X/"
      Then the output is "x41 X"

    Scenario: digits of either case
      Given the input "JK"
      When sed -H runs the script "s/\x4a\x4B/X/"
      Then the output is "X"

    Scenario: a third digit is a character
      Given the input "A4"
      When sed -H runs the script "s/\x414/X/"
      Then the output is "X"

    Scenario: one digit
      Given the input "«TAB»z"
      When sed -H runs the script "s/\x9z/X/"
      Then the output is "X"

    Scenario: no digit is the value zero
      Given the input "axz a«NUL»z"
      When sed -H runs the script "s/a\xz/X/"
      Then the output is "axz X"

    Scenario: braces
      Given the input "A"
      When sed -H runs the script "s/\x{41}/X/"
      Then the output is "X"

    Scenario: braces keep a digit out
      Given the input "«TAB»a"
      When sed -H runs the script "s/\x{9}a/X/"
      Then the output is "X"

    Scenario: leading zeros in braces
      Given the input "AA"
      When sed -HE runs the script "s/\x{00000041}+/X/"
      Then the output is "X"

    Scenario: an operator in braces is plain
      Given the input "a."
      When sed -H runs the script "s/\x{2e}/X/"
      Then the output is "aX"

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

  @clause:macos.enhanced.quoting @required @macos
  Rule: Between \Q and \E every character is ordinary
    Source: macOS, re_format Inline Literal Mode, paragraph 1

    Scenario: a period and an asterisk
      Given the input "abc a.*"
      When sed -H runs the script "s/\Qa.*\E/X/"
      Then the output is "abc X"

    Scenario: anchors
      Given the input "-^a$-"
      When sed -H runs the script "s/\Q^a$\E/X/"
      Then the output is "-X-"

    Scenario: a list
      Given the input "a [a]"
      When sed -H runs the script "s/\Q[a]\E/X/"
      Then the output is "a X"

    Scenario: a shortcut
      Given the input "1 \d"
      When sed -H runs the script "s/\Q\d\E/X/"
      Then the output is "1 X"

    Scenario: the operators of an ERE
      Given the input "a (a|b)+"
      When sed -HE runs the script "s/\Q(a|b)+\E/X/"
      Then the output is "a X"

    Scenario: operators work again after it
      Given the input "abbc .bbc"
      When sed -H runs the script "s/\Q.\Eb*./X/"
      Then the output is "abbc X"

    Scenario: twice in one RE
      Given the input "aa* .a*"
      When sed -H runs the script "s/\Q.\E.\Q*\E/X/"
      Then the output is "aa* X"

    Scenario: in a repeated group
      Given the input "a.a.ab"
      When sed -H runs the script "s/\(\Qa.\E\)*/X/"
      Then the output is "Xab"

    Scenario: with no end it runs to the end of the RE
      Given the input "ab a.*c"
      When sed -H runs the script "s/\Qa.*/X/"
      Then the output is "ab Xc"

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
