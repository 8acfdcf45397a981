Feature: The flag M on an address
  M works on an address as it does on s, and may be combined with I.

  @clause:gnu.multiline.address @required @gnu
  Rule: M after an address has the same effect
    Source: GNU, 4.3 M, paragraph 1

    Scenario: the start of a later line
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "N;/^b/M="
      Then the output is "2"

    Scenario: the end of an earlier line, with another delimiter
      Given the input
        """
        a
        b
        """
      When sed -n runs the script "N;\,a$,M="
      Then the output is "2"

    Scenario: not in the middle of a line
      Given the input
        """
        a
        ab
        """
      When sed -n runs the script "N;/^b/M="
      Then the output is empty

    Scenario: the end of a range
      Given the input
        """
        a
        b
        c
        d
        e
        f
        """
      When sed -n runs the script "N;/a/,/^d/M="
      Then the output is
        """
        2
        4
        """

    Scenario: the ends of the pattern space still match
      Given the input "a«LF»b"
      When sed -n runs the script "N;/^a/M=;/b$/M="
      Then the output is "2«LF»2"

    Scenario: the start of a range, and not its end
      Given the input
        """
        a
        b
        c
        d
        e
        f
        """
      When sed -n runs the script "N;/^b/M,/^d/="
      Then the output is "2«LF»4«LF»6"

    Scenario: not for the command
      Given the input "a«LF»b"
      When sed runs the script "N;/^b/Ms/^b/X/"
      Then the output is "a«LF»b"

  @clause:gnu.multiline.with-ignore-case @required @gnu
  Rule: I and M may be given together, in either order
    Source: GNU, 3.3, paragraph 17
    Source: GNU, 4.3 I, paragraph 1
    Source: GNU, 4.3 M, paragraph 1

    Scenario: on an address
      Given the input
        """
        a
        B
        """
      When sed -n runs the script "N;/^b/IM=;/^b/MI="
      Then the output is
        """
        2
        2
        """

    Scenario: on s
      Given the input
        """
        a
        B
        """
      When sed runs the script "N;s/^b/X/IM"
      Then the output is
        """
        a
        X
        """

    Scenario: I alone does not do what M does
      Given the input "a«LF»B"
      When sed -n runs the script "N;/^b/I=;/a.b/Ip"
      Then the output is "a«LF»B"

    Scenario: M alone does not do what I does
      Given the input "A"
      When sed -n runs the script "/a/Mp"
      Then the output is empty

  @clause:gnu.multiline.zero-range @required @gnu
  Rule: M may follow the RE of a range from line 0
    Source: GNU, 4.3 M, paragraph 1
    Source: GNU, 4.4 0, paragraph 1

    Scenario: a later line of the first pattern space closes it
      Given the input "a-b«LF»c"
      When sed -n runs the script "y/-/\n/;0,/^b/M="
      Then the output is "1"
