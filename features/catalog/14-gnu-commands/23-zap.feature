Feature: z empties the pattern space
  Unlike s, it also removes bytes that are no character.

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

    Scenario: it does not undo a substitution for t
      Given the input "a"
      When sed runs the script
        """
        s/a/b/;z;t
        s/^/X/
        """
      Then the output is ""

    Scenario: queued text stays
      Given the input "a"
      And the file head "H"
      When sed runs the script
        """
        r head
        z
        """
      Then the output is "«LF»H"

    Scenario: N appends to nothing
      Given the input "a«LF»b"
      When sed runs the script "z;N"
      Then the output is "«LF»b"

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

  @clause:gnu.zap.null-data @required @gnu
  Rule: With -z, z leaves the NUL that ends the line
    Source: GNU, 2.2 -z, paragraph 1
    Source: GNU, 3.7 z, paragraph 1

    Scenario: a line that holds a newline
      Given the input "a«LF»b«NUL»c«NUL»«NO-EOL»"
      When sed -z runs the script "1z"
      Then the output is "«NUL»c«NUL»«NO-EOL»"
