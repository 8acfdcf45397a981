Feature: Queued text when n or N reads
  The queue is emptied before either command fetches a line.

  @clause:queue.before-next @required @posix-2017 @posix-2024
  Rule: n writes queued text after its own print and before it reads
    Source: POSIX, sed Editing Commands, paragraph 6
    Source: POSIX, sed n, paragraph 1

    Scenario: the text of a
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        a\
        text
        n
        =
        """
      Then the output is
        """
        a
        text
        2
        b
        """

    Scenario: the file of r, under -n
      Given the file extra "text"
      And the input
        """
        a
        b
        """
      When sed -n runs the script
        """
        r extra
        n
        p
        """
      Then the output is
        """
        text
        b
        """

    Scenario: when no line is left
      Given the input "a"
      When sed runs the script
        """
        a\
        text
        n
        """
      Then the output is
        """
        a
        text
        """

  @clause:queue.before-append-next @required @posix-2017 @posix-2024
  Rule: N writes queued text before it reads, and so before the pattern space is printed
    Source: POSIX, sed Editing Commands, paragraph 6
    Source: POSIX, sed N, paragraph 1

    Scenario: the text of a
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        a\
        text
        N
        """
      Then the output is
        """
        text
        a
        b
        """

    Scenario: the file of r
      Given the file extra "text"
      And the input
        """
        a
        b
        """
      When sed runs the script
        """
        r extra
        N
        """
      Then the output is
        """
        text
        a
        b
        """

    Scenario: when no line is left
      Given the input "a"
      When sed -n runs the script
        """
        a\
        text
        N
        """
      Then the output is "text"

    Scenario: the file of r, when no line is left
      Given the file extra "text"
      And the input "a"
      When sed -n runs the script
        """
        r extra
        N
        """
      Then the output is "text"
