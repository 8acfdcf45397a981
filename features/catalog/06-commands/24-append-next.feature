Feature: N appends the next line
  N joins the next line of input to the pattern space.

  @clause:append-next.join @required @posix-2017 @posix-2024
  Rule: N adds a newline and the next line to the pattern space, and prints nothing
    Source: POSIX, sed N, paragraph 1

    Scenario: lines are taken in pairs
      Given the input
        """
        a
        b
        c
        d
        """
      When sed runs the script
        """
        N
        s/\n/+/
        """
      Then the output is
        """
        a+b
        c+d
        """

    Scenario: earlier edits are kept
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script
        """
        s/a/A/
        N
        N
        s/^/>/
        """
      Then the output is
        """
        >A
        b
        c
        """

    Scenario: the newline is added to an empty pattern space
      Given the input
        """
        «EMPTY»
        b
        """
      When sed runs the script
        """
        N
        s/^/>/
        """
      Then the output is
        """
        >
        b
        """

    Scenario: an empty line is a line
      Given the input
        """
        a
        «EMPTY»
        """
      When sed runs the script
        """
        N
        s/$/!/
        """
      Then the output is
        """
        a
        !
        """

    Scenario: it reads on into later files
      Given the file one "a"
      And the empty file void
      And the file two "b"
      When sed runs with -e N -e 's/\n/+/' one void two
      Then the output is "a+b"

    Scenario: a loop gathers all of the input
      Given the input
        """
        a
        b
        c
        d
        """
      When sed runs the script
        """
        :top
        N
        $!b top
        s/\n/+/g
        """
      Then the output is "a+b+c+d"

  @clause:append-next.line-number @required @posix-2017 @posix-2024
  Rule: After N, the current line is the one just appended
    Source: POSIX, sed N, paragraph 1

    Scenario: for =
      Given the input
        """
        a
        b
        c
        d
        """
      When sed -n runs the script
        """
        N
        =
        """
      Then the output is
        """
        2
        4
        """

    Scenario: for addresses
      Given the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        N
        1=
        2p
        """
      Then the output is
        """
        a
        b
        """

  @clause:append-next.end-of-input @required @posix-2017 @posix-2024
  Rule: With no line left, N ends the run and the pattern space is not printed
    Source: POSIX, sed N, paragraph 2

    GNU sed prints it unless POSIXLY_CORRECT is set.

    Scenario: an odd last line is lost
      Given the input
        """
        a
        b
        c
        """
      When sed runs the script "N"
      Then the output is
        """
        a
        b
        """

    Scenario: lines already gathered are lost too
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        N
        N
        """
      Then the output is empty

    Scenario: the rest of the script is skipped
      Given the input "a"
      When sed -n runs the script
        """
        N
        p
        =
        """
      Then the output is empty

    Scenario: only empty files remain
      Given the file one "a"
      And the empty file void
      When sed runs with N one void
      Then the output is empty
