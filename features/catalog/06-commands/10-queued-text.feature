Feature: Queued text
  a and r write nothing at once. They queue their text, which normally comes out at the end of the script.

  @clause:queue.end-of-script @required @posix-2017 @posix-2024
  Rule: At the end of the script, queued text is written after the automatic print
    Source: POSIX, sed Editing Commands, paragraph 6

    Scenario: after everything else that the cycle writes
      Given the file extra "read"
      And the input "a"
      When sed runs the script
        """
        a\
        added
        r extra
        s/a/b/p
        i\
        inserted
        """
      Then the output is
        """
        b
        inserted
        b
        added
        read
        """

    Scenario: before anything from the next cycle, and only once
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        =
        1a\
        text
        """
      Then the output is
        """
        1
        a
        text
        2
        b
        """

    Scenario: when b jumps to the end
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        1a\
        text
        b
        """
      Then the output is
        """
        a
        text
        b
        """

    Scenario: when t jumps to the end
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        1a\
        text
        s/a/A/
        t
        """
      Then the output is
        """
        A
        text
        b
        """

    Scenario: a branch to a label does not write it
      Given the input "a"
      When sed -n runs the script
        """
        a\
        text
        b on
        :on
        p
        """
      Then the output is
        """
        a
        text
        """

    Scenario: at the end of a file
      Given the file one "a"
      And the file two "b"
      When sed runs with '1a\«LF»text' one two
      Then the output is
        """
        a
        text
        b
        """

    Scenario: a test for the last line does not write it
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        1a\
        text
        $d
        """
      Then the output is
        """
        a
        text
        """

    Scenario: commands that print do not write it
      Given the input "a"
      When sed -n runs the script
        """
        a\
        text
        p
        P
        =
        p
        """
      Then the output is
        """
        a
        a
        1
        a
        text
        """

  @clause:queue.order @required @posix-2017 @posix-2024
  Rule: Queued texts and files come out in the order in which they were queued
    Source: POSIX, sed Editing Commands, paragraph 6

    Scenario: texts and files in turn
      Given the file one "1"
      And the file two "2"
      And the input "a"
      When sed -n runs the script
        """
        r two
        a\
        x
        r one
        a\
        y
        """
      Then the output is
        """
        2
        x
        1
        y
        """

    Scenario: the order is that of execution and not of the script
      Given the input "a"
      When sed -n runs the script
        """
        b start
        :finish
        a\
        second
        b
        :start
        a\
        first
        b finish
        """
      Then the output is
        """
        first
        second
        """

    Scenario: a command that runs again queues again
      Given the file extra "read"
      And the input "xx"
      When sed -n runs the script
        """
        :top
        a\
        added
        r extra
        s/x//
        /x/b top
        """
      Then the output is
        """
        added
        read
        added
        read
        """
