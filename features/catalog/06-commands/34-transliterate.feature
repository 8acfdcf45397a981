Feature: y maps characters
  y replaces each character of its first string by the one at the same place in its second.

  @clause:transliterate.maps @required @posix-2017 @posix-2024
  Rule: y replaces every listed character, once, and leaves the others
    Source: POSIX, sed y, paragraph 1

    Scenario: every occurrence, with case respected
      Given the input "abcAcba"
      When sed runs the script "y/ab/xy/"
      Then the output is "xycAcyx"

    Scenario: a replaced character is not replaced again
      Given the input "abc"
      When sed runs the script "y/abc/bca/"
      Then the output is "bca"

    Scenario: several characters may map to one
      Given the input "abc"
      When sed runs the script "y/ab/xx/"
      Then the output is "xxc"

    Scenario: on all lines of the pattern space
      Given the input
        """
        a
        a
        """
      When sed runs the script
        """
        N
        y/a/b/
        """
      Then the output is
        """
        b
        b
        """

    Scenario: a hyphen makes no range
      Given the input "abc-"
      When sed runs the script "y/a-c/1_3/"
      Then the output is "1b3_"

    Scenario: nothing is special as in a regular expression or a replacement
      Given the input "a.*[^$&"
      When sed runs the script "y/.*[^$&/12&456/"
      Then the output is "a12&456"

    Scenario: brackets hide no delimiter
      Given the input "[a]"
      When sed runs the script "y/[/]/"
      Then the output is "]a]"

    Scenario: two empty strings change nothing
      Given the input "a"
      When sed runs the script "y///"
      Then the output is "a"

    Scenario: two commands keep separate maps
      Given the input
        """
        ab
        ab
        """
      When sed runs the script
        """
        1y/a/x/
        2y/b/y/
        """
      Then the output is
        """
        xb
        ay
        """

  @clause:transliterate.characters @required @posix-2017 @posix-2024
  Rule: y counts and maps the characters of the locale
    Source: POSIX, sed y, paragraph 1
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 5

    Scenario: characters of different lengths
      Given a UTF-8 locale
      And the input "aé€𝄞"
      When sed runs the script "y/aé€𝄞/€a𝄞é/"
      Then the output is "€a𝄞é"

    Scenario: a character that shares a byte with a listed one is left alone
      Given a UTF-8 locale
      And the input "èéũ"
      When sed runs the script "y/é/e/"
      Then the output is "èeũ"

    Scenario: single bytes in the POSIX locale
      Given the input "èé«xFF»"
      When sed runs the script "y/é«xFF»/xy«x80»/"
      Then the output is "x«xA8»xy«x80»"

    Scenario: multibyte characters in one line after another
      Given a UTF-8 locale
      And the input
        """
        éa
        bé
        é
        """
      When sed runs the script "y/é/€/"
      Then the output is
        """
        €a
        b€
        €
        """

  @clause:transliterate.only-the-listed @required @posix-2017 @posix-2024
  Rule: y changes no character that its first string does not list
    Source: POSIX, sed y, paragraph 1
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 5

    Scenario Outline: <case>
      Given the input "<input>"
      When sed runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | case                               | script           | input        | result   |
        | those of the second string         | y/ab/cd/         | abcd         | cdcd     |
        | a chain that runs backwards        | y/bc/ab/         | abc          | aab      |
        | one that maps to itself            | y/ab/ac/         | abc          | acc      |
        | the other case                     | y/aB/xy/         | aAbB         | xAby     |
        | what a period would match          | y/./x/           | a.           | ax       |
        | what a list would match            | y/[^a-c]/123456/ | bd[^a-c]     | bd123456 |
        | what a class would match           | y/[:xdg]/123456/ | 0f[:x        | 0f123    |
        | the delimiter                      | y,a,x,           | a,y          | x,y      |
        | a byte that differs in the top bit | y/i«xE1»/xy/     | i«xE9»a«xE1» | x«xE9»ay |

    Scenario: the letter and the backslash of a newline
      Given the input "a\n"
      When sed runs the script "y/\n/x/"
      Then the output is "a\n"

    Scenario: a newline, for the letter n
      Given the input "n«LF»\"
      When sed runs the script
        """
        N
        y/n\\/xy/
        """
      Then the output is "x«LF»y"

    Scenario: the backslash before the delimiter
      Given the input "\/"
      When sed runs the script "y/\//x/"
      Then the output is "\x"

    Scenario Outline: <case>
      Given a UTF-8 locale
      And the input "<input>"
      When sed runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | case                                   | script     | input | result |
        | multibyte ones of the second string    | y/éa/èñ/   | éèañ  | èèññ   |
        | a multibyte result is not mapped again | y/éèa/èaé/ | éèa   | èaé    |
        | a code that has the same low byte      | y/AŢ/xy/   | AŁbŢ  | xŁby   |
        | a code that has the same low 16 bits   | y/𐐀/x/     | 𐐀Ѐ    | xЀ     |
        | a code that has the same high bits     | y/𝄞/𝄢/     | 𝄞𝄟    | 𝄢𝄟     |
        | a byte that equals a listed code       | y/Ã©/xy/   | éÃ©   | éxy    |

  @clause:transliterate.only-the-pattern-space @required @posix-2017 @posix-2024
  Rule: y changes nothing but what the pattern space holds at that moment
    Source: POSIX, sed y, paragraph 1

    Scenario: text that is queued or inserted
      Given the input "a"
      When sed runs the script
        """
        a\
        a
        y/a/x/
        i\
        a
        """
      Then the output is "a«LF»x«LF»a"

    Scenario: a file that r copies
      Given the file extra "a"
      And the input "a"
      When sed runs the script
        """
        r extra
        y/a/x/
        """
      Then the output is "x«LF»a"

    Scenario: lines that are read later
      Given the input "a«LF»a«LF»a"
      When sed runs the script
        """
        y/a/x/
        n
        N
        """
      Then the output is "x«LF»a«LF»a"

    Scenario: the hold space, through G
      Given the input "a"
      When sed runs the script
        """
        h
        y/a/x/
        G
        """
      Then the output is "x«LF»a"

    Scenario: a later replacement
      Given the input "ab"
      When sed runs the script
        """
        y/a/x/
        s/b/a/
        """
      Then the output is "xa"

    Scenario: the result of an earlier y is mapped like any other
      Given the input "abc"
      When sed runs the script
        """
        y/ab/bc/
        y/b/d/
        """
      Then the output is "dcc"

  @clause:transliterate.unequal-lengths @open @posix-2017 @posix-2024
  Rule: Strings of different lengths are undefined
    Source: POSIX, sed y, paragraph 1

    Scenario: the first is longer
      Given the input "ab"
      When sed runs the script "y/ab/x/"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "the extra character is ignored"
      And the output is "xb"

    Scenario: the second is longer
      Given the input "ab"
      When sed runs the script "y/a/xy/"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "the extra character is ignored"
      And the output is "xb"

  @clause:transliterate.repeated-character @open @posix-2017 @posix-2024
  Rule: A character listed twice in the first string is undefined
    Source: POSIX, sed y, paragraph 1

    Scenario: with two targets
      Given the input "a"
      When sed runs the script "y/aa/xy/"
      Then one outcome is "the first wins"
      And the output is "x"
      But another outcome is "the last wins"
      And the output is "y"
      But another outcome is "refused"
      And sed fails with a diagnostic
