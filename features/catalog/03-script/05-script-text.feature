Feature: The characters of a script
  A script is text, and may hold any character of the locale.

  @clause:script.text-file @required @posix-2017 @posix-2024
  Rule: A script is text, though its last newline may be left out
    Source: POSIX, sed OPERANDS, paragraph 3
    Source: POSIX, XBD 3 Text File, paragraph 1

    Scenario: the operand ends in a newline
      Given the input "a"
      When sed runs with 'p«LF»'
      Then the output is
        """
        a
        a
        """

    Scenario: the last line of text is complete without one
      Given the input
        """
        a
        b
        """
      When sed runs with 'a\«LF»text'
      Then the output is
        """
        a
        text
        b
        text
        """

    Scenario: a last newline after text adds no line
      Given the input "a"
      When sed runs with 'a\«LF»text«LF»'
      Then the output is
        """
        a
        text
        """

    Scenario: a line of 2048 bytes in a script file
      Given the file edit.sed "s/a/«2042*b»/"
      And the input "a"
      When sed runs with -f edit.sed
      Then the output is "«2042*b»"

  @clause:script.not-text @open @posix-2017 @posix-2024
  Rule: A script that is not text is undefined
    Source: POSIX, sed OPERANDS, paragraph 3
    Source: POSIX, XCU 1.4 INPUT FILES, paragraph 6

    Scenario: a line of five thousand bytes
      Given the file edit.sed "«4999*«SP»»p"
      And the input "a"
      When sed runs with -f edit.sed
      Then one outcome is "accepted"
      And the output is
        """
        a
        a
        """
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: a NUL in a replacement
      Given the file edit.sed "s/a/x«NUL»y/"
      And the input "a"
      When sed runs with -f edit.sed
      Then one outcome is "an ordinary byte"
      And the output is "x«NUL»y"
      But another outcome is "it ends the replacement"
      And the output is "x"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: an invalid character in a replacement
      Given a UTF-8 locale
      And the input "a"
      When sed runs the script "s/a/«xFF»/"
      Then one outcome is "passed through"
      And the output is "«xFF»"
      But another outcome is "replaced by U+FFFD"
      And the output is "«xEF»«xBF»«xBD»"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:script.after-multibyte @required @posix-2017 @posix-2024
  Rule: A multibyte character in a script does not disturb what follows it
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 5
    Source: POSIX, sed Editing Commands, paragraph 7
    Source: POSIX, XCU 1.4 OPTIONS, paragraph 4
    Source: POSIX, sed y, paragraph 1

    A place in a script can be counted in bytes, in characters or in units of 16 bits. These scripts go wrong if a sed
    mixes two of those.

    Scenario: two substitutions
      Given a UTF-8 locale
      And the input "ñu"
      When sed runs the script "s/ñ/n/;s/u/U/"
      Then the output is "nU"

    Scenario Outline: in <place>
      Given a UTF-8 locale
      And the input "ñ€𝄞u"
      When sed runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | place                               | script                            | result          |
        | an address                          | /ñ€𝄞/s/u/U/                       | ñ€𝄞U            |
        | a negated address                   | /𝄞€ñ/!s/u/U/                      | ñ€𝄞U            |
        | a range                             | /ñ€/,\%𝄞𝄞%s/u/U/                  | ñ€𝄞U            |
        | the address of a block              | /ñ€𝄞/{s/u/U/;}                    | ñ€𝄞U            |
        | a RE, before a flag                 | s/ñ€𝄞/n/p                         | nu«LF»nu        |
        | a RE, before a group                | s/ñ€𝄞\(u\)\{1\}$/\1\1/            | uu              |
        | a RE, before a list                 | s/ñ€𝄞[u]/n/                       | n               |
        | a list                              | s/[ñ€𝄞]/n/g;s/u/U/                | nnnU            |
        | a replacement                       | s/u/€𝄞/;s/ñ/n/                    | n€𝄞€𝄞           |
        | a replacement, before references    | s/\(u\)/ñ&€\1𝄞\&/                 | ñ€𝄞ñu€u𝄞&       |
        | a replacement, before the delimiter | s/u/ñ\/𝄞\//;s/€//                 | ñ𝄞ñ/𝄞/          |
        | the first string of y               | y/ñ€𝄞/abc/;s/u/U/                 | abcU            |
        | the second string of y              | y/ux/𝄞€/;s/ñ/n/                   | n€𝄞𝄞            |
        | a block                             | 1{s/ñ€𝄞/n/;}«LF»s/u/U/            | nU              |
        | a block that is skipped             | 2{s/ñ€𝄞/n/;}«LF»s/u/U/            | ñ€𝄞U            |
        | a comment                           | # ñ€𝄞«LF»s/u/U/                   | ñ€𝄞U            |
        | text                                | i\«LF»ñ€\«LF»𝄞«LF»s/u/U/          | ñ€«LF»𝄞«LF»ñ€𝄞U |
        | a command that a branch skips       | b on«LF»s/ñ€𝄞/n/«LF»:on«LF»s/u/U/ | ñ€𝄞U            |

    Scenario: in the name of a file
      Given a UTF-8 locale
      And the file ñ€ "text"
      And the input "u"
      When sed runs the script
        """
        r ñ€
        w €ñ
        s/u/U/
        """
      Then the output is "U«LF»text"
      And the file €ñ holds "u"

    Scenario: in an earlier piece
      Given a UTF-8 locale
      And the input "ñ€𝄞u"
      When sed runs with -e s/ñ€𝄞/n/ -e s/u/U/
      Then the output is "nU"

    Scenario: in a script file
      Given a UTF-8 locale
      And the file edit.sed
        """
        s/ñ€/n/;s/𝄞/g/
        s/u/U/
        """
      And the input "ñ€𝄞u"
      When sed runs with -f edit.sed
      Then the output is "ngU"

    Scenario: the same bytes in the POSIX locale
      Given the input "ñ€𝄞u"
      When sed runs the script "/ñ/s/€𝄞/€/;s/u/U/"
      Then the output is "ñ€U"
