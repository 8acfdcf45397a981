Feature: The delimiter inside a bracket expression
  Under 2024 a delimiter inside a list does not end the RE. Under 2017 that is a custom.

  @clause:delimiter.in-bracket @required @posix-2024 @posix-2017:customary
  Rule: A delimiter inside a bracket expression is a member of the list, and does not end the RE
    Source: POSIX 2024, sed Regular Expressions, paragraph 2
    Source: POSIX 2017, sed s, paragraph 1

    The 2017 edition does not say so, but scripts rely on it.

    Scenario: in a substitution
      Given the input "a/b\c"
      When sed runs the script "s/[/]/X/g"
      Then the output is "aXb\c"

    Scenario: in an address
      Given the input
        """
        a/b
        a-b
        """
      When sed -n runs the script "/a[^/]b/p"
      Then the output is "a-b"

    Scenario: a chosen delimiter
      Given the input "a,b;c"
      When sed runs the script "s,[,;],X,g"
      Then the output is "aXbXc"

    Scenario: after a leading right bracket
      Given the input "a]b/c"
      When sed runs the script "s/[]/]/X/g"
      Then the output is "aXbXc"

    Scenario: after a class
      Given the input "a5b/c"
      When sed runs the script "s/[[:digit:]/]/X/g"
      Then the output is "aXbXc"

    Scenario: an escaped left bracket starts no list
      Given the input "a[b"
      When sed runs the script "s/\[/]/"
      Then the output is "a]b"

    @only:posix-2024
    Scenario: a hyphen as the delimiter still makes a range
      Given the input "abcde-"
      When sed runs the script "s-[b-d]-X-g"
      Then the output is "aXXXe-"

    @only:posix-2024
    Scenario: a colon as the delimiter still marks a class
      Given the input "a5:"
      When sed runs the script "s:[[:digit:]]:X:g"
      Then the output is "aX:"

    @only:posix-2024
    Scenario: in an ERE
      Given the input "ab/cd"
      When sed -E runs the script "s/[^/]+/X/g"
      Then the output is "X/X"

    Scenario: after a circumflex and a right bracket
      Given the input "a]b/c"
      When sed runs the script "s/[^]/]/X/g"
      Then the output is "X]X/X"

    @only:posix-2024
    Scenario: after a collating symbol that holds a right bracket
      Given the input "a]b/c"
      When sed runs the script "s/[[.].]/]/X/g"
      Then the output is "aXbXc"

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

  @clause:delimiter.escaped-in-bracket @required @posix-2024 @posix-2017:open
  Rule: Inside a bracket expression, a backslash before the delimiter is a member too
    Source: POSIX 2024, sed Regular Expressions, paragraph 2
    Source: POSIX 2017, sed s, paragraph 1
    Source: POSIX 2024, XBD 9.1, paragraph 3

    Under the 2017 edition a sed may take the backslash out first.

    @only:posix-2024
    Scenario: a backslash and a slash
      Given the input "a/b\c"
      When sed runs the script "s/[\/]/X/g"
      Then the output is "aXbXc"

    @only:posix-2024
    Scenario: a backslash and a chosen delimiter
      Given the input "a,b\c"
      When sed runs the script "s,[\,],X,g"
      Then the output is "aXbXc"

    @only:posix-2017
    Scenario: under the earlier edition
      Given the input "a/b\c"
      When sed runs the script "s/[\/]/X/g"
      Then one outcome is "both are members"
      And the output is "aXbXc"
      But another outcome is "the backslash is taken out"
      And the output is "aXb\c"

  @clause:delimiter.escaped-in-bracket-bound @required @posix-2017
  Rule: In a list, an escaped delimiter is a member, with its backslash or without, or is refused
    Source: POSIX 2017, sed s, paragraph 1
    Source: POSIX 2017, sed s, paragraph 5
    Source: POSIX 2017, XBD 9.3.5, paragraph 3

    If the backslash is a plain member, nothing in this edition keeps the delimiter from ending the RE.

    Scenario: a slash
      Given the input "a/b\c"
      When sed runs the script "s/[\/]/X/g"
      Then one outcome is "with it"
      And the output is "aXbXc"
      But another outcome is "without it"
      And the output is "aXb\c"
      But another outcome is "refused"
      And sed fails with a diagnostic
