Feature: The limits of QNX sed
  The page states its limits as maxima. Everything up to one must work, and what lies past it is open.

  @clause:qnx.limit.spaces @required @qnx
  Rule: The pattern space and the hold space each hold 20K
    Source: QNX, Scripts, paragraph 4

    The page does not say whether K is 1000 or 1024, or whether the end of the text takes a byte. The required scenarios
    stay within every reading.

    Scenario: ten long lines in the pattern space
      Given the input "«9*«1997*a»«LF»»«1998*b»"
      When sed runs the script
        """
        N
        N
        N
        N
        N
        N
        N
        N
        N
        s/a/X/
        """
      Then the output is "X«1996*a»«LF»«8*«1997*a»«LF»»«1998*b»"

    Scenario: the same through the hold space
      Given the input
        """
        «9*«1997*a»«LF»»«1998*b»
        last
        """
      When sed -n runs the script
        """
        1{
        N
        N
        N
        N
        N
        N
        N
        N
        N
        h
        d
        }
        g
        p
        """
      Then the output is "«9*«1997*a»«LF»»«1998*b»"

  @clause:qnx.limit.distinct-files @required @qnx
  Rule: A w file that is named again does not count again towards the ten
    Source: QNX, Editing commands, paragraph 3
    Source: QNX, Files, paragraph 1

    Scenario: eleven commands and ten files
      Given the input "one"
      When sed -n runs the script
        """
        w f0
        w f1
        w f2
        w f3
        w f4
        w f5
        w f6
        w f7
        w f8
        w f9
        w f0
        """
      Then the file f0 holds
        """
        one
        one
        """
      And the file f9 holds "one"
      And other files may appear

  @clause:qnx.limit.exceeded @open @qnx
  Rule: The page does not say what happens past a limit
    Source: QNX, function s, paragraph 2
    Source: QNX, Scripts, paragraph 4
    Source: QNX, Editing commands, paragraph 3

    Scenario: a number flag of 513
      Given the input "«513*a»"
      When sed runs the script "s/a/X/513"
      Then one outcome is "it works"
      And the output is "«512*a»X"
      But another outcome is "it is refused"
      And sed fails with a diagnostic

    Scenario: a pattern space of 32K
      Given the input "«2000*a»"
      When sed -n runs the script
        """
        h
        G
        h
        G
        h
        G
        h
        G
        =
        """
      Then one outcome is "it works"
      And the output is "1"
      But another outcome is "it is refused"
      And sed fails with a diagnostic

    Scenario: eleven w files
      Given the input "one"
      When sed -n runs the script
        """
        w f0
        w f1
        w f2
        w f3
        w f4
        w f5
        w f6
        w f7
        w f8
        w f9
        w f10
        """
      Then other files may appear
      And one outcome is "it works"
      And the file f10 holds "one"
      But another outcome is "it is refused"
      And sed fails with a diagnostic
