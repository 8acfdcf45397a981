Feature: Special characters in a bracket expression
  Inside a list the special characters of an RE are plain members, the backslash among them. Only a left bracket
  followed by a period, an equals sign or a colon starts something new.

  @clause:bracket.special-characters @required @posix-2017 @posix-2024
  Rule: The special characters of an RE are plain members of a list
    Source: POSIX, XBD 9.3.5, paragraph 3
    Source: POSIX 2017, XBD 9.3.5, paragraph 8
    Source: POSIX 2024, XBD 9.3.5, paragraph 7
    Source: POSIX, XBD 9.3.3, paragraph 2
    Source: POSIX, XBD 9.3.3, paragraph 4
    Source: POSIX, XBD 9.5.1, paragraph 13
    Source: POSIX, XBD 9.5.1, paragraph 4

    Scenario: a period
      Given the input "a.b"
      When sed runs the script "s/[.]/X/g"
      Then the output is "aXb"

    Scenario: an asterisk and a dollar sign
      Given the input "a*$b"
      When sed runs the script "s/[a*$]/X/g"
      Then the output is "XXXb"

    Scenario: a left bracket
      Given the input "a[b]c"
      When sed runs the script "s/[a[b]/X/g"
      Then the output is "XXX]c"

    Scenario: a left bracket last
      Given the input "a[b]"
      When sed runs the script "s/[[]/X/g"
      Then the output is "aXb]"

    Scenario: a circumflex that is not first
      Given the input "a^b"
      When sed runs the script "s/[a^]/X/g"
      Then the output is "XXb"

    Scenario: a circumflex after the one that negates
      Given the input "a^b"
      When sed runs the script "s/[^^]/X/g"
      Then the output is "X^X"

    Scenario: colons that name no class
      Given the input "x:d5"
      When sed runs the script "s/[x:digit:]/X/g"
      Then the output is "XXX5"

    Scenario: a period, an equals sign or a colon first
      Given the input "a.=:b"
      When sed runs the script "s/[.,][=,][:,]/X/"
      Then the output is "aXb"

  @clause:bracket.no-other-operators @required @posix-2017 @posix-2024
  Rule: A list has no escapes, no inner lists and no operations on sets
    Source: POSIX, XBD 9.3.5, paragraph 3
    Source: POSIX, XBD 9.3.5, paragraph 5

    A sed that translates its REs for a library must escape every operator of that library that POSIX does not have.

    Scenario Outline: <case>
      Given the input "<input>"
      When sed runs the script "s/<regex>/X/g"
      Then the output is "<result>"

      Examples:
        | case                        | regex       | input        | result    |
        | the digit escape            | [\d]        | 1\d          | 1XX       |
        | the space escape            | [\s]        | a \s         | a XX      |
        | the space escape, negated   | [^\s]       | a \s         | XX\s      |
        | the backspace escape        | [\b]        | «BS»\b       | «BS»XX    |
        | a property                  | [\p{L}]     | a\p{L}       | aXXXXX    |
        | a hyphen that looks escaped | [z\-a]      | -z\_ab       | -XXXXb    |
        | an inner list               | [a[b]]      | a b a] []    | a b X X   |
        | an intersection             | [a-c&&[^b]] | a c b] &] ^] | a c X X X |
        | a difference                | [+--a]      | +,-ab        | XXXXb     |
        | names of variables          | [$a@b]      | $a@bc        | XXXXc     |
        | the operators of a BRE      | [.*^$]      | \.*^$a       | \XXXXa    |

    Scenario: the operators of an ERE
      Given the input "\(){}+?|"
      When sed runs the script "s/[(){}+?|]/X/g"
      Then the output is "\XXXXXXX"

  @clause:bracket.backslash @required @posix-2017 @posix-2024
  Rule: A backslash in a list is a member and escapes nothing
    Source: POSIX, XBD 9.3.5, paragraph 3
    Source: POSIX, XBD 9.3.3, paragraph 2
    Source: POSIX 2017, XBD 9.3.2, paragraph 5
    Source: POSIX 2024, XBD 9.1, paragraph 3

    Several popular seds read a backslash and a t as a tab even here.

    Scenario: before a t
      Given the input "\t«TAB»a"
      When sed runs the script "s/[\t]/X/g"
      Then the output is "XX«TAB»a"

    Scenario: before a special character
      Given the input "a\b.c"
      When sed runs the script "s/[\.]/X/g"
      Then the output is "aXbXc"

    Scenario: before the closing bracket
      Given the input "\b] ab] b ]"
      When sed runs the script "s/[a\]b]/X/g"
      Then the output is "X X b ]"

    Scenario: alone
      Given the input "a\b]"
      When sed runs the script "s/[\]/X/g"
      Then the output is "aXb]"

    Scenario: before a hyphen it starts a range
      Given the input "\]^-a"
      When sed runs the script "s/[\-^]/X/g"
      Then the output is "XXX-a"

    Scenario: before a letter, a parenthesis and a digit
      Given the input "\w(1a2"
      When sed runs the script "s/[\w\(\1]/X/g"
      Then the output is "XXXXa2"

  @clause:bracket.backslash-n @required @posix-2024 @posix-2017:open
  Rule: In a list, a backslash and an n are two members and not a newline
    Source: POSIX, XBD 9.3.5, paragraph 3
    Source: POSIX 2024, XBD 9.1, paragraph 3
    Source: POSIX, sed Regular Expressions, paragraph 3

    The 2024 edition says that no escape sequence starts inside a list. The 2017 edition does not say whether that
    rule or sed's own escape for a newline comes first.

    @only:posix-2024
    Scenario: against a newline
      Given the input
        """
        a\n
        b
        """
      When sed runs the script
        """
        N
        s/[\n]/X/g
        """
      Then the output is
        """
        aXX
        b
        """

    @only:posix-2017
    Scenario: under the earlier edition
      Given the input
        """
        a\n
        b
        """
      When sed runs the script
        """
        N
        s/[\n]/X/g
        """
      Then one outcome is "a backslash or an n"
      And the output is
        """
        aXX
        b
        """
      But another outcome is "a newline"
      And the output is "a\nXb"
      But another outcome is "refused"
      And sed fails with a diagnostic

    @only:posix-2017
    Scenario: in a non-matching list, with no newline in the pattern space
      Given the input "an"
      When sed runs the script "s/[^\n]/X/g"
      Then one outcome is "a backslash or an n"
      And the output is "Xn"
      But another outcome is "a newline"
      And the output is "XX"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: after a right bracket and a class
      Given the input "a\n«LF»b"
      When sed runs the script
        """
        N
        s/[][:digit:]\n]/X/g
        """
      Then the output is "aXX«LF»b"

  @clause:bracket.backslash-n-bound @required @posix-2017
  Rule: In a list, a backslash and an n are those two members, a newline or all three, or are refused
    Source: POSIX 2017, XBD 9.3.5, paragraph 3
    Source: POSIX 2017, sed Regular Expressions, paragraph 3

    Two rules of the text give the backslash and the character different meanings, and neither is said to win. So a sed
    may also refuse it.

    Scenario: against all three
      Given the input "a\n«LF»b"
      When sed runs the script
        """
        N
        s/[\n]/X/g
        """
      Then one outcome is "two members"
      And the output is "aXX«LF»b"
      But another outcome is "a newline"
      And the output is "a\nXb"
      But another outcome is "all three"
      And the output is "aXXXb"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:bracket.multibyte @required @posix-2017 @posix-2024
  Rule: The members of a list are characters, as the locale defines them
    Source: POSIX, XBD 9.3.5, paragraph 5
    Source: POSIX 2017, XBD 9.3.5, paragraph 8
    Source: POSIX 2024, XBD 9.3.5, paragraph 7
    Source: POSIX, sed ENVIRONMENT VARIABLES, paragraph 5

    Scenario: a multibyte member matches whole
      Given a UTF-8 locale
      And the input "é€ñḃ"
      When sed runs the script "s/[é€]/X/g"
      Then the output is "XXñḃ"

    Scenario: a non-matching list takes a whole character
      Given a UTF-8 locale
      And the input "aé€ñ"
      When sed runs the script "s/[^é]/X/g"
      Then the output is "XéXX"

    Scenario: in the POSIX locale each byte is a member
      Given the input
        """
        é
        ñ
        """
      When sed runs the script "s/[é]/X/g"
      Then the output is
        """
        XX
        X«xB1»
        """

    Scenario: a character of four bytes is one member
      Given a UTF-8 locale
      And the input "𝄞𝄢a"
      When sed runs the script "s/[𝄞][^a]/X/"
      Then the output is "Xa"

  @clause:bracket.unclosed @open @posix-2017 @posix-2024
  Rule: A list that is not closed is undefined
    Source: POSIX, XBD 9.3.3, paragraph 2
    Source: POSIX, XBD 9.3.5, paragraph 4

    Scenario: no closing bracket
      Given the input "a[b"
      When sed runs the script "s/a[b/X/"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "a literal bracket"
      And the output is "X"
      But another outcome is "matches nothing"
      And the output is "a[b"

    Scenario: a class that is not closed
      Given the input "a5"
      When sed runs the script "s/[[:digit]/X/"
      Then one outcome is "refused"
      And sed fails with a diagnostic
      But another outcome is "a list of its characters"
      And the output is "a5"
      But another outcome is "the class"
      And the output is "aX"

  @clause:bracket.bare-class @open @posix-2017 @posix-2024
  Rule: A list that looks like a class, a collating symbol or an equivalence class is unspecified
    Source: POSIX 2017, XBD 9.3.5, paragraph 23
    Source: POSIX 2024, XBD 9.3.5, paragraph 22

    Scenario: colons at both ends
      Given the input "5:d"
      When sed runs the script "s/[:digit:]/X/g"
      Then one outcome is "a list of its characters"
      And the output is "5XX"
      But another outcome is "the class"
      And the output is "X:d"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: periods at both ends
      Given the input "a."
      When sed runs the script "s/[.a.]/X/g"
      Then one outcome is "a list of its characters"
      And the output is "XX"
      But another outcome is "a collating symbol"
      And the output is "X."
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: equals signs at both ends
      Given the input "a="
      When sed runs the script "s/[=a=]/X/g"
      Then one outcome is "a list of its characters"
      And the output is "XX"
      But another outcome is "an equivalence class"
      And the output is "X="
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:bracket.bare-class-bound @required @posix-2017 @posix-2024
  Rule: A list that looks like a class or a symbol is that, or a list, or an error
    Source: POSIX 2017, XBD 9.3.5, paragraph 23
    Source: POSIX 2024, XBD 9.3.5, paragraph 22

    The text allows several results here, and each of them passes. A sed that gives none of them fails.

    Scenario Outline: <case>
      Given the input "<input>"
      When sed runs the script "s/<list>/X/g"
      Then one outcome is "a list"
      And the output is "<plain>"
      But another outcome is "what it looks like"
      And the output is "<special>"
      But another outcome is "an error"
      And sed fails with a diagnostic

      Examples:
        | case         | list      | input | plain | special |
        | colons       | [:digit:] | 5:d   | 5XX   | X:d     |
        | periods      | [.a.]     | a.b   | XXb   | X.b     |
        | equals signs | [=a=]     | a=b   | XXb   | X=b     |
