Feature: Escapes in the replacement
  A backslash makes an ampersand, a backslash, a newline or the delimiter literal, and is itself dropped.

  @clause:replacement.escapes @required @posix-2017 @posix-2024
  Rule: An escaped ampersand or backslash is literal
    Source: POSIX, sed s, paragraph 2
    Source: POSIX, sed s, paragraph 5

    Scenario: an ampersand
      Given the input "a"
      When sed runs the script "s/a/\&&/"
      Then the output is "&a"

    Scenario: a backslash
      Given the input "a"
      When sed runs the script "s/a/x\\y/"
      Then the output is "x\y"

    Scenario: a backslash before a live ampersand
      Given the input "a"
      When sed runs the script "s/a/\\&/"
      Then the output is "\a"

    Scenario: a backslash and then an ampersand, both literal
      Given the input "a"
      When sed runs the script "s/a/\\\&/"
      Then the output is "\&"

    Scenario: a backslash before a digit
      Given the input "a"
      When sed runs the script "s/\(a\)/\\1\\\1/"
      Then the output is "\1\a"

    Scenario: a backslash before an n
      Given the input "a"
      When sed runs the script "s/a/\\n/"
      Then the output is "\n"

    Scenario: a backslash just before the delimiter
      Given the input "a"
      When sed runs the script "s/a/\\/"
      Then the output is "\"

  @clause:replacement.newline @required @posix-2017 @posix-2024
  Rule: A backslash and a newline put a newline into the pattern space
    Source: POSIX, sed s, paragraph 3

    Scenario: it splits the line
      Given the input "a-b"
      When sed runs the script
        """
        s/-/\
        /
        """
      Then the output is
        """
        a
        b
        """

    Scenario: it is an embedded newline like any other
      Given the input "a-b"
      When sed -n runs the script
        """
        s/-/\
        /
        P
        """
      Then the output is "a"

    Scenario: several, with blanks and flags after them
      Given the input "a-b-c"
      When sed runs the script
        """
        s/-/1\
        \
          2/g
        """
      Then the output is
        """
        a1

          2b1

          2c
        """

    Scenario: in a script file
      Given the file edit.sed
        """
        s/-/\
        /
        """
      And the input "a-b"
      When sed runs with -f edit.sed
      Then the output is
        """
        a
        b
        """

  @clause:replacement.escaped-delimiter @required @posix-2017 @posix-2024
  Rule: An escaped delimiter in the replacement is that character
    Source: POSIX, sed s, paragraph 1
    Source: POSIX, sed s, paragraph 5

    Scenario: a slash
      Given the input "a"
      When sed runs the script "s/a/x\/y\//"
      Then the output is "x/y/"

    Scenario: a comma
      Given the input "a"
      When sed runs the script "s,a,x\,y,"
      Then the output is "x,y"

    Scenario: a character that is special in expressions
      Given the input "a"
      When sed runs the script "s.a.x\.y."
      Then the output is "x.y"

    Scenario: the letter n is not a newline
      Given the input "a"
      When sed runs the script "snanx\nyn"
      Then the output is "xny"

  @clause:replacement.digit-delimiter @required @posix-2024 @posix-2017:open
  Rule: With a digit as the delimiter, an escaped one in the replacement is literal
    Source: POSIX, sed s, paragraph 1
    Source: POSIX, sed s, paragraph 2

    The 2017 edition only says that it can be, and also that such a pair stands for a group.

    @only:posix-2024
    Scenario: it is not a group
      Given the input "a"
      When sed runs the script "s1\(a\)1x\1y1"
      Then the output is "x1y"

    @only:posix-2017
    Scenario: either meaning
      Given the input "a"
      When sed runs the script "s1\(a\)1x\1y1"
      Then one outcome is "the digit"
      And the output is "x1y"
      But another outcome is "the group"
      And the output is "xay"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:replacement.digit-delimiter-bound @required @posix-2017
  Rule: With a digit as the delimiter, an escaped one in the replacement is itself or the group, or is refused
    Source: POSIX 2017, sed s, paragraph 1
    Source: POSIX 2017, sed s, paragraph 2

    Two rules of the text give the backslash and the character different meanings, and neither is said to win. So a sed
    may also refuse it.

    Scenario: between letters
      Given the input "a"
      When sed runs the script "s1\(a\)1x\1y1"
      Then one outcome is "itself"
      And the output is "x1y"
      But another outcome is "the group"
      And the output is "xay"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:replacement.ampersand-delimiter @required @posix-2017 @posix-2024:open
  Rule: With an ampersand as the delimiter, an escaped one in the replacement is literal
    Source: POSIX, sed s, paragraph 1

    The 2024 edition also lets it stand for the match.

    @only:posix-2017
    Scenario: it is an ampersand
      Given the input "a"
      When sed runs the script "s&a&[\&]&"
      Then the output is "[&]"

    @only:posix-2024
    Scenario: either meaning
      Given the input "a"
      When sed runs the script "s&a&[\&]&"
      Then one outcome is "an ampersand"
      And the output is "[&]"
      But another outcome is "the match"
      And the output is "[a]"
      But another outcome is "refused"
      And sed fails with a diagnostic

  @clause:replacement.ampersand-delimiter-bound @required @posix-2024
  Rule: With an ampersand as the delimiter, an escaped one in the replacement is itself or the match
    Source: POSIX 2024, sed s, paragraph 1

    The text allows several results here, and each of them passes. A sed that gives none of them fails.

    Scenario: between brackets
      Given the input "a"
      When sed runs the script "s&a&[\&]&"
      Then one outcome is "itself"
      And the output is "[&]"
      But another outcome is "the match"
      And the output is "[a]"

  @clause:replacement.other-escape @open @posix-2017 @posix-2024
  Rule: A backslash before any other character is unspecified
    Source: POSIX, sed s, paragraph 4

    Scenario: the letter n
      Given the input "a"
      When sed runs the script "s/a/x\ny/"
      Then one outcome is "a newline"
      And the output is
        """
        x
        y
        """
      But another outcome is "the letter"
      And the output is "xny"
      But another outcome is "both characters"
      And the output is "x\ny"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: the letter t
      Given the input "a"
      When sed runs the script "s/a/x\ty/"
      Then one outcome is "a tab"
      And the output is "x«TAB»y"
      But another outcome is "the letter"
      And the output is "xty"
      But another outcome is "both characters"
      And the output is "x\ty"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: a capital U
      Given the input "a"
      When sed runs the script "s/a/\U&/"
      Then one outcome is "upper case from there on"
      And the output is "A"
      But another outcome is "the letter"
      And the output is "Ua"
      But another outcome is "both characters"
      And the output is "\Ua"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario: a letter with no usual meaning
      Given the input "a"
      When sed runs the script "s/a/\q/"
      Then one outcome is "the letter"
      And the output is "q"
      But another outcome is "both characters"
      And the output is "\q"
      But another outcome is "refused"
      And sed fails with a diagnostic

    Scenario Outline: <what>
      Given the input "<input>"
      When sed runs the script "<script>"
      Then one outcome is "<meaning>"
      And the output is "<first>"
      But another outcome is "the letter"
      And the output is "<second>"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | what                    | input | script       | meaning                   | first   | second |
        | all to small letters    | AB    | s/.*/\L&/    | converted                 | ab      | LAB    |
        | one to a capital        | ab    | s/.*/\u&/    | converted                 | Ab      | uab    |
        | one to a small letter   | AB    | s/.*/\l&/    | converted                 | aB      | lAB    |
        | the end of a conversion | a     | s/a/&\Eb/    | nothing is written for it | ab      | aEb    |
        | a carriage return       | -     | s/-/[\r]/    | that character            | [«CR»]  | [r]    |
        | an alert                | -     | s/-/[\a]/    | that character            | [«BEL»] | [a]    |
        | a form feed             | -     | s/-/[\f]/    | that character            | [«FF»]  | [f]    |
        | a vertical tab          | -     | s/-/[\v]/    | that character            | [«VT»]  | [v]    |
        | a hexadecimal code      | -     | s/-/[\x5a]/  | that character            | [Z]     | [x5a]  |
        | a decimal code          | -     | s/-/[\d090]/ | that character            | [Z]     | [d090] |
        | an octal code           | -     | s/-/[\o132]/ | that character            | [Z]     | [o132] |
        | a control code          | -     | s/-/[\cI]/   | that character            | [«TAB»] | [cI]   |

    Scenario: the code of an ampersand
      Given the input "a"
      When sed runs the script "s/a/[\x26]/"
      Then one outcome is "an ampersand"
      And the output is "[&]"
      But another outcome is "the match"
      And the output is "[a]"
      But another outcome is "the letter"
      And the output is "[x26]"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

    Scenario Outline: <what>
      Given the input "-"
      When sed runs the script "<script>"
      Then one outcome is "the sign"
      And the output is "<first>"
      But another outcome is "the backslash stays"
      And the output is "<second>"
      But another outcome is "refused"
      And sed fails with a diagnostic
      And the output is empty

      Examples:
        | what           | script    | first | second |
        | a double quote | s/-/[\"]/ | ["]   | [\"]   |
        | a colon        | s/-/[\:]/ | [:]   | [\:]   |
        | a period       | s/-/[\.]/ | [.]   | [\.]   |
        | a dollar sign  | s/-/[\$]/ | [$]   | [\$]   |
