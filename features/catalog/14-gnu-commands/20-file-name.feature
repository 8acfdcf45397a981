Feature: F prints a file name
  F prints the name of the current input file.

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

    Scenario: after N has joined a line of the next file
      Given the file one "a«LF»b"
      And the file head "H"
      When sed runs with -n 'N;F' head one
      Then the output is "one"

    Scenario: a leading dot and a blank are kept
      Given the file 'my memo' "a"
      When sed runs with -n F './my memo'
      Then the output is "./my memo"

    Scenario: past a missing file
      Given the file head "H"
      When sed runs with -n 1F missing head
      Then the output is "head"
      And sed fails with a diagnostic

    Scenario: ahead of queued text, and not the file of r
      Given the file one "a«LF»b"
      And the file head "H"
      When sed runs with -n -e '1r head' -e F one
      Then the output is "one«LF»H«LF»one"

    Scenario: a name of 255 bytes
      Given the file «255*m» "a"
      When sed runs with -n F «255*m»
      Then the output is "«255*m»"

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

  @clause:gnu.file-name.separate @required @gnu
  Rule: With -s, F names the file of a last line
    Source: GNU, 2.2 -s, paragraph 1
    Source: GNU, 3.7 F, paragraph 1

    Scenario: after a dollar
      Given the file one "a«LF»b"
      And the file two "c«LF»d"
      When sed runs with -s -n '$F' one two
      Then the output is "one«LF»two"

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
