Feature: \w, \W, \s and \S
  Short names for four sets of characters.

  @clause:gnu.word-classes.basic @required @gnu
  Rule: \w matches a letter, a digit or the underscore, and \W any other character
    Source: GNU, 5.6, paragraph 1
    Source: GNU, 5.6, paragraph 2
    Source: GNU, 5.6 \w, paragraph 1
    Source: GNU, 5.6 \W, paragraph 1
    Source: GNU, 10 backslashes, paragraph 1
    Source: GNU, 10 backslashes, paragraph 2

    Scenario: the word characters of ASCII go
      Given the input "«x21-x7E»"
      When sed runs the script "s/\w//g"
      Then the output is "«x21-x2F»«x3A-x40»«x5B-x5E»`«x7B-x7E»"

    Scenario: all others go
      Given the input "«x01-x09»«x0B-x7F»"
      When sed runs the script "s/\W//g"
      Then the output is "«x30-x39»«x41-x5A»_«x61-x7A»"

    Scenario: a newline is no word character
      Given the input
        """
        a
        b
        """
      When sed runs the script "N;s/\W/-/;s/\w/X/g"
      Then the output is "X-X"

    Scenario: repeated
      Given the input "ab, c"
      When sed runs the script "s/\w*\W\{2\}/X/"
      Then the output is "Xc"

    Scenario: in an ERE
      Given the input "a_1,b"
      When sed -E runs the script "s/\w+\W/X/g"
      Then the output is "Xb"

    Scenario: in an address
      Given the input
        """
        a-
        wW
        """
      When sed -n runs the script "/^\w\W$/p"
      Then the output is "a-"

    Scenario: in the POSIX locale a byte above 127 is no letter
      Given the input "a«xE9»"
      When sed runs the script "s/\w/X/g;s/\W/-/g"
      Then the output is "X-"

    Scenario: not after an escaped backslash
      Given the input "\a \w"
      When sed runs the script "s/\\w/X/"
      Then the output is "\a X"

    Scenario: in a group that is referred to
      Given the input "--ab bb"
      When sed runs the script "s/\(\w\)\1/X/"
      Then the output is "--ab X"

  @clause:gnu.word-classes.space @required @gnu
  Rule: \s matches a space, a tab or a newline, and \S what is not white space
    Source: GNU, 5.6, paragraph 1
    Source: GNU, 5.6, paragraph 2
    Source: GNU, 5.6 \s, paragraph 1
    Source: GNU, 5.6 \S, paragraph 1

    Scenario: a space and a tab
      Given the input "a s«TAB»b"
      When sed runs the script "s/\s/-/g"
      Then the output is "a-s-b"

    Scenario: a newline
      Given the input
        """
        a
        b
        """
      When sed runs the script "N;s/\s/-/"
      Then the output is "a-b"

    Scenario: all but those
      Given the input
        """
        a, _«TAB»1
        b
        """
      When sed runs the script "N;s/\S/X/g"
      Then the output is
        """
        XX X«TAB»X
        X
        """

    Scenario: repeated
      Given the input "a  bcd"
      When sed runs the script "s/\s*\S\{2\}/X/"
      Then the output is "aXd"

    Scenario: in an ERE
      Given the input "ab  c"
      When sed -E runs the script "s/\S+\s+/X/"
      Then the output is "Xc"

    Scenario: in an address
      Given the input
        """
        a b
        SsS
        """
      When sed -n runs the script "/^\S\s\S$/p"
      Then the output is "a b"

    Scenario: no sign, digit or letter is white space
      Given the input "«x21-x7E»"
      When sed runs the script "s/\s//g;s/\S/X/g"
      Then the output is "«94*X»"

    Scenario: in the POSIX locale a byte above 127 is no white space
      Given the input "«xE9» «xFF»"
      When sed runs the script "s/\S/X/g"
      Then the output is "X X"

  @clause:gnu.word-classes.other-space @customary @gnu
  Rule: \s also matches a carriage return, a form feed and a vertical tab
    Source: GNU, 5.6 \s, paragraph 1
    Source: GNU, 5.6 \S, paragraph 1

    The manual calls the set white space, and names only three of its members.

    Scenario: they are white space
      Given the input "a«CR»«FF»«VT»b"
      When sed runs the script "s/\s/-/g"
      Then the output is "a---b"

    Scenario: and nothing else
      Given the input "a«CR»«FF»«VT»b"
      When sed runs the script "s/\S/X/g"
      Then the output is "X«CR»«FF»«VT»X"

    Scenario: no other control character or high byte is
      Given the input "«x01-x08»«x0E-x1F»«DEL»«x85»«xA0»"
      When sed runs the script "s/\s/-/g"
      Then the output is "«x01-x08»«x0E-x1F»«DEL»«x85»«xA0»"

  @clause:gnu.word-classes.in-list @required @gnu
  Rule: In a list, these sequences are a backslash and a letter
    Source: GNU, 5.5, paragraph 13

    Scenario: outside it they are sets
      Given the input "a b"
      When sed runs the script "s/\w\s/X/"
      Then the output is "Xb"

    Scenario: inside
      Given the input "a w\s"
      When sed runs the script "s/[\w\s]/X/g"
      Then the output is "a XXX"

    Scenario: the capitals, in a non-matching list of an ERE
      Given the input "a W\S"
      When sed -E runs the script "s/[^\W\S]/X/g"
      Then the output is "XXW\S"

  @clause:gnu.word-classes.multibyte @required @gnu
  Rule: In a UTF-8 locale, a letter of several bytes is one word character
    Source: GNU, 5.6 \w, paragraph 1
    Source: GNU, 5.6 \W, paragraph 1
    Source: GNU, 5.9, paragraph 1

    Scenario: a word character
      Given a UTF-8 locale
      And the input "é€ж"
      When sed runs the script "s/\w/X/g"
      Then the output is "X€X"

    Scenario: any other
      Given a UTF-8 locale
      And the input "é€ж"
      When sed runs the script "s/\W/X/g"
      Then the output is "éXж"

    Scenario: not white space
      Given a UTF-8 locale
      And the input "é €"
      When sed runs the script "s/\S/X/g"
      Then the output is "X X"

  @clause:gnu.word-classes.multiline @required @gnu
  Rule: With M, \s and \W still match a newline
    Source: GNU, 3.3 M, paragraph 1
    Source: GNU, 5.6 \s, paragraph 1
    Source: GNU, 5.6 \W, paragraph 1

    Scenario: each of them
      Given the input "a«LF»b«LF»c"
      When sed runs the script "N;N;s/a\sb\Wc/X/M"
      Then the output is "X"
