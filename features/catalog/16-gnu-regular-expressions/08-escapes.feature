Feature: Escapes for control characters
  \a, \f, \n, \r, \t and \v stand for the characters that they do in C.

  @clause:gnu.escapes.basic @required @gnu
  Rule: In an RE, each escape matches its character
    Source: GNU, 5.8, paragraph 2
    Source: GNU, 5.8 \a, paragraph 1
    Source: GNU, 5.8 \f, paragraph 1
    Source: GNU, 5.8 \r, paragraph 1
    Source: GNU, 5.8 \t, paragraph 1
    Source: GNU, 5.8 \v, paragraph 1
    Source: GNU, 10 backslashes, paragraph 5

    Scenario Outline: \<letter>
      Given the input "-<letter>«x07-x09»«x0B-x0D»-"
      When sed runs the script "s/\<letter>/X/g"
      Then the output is "-<letter><result>-"

      Examples:
        | letter | result                  |
        | a      | X«BS»«TAB»«VT»«FF»«CR»  |
        | f      | «BEL»«BS»«TAB»«VT»X«CR» |
        | r      | «BEL»«BS»«TAB»«VT»«FF»X |
        | t      | «BEL»«BS»X«VT»«FF»«CR»  |
        | v      | «BEL»«BS»«TAB»X«FF»«CR» |

    Scenario: repeated
      Given the input "a«TAB»«TAB»b"
      When sed runs the script "s/a\t*/X/"
      Then the output is "Xb"

    Scenario: in an ERE
      Given the input "a«TAB»«TAB»«CR»b"
      When sed -E runs the script "s/\t+\r/X/"
      Then the output is "aXb"

    Scenario: in an address
      Given the input
        """
        t
        a«TAB»b
        """
      When sed -n runs the script "/\t/="
      Then the output is "2"

    Scenario: not after an escaped backslash
      Given the input "\«TAB»\t"
      When sed runs the script "s/\\t/X/"
      Then the output is "\«TAB»X"

  @clause:gnu.escapes.replacement @required @gnu
  Rule: In a replacement, each escape gives its character
    Source: GNU, 5.8, paragraph 2
    Source: GNU, 5.8 \a, paragraph 1
    Source: GNU, 5.8 \f, paragraph 1
    Source: GNU, 5.8 \r, paragraph 1
    Source: GNU, 5.8 \t, paragraph 1
    Source: GNU, 5.8 \v, paragraph 1

    Scenario: all five
      Given the input "a-b"
      When sed runs the script "s/-/\a\f\r\t\v/"
      Then the output is "a«BEL»«FF»«CR»«TAB»«VT»b"

    Scenario: not after an escaped backslash
      Given the input "a-b"
      When sed runs the script "s/-/\\t/"
      Then the output is "a\tb"

  @clause:gnu.escapes.in-list @required @gnu
  Rule: In a list, each escape is its character
    Source: GNU, 5.5, paragraph 13
    Source: GNU, 5.8 \n, paragraph 1
    Source: GNU, 5.8 footnotes, paragraph 1

    Scenario: a tab, and neither a backslash nor a t
      Given the input "\t«TAB»."
      When sed runs the script "s/[\t]/X/g"
      Then the output is "\tX."

    Scenario: a newline, and neither a backslash nor an n
      Given the input
        """
        \n
        b
        """
      When sed runs the script "N;s/[\n]/X/g"
      Then the output is "\nXb"

    Scenario: the others
      Given the input "afrv«BEL»«FF»«CR»«VT»."
      When sed runs the script "s/[\a\f\r\v]/X/g"
      Then the output is "afrvXXXX."

    Scenario: in a non-matching list
      Given the input
        """
        an
        b
        """
      When sed runs the script "N;s/[^\n]*/X/"
      Then the output is
        """
        X
        b
        """

    Scenario: as the ends of a range
      Given the input "a«VT»«FF»t"
      When sed runs the script "s/[\t-\r]/X/g"
      Then the output is "aXXt"

    Scenario: in an ERE
      Given the input "t «TAB»t"
      When sed -E runs the script "s/[ \t]+/X/"
      Then the output is "tXt"

    Scenario: in an address
      Given the input
        """
        t
        a«TAB»b
        """
      When sed -n runs the script "/[\t]/="
      Then the output is "2"

  @clause:gnu.escapes.transliterate @required @gnu
  Rule: In y, each escape is one character
    Source: GNU, 5.8, paragraph 2
    Source: GNU, 3.5 y, paragraph 4

    Scenario: in the first string
      Given the input "t«BEL»«FF»«CR»«TAB»«VT»"
      When sed runs the script "y/\a\f\r\t\v/12345/"
      Then the output is "t12345"

    Scenario: in the second
      Given the input "12345."
      When sed runs the script "y/12345/\a\f\r\t\v/"
      Then the output is "«BEL»«FF»«CR»«TAB»«VT»."

    Scenario: not after an escaped backslash
      Given the input "\t«TAB»."
      When sed runs the script "y/\\t/12/"
      Then the output is "12«TAB»."
