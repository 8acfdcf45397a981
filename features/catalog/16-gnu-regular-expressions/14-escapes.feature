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

    Scenario: all six, in an address of an ERE
      Given the input "«BEL»«FF»«CR»«TAB»«VT»«LF»b"
      When sed -E -n runs the script "N;/^\a\f\r\t\v\nb$/="
      Then the output is "2"

    Scenario: all five, in an address of a BRE
      Given the input "afrtv«LF»«BEL»«FF»«CR»«TAB»«VT»"
      When sed -n runs the script "/^\a\f\r\t\v$/="
      Then the output is "2"

    Scenario: after an escaped backslash and its own
      Given the input "\t\«TAB»"
      When sed runs the script "s/\\\t/X/"
      Then the output is "\tX"

    Scenario: in a script file
      Given the input "t«TAB»"
      And the file my.sed "s/\t/\r./"
      When sed runs with -f my.sed
      Then the output is "t«CR»."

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

    Scenario: beside the match and a group, in an ERE
      Given the input "a"
      When sed -E runs the script "s/(a)/\t&\t\1\t./"
      Then the output is "«TAB»a«TAB»a«TAB»."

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

    Scenario: after a bracket that comes first
      Given the input "t]«TAB»\"
      When sed runs the script "s/[]\t]/X/g"
      Then the output is "tXX\"

    Scenario: after a class
      Given the input "t1«TAB»\"
      When sed runs the script "s/[[:digit:]\t]/X/g"
      Then the output is "tXX\"

    Scenario: a tab in a non-matching list
      Given the input "t«TAB»\"
      When sed runs the script "s/[^\t]/X/g"
      Then the output is "X«TAB»X"

    Scenario: a newline and the others in an ERE
      Given the input "n«BEL»«FF»«LF»«CR»«VT»v"
      When sed -E runs the script "N;s/[\n\a\f\r\v]+/X/"
      Then the output is "nXv"

    Scenario: in a second list, and after it
      Given the input "a«TAB»«TAB»b"
      When sed runs the script "s/[a][\t]\t/X/"
      Then the output is "Xb"

  @clause:gnu.escapes.list-backslashes @customary @gnu
  Rule: In a list, the second of two backslashes starts no escape
    Source: GNU, 5.5, paragraph 13

    Scenario: before a t
      Given the input "\t«TAB»."
      When sed runs the script "s/[\\t]/X/g"
      Then the output is "XX«TAB»."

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

    Scenario: among plain characters, with a newline
      Given the input "a«TAB»«LF»b"
      When sed runs the script "N;y/a\t\nb/\n1\t2/"
      Then the output is "«LF»1«TAB»2"

    Scenario: beside a character of several bytes
      Given a UTF-8 locale
      And the input "é«TAB»"
      When sed runs the script "y/é\t/\t€/"
      Then the output is "«TAB»€"

  @clause:gnu.core.escaped-punctuation @customary @gnu
  Rule: In an RE, a backslash before a sign that has no meaning with it is dropped
    Source: GNU, 5.3 \char, paragraph 1

    Scenario: in a BRE
      Given the input "-",/"
      When sed runs the script "s/\-\"\,\//X/"
      Then the output is "X"

    Scenario: in an ERE
      Given the input "-",/"
      When sed -E runs the script "s/\-\"\,\//X/"
      Then the output is "X"
