Feature: The delimiter inside a bracket expression
  A sed that looks for the end of a RE must know at each delimiter whether it is inside a list.

  @clause:delimiter.in-awkward-bracket @required @posix-2024 @posix-2017:customary
  Rule: A delimiter is a member of a list whatever comes before it there
    Source: POSIX 2024, sed Regular Expressions, paragraph 2
    Source: POSIX 2017, sed s, paragraph 1
    Source: POSIX, XBD 9.3.5, paragraph 3

    The 2017 edition does not say so, but scripts rely on it.

    Scenario Outline: after <case>
      Given the input "x/y"
      When sed runs the script "/x<list>/s/<list>y/X/"
      Then the output is "xX"

      Examples:
        | case                        | list                  |
        | a left bracket              | [[/]                  |
        | two left brackets           | [[[/]                 |
        | both brackets               | [][/]                 |
        | a circumflex                | [a^/]                 |
        | a colon                     | [:a/]                 |
        | two classes                 | [[:digit:][:upper:]/] |
        | a class and a left bracket  | [[:digit:][/]         |
        | a right bracket and a class | [][:digit:]/]         |

    Scenario: before a class
      Given the input "a/1"
      When sed runs the script "s/[/[:digit:]]/X/g"
      Then the output is "aXX"

    Scenario: in the second of two lists
      Given the input "a/ab"
      When sed runs the script "s/[]a][^]/]/X/"
      Then the output is "a/X"

    Scenario: in a list after an escaped backslash
      Given the input "a\/"
      When sed runs the script "s/\\[/]/X/"
      Then the output is "aX"

    Scenario: in a list after a listed backslash
      Given the input "a\/"
      When sed runs the script "s/[\][/]/X/"
      Then the output is "aX"

    Scenario: in a list after an escaped left bracket
      Given the input "a[/"
      When sed runs the script "s/\[[/]/X/"
      Then the output is "aX"

    Scenario: in a list after an escaped delimiter
      Given the input "a//"
      When sed runs the script "s/\/[/]/X/"
      Then the output is "aX"

    Scenario: after a negated left bracket
      Given the input "a[/"
      When sed runs the script "s/[^[/]/X/g"
      Then the output is "X[/"

    Scenario: after two circumflexes
      Given the input "a^/"
      When sed runs the script "s/[^^/]/X/g"
      Then the output is "X^/"

    Scenario: after an equivalence class
      Given the input "a/b"
      When sed runs the script "s/[[=a=]/]/X/g"
      Then the output is "XXb"

    Scenario: inside a collating symbol
      Given the input "a/b"
      When sed runs the script "s/[[./.]]/X/g"
      Then the output is "aXb"

    Scenario: as the end of a range
      Given the input "a-/"
      When sed runs the script "s/[+-/]/X/g"
      Then the output is "aXX"

    Scenario: in a second address with a chosen delimiter
      Given the input "a«LF»%«LF»b«LF»,«LF»c"
      When sed -n runs the script "\%[%]%,\,[],],p"
      Then the output is "%«LF»b«LF»,"
