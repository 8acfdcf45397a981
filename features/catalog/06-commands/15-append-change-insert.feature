Feature: a, c and i write text
  a writes its text after the current line, i before it, and c in its place.

  @clause:append.text @required @posix-2017 @posix-2024
  Rule: a queues its text and leaves the pattern space alone
    Source: POSIX, sed a, paragraph 1

    Scenario: after every line
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        a\
        text
        """
      Then the output is
        """
        a
        text
        b
        text
        """

    Scenario: after the last line
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        $a\
        text
        """
      Then the output is
        """
        a
        b
        text
        """

    Scenario: later commands edit the line but not the text
      Given the input "cat"
      When sed runs the script
        """
        a\
        cat
        s/c/b/g
        """
      Then the output is
        """
        bat
        cat
        """

  @clause:insert.text @required @posix-2017 @posix-2024
  Rule: i writes its text at once and leaves the pattern space alone
    Source: POSIX, sed i, paragraph 1

    Scenario: before every line
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        i\
        text
        """
      Then the output is
        """
        text
        a
        text
        b
        """

    Scenario: between other output
      Given the input "a"
      When sed -n runs the script
        """
        p
        i\
        text
        p
        """
      Then the output is
        """
        a
        text
        a
        """

    Scenario: later commands edit the line but not the text
      Given the input "cat"
      When sed runs the script
        """
        i\
        cat
        s/c/b/g
        """
      Then the output is
        """
        cat
        bat
        """

    Scenario: deleting the line does not take it back
      Given the input "a"
      When sed runs the script
        """
        i\
        text
        d
        """
      Then the output is "text"

  @clause:change.text @required @posix-2017 @posix-2024
  Rule: With no address or one, c writes its text in place of each selected pattern space
    Source: POSIX, sed c, paragraph 1

    Scenario: with no address
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        c\
        text
        """
      Then the output is
        """
        text
        text
        """

    Scenario: neighbouring matches each get the text
      Given the input
        """
        x
        x
        a
        """
      When sed runs the script
        """
        /x/c\
        text
        """
      Then the output is
        """
        text
        text
        a
        """

    Scenario: on the last line
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        $c\
        text
        """
      Then the output is
        """
        a
        text
        """

    Scenario: a pattern space of two lines is replaced once
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        N
        c\
        text
        """
      Then the output is "text"

    Scenario: the range of an enclosing block is not its own
      Given the input
        """
        a
        b
        c
        d
        """
      When sed runs the script
        """
        2,3{
        c\
        text
        }
        """
      Then the output is
        """
        a
        text
        text
        d
        """

  @clause:change.next-cycle @required @posix-2017 @posix-2024
  Rule: Having written its text, c starts the next cycle
    Source: POSIX, sed c, paragraph 1

    Scenario: the rest of the script is skipped
      Given the input
        """
        a
        b
        """
      When sed runs the script
        """
        1c\
        text
        =
        """
      Then the output is
        """
        text
        2
        b
        """

    Scenario: at the end of a range too
      Given the input
        """
        a
        b
        c
        """
      When sed -n runs the script
        """
        2,1c\
        text
        =
        """
      Then the output is
        """
        1
        text
        3
        """
