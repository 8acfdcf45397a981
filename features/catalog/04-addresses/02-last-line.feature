Feature: The last line
  A dollar selects the last line of all the input, so sed has to look ahead to recognise it.

  @clause:address.last-line @required @posix-2017 @posix-2024
  Rule: A dollar selects the last line of input
    Source: POSIX, sed Addresses, paragraph 1

    Scenario: of several
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script "$p"
      Then the output is "c"

    Scenario: the only line is both first and last
      Given the input "a"
      When sed -n runs the script
        """
        1p
        $p
        """
      Then the output is
        """
        a
        a
        """

    Scenario: an empty last line
      Given the input
        """
        a
        «EMPTY»
        """
      When sed -n runs the script "$="
      Then the output is "2"

    Scenario: once n has read it
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        $=
        n
        $p
        """
      Then the output is "b"

    Scenario: once N has appended it
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        $=
        N
        $p
        """
      Then the output is
        """
        a
        b
        """

    Scenario: still, after D has restarted the cycle
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        $p
        1N
        D
        """
      Then the output is "b"

    Scenario: not the line on which sed quits
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        $p
        q
        """
      Then the output is empty

    Scenario: testing it repeatedly consumes nothing
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        $s/$/1/
        $s/$/2/
        =
        """
      Then the output is
        """
        1
        a
        2
        b
        3
        c12
        """

  @clause:address.last-line-across-files @required @posix-2017 @posix-2024
  Rule: The last line of input is that of the last file that has any
    Source: POSIX, sed Addresses, paragraph 1
    Source: POSIX, sed OPERANDS, paragraph 2

    Scenario Outline: <case>
      Given the empty file void
      And the file one
        """
        a
        b
        """
      And the file two
        """
        c
        d
        """
      When sed runs with -n '$=' <files>
      Then the output is "<line>"

      Examples:
        | case                        | files                  | line |
        | two files                   | one two                | 4    |
        | an empty file first         | void one               | 2    |
        | an empty file in the middle | one void two           | 4    |
        | an empty file last          | one void               | 2    |
        | several empty files last    | one two void void void | 4    |
        | the same file twice         | one one                | 4    |
