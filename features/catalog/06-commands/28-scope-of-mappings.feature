Feature: How far a mapping reaches
  y maps the listed characters of the pattern space, once and one way. Likewise each escape belongs to one part of one
  command.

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

  @clause:script.escapes-keep-their-place @required @posix-2017 @posix-2024
  Rule: What is special in one part of a command is plain in the others
    Source: POSIX, sed s, paragraph 2
    Source: POSIX, sed y, paragraph 1
    Source: POSIX, XBD 9.3.2, paragraph 1

    Scenario Outline: <case>
      Given the input "<input>"
      When sed runs the script "<script>"
      Then the output is "<result>"

      Examples:
        | case                                                  | script           | input   | result      |
        | an ampersand in a RE                                  | s/a&/X/          | aa a&   | aa X        |
        | an ampersand in y                                     | y/a&/&b/         | a&      | &b          |
        | operators in y                                        | y/(){}+?/123456/ | \(){}+? | \123456     |
        | a class in a replacement                              | s/a/[[:digit:]]/ | a       | [[:digit:]] |
        | a list keeps its backslash before a special character | s/[\*\$]/X/g     | \*$a    | XXXa        |

    Scenario: operators in a replacement
      Given the input "a"
      When sed runs the script "s/a/(x+y?){1}|/"
      Then the output is "(x+y?){1}|"

    Scenario: a slash after a backslash, under another delimiter
      Given the input "a/ a\/"
      When sed runs the script "s,a\\/,b\\/,"
      Then the output is "a/ b\/"

    @only:posix-2024
    Scenario: operators in a replacement and in y, under -E
      Given the input "a"
      When sed -E runs the script
        """
        s/a/(x+){1}|/
        y/(+/?./
        """
      Then the output is "?x.){1}|"

    @only:posix-2024
    Scenario: a list under the i flag gains no punctuation
      Given the input "@`[{"
      When sed runs the script "s/[@[]/X/gi"
      Then the output is "X`X{"

    @only:posix-2024
    Scenario: nor does a back-reference
      Given the input "@`[{aA"
      When sed runs the script "s/\(.\)\1/X/gi"
      Then the output is "@`[{X"
