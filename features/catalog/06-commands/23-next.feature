Feature: n moves to the next line
  n prints the pattern space, as the end of a cycle would, and reads the next line without leaving the script.

  @clause:next.replace @required @posix-2017 @posix-2024
  Rule: n prints the pattern space unless -n is given, then replaces it with the next line
    Source: POSIX, sed n, paragraph 1

    Scenario: the script carries on with the new line
      Given the input
        """
        a
        b
        c
        d
        """
      When sed runs the script
        """
        s/^/1/
        n
        s/^/2/
        """
      Then the output is
        """
        1a
        2b
        1c
        2d
        """

    Scenario: nothing is printed under -n
      Given the input
        """
        a
        b
        c
        d
        """
      When sed -n runs the script
        """
        n
        p
        """
      Then the output is
        """
        b
        d
        """

    Scenario: the line number advances
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script
        """
        n
        =
        n
        3p
        """
      Then the output is
        """
        2
        c
        """

    Scenario: all lines of the pattern space are printed and replaced
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        N
        n
        s/^/>/
        """
      Then the output is
        """
        a
        b
        >c
        """

    Scenario: an empty line is a line
      Given the input
        """
        a
        «EMPTY»
        """
      When sed runs the script
        """
        n
        s/^/>/
        """
      Then the output is
        """
        a
        >
        """

    Scenario: it reads on into later files
      Given the file one "a"
      And the empty file void
      And the file two "b"
      When sed runs with -e n -e 's/^/>/' one void two
      Then the output is
        """
        a
        >b
        """

  @clause:next.end-of-input @required @posix-2017 @posix-2024
  Rule: With no line left, n ends the run and the pattern space is printed once
    Source: POSIX, sed n, paragraph 2

    Scenario: the rest of the script is skipped
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        n
        s/^/>/
        """
      Then the output is
        """
        a
        >b
        c
        """

    Scenario: earlier edits show
      Given the input "a"
      When sed runs the script
        """
        s/a/A/
        n
        =
        """
      Then the output is "A"

    Scenario: nothing is printed under -n
      Given the input "a"
      When sed -n runs the script
        """
        n
        p
        """
      Then the output is empty

    Scenario: only empty files remain
      Given the file one "a"
      And the empty file void
      When sed runs with -e n -e = one void void
      Then the output is "a"

    Scenario: it ends a loop
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        :top
        n
        b top
        """
      Then the output is
        """
        a
        b
        c
        """
