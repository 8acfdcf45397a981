Feature: F, z and v
  Three small commands.

  @clause:gnu.file-name.basic @required @gnu
  Rule: F prints the name of the current input file
    Source: GNU, 3.2 F, paragraph 1
    Source: GNU, 3.7 F, paragraph 1

    Scenario: at once, with the pattern space unchanged
      Given the file one
        """
        a
        b
        """
      When sed runs with F one
      Then the output is
        """
        one
        a
        one
        b
        """

    Scenario: each file in its turn, to its last line
      Given the file one
        """
        a
        b
        """
      And the file two
        """
        c
        d
        """
      When sed runs with -n F one two
      Then the output is
        """
        one
        one
        two
        two
        """

    Scenario: as the operand gave it
      Given the directory sub
      And the file sub/memo "a"
      When sed runs with -n F sub/memo
      Then the output is "sub/memo"

    Scenario: after n has gone on to the next file
      Given the file one
        """
        a
        b
        """
      And the file two
        """
        c
        d
        """
      When sed runs with -n '2{n;F;}' one two
      Then the output is "two"

    Scenario: on a range, past an empty file
      Given the file one
        """
        a
        b
        """
      And the file two
        """
        c
        d
        """
      And the empty file void
      When sed runs with -n 2,3F one void two
      Then the output is
        """
        one
        two
        """

  @clause:gnu.file-name.in-place @required @gnu
  Rule: With -i, F writes the name of the file into it
    Source: GNU, 2.2 -i, paragraph 1
    Source: GNU, 3.7 F, paragraph 1

    Scenario: two files
      Given the file one
        """
        a
        b
        """
      And the file two
        """
        c
        d
        """
      When sed runs with -i 1F one two
      Then the output is empty
      And the file one holds
        """
        one
        a
        b
        """
      And the file two holds
        """
        two
        c
        d
        """

  @clause:gnu.file-name.standard-input @customary @gnu
  Rule: The name of standard input is a hyphen
    Source: GNU, 3.7 F, paragraph 1

    Scenario: with no operand
      Given the input "a"
      When sed -n runs the script "F"
      Then the output is "-«EMPTY»"

    Scenario: as an operand
      Given the input "a"
      And the file head "H"
      When sed runs with -n F head -
      Then the output is
        """
        head
        -
        """

  @clause:gnu.file-name.null-data @customary @gnu
  Rule: With -z, a NUL follows the name
    Source: GNU, 2.2 -z, paragraph 1
    Source: GNU, 3.7 F, paragraph 1

    Scenario: one file
      Given the file memo "a«NUL»«NO-EOL»"
      When sed runs with -z -n F memo
      Then the output is "memo«NUL»«NO-EOL»"

  @clause:gnu.file-name.after-last-line-test @open @gnu
  Rule: Which file F names after a dollar has been tested is open
    Source: GNU, 3.7 F, paragraph 1

    Scenario: on the last line of the first file
      Given the file one
        """
        a
        b
        """
      And the file head "H"
      When sed runs with -n '$!F' head one
      Then one outcome is "the current file, as the manual says"
      And the output is
        """
        head
        one
        """
      But another outcome is "the next file, as in GNU sed 4.10"
      And the output is
        """
        one
        one
        """

  @clause:gnu.zap.basic @required @gnu
  Rule: z empties the pattern space
    Source: GNU, 3.2 z, paragraph 1
    Source: GNU, 3.7 z, paragraph 1

    Scenario: an empty line is printed
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script "1,2z"
      Then the output is
        """
        «EMPTY»
        «EMPTY»
        c
        """

    Scenario: the script goes on
      Given the input "a"
      When sed runs the script "z;s/^$/X/"
      Then the output is "X"

    Scenario: all its lines go
      Given the input
        """
        a
        b
        """
      When sed runs the script "N;z"
      Then the output is ""

    Scenario: the hold space stays
      Given the input "a"
      When sed runs the script "h;z;G"
      Then the output is
        """
        «EMPTY»
        a
        """

    Scenario: it is no substitution for t
      Given the input "a"
      When sed runs the script
        """
        z;t
        s/^/X/
        """
      Then the output is "X"

  @clause:gnu.zap.invalid-bytes @required @gnu
  Rule: z also removes bytes that form no character
    Source: GNU, 3.7 z, paragraph 1
    Source: GNU, 5.9.1, paragraph 4
    Source: GNU, 10 s, paragraph 1

    Scenario: in a UTF-8 locale
      Given a UTF-8 locale
      And the input "x«xFF»y"
      When sed runs the script "z"
      Then the output is ""

  @clause:gnu.version.basic @required @gnu
  Rule: v does nothing if sed is at least the version that it names
    Source: GNU, 3.2 v, paragraph 1
    Source: GNU, 3.7 v, paragraph 1

    Scenario Outline: <script>
      Given the input "a"
      When sed runs the script
        """
        <script>
        s/a/X/
        """
      Then the output is "X"

      Examples:
        | script  |
        | v       |
        | v 4.0   |
        | v 4.1.5 |
        | v 4.2   |
        | v 3.99  |

    Scenario: before a semicolon
      Given the input "a"
      When sed runs the script "v 4.2;s/a/X/"
      Then the output is "X"

    Scenario: 4.9 comes before 4.10
      Given the input "a"
      When sed runs the script "v 4.9"
      Then the output is "a"

    Scenario Outline: the later version <version> is refused
      Given the input "a"
      When sed runs the script "v <version>"
      Then sed fails with a diagnostic
      And the output is empty

      Examples:
        | version |
        | 9.0     |
        | 10.0    |
        | 4.99    |

  @clause:gnu.version.posixly-correct @required @gnu
  Rule: v turns on the extensions that POSIXLY_CORRECT turned off
    Source: GNU, 3.7 v, paragraph 2

    Scenario: N on the last line prints
      Given the variable POSIXLY_CORRECT is "1"
      And the input "a"
      When sed runs the script
        """
        v
        N
        """
      Then the output is "a"

    Scenario: an escape in a list works
      Given the variable POSIXLY_CORRECT is "1"
      And the input "t«TAB»."
      When sed runs the script
        """
        v
        s/[\t]/X/g
        """
      Then the output is "tX."
