Feature: Escapes in the text of a, i and c
  The sequences that stand for a character do so in text too.

  @clause:gnu.text-escapes.basic @required @gnu
  Rule: An escape in text stands for its character
    Source: GNU, 3.5 a\, paragraph 5
    Source: GNU, 3.5 i\, paragraph 4
    Source: GNU, 5.8, paragraph 2
    Source: GNU, 7.9, paragraph 3

    Scenario Outline: a tab in the text of <command>
      Given the input "a"
      When sed -n runs the script
        """
        <command>\
        T\tU
        """
      Then the output is "T«TAB»U"

      Examples:
        | command |
        | a       |
        | i       |
        | c       |

    Scenario: a newline
      Given the input "a"
      When sed -n runs the script
        """
        a\
        T\nU
        """
      Then the output is
        """
        T
        U
        """

    Scenario: the other letters
      Given the input "a"
      When sed -n runs the script
        """
        a\
        T\a\f\r\vU
        """
      Then the output is "T«BEL»«FF»«CR»«VT»U"

    Scenario: first on its line
      Given the input "a"
      When sed -n runs the script
        """
        a\
        \tT\
        \tU
        """
      Then the output is
        """
        «TAB»T
        «TAB»U
        """

    Scenario: two backslashes are one, and start no escape
      Given the input "a"
      When sed -n runs the script
        """
        a\
        T\\tU
        """
      Then the output is "T\tU"

    Scenario: the other letters, in i and in c
      Given the input "a"
      When sed runs the script
        """
        i\
        T\a\f\r\v\nU
        c\
        V\a\f\r\v\nW
        """
      Then the output is "T«BEL»«FF»«CR»«VT»«LF»U«LF»V«BEL»«FF»«CR»«VT»«LF»W"

    Scenario: last in the text
      Given the input "a"
      When sed -n runs the script
        """
        a\
        T\n
        """
      Then the output is "T«LF»"

    Scenario: in the next piece
      Given the input "a"
      When sed runs with -n -e 'a\' -e '\tT'
      Then the output is "«TAB»T"

  @clause:gnu.text-escapes.codes @required @gnu
  Rule: A character code in text stands for its character
    Source: GNU, 3.5 a\, paragraph 5
    Source: GNU, 3.5 i\, paragraph 4
    Source: GNU, 5.8, paragraph 2

    Scenario Outline: in the text of <command>
      Given the input "a"
      When sed -n runs the script
        """
        <command>\
        -\x41\d066\o103\cA-
        """
      Then the output is "-ABC«x01»-"

      Examples:
        | command |
        | a       |
        | i       |
        | c       |

    Scenario: NUL, a high byte and a backslash
      Given the input "a"
      When sed -n runs the script
        """
        a\
        T\x00\xe9\x5cnU
        """
      Then the output is "T«NUL»«xE9»\nU"

  @clause:gnu.text-escapes.one-line @required @gnu
  Rule: Escapes work in text on the line of its command
    Source: GNU, 3.5 a\, paragraph 5
    Source: GNU, 7.9, paragraph 2
    Source: GNU, 7.9, paragraph 3

    Scenario Outline: after <command>
      Given the input "a"
      When sed -n runs the script "<command> T\tU\nV"
      Then the output is
        """
        T«TAB»U
        V
        """

      Examples:
        | command |
        | a       |
        | i       |
        | c       |

    Scenario: two backslashes
      Given the input "a"
      When sed -n runs the script "a T\\U"
      Then the output is "T\U"

    Scenario: codes and the other letters
      Given the input "a"
      When sed -n runs the script "a T\x41\d066\o103\cA\a\f\r\v."
      Then the output is "TABC«x01»«BEL»«FF»«CR»«VT»."

    Scenario: two backslashes at the end do not continue it
      Given the input "a"
      When sed runs the script
        """
        a T\\
        s/a/X/
        """
      Then the output is "X«LF»T\"

  @clause:gnu.text-escapes.first-on-line @open @gnu
  Rule: Whether an escape can start text on the line of its command is open
    Source: GNU, 3.5 a, paragraph 3
    Source: GNU, 3.5 a\, paragraph 5

    Scenario: a tab
      Given the input "a"
      When sed -n runs the script "a \tT"
      Then one outcome is "it can, as the manual says"
      And the output is "«TAB»T"
      But another outcome is "its backslash is dropped, as in GNU sed 4.10"
      And the output is "tT"

    Scenario: a backslash
      Given the input "a"
      When sed -n runs the script "a \\x"
      Then one outcome is "it can, as the manual says"
      And the output is "\x"
      But another outcome is "both backslashes are dropped, as in GNU sed 4.10"
      And the output is "x"

  @clause:gnu.text-escapes.other @customary @gnu
  Rule: A backslash before any other character of text is dropped
    Source: GNU, 3.5 a\, paragraph 5

    Scenario: before a letter and before a blank
      Given the input "a"
      When sed -n runs the script
        """
        a\
        \ T\qU
        """
      Then the output is "«SP»TqU"

    Scenario: the escapes of an RE or a replacement
      Given the input "a"
      When sed -n runs the script
        """
        a\
        T\Ux\b\1\&
        """
      Then the output is "TUxb1&"
