Feature: s replaces a match
  s finds a regular expression in the pattern space and puts a replacement in its place.

  @clause:substitute.first @required @posix-2017 @posix-2024
  Rule: With no flag, s replaces the first match and nothing else
    Source: POSIX, sed s, paragraph 1
    Source: POSIX, sed s, paragraph 6
    Source: POSIX, sed s, paragraph 8

    Scenario: text on both sides stays
      Given the input "one two one two"
      When sed runs the script "s/two/2/"
      Then the output is "one 2 one two"

    Scenario: no match, no change
      Given the input "a"
      When sed runs the script "s/x/y/"
      Then the output is "a"

    Scenario: once in each pattern space
      Given the input
        """
        aa
        aa
        """
      When sed runs the script "s/a/X/"
      Then the output is
        """
        Xa
        Xa
        """

    Scenario: once in a pattern space of several lines
      Given the input
        """
        b
        a
        a
        """
      When sed runs the script
        """
        N
        N
        s/a/X/
        """
      Then the output is
        """
        b
        X
        a
        """

    Scenario: an empty match at the start comes before a longer one
      Given the input "ab"
      When sed runs the script "s/b*/X/"
      Then the output is "Xab"

    Scenario: an empty pattern space can match
      Given the input ""
      When sed runs the script "s/x*/X/"
      Then the output is "X"

  @clause:substitute.delimiter @required @posix-2017 @posix-2024
  Rule: Any character but a backslash or a newline may delimit the parts
    Source: POSIX, sed s, paragraph 1
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 5

    LC_CTYPE says what a character is in an argument too, so a delimiter may take several bytes.

    Scenario Outline: <delimiter>
      Given the input "a/b a/b"
      When sed runs the script "s<d>a/<d>/A<d>g"
      Then the output is "/Ab /Ab"

      Examples:
        | delimiter                   | d     |
        | a comma                     | ,     |
        | a vertical bar              | «x7C» |
        | the letter of the function  | s     |
        | the letter of the flag      | g     |
        | the letter n                | n     |
        | a digit                     | 1     |
        | a semicolon                 | ;     |
        | a hash                      | #     |
        | an exclamation mark         | !     |
        | an opening brace            | {     |
        | a closing brace             | }     |
        | a parenthesis               | (     |
        | a closing bracket           | ]     |
        | a dot                       | .     |
        | a star                      | *     |
        | a caret                     | ^     |
        | a dollar                    | $     |
        | an ampersand                | &     |
        | a control character         | «x01» |
        | a byte with the top bit set | «xA7» |

      Examples:
        | delimiter                   | d     |
        | a space                     | «SP»  |
        | a tab                       | «TAB» |

    Scenario: a multibyte character
      Given a UTF-8 locale
      And the input "a/¢"
      When sed runs the script "s§/¢§¢/§"
      Then the output is "a¢/"

  @clause:substitute.identical @required @posix-2017 @posix-2024
  Rule: A replacement that changes nothing is still a substitution
    Source: POSIX, sed s, paragraph 5

    Scenario: for the p flag
      Given the input "a"
      When sed -n runs the script "s/a/a/p"
      Then the output is "a"

    Scenario: for the w flag
      Given the input "a"
      When sed -n runs the script "s/a/&/w copy"
      Then the file copy holds "a"

    Scenario: for t
      Given the input "a"
      When sed runs the script
        """
        s/a/a/
        t
        d
        """
      Then the output is "a"

    Scenario: when nothing replaces nothing
      Given the input "a"
      When sed -n runs the script "s/x*//p"
      Then the output is "a"
