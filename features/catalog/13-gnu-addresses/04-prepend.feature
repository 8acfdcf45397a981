Feature: 0r
  0r writes a file before the first line. No other command takes 0 as its only address.

  @clause:gnu.prepend.basic @required @gnu
  Rule: 0r writes its file before the first line
    Source: GNU, 3.5 r, paragraph 5
    Source: GNU, 4.5, paragraph 3
    Source: GNU, 7.9, paragraph 4

    Scenario: once, and whole
      Given the input
        """
        a
        b
        """
      And the file list
        """
        1
        2
        3
        """
      When sed runs the script "0r list"
      Then the output is
        """
        1
        2
        3
        a
        b
        """

    Scenario: with no blank before the name
      Given the input "a"
      And the file head "H"
      When sed runs the script "0rhead"
      Then the output is
        """
        H
        a
        """

    Scenario: under -n
      Given the input "a"
      And the file head "H"
      When sed -n runs the script "0r head"
      Then the output is "H"

    Scenario: before what later commands print
      Given the input "a"
      And the file head "H"
      When sed runs the script
        """
        0r head
        p
        """
      Then the output is
        """
        H
        a
        a
        """

    Scenario: the first line is still edited
      Given the input "a"
      And the file head "H"
      When sed runs the script
        """
        0r head
        1s/^/-/
        """
      Then the output is
        """
        H
        -a
        """

    Scenario: a missing file adds nothing
      Given the input "a"
      When sed runs the script "0r missing"
      Then the output is "a"

    Scenario: not before a second input file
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
      And the file head "H"
      When sed runs with '0r head' one two
      Then the output is
        """
        H
        a
        b
        c
        d
        """

    Scenario: in a range from 0 the file still follows its lines
      Given the input
        """
        a
        b
        """
      And the file head "H"
      When sed runs the script "0,/a/r head"
      Then the output is
        """
        a
        H
        b
        """

    Scenario: the first line may then be deleted
      Given the input
        """
        a
        b
        """
      And the file head "H"
      When sed runs the script
        """
        0r head
        1d
        """
      Then the output is
        """
        H
        b
        """

    Scenario: two files come in their order
      Given the input "x"
      And the file one "a«LF»b"
      And the file head "H"
      When sed runs the script
        """
        0r head
        0r one
        """
      Then the output is "H«LF»a«LF»b«LF»x"

    Scenario: beside an r for line 1
      Given the input "x"
      And the file one "a«LF»b"
      And the file head "H"
      When sed runs the script
        """
        1r one
        0r head
        """
      Then the output is "H«LF»x«LF»a«LF»b"

    Scenario: before a first file that is empty
      Given the file one "a«LF»b"
      And the file head "H"
      And the empty file void
      When sed runs with '0r head' void one
      Then the output is "H«LF»a«LF»b"

  @clause:gnu.prepend.separate @required @gnu
  Rule: With -s or -i, 0r writes its file before each input file
    Source: GNU, 2.2 -s, paragraph 1
    Source: GNU, 7.9, paragraph 4

    Scenario: under -s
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
      And the file head "H"
      When sed runs with -s '0r head' one two
      Then the output is
        """
        H
        a
        b
        H
        c
        d
        """

    Scenario: under -i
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
      And the file head "H"
      When sed runs with -i '0r head' one two
      Then the output is empty
      And the file one holds
        """
        H
        a
        b
        """
      And the file two holds
        """
        H
        c
        d
        """

  @clause:gnu.prepend.null-data @required @gnu
  Rule: With -z, 0r copies its file as it is
    Source: GNU, 2.2 -z, paragraph 1
    Source: GNU, 3.5 r, paragraph 5

    Scenario: its newline stays
      Given the input "a«NUL»b«NUL»«NO-EOL»"
      And the file head "H"
      When sed -z runs the script "0r head"
      Then the output is "H«LF»a«NUL»b«NUL»«NO-EOL»"

  @clause:gnu.prepend.special-files @required @gnu
  Rule: 0r knows the name of standard input
    Source: GNU, 3.5 r, paragraph 3
    Source: GNU, 3.5 r, paragraph 5

    Scenario: before the lines of an operand
      Given the input "x"
      And the file one "a«LF»b"
      When sed runs with '0r /dev/stdin' one
      Then the output is "x«LF»a«LF»b"

  @clause:gnu.prepend.not-reached @open @gnu
  Rule: Whether 0r depends on whether and when line 1 reaches it is open
    Source: GNU, 3.5 r, paragraph 5

    Scenario: line 1 is deleted first
      Given the input
        """
        a
        b
        """
      And the file head "H"
      When sed runs the script
        """
        1d
        0r head
        """
      Then one outcome is "written, as the manual says"
      And the output is
        """
        H
        b
        """
      But another outcome is "lost, as in GNU sed 4.10"
      And the output is "b"

    Scenario: there is no line
      Given the file head "H"
      When sed runs the script "0r head"
      Then one outcome is "written"
      And the output is "H"
      But another outcome is "not written, as in GNU sed 4.10"
      And the output is empty

    Scenario: line 1 is printed first
      Given the input "a"
      And the file head "H"
      When sed -n runs the script "p;0r head"
      Then one outcome is "before the line, as the manual says"
      And the output is "H«LF»a"
      But another outcome is "after it, as in GNU sed 4.10"
      And the output is "a«LF»H"
