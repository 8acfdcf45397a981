Feature: Commands after a multibyte character
  A place in a script can be counted in bytes, in characters or in units of 16 bits. These scripts go wrong if a sed
  mixes two of those.

  @clause:script.after-multibyte @required @posix-2017 @posix-2024
  Rule: A multibyte character in a script does not disturb what follows it
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 5
    Source: POSIX, sed Editing Commands, paragraph 7
    Source: POSIX, XCU 1.4 OPTIONS, paragraph 4
    Source: POSIX, sed y, paragraph 1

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

  @clause:space.after-multibyte @required @posix-2017 @posix-2024
  Rule: A multibyte character in the pattern space does not disturb what follows it
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 5
    Source: POSIX, sed s, paragraph 2
    Source: POSIX, sed P, paragraph 1
    Source: POSIX, sed D, paragraph 1
    Source: POSIX, sed s, paragraph 7

    Scenario Outline: for <use>
      Given a UTF-8 locale
      And the input "ñ€𝄞ab«LF»𝄞ab"
      When sed -n runs the script
        """
        N
        <script>
        """
      Then the output is "<result>"

      Examples:
        | use                      | script                 | result           |
        | the match and its groups | s/\(a\)\(b\)/[\2\1&]/p | ñ€𝄞[baab]«LF»𝄞ab |
        | every match              | s/a/€/gp               | ñ€𝄞€b«LF»𝄞€b     |
        | a numbered match         | s/a/X/2p               | ñ€𝄞ab«LF»𝄞Xb     |
        | the end                  | s/b$/X/p               | ñ€𝄞ab«LF»𝄞aX     |
        | printing the first line  | P                      | ñ€𝄞ab            |

    Scenario: for deleting the first line
      Given a UTF-8 locale
      And the input "ñ€𝄞a«LF»𝄞b"
      When sed runs the script
        """
        1{
        N
        D
        }
        """
      Then the output is "𝄞b"

    @only:posix-2024
    Scenario: for a match in the other case
      Given a UTF-8 locale
      And the input "É€𝄞abÉ"
      When sed runs the script "s/A\(B\)/[\1]/i"
      Then the output is "É€𝄞[b]É"
