Feature: Delimiters and escapes in y
  y takes any delimiter, and knows three escapes: for a newline, a backslash and the delimiter.

  @clause:transliterate.delimiter @required @posix-2017 @posix-2024
  Rule: Any character but a backslash or a newline may delimit the strings
    Source: POSIX, sed y, paragraph 1
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 5

    LC_CTYPE says what a character is in an argument too, so a delimiter may take several bytes.

    Scenario Outline: <delimiter>
      Given the input "a/b"
      When sed runs the script "y<d>a/<d>A+<d>"
      Then the output is "A+b"

      Examples:
        | delimiter                   | d     |
        | a comma                     | ,     |
        | a letter                    | y     |
        | the letter n                | n     |
        | a digit                     | 1     |
        | a semicolon                 | ;     |
        | a hash                      | #     |
        | a closing brace             | }     |
        | an opening bracket          | [     |
        | a dot                       | .     |
        | a byte with the top bit set | «xA7» |

      Examples:
        | delimiter                   | d     |
        | a space                     | «SP»  |
        | a tab                       | «TAB» |

    Scenario: a multibyte character
      Given a UTF-8 locale
      And the input "a/b"
      When sed runs the script "y§a/§A+§"
      Then the output is "A+b"

  @clause:transliterate.newline @required @posix-2017 @posix-2024
  Rule: A backslash and an n stand for one newline
    Source: POSIX, sed y, paragraph 1

    The text leaves n out when it lets a backslash make the delimiter literal.

    Scenario: in the first string
      Given the input
        """
        an
        b
        """
      When sed runs the script
        """
        N
        y/\nb/+B/
        """
      Then the output is "an+B"

    Scenario: in the second string
      Given the input "a+b"
      When sed runs the script "y/+b/\nB/"
      Then the output is
        """
        a
        B
        """

    Scenario: even when n is the delimiter
      Given the input
        """
        an
        b
        """
      When sed runs the script
        """
        N
        yn\nn+n
        """
      Then the output is "an+b"

  @clause:transliterate.backslash @required @posix-2017 @posix-2024
  Rule: Two backslashes stand for one
    Source: POSIX, sed y, paragraph 1

    Scenario: in the first string
      Given the input "a\b"
      When sed runs the script "y/\\b/+B/"
      Then the output is "a+B"

    Scenario: in the second string
      Given the input "a+b"
      When sed runs the script "y/+b/\\B/"
      Then the output is "a\B"

    Scenario: just before the delimiter
      Given the input "a\"
      When sed runs the script
        """
        y/\\a/+\\/
        y/+\\/-=/
        """
      Then the output is "=-"

    Scenario: before an n
      Given the input "\n"
      When sed runs the script "y/\\n/12/"
      Then the output is "12"

    Scenario: before a letter that names a control character elsewhere
      Given the input "xy"
      When sed runs the script "y/xy/\\a/"
      Then the output is "\a"

  @clause:transliterate.escaped-delimiter @required @posix-2017 @posix-2024
  Rule: A backslash makes the delimiter an ordinary member of a string
    Source: POSIX, sed y, paragraph 1

    Scenario: in the first string
      Given the input "a/\"
      When sed runs the script "y/\/a/+A/"
      Then the output is "A+\"

    Scenario: in the second string
      Given the input "a+"
      When sed runs the script "y,+a,\,A,"
      Then the output is "A,"

    Scenario: a letter that is an escape elsewhere
      Given the input "t«TAB»"
      When sed runs the script "yt\tt+t"
      Then the output is "+«TAB»"

  @clause:transliterate.other-escape @open @posix-2017 @posix-2024
  Rule: A backslash before any other character is undefined
    Source: POSIX, sed y, paragraph 1

    Scenario: the letter t
      Given the input "t«TAB»"
      When sed runs the script "y/\t/+/"
      Then one outcome is "a tab"
      And the output is "t+"
      But another outcome is "the letter"
      And the output is "+«TAB»"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: a letter with no usual meaning
      Given the input "\q"
      When sed runs the script "y/\q/+/"
      Then one outcome is "the letter"
      And the output is "\+"
      But another outcome is "the backslash stands for itself"
      And the output is "+q"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario Outline: <what>
      Given the input "[-]"
      When sed runs the script "<script>"
      Then one outcome is "that character"
      And the output is "<first>"
      But another outcome is "the letter"
      And the output is "<second>"
      But another outcome is "the backslash"
      And the output is "[\]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | what              | script  | first   | second |
        | a carriage return | y/-/\r/ | [«CR»]  | [r]    |
        | an alert          | y/-/\a/ | [«BEL»] | [a]    |
        | a form feed       | y/-/\f/ | [«FF»]  | [f]    |
        | a vertical tab    | y/-/\v/ | [«VT»]  | [v]    |

    Scenario Outline: <what>
      Given the input "[-]"
      When sed runs the script "<script>"
      Then one outcome is "that character"
      And the output is "<first>"
      But another outcome is "the backslash"
      And the output is "[\]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | what               | script     | first   |
        | a hexadecimal code | y/-/\x5a/  | [Z]     |
        | a decimal code     | y/-/\d090/ | [Z]     |
        | an octal code      | y/-/\o132/ | [Z]     |
        | a control code     | y/-/\cI/   | [«TAB»] |
