Feature: Text on the line of a, i and c
  The text may follow the command with no backslash and no newline.

  @clause:gnu.one-line-text.basic @required @gnu
  Rule: a, i and c take their text from the rest of the line
    Source: GNU, 3.2 a, paragraph 2
    Source: GNU, 3.2 c, paragraph 2
    Source: GNU, 3.2 i, paragraph 2
    Source: GNU, 3.5 a, paragraph 1
    Source: GNU, 3.5 a, paragraph 2
    Source: GNU, 3.5 i, paragraph 1
    Source: GNU, 3.5 i, paragraph 2
    Source: GNU, 3.5 c, paragraph 1
    Source: GNU, 3.5 c, paragraph 2

    Scenario: a
      Given the input
        """
        a
        b
        """
      When sed runs the script "1a some text"
      Then the output is
        """
        a
        some text
        b
        """

    Scenario: i
      Given the input
        """
        a
        b
        """
      When sed runs the script "2i some text"
      Then the output is
        """
        a
        some text
        b
        """

    Scenario: c
      Given the input
        """
        a
        b
        """
      When sed runs the script "1c some text"
      Then the output is
        """
        some text
        b
        """

    Scenario: c on a range
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script "1,2c T"
      Then the output is
        """
        T
        c
        """

    Scenario: a lower-case i after an RE is this command
      Given the input
        """
        a
        A
        """
      When sed runs the script "/a/ip"
      Then the output is
        """
        p
        a
        A
        """

    Scenario: the text of a waits, and that of i does not
      Given the input "a"
      When sed runs the script
        """
        a T
        i U
        p
        """
      Then the output is
        """
        U
        a
        a
        T
        """

    Scenario: c ends the cycle
      Given the input "a"
      When sed runs the script
        """
        c T
        p
        """
      Then the output is "T"

    Scenario: after a dollar, and after a negation
      Given the input "a«LF»b"
      When sed runs the script
        """
        $a T
        $!i U
        """
      Then the output is "U«LF»a«LF»b«LF»T"

    Scenario: two texts for one line keep their order
      Given the input "a"
      When sed runs the script
        """
        a T
        a U
        """
      Then the output is "a«LF»T«LF»U"

    Scenario: in a script file
      Given the input "a"
      And the file my.sed "a T«LF»i U"
      When sed runs with -f my.sed
      Then the output is "U«LF»a«LF»T"

    Scenario: the signs of s mean nothing in it
      Given the input "a"
      When sed runs the script "c &/$.*["
      Then the output is "&/$.*["

    Scenario: in a UTF-8 locale
      Given a UTF-8 locale
      And the input "a"
      When sed runs the script "a é€"
      Then the output is "a«LF»é€"

  @clause:gnu.one-line-text.blanks @required @gnu
  Rule: Blanks before the text are dropped, and all others are kept
    Source: GNU, 3.5 a, paragraph 3
    Source: GNU, 3.5 i, paragraph 3
    Source: GNU, 3.5 c, paragraph 3
    Source: GNU, 3.8.1 text, paragraph 3
    Source: GNU, 4.3 I, paragraph 2
    Source: GNU, 4.3 I, paragraph 5

    Scenario Outline: several blanks after <command>
      Given the input "a"
      When sed -n runs the script "<command>  «TAB» T"
      Then the output is "T"

      Examples:
        | command |
        | a       |
        | i       |
        | c       |

    Scenario Outline: no blank after <command>
      Given the input "a"
      When sed -n runs the script "<command>Text"
      Then the output is "Text"

      Examples:
        | command |
        | a       |
        | i       |
        | c       |

    Scenario: inside the text and after it
      Given the input "a"
      When sed -n runs the script "a T  U«SP»"
      Then the output is "T  U«SP»"

    Scenario: after the text of i and of c
      Given the input "a"
      When sed runs the script
        """
        i T«SP»
        c U«TAB»
        """
      Then the output is "T«SP»«LF»U«TAB»"

  @clause:gnu.one-line-text.end @required @gnu
  Rule: Only the end of the line ends the text
    Source: GNU, 3.1, paragraph 8
    Source: GNU, 3.5 a, paragraph 3
    Source: GNU, 3.5 i, paragraph 3
    Source: GNU, 3.5 c, paragraph 3
    Source: GNU, 3.8.1 text, paragraph 1
    Source: GNU, 3.8.1 text, paragraph 2

    Scenario Outline: a semicolon after <command> is text
      Given the input "a"
      When sed -n runs the script "<command> T; p"
      Then the output is "T; p"

      Examples:
        | command |
        | a       |
        | i       |
        | c       |

    Scenario: a number sign is text
      Given the input "a"
      When sed -n runs the script "a T # U"
      Then the output is "T # U"

    Scenario: a brace is text
      Given the input "a"
      When sed -n runs the script
        """
        1{a T}
        }
        """
      Then the output is "T}"

    Scenario: commands go on after a newline
      Given the input "a"
      When sed runs the script
        """
        a T
        s/a/X/
        """
      Then the output is
        """
        X
        T
        """

    Scenario: and in the next piece
      Given the input "a"
      When sed runs with -e 'i T' -e s/a/X/
      Then the output is
        """
        T
        X
        """

    Scenario: the text may start with a semicolon, a number sign or a brace
      Given the input "a"
      When sed -n runs the script
        """
        a ;T
        a #U
        a }V
        """
      Then the output is ";T«LF»#U«LF»}V"

    Scenario: a block closes in a later piece
      Given the input "a«LF»b"
      When sed runs with -e '1{a T' -e '}'
      Then the output is "a«LF»T«LF»b"
