Feature: Where the text of a, i and c starts
  Text may start in the next -e piece or after a backslash, or may be missing.

  @clause:gnu.one-line-text.next-piece @required @gnu
  Rule: The text may be in the -e piece after the command and its backslash
    Source: GNU, 3.5 a\, paragraph 7
    Source: GNU, 3.5 i\, paragraph 6
    Source: GNU, 3.5 c\, paragraph 5

    Scenario Outline: <command>
      Given the input "a"
      When sed runs with -n -e '<command>\' -e 'T; p'
      Then the output is "T; p"

      Examples:
        | command |
        | a       |
        | i       |
        | c       |

    Scenario: the piece after the text is a command
      Given the input "a"
      When sed runs with -e 'a\' -e T -e s/a/X/
      Then the output is
        """
        X
        T
        """

    Scenario: it may go on in a third piece
      Given the input "a"
      When sed runs with -e 'a\' -e 'T\' -e U
      Then the output is "a«LF»T«LF»U"

    Scenario: an empty piece is an empty line of text
      Given the input "a"
      When sed runs with -e 'a\' -e '' -e s/a/X/
      Then the output is "X«LF»"

    Scenario: the piece keeps its leading blanks
      Given the input "a"
      When sed runs with -e 'i\' -e '  T'
      Then the output is "«SP» T«LF»a"

  @clause:gnu.one-line-text.backslash @customary @gnu
  Rule: A backslash before the text keeps its blanks, and one after it adds a line
    Source: GNU, 3.5 a, paragraph 3
    Source: GNU, 3.5 i, paragraph 3
    Source: GNU, 3.5 c, paragraph 3

    Scenario Outline: blanks after <command> and a backslash
      Given the input "a"
      When sed -n runs the script "<command>\  T"
      Then the output is "«SP» T"

      Examples:
        | command |
        | a       |
        | i       |
        | c       |

    Scenario: text straight after the backslash
      Given the input "a"
      When sed runs the script "a\text"
      Then the output is
        """
        a
        text
        """

    Scenario: a blank before the backslash
      Given the input "a"
      When sed runs the script "a \  T"
      Then the output is
        """
        a
          T
        """

    Scenario: a second line
      Given the input "a"
      When sed runs the script
        """
        a T\
        U
        """
      Then the output is
        """
        a
        T
        U
        """

    Scenario: a tab after the backslash
      Given the input "a"
      When sed runs the script "i\«TAB»T"
      Then the output is "«TAB»T«LF»a"

    Scenario: a second line keeps its blanks
      Given the input "a"
      When sed runs the script
        """
        c T\
          U
        """
      Then the output is "T«LF»«SP» U"

    Scenario: a semicolon is text here too
      Given the input "a"
      When sed runs the script "a\T;p"
      Then the output is "a«LF»T;p"

    Scenario Outline: a blank between <command> and a backslash that ends the line
      Given the input "a"
      When sed -n runs the script "<command> \«LF»T"
      Then the output is "T"

      Examples:
        | command |
        | a       |
        | i       |
        | c       |

    Scenario: a second line in the next piece
      Given the input "a"
      When sed runs with -e 'a T\' -e U
      Then the output is "a«LF»T«LF»U"

  @clause:gnu.one-line-text.missing @customary @gnu
  Rule: With no text a is refused, unless a backslash follows it
    Source: GNU, 3.5 a, paragraph 1

    Scenario: nothing follows
      Given the input "a"
      When sed runs the script "a"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: a backslash ends the script
      Given the input "a"
      When sed runs the script "$a\"
      Then the output is "a"

    Scenario: nothing follows i
      Given the input "a"
      When sed runs the script "i"
      Then sed fails with a diagnostic
      And the output is empty

    Scenario: only a blank follows c
      Given the input "a"
      When sed runs the script "c«SP»"
      Then sed fails with a diagnostic
      And the output is empty
